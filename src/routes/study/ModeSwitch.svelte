<script lang="ts">
  import type { RoundMode } from '$lib/collection/fact';

  /** `mode` is absent in a round of cards that were picked one by one. */
  const { mode, onchange }: { mode?: RoundMode; onchange: (mode: RoundMode) => void } = $props();
  const modes = [
    { value: 'due', name: 'Due' },
    { value: 'all', name: 'All cards' },
  ] as const;
</script>

<div class="switch" role="radiogroup" aria-label="Cards to study">
  {#each modes as { value, name } (value)}
    <label class:chosen={mode === value}>
      <input type="radio" name="mode" checked={mode === value} onchange={() => onchange(value)} />
      {name}
    </label>
  {/each}
</div>

<style>
  .switch {
    display: flex;
    border-radius: var(--radius);
    background: var(--sunken);
  }

  label {
    position: relative;
    display: grid;
    place-items: center;
    min-height: var(--target);
    padding-inline: var(--space-3);
    border-radius: var(--radius);
    color: var(--muted);
    font-size: var(--small);
    font-weight: 600;
  }

  @container (width < 14rem) {
    label {
      padding-inline: var(--space-1);
    }
  }

  input[type='radio'] {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }

  .chosen {
    background: var(--surface);
    box-shadow: inset 0 0 0 1px var(--edge);
    color: var(--text);
  }
</style>
