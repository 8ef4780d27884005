<script lang="ts">
  import { lettersFor } from '$lib/study/letters';

  const { language, box }: { language: string; box: HTMLTextAreaElement } = $props();
  const letters = $derived(lettersFor(language));

  function insert(letter: string): void {
    box.setRangeText(letter, box.selectionStart, box.selectionEnd, 'end');
    box.dispatchEvent(new Event('input', { bubbles: true }));
    box.focus();
  }
</script>

{#if letters.length > 0}
  <div role="group" aria-label="Letters" lang={language}>
    {#each letters as letter (letter)}
      <button type="button" onclick={() => insert(letter)}>{letter}</button>
    {/each}
  </div>
{/if}

<style>
  div {
    display: flex;
    flex: none;
    gap: var(--space-1);
    overflow-x: auto;
    scrollbar-width: thin;
  }

  button {
    flex: none;
    padding: 0;
    font-size: 1.125rem;
    font-weight: normal;
    outline-offset: -2px;
  }

  @media (pointer: fine) and (height > 40rem) {
    div {
      flex-wrap: wrap;
    }
  }
</style>
