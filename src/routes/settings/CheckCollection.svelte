<script lang="ts" module>
  import type { Progress } from '$lib/storage/worker-calls';

  // A check goes on when the learner leaves the screen, and is still shown when they come back.
  let controller: AbortController | undefined = $state.raw();
  let progress: Progress | undefined = $state.raw();
  let status = $state('');
  let failure = $state('');
</script>

<script lang="ts">
  import Alert from '$lib/ui/Alert.svelte';
  import { explain } from '$lib/ui/failure';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';
  import { upkeep } from '$lib/ui/upkeep.svelte';

  async function check(): Promise<void> {
    if (controller) return;
    const { signal } = (controller = new AbortController());
    [status, failure] = ['Checking…', ''];
    try {
      await upkeep.rebuild({ signal, progress: (now) => (progress = now) });
      status = 'Checked. Your counts, due dates and lists match your edits and reviews.';
    } catch (error) {
      status = signal.aborted ? 'Cancelled. Nothing was changed.' : '';
      if (!signal.aborted)
        failure = `The check did not finish, and changed nothing. ${explain(error)}`;
    }
    controller = progress = undefined;
  }
</script>

<div class="item">
  <p>
    If a count or a due date looks wrong, a check works them all out again from your edits and
    reviews. It loses nothing.
  </p>
  <button type="button" aria-disabled={controller !== undefined} onclick={check}>
    Check my collection
  </button>
</div>
<p role="status" aria-label="Collection check" class:visually-hidden={!status}>{status}</p>
{#if controller}
  <ProgressBar label="Checking" {progress} oncancel={() => controller?.abort()} />
{/if}
{#if failure}<Alert>{failure}</Alert>{/if}
