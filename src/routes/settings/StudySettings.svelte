<script lang="ts">
  import { explain } from '$lib/app/failure';
  import { rederiving } from '$lib/app/rederiving';
  import { store } from '$lib/app/store';
  import { NEW_PER_DAY, TARGET_RECALL } from '$lib/collection/settings';
  import { changeSettings } from '$lib/storage/settings';
  import type { Overview } from '$lib/study/rounds/overview';
  import Alert from '$lib/ui/Alert.svelte';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';
  import DailyCost from './DailyCost.svelte';

  const { overview }: { overview: Overview } = $props();
  const newPerDay = $derived(overview.settings.newPerDay);
  const targetPercent = $derived(Math.round(overview.settings.targetRecall * 100));
  let typedPercent: number | undefined = $state();
  let problem = $state('');

  async function save(values: Parameters<typeof changeSettings>[1]): Promise<void> {
    problem = '';
    await changeSettings(store, values).catch(
      (error) => (problem = `Not saved. ${explain(error)}`),
    );
  }

  function wholeNumber(input: HTMLInputElement, name: string): number | undefined {
    if (input.checkValidity()) return input.valueAsNumber;
    problem = `${name} must be a whole number from ${input.min} to ${input.max}. It was not changed.`;
    return undefined;
  }

  function changeLimit({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const limit = wholeNumber(currentTarget, 'New cards a day');
    if (limit !== undefined) void save({ newPerDay: limit });
  }

  function changeTarget({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const percent = wholeNumber(currentTarget, 'Target recall');
    if (percent !== undefined) void save({ targetRecall: percent / 100 });
  }
</script>

<section class="panel" aria-labelledby="studying-heading">
  <h2 id="studying-heading">Studying</h2>
  <label class="field">
    New cards a day
    <input
      type="number"
      inputmode="numeric"
      required
      min={NEW_PER_DAY.min}
      max={NEW_PER_DAY.max}
      value={newPerDay}
      onchange={changeLimit}
    />
  </label>
  <div class="field">
    <label for="target-recall">Target recall (%)</label>
    <input
      id="target-recall"
      type="number"
      inputmode="numeric"
      required
      min={TARGET_RECALL.min * 100}
      max={TARGET_RECALL.max * 100}
      value={targetPercent}
      aria-describedby="target-recall-hint"
      oninput={({ currentTarget: input }) =>
        (typedPercent = input.checkValidity() ? input.valueAsNumber : undefined)}
      onblur={() => (typedPercent = undefined)}
      onchange={changeTarget}
    />
    <p class="hint" id="target-recall-hint">
      How many of your cards you want to remember when they come back. A higher target means more
      reviews.
    </p>
    <DailyCost {overview} percent={typedPercent ?? targetPercent} />
  </div>
  <label class="choice">
    <input
      type="checkbox"
      checked={overview.settings.fourButtons}
      onchange={({ currentTarget }) => save({ fourButtons: currentTarget.checked })}
    />
    Add Hard and Easy buttons
  </label>
  {#if problem}<Alert>{problem}</Alert>{/if}
  {#if rederiving.progress}
    <p class="hint">Working out the new due dates. You can go on studying.</p>
    <ProgressBar
      label="New due dates"
      progress={rederiving.progress}
      oncancel={() => rederiving.cancel()}
    />
  {:else if rederiving.failure || rederiving.status}
    <Alert>Some due dates are not up to date yet. {rederiving.failure || rederiving.status}</Alert>
  {/if}
</section>

<style>
  input[type='number'] {
    max-width: 8rem;
  }
</style>
