<script lang="ts" module>
  import { Job } from '$lib/app/job.svelte';

  /** It outlives the screen, so that leaving stops nothing. */
  const spreading = new Job();
</script>

<script lang="ts">
  import { asyncState } from '$lib/app/async-state.svelte';
  import { store } from '$lib/app/store';
  import { study } from '$lib/app/study';
  import { getSpread } from '$lib/features/planning/spread';
  import {
    backlogOf,
    hasLargeBacklog,
    shareOut,
    SPREAD_DAYS,
    suggestedDays,
  } from '$lib/study/planning/backlog';
  import type { Overview } from '$lib/study/rounds/overview';
  import Alert from '$lib/ui/Alert.svelte';
  import { dateText } from '$lib/ui/dates';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';
  import { counted } from '$lib/ui/words';
  import { runOnce } from '$lib/workers/calls';
  import type { Snippet } from 'svelte';

  /** `children` are the ways on, shown once the backlog is spread. */
  const { overview, children }: { overview: Overview; children?: Snippet } = $props();
  const today = $derived(overview.today.day);
  const backlog = $derived(backlogOf(overview));
  let chosenDays: number | undefined = $state();
  const days = $derived(chosenDays ?? suggestedDays(backlog));
  const { min, max } = SPREAD_DAYS;
  const isValid = $derived(Number.isInteger(days) && days >= min && days <= max);
  const isBusy = $derived(spreading.progress !== undefined);

  const last = asyncState(async () => (isBusy ? undefined : getSpread(store.db, today)));
  const isSpread = $derived(last.value?.day === today && !spreading.failure && !isCutShort());
  let status: HTMLElement;

  const CUT_SHORT = 'Stopped part of the way. Do it again to finish.';

  function isCutShort(): boolean {
    return spreading.status === CUT_SHORT;
  }

  async function run(work: Parameters<Job['run']>[0], outcome: string): Promise<void> {
    // The button that was pressed is about to go.
    status.focus();
    await spreading.run(work, { done: () => outcome, cancelled: CUT_SHORT });
    // The card on the study screen may have been moved to a later day.
    study.send({ type: 'show', request: {} });
  }

  function spread(event: SubmitEvent): void {
    event.preventDefault();
    const outcome = `Spread ${counted(backlog, 'card')} over ${counted(days, 'day')}.`;
    void run((context) => runOnce('planning', 'spread', days, context), outcome);
  }

  function undo(): void {
    const outcome = 'The cards have their earlier due dates again.';
    void run((context) => runOnce('planning', 'undoSpread', undefined, context), outcome);
  }
</script>

<div role="status" aria-label="Spreading" tabindex="-1" bind:this={status}>
  {#if spreading.progress}
    {spreading.progress.stage ?? 'Starting'}…
  {:else if spreading.status}
    {spreading.status}
  {:else if last.value}
    Your backlog is spread until {dateText(last.value.lastDay, today)}.
  {:else if !hasLargeBacklog(overview)}
    You have no large backlog. After a break, you can spread one over several days here.
  {/if}
</div>
{#if spreading.failure}<Alert>Not all cards were moved. {spreading.failure}</Alert>{/if}

{#if isBusy}
  <ProgressBar
    label="Spreading"
    progress={spreading.progress}
    oncancel={() => spreading.cancel()}
  />
{:else}
  {#if hasLargeBacklog(overview)}
    {#snippet form()}
      <form class="stack" onsubmit={spread}>
        <p>
          {counted(backlog, 'card')} are due. Spread them out, and the ones that you knew well and are
          now forgetting fastest come first.
        </p>
        <label class="field">
          Days to spread over
          <input
            type="number"
            inputmode="numeric"
            required
            {min}
            {max}
            value={days}
            oninput={({ currentTarget }) => (chosenDays = currentTarget.valueAsNumber)}
          />
        </label>
        <p class="hint" aria-live="polite">
          {#if isValid}
            About {counted(shareOut(overview, backlog, days).level, 'card')} a day, today included.
          {:else}
            Choose a whole number from {min} to {max}.
          {/if}
        </p>
        <div class="row"><button type="submit" class="primary">Spread the backlog</button></div>
      </form>
    {/snippet}
    {#if isSpread}
      <details><summary>Spread what is left</summary>{@render form()}</details>
    {:else}
      {@render form()}
    {/if}
  {/if}
  {#if last.value}
    <div class="row">
      {#if isSpread}{@render children?.()}{/if}
      <button type="button" onclick={undo}>Undo spreading</button>
    </div>
  {/if}
{/if}

<style>
  input {
    max-width: 8rem;
  }
</style>
