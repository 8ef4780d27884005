<script lang="ts">
  import type { Alternative, ReadChoices } from '$lib/formats/reading';

  interface Props {
    alternatives: Alternative[];
    onchoose: (change: ReadChoices) => void;
  }

  const { alternatives, onchoose }: Props = $props();

  const AFRESH = {
    rules: 2,
    columns: undefined,
    skipped: undefined,
    isTurned: undefined,
    hasHeader: undefined,
  } as const;
</script>

{#if alternatives.length > 0}
  <fieldset class="stack">
    <legend>Or read it as</legend>
    {#each alternatives as { name, choices, sample } (name + sample.question + sample.answer)}
      <button type="button" onclick={() => onchoose({ ...AFRESH, ...choices })}>
        {name}
        <span class="hint one-line" dir="auto">{sample.question}</span>
        <span class="hint one-line" dir="auto">→ {sample.answer}</span>
      </button>
    {/each}
  </fieldset>
{/if}

<style>
  legend {
    margin-bottom: var(--space-2);
  }

  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0;
    padding-block: var(--space-2);
    text-align: start;
  }

  span {
    font-weight: normal;
  }
</style>
