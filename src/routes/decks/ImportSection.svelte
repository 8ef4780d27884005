<script lang="ts">
  import { nameFromFile } from '$lib/decks/deck-name';
  import { onIncomingFile } from '$lib/pwa/incoming';
  import { notices } from '$lib/ui/notice.svelte';
  import FileUp from '@lucide/svelte/icons/file-up';
  import { onMount } from 'svelte';
  import { importing } from './importing.svelte';
  import ImportSteps from './ImportSteps.svelte';

  const { source, stage, place } = $derived(importing);

  let isDragging = $state(false);

  function openFile(file: File): void {
    if (stage === 'importing') notices.show({ text: 'Wait for this import to end, or cancel it.' });
    else importing.open({ file, name: nameFromFile(file.name), title: file.name });
  }

  function pick({ currentTarget: input }: Event & { currentTarget: HTMLInputElement }): void {
    const [file] = input.files ?? [];
    if (file) openFile(file);
    // Picking the same file again must count as a change.
    input.value = '';
  }

  function paste(text: string): void {
    if (text === '') importing.cancel();
    else
      importing.open({
        file: new Blob([text]),
        name: 'Pasted cards',
        title: 'Preview',
        pasted: text,
      });
  }

  function dragOver(event: DragEvent): void {
    isDragging = event.dataTransfer?.types.includes('Files') ?? false;
    if (isDragging) event.preventDefault();
  }

  function drop(event: DragEvent): void {
    isDragging = false;
    const [file, another] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    if (another) notices.show({ text: `Files come in one at a time. This is ${file.name}.` });
    openFile(file);
  }

  onMount(() => {
    importing.prepare();
    onIncomingFile(openFile);
  });
</script>

<svelte:window ondragover={dragOver} ondragleave={() => (isDragging = false)} ondrop={drop} />

<section class="panel" class:dragging={isDragging} aria-labelledby="add-cards">
  <h2 id="add-cards">Add cards</h2>
  <!-- No `accept` list: iOS would grey out Anki's files. -->
  <label class="button pick">
    <FileUp aria-hidden="true" />
    Import a file
    <input
      type="file"
      disabled={stage === 'importing'}
      aria-describedby="file-kinds"
      onchange={pick}
    />
  </label>
  <p class="hint" id="file-kinds">
    An Anki deck, a spreadsheet (CSV or Excel), text, Markdown, JSON or a backup. You can also drop
    it here.
  </p>
  <label class="field">
    Paste cards
    <textarea
      rows="3"
      placeholder="One card a line, like this:&#10;Capital of Peru, Lima"
      autocapitalize="off"
      spellcheck="false"
      readonly={stage === 'importing'}
      value={source?.pasted ?? ''}
      oninput={({ currentTarget }) => paste(currentTarget.value)}></textarea>
  </label>

  {#if place === 'add'}<ImportSteps />{/if}
</section>

<style>
  .pick {
    position: relative;
    min-height: 4rem;
    border: 1px dashed var(--accent);
    background-color: var(--accent-soft);
    color: var(--accent);
  }

  .pick input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }

  .dragging {
    outline: 2px dashed var(--accent);
  }
</style>
