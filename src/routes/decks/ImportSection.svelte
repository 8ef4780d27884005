<script lang="ts">
  import { importing } from '$lib/app/importing.svelte';
  import type { Records } from '$lib/features/import/import-record';
  import { onIncomingFile } from '$lib/pwa/incoming';
  import Icon from '$lib/ui/Icon.svelte';
  import fileUpIcon from 'lucide-static/icons/file-up.svg?raw';
  import { onMount } from 'svelte';
  import ImportSteps from './ImportSteps.svelte';
  import UndoImport from './UndoImport.svelte';

  const { records }: { records?: Records } = $props();
  const { source, stage, place } = $derived(importing);

  function pick({ currentTarget: input }: Event & { currentTarget: HTMLInputElement }): void {
    importing.openFiles([...(input.files ?? [])]);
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

  let pastedInto: Element | null = $state(null);

  // Import must not be in sight while the cards and their warnings are not. Typing moves nothing.
  $effect(() => {
    if (!pastedInto || !importing.preview) return;
    pastedInto.scrollIntoView({ block: 'start' });
    pastedInto = null;
  });

  onMount(() => {
    importing.prepare();
    onIncomingFile((file) => importing.openFiles([file]));
  });
</script>

<section class="panel" aria-labelledby="add-cards">
  <h2 id="add-cards">Add cards</h2>
  <!-- No `accept` list: iOS would grey out Anki's files. -->
  <label class="button pick">
    <Icon svg={fileUpIcon} />
    Import a file
    <input
      type="file"
      multiple
      disabled={stage === 'importing'}
      aria-describedby="file-kinds"
      onchange={pick}
    />
  </label>
  <p class="hint" id="file-kinds">
    An Anki deck, a spreadsheet, text, Markdown, JSON or a backup. You can pick several, or drop
    them here.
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
      onpaste={({ currentTarget }) => (pastedInto = currentTarget.parentElement)}
      oninput={({ currentTarget }) => paste(currentTarget.value)}></textarea>
  </label>

  {#if place === 'add'}<ImportSteps />{/if}
  <UndoImport {records} />
</section>

<style>
  .pick {
    position: relative;
    min-height: 4rem;
    border: 1px dashed var(--accent);
    background-color: var(--accent-soft);
    color: var(--accent);
  }

  .field {
    scroll-margin-top: var(--space-4);
  }

  .pick input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
</style>
