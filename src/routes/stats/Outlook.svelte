<!-- The figures that come from the cards as they are now. -->
<script lang="ts">
  import type { StudyDay } from '$lib/collection/fact';
  import { dueByDay, FORECAST_DAYS, stagesOf } from '$lib/study/planning/progress';
  import type { SubjectTotals } from '$lib/study/totals';
  import { dateText } from '$lib/ui/dates';
  import { counted, formatNumber } from '$lib/ui/words';
  import Bars from './Bars.svelte';
  import type { Part } from './chart';
  import Figure from './Figure.svelte';
  import Shares from './Shares.svelte';

  const { totals, today }: { totals: SubjectTotals[]; today: StudyDay } = $props();
  const due = $derived(dueByDay(totals, today, FORECAST_DAYS));
  const dueSum = $derived(due.reduce((sum, count) => sum + count, 0));
  const stages = $derived(stagesOf(totals));
  const cards = $derived(totals.reduce((sum, subject) => sum + subject.cards, 0));
  const dayName = (index: number): string => (index ? dateText(today + index, today) : 'Today');

  const dueSentence = $derived.by(() => {
    if (dueSum === 0) return `No card is due in the next ${FORECAST_DAYS} days.`;
    const [now, tomorrow] = due.map(formatNumber);
    const all = counted(dueSum, 'card is', 'cards are');
    return `${all} due in the next ${FORECAST_DAYS} days: ${now} today and ${tomorrow} tomorrow.`;
  });
  const table = (): string[][] => [
    ['Day', 'Cards due'],
    ...due.flatMap((count, index) => (count > 0 ? [[dayName(index), formatNumber(count)]] : [])),
  ];

  const parts = $derived.by(() => {
    const active: Part[] = [
      { name: 'Known', tone: 'strong', count: stages.known },
      { name: 'Learning', tone: 'striped', count: stages.learning },
      { name: 'New', tone: 'grey', count: stages.new },
    ];
    const suspended: Part = { name: 'Suspended', tone: 'hollow', count: stages.suspended };
    return suspended.count > 0 ? [...active, suspended] : active;
  });
</script>

<Figure title="Coming up" sentence={dueSentence} {table} isEmpty={dueSum === 0}>
  <Bars
    label="Cards due on each of the next {FORECAST_DAYS} days"
    bars={due.map((count, index) => ({
      name: dayName(index),
      parts: [{ name: 'Due', tone: 'strong', count }],
    }))}
    from="Today"
    to={dayName(FORECAST_DAYS - 1)}
  />
</Figure>

<Figure
  title="Your cards"
  sentence="You have learned {formatNumber(stages.known)} of {counted(cards, 'card')}."
>
  <Shares {parts} />
</Figure>
