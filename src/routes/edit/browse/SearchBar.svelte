<script lang="ts">
  import type { Search } from '$lib/app/search.svelte';

  interface Props {
    search: Search;
    /** Where Browse starts. A search that is typed starts with every subject. */
    tickedIds: string[];
    isBrowsing: boolean;
    onbrowse: () => void;
    onstop: () => void;
  }

  const { search, tickedIds, isBrowsing, onbrowse, onstop }: Props = $props();
  /** The results were asked for with Browse, and so stay when the box is emptied. */
  let isPinned = false;

  function type(text: string): void {
    isPinned &&= isBrowsing;
    search.ask({ text });
    if (text !== '') onbrowse();
    else if (isBrowsing && !isPinned && !search.isFiltered) onstop();
  }

  function toggle(): void {
    isPinned = !isBrowsing;
    if (isBrowsing) return onstop();
    search.ask({ subjectIds: tickedIds });
    onbrowse();
  }
</script>

<input
  type="search"
  aria-label="Search cards"
  placeholder="Search cards"
  autocomplete="off"
  autocapitalize="off"
  enterkeyhint="search"
  dir="auto"
  bind:value={() => search.query.text, type}
  onfocus={() => search.prepare()}
  onkeydown={({ key }) => key === 'Enter' && onbrowse()}
/>
<button type="button" onclick={toggle}>{isBrowsing ? 'Done' : 'Browse'}</button>

<style>
  input {
    flex: 1 1 min(6rem, 30vw);
    width: 0;
  }

  /* On a phone, what is typed needs the room of the word on the button before it. */
  :global(.subjects:has(~ input[type='search']:not(:placeholder-shown)) span) {
    display: none;
  }

  button {
    min-width: 72px;
    padding-inline: var(--space-2);
    font-size: var(--small);
  }
</style>
