<script lang="ts">
  import { explain } from '$lib/app/failure';
  import { store } from '$lib/app/store';
  import { NEW_PER_DAY, REVIEWS_PER_DAY, TARGET_RECALL } from '$lib/collection/settings';
  import { changeSettings } from '$lib/storage/settings';
  import type { Overview } from '$lib/study/rounds/overview';
  import Alert from '$lib/ui/Alert.svelte';
  import NumberField from '$lib/ui/NumberField.svelte';
  import Rederiving from '$lib/ui/Rederiving.svelte';
  import DailyCost from './DailyCost.svelte';

  const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

  const { overview }: { overview: Overview } = $props();
  const { settings } = $derived(overview);
  const targetPercent = $derived(Math.round(settings.targetRecall * 100));
  let problem = $state('');

  async function save(values: Parameters<typeof changeSettings>[1]): Promise<void> {
    problem = '';
    await changeSettings(store, values).catch(
      (error) => (problem = `Not saved. ${explain(error)}`),
    );
  }
</script>

<section class="panel" aria-labelledby="studying-heading">
  <div>
    <h2 id="studying-heading">Studying</h2>
    <p class="hint">Your subjects share these limits. To give one its own, open it under Decks.</p>
  </div>
  <NumberField
    label="New cards a day"
    min={NEW_PER_DAY.min}
    max={NEW_PER_DAY.max}
    value={settings.newPerDay}
    onsave={(newPerDay) => save({ newPerDay })}
  />
  <NumberField
    label="Reviews a day"
    min={REVIEWS_PER_DAY.min}
    max={REVIEWS_PER_DAY.max}
    value={settings.reviewsPerDay}
    onsave={(reviewsPerDay) => save({ reviewsPerDay })}
  >
    Over this, the cards most worth saving come first, and the rest wait.
  </NumberField>
  <div class="field">
    <NumberField
      label="Target recall (%)"
      min={TARGET_RECALL.min * 100}
      max={TARGET_RECALL.max * 100}
      value={targetPercent}
      onsave={(percent) => save({ targetRecall: percent / 100 })}
    >
      How much you want to remember when cards come back. More means more reviews.
    </NumberField>
    <DailyCost {overview} percent={targetPercent} />
  </div>
  <div class="field">
    <label for="day-start">The study day starts at</label>
    <select
      id="day-start"
      aria-describedby="day-start-hint"
      bind:value={() => settings.dayStartHour, (dayStartHour) => save({ dayStartHour })}
    >
      {#each HOURS as hour (hour)}
        <option value={hour}>{String(hour).padStart(2, '0')}:00</option>
      {/each}
    </select>
    <p class="hint" id="day-start-hint">Studying before this hour counts for the day before.</p>
  </div>
  <label class="choice">
    <input
      type="checkbox"
      checked={settings.fourButtons}
      onchange={({ currentTarget }) => save({ fourButtons: currentTarget.checked })}
    />
    Add Hard and Easy buttons
  </label>
  {#if problem}<Alert>{problem}</Alert>{/if}
  <Rederiving />
</section>

<style>
  select {
    max-width: 8rem;
  }
</style>
