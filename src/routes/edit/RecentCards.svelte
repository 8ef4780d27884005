<script lang="ts">
  import type { Editor } from '$lib/app/editor.svelte';

  const { editor }: { editor: Editor } = $props();
</script>

{#if editor.recent.length > 0}
  <section aria-label="Just saved">
    <h3 class="hint">Just saved</h3>
    {#each editor.recent as { cardId, question, listed, answer } (cardId)}
      <button type="button" onclick={() => editor.open(cardId)}>
        <span class="one-line" dir="auto">{listed ?? question}</span>
        <span class="one-line muted" dir="auto">{answer}</span>
      </button>
    {/each}
  </section>
{/if}

<style>
  button {
    display: grid;
    grid-template-columns: 1fr 1fr;
    width: 100%;
    padding-inline: 0;
    border: 0;
    border-bottom: 1px solid var(--line);
    border-radius: 0;
    background-color: transparent;
    font-weight: normal;
    text-align: start;
  }
</style>
