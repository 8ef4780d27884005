<script lang="ts">
  import type { DeckPreview } from '$lib/features/import/import-preview';
  import { counted } from '$lib/ui/words';

  const { unused, unusedPart }: Pick<DeckPreview, 'unused' | 'unusedPart'> = $props();

  const percent = $derived(unusedPart < 0.01 ? 'Under 1' : Math.round(unusedPart * 100));
</script>

{#if unused.count > 0}
  <details>
    <summary>{percent}% of the text is on no card</summary>
    <ul class="plain-list hint">
      {#each unused.first as { line, text }, index (index)}
        <li><span>{line}</span><span class="as-typed" dir="auto">{text}</span></li>
      {/each}
    </ul>
    {#if unused.count > unused.first.length}
      <p class="hint">And {counted(unused.count - unused.first.length, 'more line')}.</p>
    {/if}
  </details>
{/if}

<style>
  li {
    display: grid;
    grid-template-columns: 3rem minmax(0, 1fr);
    margin-bottom: var(--space-1);
  }
</style>
