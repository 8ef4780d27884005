<script lang="ts">
  import type { StudyDay } from '$lib/collection/fact';
  import { DAY_MS } from '$lib/collection/study-day';
  import { reviewCount, streakOf, type DailyWork } from '$lib/study/planning/progress';
  import { noWork } from '$lib/study/totals';
  import { dateOf, monthName } from '$lib/ui/dates';
  import { counted, formatNumber } from '$lib/ui/words';
  import Figure from './Figure.svelte';

  const SHADES = [0, 1, 2, 3, 4];
  /** Day 0 was a Thursday, and the weeks begin on Monday. */
  const weekday = (day: StudyDay): number => (day + 3) % 7;

  const { dailyWork, today }: { dailyWork: DailyWork; today: StudyDay } = $props();

  function monthStart(monthsAgo: number): StudyDay {
    const date = dateOf(today);
    return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() - monthsAgo) / DAY_MS;
  }

  /** Each month's reviews by day, up to today. */
  const months = $derived(
    Array.from({ length: 12 }, (_, index) => {
      const firstDay = monthStart(11 - index);
      const length = Math.min(today + 1, monthStart(10 - index)) - firstDay;
      const works = Array.from({ length }, (_, date) => dailyWork.get(firstDay + date) ?? noWork());
      return { firstDay, counts: works.map(reviewCount) };
    }),
  );
  const studied = $derived(months.flatMap(({ counts }) => counts).filter((count) => count > 0));
  // One huge day should not make all the others look empty.
  const busy = $derived(studied.toSorted((a, b) => a - b)[Math.floor(studied.length * 0.9)] ?? 1);
  const streak = $derived(streakOf(dailyWork, today));

  const sentence = $derived.by(() => {
    const year = `You studied on ${counted(studied.length, 'day')} in these 12 months.`;
    if (streak === 0) return `Study today to start a streak. ${studied.length > 0 ? year : ''}`;
    const nudge = dailyWork.has(today) ? '' : ' Study today to keep it.';
    return `Your streak is ${counted(streak, 'day')}.${nudge} ${year}`;
  });

  /** The squares of one shade as one path, which draws far quicker than a shape for each day. */
  function squares({ firstDay, counts }: (typeof months)[number], shade: number): string {
    const square = (count: number, date: number): string => {
      if (Math.min(4, Math.ceil((count / busy) * 4)) !== shade) return '';
      const place = weekday(firstDay) + date;
      return `M${(place % 7) * 10 + 2} ${Math.floor(place / 7) * 10 + 2}h6v6h-6z`;
    };
    return counts.map(square).join('');
  }

  const table = (): string[][] => [
    ['Month', 'Days studied', 'Reviews'],
    ...months.map(({ firstDay, counts }) => [
      `${monthName(firstDay)} ${dateOf(firstDay).getUTCFullYear()}`,
      String(counts.filter((count) => count > 0).length),
      formatNumber(counts.reduce((sum, count) => sum + count, 0)),
    ]),
  ];
</script>

<Figure title="Your year" {sentence} {table} isEmpty={studied.length === 0}>
  <div class="months" role="img" aria-label="Calendar of the days on which you studied">
    {#each months as month (month.firstDay)}
      <div>
        {monthName(month.firstDay)}
        <svg viewBox="0 0 70 60" aria-hidden="true">
          {#each SHADES as shade (shade)}<path
              class="shade-{shade}"
              d={squares(month, shade)}
            />{/each}
        </svg>
      </div>
    {/each}
  </div>
  <div class="key" aria-hidden="true">
    None
    <svg viewBox="0 0 50 10">
      {#each SHADES as shade (shade)}<path
          class="shade-{shade}"
          d="M{shade * 10 + 2} 2h6v6h-6z"
        />{/each}
    </svg>
    Many reviews
  </div>
</Figure>

<style>
  .months,
  .key {
    gap: var(--space-2);
    color: var(--muted);
    font-size: 0.75rem;
  }

  .months {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
  }

  .key {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
  }

  svg {
    display: block;
  }

  .key svg {
    width: 60px;
  }

  path {
    color: color-mix(in srgb, var(--accent) var(--strength, 100%), var(--surface));
    fill: currentcolor;
    stroke: currentcolor;
    stroke-width: 2.5;
    stroke-linejoin: round;
    forced-color-adjust: none;
  }

  .shade-0 {
    color: var(--sunken);
  }

  .shade-1 {
    --strength: 40%;
  }

  .shade-2 {
    --strength: 60%;
  }

  .shade-3 {
    --strength: 80%;
  }

  @media (min-width: 36rem) {
    .months {
      grid-template-columns: repeat(6, minmax(0, 1fr));
      column-gap: var(--space-4);
    }
  }
</style>
