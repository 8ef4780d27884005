<script lang="ts">
  import { asyncState } from '$lib/app/async-state.svelte';
  import { goalOf } from '$lib/features/planning/exam-cards';
  import type { Exam } from '$lib/study/planning/exam';
  import { readinessFor } from '$lib/study/planning/readiness';
  import { cardsIn, planDay, workIn, type Workload } from '$lib/study/rounds/day';
  import type { Overview } from '$lib/study/rounds/overview';
  import Alert from '$lib/ui/Alert.svelte';
  import { dateOf, dateText } from '$lib/ui/dates';
  import { inDaysText, workloadText } from '$lib/ui/day-words';
  import { percent } from '$lib/ui/figures';
  import { pathLabel } from '$lib/ui/subjects/shown';
  import { counted, formatNumber } from '$lib/ui/words';
  import { taskRunner } from '$lib/workers/calls';
  import { onDestroy } from 'svelte';

  const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

  const { overview, exam, isNamed }: { overview: Overview; exam: Exam; isNamed: boolean } =
    $props();
  const today = $derived(overview.today.day);
  const target = $derived(percent(goalOf(overview, exam, exam.subject.stored[0].id).targetRecall));
  const { ready, cards } = $derived(readinessFor(overview, exam));
  const workOn = (day: number): Workload => workIn(planDay(overview, day), exam.subjectIds);

  const planner = taskRunner('planning');
  onDestroy(planner.close);
  const forecast = asyncState(() => planner.run('exam', exam.subject.key));
</script>

<div class="stack plan">
  <h3>
    {#if isNamed}{pathLabel(exam.subject)}:{/if}
    {WEEKDAYS[dateOf(exam.day).getUTCDay()]}
    {dateText(exam.day, today)}, {inDaysText(exam.day, today)}
  </h3>
  <p>
    {#if cardsIn(workOn(today)) > 0}
      <strong>Today:</strong> {workloadText(workOn(today))}.
    {:else if exam.day > today}
      Today’s share is done.
      <strong>Tomorrow:</strong>
      {workloadText(workOn(today + 1)) || 'nothing'}.
    {:else}
      Today’s share is done.
    {/if}
  </p>
  <p>
    <strong>{formatNumber(ready)} of {counted(cards, 'card')} ready:</strong> learned, and not overdue.
  </p>
  <div class="stack" aria-live="polite">
    {#if forecast.failure}
      <Alert>The plan could not be worked out. {forecast.failure}</Alert>
    {:else if forecast.value}
      {@const { expected, withoutStudy, isTooNear } = forecast.value}
      <p>
        {#if percent(expected) === percent(withoutStudy)}
          Expected score: <strong>{percent(expected)}</strong>.
        {:else}
          Expected score: <strong>{percent(expected)}</strong> if you keep to the plan, and
          {percent(withoutStudy)} with no more study.
        {/if}
      </p>
      {#if isTooNear}
        <p class="caution">
          This date is too near to reach {target} at an ordinary pace. Test me gives extra practice. If
          there are too many cards, suspend those that matter least.
        </p>
      {/if}
    {:else}
      <p class="muted">Working out the plan…</p>
    {/if}
  </div>
</div>

<style>
  .plan {
    gap: var(--space-1);
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--sunken);
    overflow-wrap: anywhere;
  }

  .caution {
    color: var(--caution);
    font-weight: 600;
  }
</style>
