<script lang="ts">
  import { getSpread } from '$lib/storage/planning/spread';
  import { backlogOf, hasLargeBacklog, shareOut } from '$lib/study/backlog';
  import { SPREAD_DAYS, suggestedDays } from '$lib/study/backlog';
  import type { Overview } from '$lib/study/shelf';
  import Alert from '$lib/ui/Alert.svelte';
  import { answered } from '$lib/ui/answered.svelte';
  import { store } from '$lib/ui/app';
  import { dateText } from '$lib/ui/dates';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';
  import { study } from '$lib/ui/study';
  import { counted } from '$lib/ui/words';
  import type { Snippet } from 'svelte';
  import { spreading } from './job.svelte';

  /** `children` are the ways on, shown once the backlog is spread. */
  const { overview, children }: { overview: Overview; children?: Snippet } = $props();
  const today = $derived(overview.today.day);
  const backlog = $derived(backlogOf(overview));
  let chosenDays: number | undefined = $state();
  const days = $derived(chosenDays ?? suggestedDays(backlog));
  const { min, max } = SPREAD_DAYS;
  const isValid = $derived(Number.isInteger(days) && days >= min && days <= max);
  const isBusy = $derived(spreading.progress !== undefined);

  const last = answered(async () => (isBusy ? undefined : getSpread(store.db, today)));
  const isSpread = $derived(last.value?.day === today && !spreading.failure && !isCutShort());
  let status: HTMLElement;

  const CUT_SHORT = 'Stopped part of the way. Do it again to finish.';

  function isCutShort(): boolean {
    return spreading.outcome === CUT_SHORT;
  }

  async function run(work: Parameters<typeof spreading.run>[0]): Promise<void> {
    // The button that was pressed is about to go.
    status.focus();
    await spreading.run(work, CUT_SHORT);
    // The card on the study screen may have been moved to a later day.
    study.send({ type: 'show', wish: {} });
  }

  function spread(event: SubmitEvent): void {
    event.preventDefault();
    const outcome = `Spread ${counted(backlog, 'card')} over ${counted(days, 'day')}.`;
    void run((planner, context) => planner.run('spread', days, context).then(() => outcome));
  }

  function undo(): void {
    const outcome = 'The cards have their earlier due dates again.';
    void run((planner, context) =>
      planner.run('undoSpread', undefined, context).then(() => outcome),
    );
  }
</script>

<div role="status" aria-label="Spreading" tabindex="-1" bind:this={status}>
  {#if spreading.progress}
    {spreading.progress.stage ?? 'Starting'}…
  {:else if spreading.outcome}
    {spreading.outcome}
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
