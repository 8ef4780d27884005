<script lang="ts">
  import { resolve } from '$app/paths';
  import type { Editor } from '$lib/app/editor.svelte';
  import { parseTags } from '$lib/collection/note';
  import { inHtml } from '$lib/content/built-in';
  import { escapeHtml } from '$lib/content/escape';
  import type { Draft } from '$lib/features/edit/editing';
  import { plainIfSimple } from '$lib/features/edit/insert';
  import Icon from '$lib/ui/Icon.svelte';
  import cameraIcon from 'lucide-static/icons/camera.svg?raw';
  import musicIcon from 'lucide-static/icons/music.svg?raw';
  import { MediaQuery } from 'svelte/reactivity';
  import { editPath } from './addresses';
  import NoteKind from './NoteKind.svelte';
  import RetypeDialog from './types/RetypeDialog.svelte';

  interface Props {
    editor: Editor;
    draft: Draft;
    showsHtml: boolean;
    onattach: (file: File) => void;
  }

  let { editor, draft = $bindable(), showsHtml = $bindable(), onattach }: Props = $props();
  const { note } = $derived(draft);
  const isTouch = new MediaQuery('pointer: coarse');
  let isRetyping = $state(false);

  function showHtml(isShown: boolean): void {
    showsHtml = isShown;
    if (isShown) draft.note = inHtml(note, escapeHtml);
    else if (draft.opened.note.format === 'plain') draft.note = plainIfSimple(note);
  }

  function retype(): void {
    isRetyping = !editor.isChanged;
    if (!isRetyping) editor.problem = 'Save or discard your changes before you change the type.';
  }

  /** The box keeps the spaces that are being typed, until the tags change some other way. */
  let typedTags = $state('');
  const tagsText = $derived(
    parseTags(typedTags).join(' ') === note.tags.join(' ') ? typedTags : note.tags.join(' '),
  );

  function typeTags({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    typedTags = currentTarget.value;
    draft.note.tags = parseTags(typedTags);
  }

  function onchange({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    if (input.files?.[0]) onattach(input.files[0]);
    input.value = '';
  }
</script>

<details>
  <summary>More options</summary>
  <div class="stack">
    <NoteKind {editor} bind:draft />
    {#if note.format !== 'markdown' && !draft.choices}
      <label class="choice">
        <input type="checkbox" bind:checked={() => showsHtml && note.format === 'html', showHtml} />
        Edit as HTML
      </label>
    {/if}
    {#if note.format !== 'html'}
      <label class="choice">
        <input
          type="checkbox"
          checked={note.format === 'markdown'}
          onchange={({ currentTarget }) =>
            (draft.note.format = currentTarget.checked ? 'markdown' : 'plain')}
        />
        <span>Markdown <span class="hint">For **bold**, `code`, tables and $formulas$</span></span>
      </label>
    {/if}
    <label class="field">
      Tags
      <input
        autocapitalize="off"
        autocomplete="off"
        placeholder="Separated by spaces"
        value={tagsText}
        oninput={typeTags}
      />
    </label>
    <div class="row">
      {#if !editor.type && !draft.choices && note.text.extra === undefined}
        <button type="button" onclick={() => (draft.note.text.extra = '')}>Add extra text</button>
      {/if}
      {#if isTouch.current && !draft.choices}
        <label class="button">
          <Icon svg={cameraIcon} size={18} /> Take a photo
          <input
            class="visually-hidden"
            type="file"
            accept="image/*"
            capture="environment"
            {onchange}
          />
        </label>
      {/if}
      <label class="button" hidden={!!draft.choices}>
        <Icon svg={musicIcon} size={18} /> Add audio
        <input
          class="visually-hidden"
          type="file"
          accept="audio/*,.mp3,.m4a,.wav,.ogg"
          {onchange}
        />
      </label>
    </div>
    <div class="row">
      {#if editor.cardId}<button type="button" onclick={retype}>Change note type</button>{/if}
      {#if editor.type}
        <a class="button" href={resolve(editPath('type', editor.type.id))}>Edit this note type</a>
      {/if}
      <a class="button" href={resolve(editPath('type'))}>Note types</a>
    </div>
  </div>
</details>

{#if isRetyping && editor.cardId}
  <RetypeDialog
    store={editor.store}
    cardIds={[editor.cardId]}
    onclose={() => (isRetyping = false)}
  />
{/if}

<style>
  .choice .hint {
    display: block;
  }
</style>
