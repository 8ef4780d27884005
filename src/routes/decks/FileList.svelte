<!-- The files of one import. The one that is pressed has its preview below. -->
<script lang="ts">
  import { importing, type Entry } from '$lib/app/importing.svelte';
  import { counted } from '$lib/ui/words';

  function summaryOf({ preview, failure }: Entry): string {
    if (failure || (preview?.kind === 'deck' && preview.problem)) return 'Cannot be read';
    if (!preview) return 'Reading…';
    const parts = [counted(preview.cards, 'card')];
    if (preview.kind === 'deck') {
      // Import takes every file, also one whose preview was never opened.
      if (preview.known?.id === preview.deckId) parts.push(`updates ${preview.known.name}`);
      if (preview.doubts.length > 0 || preview.swappedOf) parts.push('check it');
    }
    return parts.join(', ');
  }
</script>

<ul
  class="plain-list"
  aria-label="Files"
  {@attach (list) => list.scrollIntoView({ block: 'start' })}
>
  {#each importing.entries as entry (entry)}
    <li>
      <button
        type="button"
        aria-pressed={entry === importing.shown}
        disabled={importing.stage === 'importing'}
        onclick={() => importing.show(entry)}
      >
        <span class="one-line">{entry.source.title}</span>
        <span class="hint">{summaryOf(entry)}</span>
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
  }

  button {
    flex-wrap: wrap;
    justify-content: space-between;
    width: 100%;
  }

  [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  .hint {
    min-width: 0;
    font-weight: normal;
    text-align: start;
    overflow-wrap: anywhere;
  }
</style>
