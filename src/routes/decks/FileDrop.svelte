<!-- Takes files that are dropped anywhere on the page to their preview on Decks. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { explain } from '$lib/app/failure';
  import { notices } from '$lib/app/notices.svelte';

  let isOver = $state(false);
  /** A picture that is dragged from a card also counts as a file. */
  let isFromPage = false;

  function ondragover(event: DragEvent): void {
    isOver = !isFromPage && (event.dataTransfer?.types.includes('Files') ?? false);
    if (isOver) event.preventDefault();
  }

  async function preview(files: File[]): Promise<void> {
    const { importing } = await import('$lib/app/importing.svelte');
    if (page.route.id !== '/decks' || page.url.searchParams.has('subject'))
      await goto(resolve('/decks'));
    importing.openFiles(files);
  }

  function ondrop(event: DragEvent): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    const isWanted = files.length > 0 && !isFromPage && !event.defaultPrevented;
    isOver = isFromPage = false;
    if (!isWanted) return;
    event.preventDefault();
    preview(files).catch((error) => notices.show({ text: explain(error), isError: true }));
  }
</script>

<svelte:window
  ondragstart={() => (isFromPage = true)}
  ondragend={() => (isFromPage = false)}
  ondragleave={() => (isOver = false)}
  {ondragover}
  {ondrop}
/>

{#if isOver}<div><strong>Drop the file to add it</strong></div>{/if}

<style>
  div {
    position: fixed;
    z-index: 1;
    inset: var(--space-2);
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--accent-soft) 95%, transparent);
    color: var(--accent);
    font-size: 1.25rem;
    pointer-events: none;
  }
</style>
