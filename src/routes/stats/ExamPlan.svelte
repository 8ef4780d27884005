<script lang="ts">
  import { asyncState } from '$lib/app/async-state.svelte';
  import { newCardsFor, type Exam } from '$lib/study/planning/exam';
  import { newCardsIn, newCardsOwed } from '$lib/study/planning/exam-pacing';
  import type { Overview } from '$lib/study/rounds/overview';
  import Alert from '$lib/ui/Alert.svelte';
  import { dateText } from '$lib/ui/dates';
  import { percent, roughly } from '$lib/ui/figures';
  import { counted } from '$lib/ui/words';
  import { taskRunner } from '$lib/workers/calls';
  import { onDestroy } from 'svelte';

  const { overview, exam }: { overview: Overview; exam: Exam } = $props();
  const today = $derived(overview.today.day);
  const daysLeft = $derived(exam.day - today);
  const newCards = $derived(newCardsIn(overview, exam.subjectIds));
  const newPerDay = $derived(
    Math.max(newCardsOwed(overview, exam), newCardsFor(newCards, daysLeft)),
  );
  const when = $derived(['today', 'tomorrow'][daysLeft] ?? `in ${counted(daysLeft, 'day')}`);

  const planner = taskRunner('planning');
  onDestroy(planner.close);
  const forecast = asyncState(() => planner.run('exam', exam.subject.key));
</script>

<div class="stack plan">
  <h3>{exam.subject.path.join(' › ')}: {dateText(exam.day, today)}, {when}</h3>
  <div class="stack" aria-live="polite">
    {#if forecast.failure}
      <Alert>The plan could not be worked out. {forecast.failure}</Alert>
    {:else if forecast.value}
      {@const { reviewsPerDay, expected, withoutStudy, isTooNear } = forecast.value}
      <p>
        {#if reviewsPerDay > 0}
          About <strong>{counted(roughly(reviewsPerDay), 'review')} a day</strong>{newCards > 0
            ? `, starting with ${counted(newPerDay, 'new card')} a day`
            : ''}.
        {:else}
          No more reviews are needed.
        {/if}
        Expected score: <strong>{percent(expected)}</strong> if you keep to it, and
        {percent(withoutStudy)} with no more study.
      </p>
      {#if isTooNear}
        <p class="caution">
          This date is too near to reach {percent(overview.settings.targetRecall)} at an ordinary pace.
          Choose a later date, or suspend the cards that matter least.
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
