<script lang="ts">
  import { CLOZE, isBuiltIn } from '$lib/collection/note';
  import type { Draft } from '$lib/storage/manage/editing';
  import Alert from '$lib/ui/Alert.svelte';
  import Banner from '$lib/ui/Banner.svelte';
  import ConflictChoice from '$lib/ui/ConflictChoice.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { explain } from '$lib/ui/failure';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { tick } from 'svelte';
  import CardCare from './CardCare.svelte';
  import type { Editor } from './editor.svelte';
  import { hideSelection, withAttachment, type Caret } from './insert';
  import MoreOptions from './MoreOptions.svelte';
  import Versions from './Versions.svelte';

  interface Props {
    editor: Editor;
    draft: Draft;
    /** The paths to suggest. */
    subjects: string[];
  }

  let { editor, draft = $bindable(), subjects }: Props = $props();
  const { note } = $derived(draft);
  const isCloze = $derived(note.typeId === CLOZE || editor.type?.kind === 'cloze');
  const isPlain = $derived(note.format === 'plain' && isBuiltIn(note.typeId) && !isCloze);
  const fields = $derived(
    editor.type?.fields ?? [
      { key: 'question', name: 'Question', rtl: false },
      { key: 'answer', name: 'Answer', rtl: false },
    ],
  );

  let form: HTMLFormElement;
  let lastBox: HTMLTextAreaElement | undefined;

  function caret(): Caret {
    const box = lastBox?.isConnected ? lastBox : form.querySelector('textarea');
    return { key: box?.name ?? '', start: box?.selectionStart ?? 0, end: box?.selectionEnd ?? 0 };
  }

  async function attach(file: File): Promise<void> {
    const [at, { id }] = [caret(), note];
    try {
      const { storeAttachment } = await import('./attachment');
      const attachment = await storeAttachment(editor.store.db, file);
      if (draft.note.id === id) draft.note = withAttachment(draft.note, at, attachment);
      editor.problem = '';
    } catch (error) {
      editor.problem = `${file.name} was not added. ${explain(error)}`;
    }
  }

  function onpaste(event: ClipboardEvent): void {
    const { files, types = [] } = event.clipboardData ?? {};
    // Text copied from a word processor comes with a picture of itself.
    if (!files?.[0] || (types.includes('text/plain') && types.includes('text/html'))) return;
    event.preventDefault();
    void attach(files[0]);
  }

  function hide(): void {
    const hidden = hideSelection(note, caret());
    editor.problem = hidden ? '' : 'Select the text to hide first.';
    if (hidden) draft.note = hidden;
  }

  async function startNew(): Promise<void> {
    editor.startNew();
    await tick();
    form.querySelector<HTMLElement>(draft.subject ? 'textarea' : 'input')?.focus();
  }

  function onsubmit(event: Event): void {
    event.preventDefault();
    void editor.save();
  }

  function saveOnChord(event: KeyboardEvent): void {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) onsubmit(event);
  }
</script>

<form {onsubmit} bind:this={form}>
  <div class="scroller">
    <div class="page">
      <div class="row heading">
        <h2>{draft.key === undefined ? 'Write a card' : 'Edit this card'}</h2>
        {#if editor.isChanged}
          <span class="hint">Not saved yet</span>
          <button type="button" class="quiet" onclick={() => editor.discard()}>Discard</button>
        {/if}
      </div>
      {#if editor.otherDraft}
        {@const other = editor.otherDraft}
        <Banner>
          <span>Another card has changes that are not saved.</span>
          <button type="button" class="quiet" onclick={() => editor.resume(other)}>Open it</button>
        </Banner>
      {/if}
      {#if editor.cardId}<CardCare {editor} cardId={editor.cardId} />{/if}

      <label class="field">
        Subject
        <input
          list="subject-paths"
          autocomplete="off"
          placeholder="Spanish, or Spanish::Verbs"
          dir="auto"
          bind:value={draft.subject}
        />
      </label>
      <datalist id="subject-paths">
        {#each subjects as path (path)}<option value={path}></option>{/each}
      </datalist>

      {#each fields as { key, name, rtl }, index (key)}
        {@const conflict = editor.conflicts.find((one) => one.key === key)}
        <div class="field">
          <label for="field-{index}">{name}</label>
          <textarea
            id="field-{index}"
            name={key}
            class:short={fields.length > 2}
            rows={fields.length > 2 ? 2 : 4}
            dir={rtl ? 'rtl' : 'auto'}
            placeholder={note.typeId === CLOZE && index > 0 ? 'Anything to add (optional)' : ''}
            bind:value={draft.note.text[key]}
            onfocus={({ currentTarget }) => (lastBox = currentTarget)}
            onkeydown={saveOnChord}
            {onpaste}></textarea>
        </div>
        {#if conflict}
          <ConflictChoice {name} {conflict} onchoose={(version) => editor.choose(version)} />
        {/if}
        {#if isCloze && index === 0}
          <div class="row">
            <button type="button" onclick={hide}>Hide selection</button>
            <span class="hint">Each part that you hide becomes a card.</span>
          </div>
        {/if}
      {/each}

      <MoreOptions bind:note={draft.note} onattach={attach} />
      <Versions {editor} bind:draft {fields} />
      {#if !isPlain}
        {#await import('./Preview.svelte') then { default: Preview }}
          <Preview {draft} type={editor.type} />
        {/await}
      {/if}
    </div>
  </div>

  <div class="foot stack">
    {#if editor.problem}<Alert>{editor.problem}</Alert>{/if}
    <div class="row">
      <button
        type="button"
        class="icon danger"
        aria-label="Delete card"
        title="Delete card"
        aria-disabled={draft.key === undefined && !editor.isChanged}
        onclick={() => editor.delete()}
      >
        <Trash aria-hidden="true" />
      </button>
      <button type="button" class="wide" onclick={startNew}>
        <Plus size={18} aria-hidden="true" /> New card
      </button>
      <button type="submit" class="primary wide">Save</button>
    </div>
  </div>
</form>

{#if editor.twinId}
  <Dialog title="This card exists" onclose={() => (editor.twinId = undefined)}>
    <p>
      {draft.subject} already has a card with this question. You can replace it with what you wrote, or
      keep both.
    </p>
    <div class="row">
      <button type="button" class="primary" onclick={() => editor.save('replace')}>Replace</button>
      <button type="button" onclick={() => editor.save('keep')}>Keep both</button>
    </div>
  </Dialog>
{/if}

<style>
  form {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  .page {
    gap: var(--space-3);
    padding-block: 0 var(--space-2);
  }

  .heading {
    min-height: var(--target);
  }

  h2 {
    flex: 1 1 auto;
  }

  .heading button {
    padding-inline: var(--space-2);
  }

  textarea {
    field-sizing: content;
    min-height: 6rem;
    max-height: 20rem;
  }

  .short {
    min-height: var(--target);
  }

  .foot {
    width: 100%;
    max-width: var(--column);
    margin-inline: auto;
    padding: var(--space-2) var(--space-4) var(--space-3);
  }

  .wide {
    flex: 1 1 auto;
    min-height: 48px;
  }

  @media (min-width: 56rem) {
    .scroller {
      flex: 0 1 auto;
    }
  }
</style>
