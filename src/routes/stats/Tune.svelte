<script lang="ts">
  import { store } from '$lib/app/store';
  import { selfTuning, tuning } from '$lib/app/tuning';
  import { undoTuning } from '$lib/features/planning/tuning';
  import { changeSettings } from '$lib/storage/settings';
  import { FEWEST_FOR_REFIT } from '$lib/study/planning/refit';
  import { FEWEST_TESTS, type Tuning } from '$lib/study/planning/tuning';
  import type { Overview } from '$lib/study/rounds/overview';
  import Alert from '$lib/ui/Alert.svelte';
  import { dateText } from '$lib/ui/dates';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';
  import Rederiving from '$lib/ui/Rederiving.svelte';
  import { counted, formatNumber } from '$lib/ui/words';
  import { runOnce } from '$lib/workers/calls';
  import { tick } from 'svelte';

  const { overview }: { overview: Overview } = $props();
  const { settings } = $derived(overview);
  const isTuned = $derived(settings.parameters !== undefined);
  let section: HTMLElement;
  let tuneButton: HTMLButtonElement;

  function outcomeText(result: Tuning): string {
    if (result.kind === 'too little') {
      return (
        `Kept your schedule as it is: there is too little history. Tuning needs ${FEWEST_TESTS} ` +
        `reviews of cards first learned on an earlier day, and you have ${formatNumber(result.tests)}.`
      );
    }
    const latest = `your latest ${counted(result.heldOut, 'review')}`;
    if (result.kind === 'kept') {
      return `Kept your schedule as it is: a new fit did not predict ${latest} any better.`;
    }
    const gain = (result.gain * 100).toFixed(1);
    return `Tuned. The new fit predicted ${latest} with ${gain}% less error. Each card follows it from its next review.`;
  }

  async function tune(): Promise<void> {
    selfTuning.cancel();
    const cancelled = 'Kept your schedule as it is: you cancelled.';
    await tuning.run(
      async (context) => {
        const result = await runOnce('planning', 'tune', undefined, context);
        if (result.kind === 'tuned') await changeSettings(store, { fit: result.parameters });
        return result;
      },
      { done: outcomeText, cancelled },
    );
    await tick();
    // The outcome makes the section grow past the foot of the screen.
    if (section?.contains(document.activeElement)) section.scrollIntoView({ block: 'nearest' });
  }

  function undo(): Promise<unknown> {
    tuneButton.focus();
    const outcome = 'Undone. From its next review, each card is scheduled as before that tuning.';
    return tuning.run(() => undoTuning(store), { done: () => outcome });
  }

  const status = $derived.by(() => {
    if (tuning.progress) return `${tuning.progress.stage ?? 'Starting'}…`;
    if (tuning.failure) return 'Kept your schedule as it is: something went wrong.';
    return tuning.status || lastTuningText();
  });

  function lastTuningText(): string {
    const last = settings.selfTuning;
    const fitted = isTuned ? 'Your schedule is fitted to your reviews.' : '';
    if (!last || (last.isTuned && !settings.fit)) return fitted;
    const when = `by itself on ${dateText(last.day, overview.today.day)}`;
    return last.isTuned
      ? `Tuned ${when}. The new fit explains your reviews better.`
      : `Kept your schedule: tuning ran ${when}, and found no better fit. ${fitted}`;
  }

  function switchSelfTuning(tunesItself: boolean): void {
    const failed = 'Not saved.';
    void tuning.run(() => changeSettings(store, { tunesItself }), { failed });
  }
</script>

<section class="panel" bind:this={section} aria-labelledby="tune-heading">
  <h2 id="tune-heading" tabindex="-1">Your memory</h2>
  <p>
    Offhand fits the schedule to how fast you forget, in all subjects. No due date moves: a card
    takes up a better fit at its next review.
  </p>
  <label class="choice">
    <input
      type="checkbox"
      checked={settings.tunesItself}
      disabled={!!tuning.progress?.stage}
      onchange={({ currentTarget }) => switchSelfTuning(currentTarget.checked)}
    />
    <span>Tune by itself, between rounds, once cards have come back {FEWEST_FOR_REFIT} times</span>
  </label>
  <div class="row">
    <button type="button" aria-disabled={!!tuning.progress} bind:this={tuneButton} onclick={tune}>
      Tune to my memory
    </button>
    {#if isTuned && !tuning.progress}
      <button type="button" class="quiet" onclick={undo}>Undo tuning</button>
    {/if}
  </div>
  <p role="status" aria-label="Tuning" class:visually-hidden={!status}>{status}</p>
  {#if tuning.progress}
    <ProgressBar label="Tuning" progress={tuning.progress} oncancel={() => tuning.cancel()} />
  {/if}
  <Rederiving />
  {#if tuning.failure}<Alert>{tuning.failure}</Alert>{/if}
</section>
