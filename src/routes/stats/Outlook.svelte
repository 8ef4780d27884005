<!-- The figures that come from the cards as they are now. -->
<script lang="ts">
  import { dueByDay, FORECAST_DAYS, stagesOf } from '$lib/study/planning/progress';
  import { planDay, workIn } from '$lib/study/rounds/day';
  import { totalsIn, type Overview } from '$lib/study/rounds/overview';
  import { dateText } from '$lib/ui/dates';
  import { workloadText } from '$lib/ui/day-words';
  import { counted, formatNumber } from '$lib/ui/words';
  import Bars from './Bars.svelte';
  import { stageParts } from './chart';
  import Figure from './Figure.svelte';
  import Shares from './Shares.svelte';

  const { overview, subjectIds }: { overview: Overview; subjectIds?: string[] } = $props();
  const today = $derived(overview.today.day);
  const totals = $derived(totalsIn(overview, subjectIds));
  const due = $derived(dueByDay(totals, today, FORECAST_DAYS));
  const dueSum = $derived(due.reduce((sum, count) => sum + count, 0));
  const stages = $derived(stagesOf(totals));
  const cards = $derived(totals.reduce((sum, subject) => sum + subject.cards, 0));
  const dayName = (index: number): string => (index ? dateText(today + index, today) : 'Today');

  const dueSentence = $derived.by(() => {
    if (dueSum === 0) return `No card is due in the next ${FORECAST_DAYS} days.`;
    const asked = workloadText(workIn(planDay(overview), subjectIds)) || 'nothing more';
    const all = counted(dueSum, 'card is', 'cards are');
    return `${all} due in the next ${FORECAST_DAYS} days. Within your limits, today asks ${asked}.`;
  });
  const table = (): string[][] => [
    ['Day', 'Cards due'],
    ...due.flatMap((count, index) => (count > 0 ? [[dayName(index), formatNumber(count)]] : [])),
  ];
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
  <Shares parts={stageParts(stages)} />
</Figure>
