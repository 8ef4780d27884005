<!-- The files of one import. The one that is pressed has its preview below. -->
<script lang="ts">
  import { importing, type Entry } from '$lib/app/importing.svelte';
  import { counted } from '$lib/ui/words';

  function summaryOf({ preview, failure }: Entry): string {
    if (failure || (preview?.kind === 'deck' && preview.problem)) return 'Cannot be read';
    if (!preview) return 'Reading…';
    const isDoubtful = preview.kind === 'deck' && preview.doubts.length > 0;
    return counted(preview.cards, 'card') + (isDoubtful ? ', check it' : '');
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
    font-weight: normal;
  }
</style>
