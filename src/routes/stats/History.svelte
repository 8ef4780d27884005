<!-- The figures that come from past reviews. -->
<script lang="ts">
  import type { StudyDay } from '$lib/collection/fact';
  import { periodsOf, reviewCount, type DailyWork } from '$lib/study/planning/progress';
  import { sumOfWork } from '$lib/study/totals';
  import { dateText } from '$lib/ui/dates';
  import { gradesText, workText } from '$lib/ui/figures';
  import { counted, formatNumber } from '$lib/ui/words';
  import Bars from './Bars.svelte';
  import Calendar from './Calendar.svelte';
  import { gradeParts, periodText } from './chart';
  import Figure from './Figure.svelte';
  import Later from './Later.svelte';
  import Legend from './Legend.svelte';
  import Remembered from './Remembered.svelte';
  import Shares from './Shares.svelte';

  const MONTH = { name: '30 days', count: 30, length: 1 };
  const YEAR = { name: '52 weeks', count: 26, length: 14 };

  const { dailyWork, today, target }: { dailyWork: DailyWork; today: StudyDay; target: number } =
    $props();
  let range = $state.raw(MONTH);
  const span = $derived(`the last ${range.name}`);
  const periods = $derived(periodsOf(dailyWork, today, range.count, range.length));
  const sum = $derived(sumOfWork(periods.map(({ work }) => work)));
  const work = $derived(dailyWork.get(today));

  const todaySentence = $derived.by(() => {
    if (!work) return 'No reviews yet today.';
    if (work.started === 0) return `${workText(work)}.`;
    return `${workText(work)}, with ${counted(work.started, 'new card')} started.`;
  });
  const rangeSentence = $derived(
    reviewCount(sum) > 0 ? `In ${span}: ${gradesText(sum)}.` : `No reviews in ${span}.`,
  );

  const table = (): string[][] => [
    ['When', 'Right', 'Wrong', 'Skipped'],
    ...periods
      .filter(({ work }) => reviewCount(work) > 0)
      .map((period) => [
        periodText(period, today),
        ...gradeParts(period.work).map(({ count }) => formatNumber(count)),
      ]),
  ];
</script>

<Figure title="Today" sentence={todaySentence}>
  {#if work}<Shares parts={gradeParts(work)} />{/if}
</Figure>

<Calendar {dailyWork} {today} />

<Later>
  <Figure title="Your reviews" sentence={rangeSentence} {table} isEmpty={reviewCount(sum) === 0}>
    {#snippet tools()}
      {#if dailyWork.size > 0}
        <select aria-label="Period" bind:value={range}>
          {#each [MONTH, YEAR] as one (one.name)}<option value={one}>Last {one.name}</option>{/each}
        </select>
      {/if}
    {/snippet}
    <Bars
      label="Right, wrong and skipped reviews over {span}"
      bars={periods.map((one) => ({ name: periodText(one, today), parts: gradeParts(one.work) }))}
      from={dateText(periods[0]?.firstDay ?? today, today)}
      to="Today"
    />
    <Legend parts={gradeParts(sum)} />
  </Figure>

  <Remembered {periods} {span} {today} {target} />
</Later>

<style>
  select {
    width: auto;
    max-width: 100%;
  }
</style>
