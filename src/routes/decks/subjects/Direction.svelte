<script lang="ts">
  import { optionOf } from '$lib/collection/subject-options';
  import type { Subject } from '$lib/collection/subjects';
  import { saveOptions } from './save-options';

  const DIRECTIONS = [
    { value: 'written', name: 'As written' },
    { value: 'reversed', name: 'Reversed' },
    { value: 'both', name: 'Both' },
  ] as const;

  const { subject }: { subject: Subject } = $props();
  const chosen = $derived(optionOf(subject, 'direction') ?? 'written');
</script>

<fieldset aria-describedby="direction-hint">
  <legend>Direction</legend>
  <div class="row">
    {#each DIRECTIONS as { value, name } (value)}
      <label class="choice">
        <input
          type="radio"
          name="direction"
          checked={chosen === value}
          onchange={() => saveOptions(subject, { direction: value })}
        />
        {name}
      </label>
    {/each}
  </div>
  <p class="hint" id="direction-hint">
    For every plain question and answer here. Each direction keeps its own progress. Cloze cards and
    Anki’s note types stay as they are.
  </p>
</fieldset>

<style>
  .row {
    gap: 0 var(--space-4);
  }

  .choice {
    gap: var(--space-2);
  }
</style>
