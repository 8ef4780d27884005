<script lang="ts" module>
  import { Job } from '$lib/app/job.svelte';

  /** It outlives the screen, so that leaving stops nothing. */
  const tuning = new Job();
</script>

<script lang="ts">
  import { rederiving } from '$lib/app/rederiving';
  import { store } from '$lib/app/store';
  import { undoTuning } from '$lib/features/planning/tuning';
  import { changeSettings } from '$lib/storage/settings';
  import { FEWEST_TESTS, type Tuning } from '$lib/study/planning/tuning';
  import Alert from '$lib/ui/Alert.svelte';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';
  import { counted, formatNumber } from '$lib/ui/words';
  import { runOnce } from '$lib/workers/calls';
  import { tick } from 'svelte';

  const { isTuned }: { isTuned: boolean } = $props();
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
    return `Tuned. The new fit predicted ${latest} with ${gain}% less error. Due dates now follow it.`;
  }

  async function tune(): Promise<void> {
    const cancelled = 'Kept your schedule as it is: you cancelled.';
    await tuning.run(
      async (context) => {
        const result = await runOnce('planning', 'tune', undefined, context);
        if (result.kind === 'tuned') await changeSettings(store, { parameters: result.parameters });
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
    const outcome = 'Undone. Your schedule is as it was before that tuning.';
    return tuning.run(() => undoTuning(store), { done: () => outcome });
  }

  const status = $derived.by(() => {
    if (tuning.progress) return `${tuning.progress.stage ?? 'Starting'}…`;
    if (tuning.failure) return 'Kept your schedule as it is: something went wrong.';
    return tuning.status || (isTuned ? 'Your schedule is fitted to your reviews.' : '');
  });
</script>

<section class="panel" bind:this={section} aria-labelledby="tune-heading">
  <h2 id="tune-heading" tabindex="-1">Your memory</h2>
  <p>
    Offhand can fit the schedule to how fast you forget, in all subjects. It changes only if the fit
    predicts your latest reviews better.
  </p>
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
  {:else if rederiving.progress}
    <p class="hint">Working out the new due dates. You can go on studying.</p>
    <ProgressBar label="New due dates" progress={rederiving.progress} />
  {/if}
  {#if tuning.failure}<Alert>{tuning.failure}</Alert>{/if}
</section>
