<script lang="ts">
  import { optionOf } from '$lib/collection/subject-options';
  import type { Subject } from '$lib/collection/subjects';
  import { saveOptions } from './save-options';

  const DIRECTIONS = [
    { value: 'written', name: 'As written' },
    { value: 'reversed', name: 'Reversed' },
    { value: 'both', name: 'Both' },
  ] as const;

  const HINTS = {
    written: 'You see the question, and give the answer.',
    reversed: 'You see the answer, and give the question. Only plain pairs are turned round.',
    both: 'Each plain pair makes two cards, one each way, with their own progress.',
  };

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
    {HINTS[chosen]}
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
