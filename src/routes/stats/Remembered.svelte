<script lang="ts">
  import type { StudyDay } from '$lib/collection/fact';
  import type { Period } from '$lib/study/planning/progress';
  import { sumOfWork } from '$lib/study/totals';
  import { dateText } from '$lib/ui/dates';
  import { percent } from '$lib/ui/figures';
  import { counted, formatNumber } from '$lib/ui/words';
  import { periodText } from './chart';
  import Figure from './Figure.svelte';
  import Plot from './Plot.svelte';

  interface Props {
    periods: Period[];
    /** Such as `the last 30 days`. */
    span: string;
    today: StudyDay;
    target: number;
  }

  const { periods, span, today, target }: Props = $props();
  const shareOf = ({ work }: Period): number => work.remembered / work.tested;
  const tested = $derived(periods.filter(({ work }) => work.tested > 0));
  const sum = $derived(sumOfWork(periods.map(({ work }) => work)));
  const floor = $derived(Math.min(...tested.map(shareOf)) >= 0.6 ? 0.6 : 0);
  const height = (share: number): string => `${((share - floor) / (1 - floor)) * 100}%`;

  const sentence = $derived(
    sum.tested === 0
      ? `No card came back after a day or more in ${span}. Once one does, you see here how much you remember.`
      : `Remembered ${percent(sum.remembered / sum.tested)} in ${span}, against a target of ` +
          `${percent(target)}: ${formatNumber(sum.remembered)} of ${counted(sum.tested, 'review')} ` +
          'that came after a day or more.',
  );

  const table = (): string[][] => [
    ['When', 'Remembered', 'Reviews'],
    ...tested.map((period) => [
      periodText(period, today),
      percent(shareOf(period)),
      formatNumber(period.work.tested),
    ]),
  ];
</script>

<Figure title="How much you remember" {sentence} {table} isEmpty={sum.tested === 0}>
  <Plot
    label="The share remembered over {span}, beside the target"
    levels={[1, (1 + floor) / 2, floor].map(percent)}
    from={dateText(periods[0]?.firstDay ?? today, today)}
    to="Today"
  >
    <span class="dashes target" style:bottom={height(target)}></span>
    {#each periods as period (period.lastDay)}
      <div class="column">
        {#if period.work.tested > 0}
          <span
            class="dot"
            data-tone="strong"
            title="{periodText(period, today)}: {percent(shareOf(period))}"
            style:bottom={height(shareOf(period))}
          ></span>
        {/if}
      </div>
    {/each}
  </Plot>
  <p class="hint" aria-hidden="true"><span class="dashes key"></span> Your target</p>
</Figure>

<style>
  .column {
    position: relative;
    flex: 1;
  }

  .dot {
    position: absolute;
    left: 50%;
    width: 7px;
    height: 7px;
    border-radius: 50%;
    translate: -50% 50%;
  }

  .dashes {
    border-top: 2px dashed var(--muted);
  }

  .target {
    position: absolute;
    width: 100%;
    translate: 0 50%;
  }

  .key {
    display: inline-block;
    width: var(--space-5);
    vertical-align: middle;
  }
</style>
