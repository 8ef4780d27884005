<!-- What is still to come once a round is over. -->
<script lang="ts">
  import { examsOf } from '$lib/study/planning/exam';
  import { cardsIn, planDay, workIn } from '$lib/study/rounds/day';
  import type { Overview } from '$lib/study/rounds/overview';
  import { firstIn } from '$lib/study/totals';
  import { inDaysText, workloadText } from '$lib/ui/day-words';

  const { overview }: { overview: Overview } = $props();
  const today = $derived(overview.today.day);
  const tomorrow = $derived(workIn(planDay(overview, today + 1)));
  const nextDay = $derived(
    [...overview.totals.values()]
      .map(({ due }) => firstIn(due))
      .filter((day) => day > today + 1)
      .reduce((first, day) => Math.min(first, day), Infinity),
  );
</script>

{#if cardsIn(tomorrow) > 0}
  <p><strong>Tomorrow:</strong> {workloadText(tomorrow)}.</p>
{:else}
  <p>
    Nothing is due tomorrow.
    {#if nextDay < Infinity}
      The next card is due {inDaysText(nextDay, today)}.
      {#if examsOf(overview, today + 2).length > 0}Your exam may bring some sooner.{/if}
    {/if}
  </p>
{/if}
