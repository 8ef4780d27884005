<script lang="ts">
  import { resolve } from '$app/paths';
  import type { Editor } from '$lib/app/editor.svelte';
  import { isBuiltIn } from '$lib/collection/note';
  import { STARTER_IDS } from '$lib/collection/starter';
  import { parsePath, pathKey, pathText, type Subject } from '$lib/collection/subjects';
  import { isCloze, type Draft } from '$lib/features/edit/editing';
  import Alert from '$lib/ui/Alert.svelte';
  import Banner from '$lib/ui/Banner.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import Icon from '$lib/ui/Icon.svelte';
  import pencilIcon from 'lucide-static/icons/pencil.svg?raw';
  import plusIcon from 'lucide-static/icons/plus.svg?raw';
  import trashIcon from 'lucide-static/icons/trash-2.svg?raw';
  import { tick } from 'svelte';
  import AcceptedWordings from './AcceptedWordings.svelte';
  import { editPath } from './addresses';
  import CardCare from './CardCare.svelte';
  import NoteFields from './NoteFields.svelte';
  import RecentCards from './RecentCards.svelte';
  import TypeChoice from './types/TypeChoice.svelte';

  interface Props {
    editor: Editor;
    draft: Draft;
    subjects: Subject[];
  }

  let { editor, draft = $bindable(), subjects }: Props = $props();
  const { note } = $derived(draft);
  const noteId = $derived(note.id);
  const isNew = $derived(draft.key === undefined);
  const listed = $derived(
    STARTER_IDS.includes(noteId)
      ? undefined
      : subjects.find(({ key }) => key === pathKey(parsePath(draft.subject))),
  );
  const isPlain = $derived(note.format === 'plain' && isBuiltIn(note.typeId) && !isCloze(note));

  let form: HTMLFormElement;
  let scroller: HTMLElement;

  $effect(() => {
    void noteId;
    scroller.scrollTop = 0;
  });

  /** The focus moves while the press is still being handled, or a phone would drop its keyboard. */
  async function moveOn(leave: () => Promise<void>): Promise<void> {
    const { id } = draft;
    const isBlank = isNew && !editor.isChanged;
    void leave();
    await tick();
    if (draft.id !== id || isBlank) form.querySelector<HTMLElement>('.fields textarea')?.focus();
  }

  const save = (duplicate?: 'replace' | 'keep'): Promise<void> =>
    moveOn(() => editor.save(duplicate));

  function onsubmit(event: Event): void {
    event.preventDefault();
    void save();
  }

  function enterFields(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing || editor.isChanged) return;
    event.preventDefault();
    form.querySelector<HTMLElement>('.fields :is(textarea, [role=textbox])')?.focus();
  }
</script>

<form {onsubmit} bind:this={form}>
  <div class="scroller" bind:this={scroller}>
    <div class="page">
      <div class="row heading" class:stored={!isNew}>
        <Icon svg={isNew ? plusIcon : pencilIcon} size={18} />
        <h2>{isNew ? 'Write a card' : 'Edit this card'}</h2>
        {#if editor.isChanged}
          <span class="hint">Not saved yet</span>
          <button type="button" class="quiet" onclick={() => editor.discard()}>Discard</button>
        {:else}
          <a class="button" href={resolve(editPath('list', listed?.stored[0].id))}>Add cards</a>
        {/if}
      </div>
      {#if editor.otherDraft}
        {@const other = editor.otherDraft}
        <Banner>
          <span>You have another draft that is not saved.</span>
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
          onkeydown={enterFields}
        />
      </label>
      <datalist id="subject-paths">
        {#each subjects as { key, path } (key)}<option value={pathText(path)}></option>{/each}
      </datalist>

      {#if isNew}<TypeChoice {editor} typeId={note.typeId} />{/if}

      <NoteFields {editor} bind:draft onsave={save}>
        {#if draft.key === undefined}
          <RecentCards {editor} />
        {:else}
          <AcceptedWordings {editor} key={draft.key} />
        {/if}
      </NoteFields>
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
        <Icon svg={trashIcon} />
      </button>
      <button type="button" class="wide" onclick={() => moveOn(() => editor.newCard())}>
        <Icon svg={plusIcon} size={18} /> New card
      </button>
      <button type="submit" class="primary wide">Save</button>
    </div>
  </div>
</form>

{#if editor.duplicateId}
  <Dialog title="This card exists" onclose={() => (editor.duplicateId = undefined)}>
    <p>
      <span class="as-typed">{draft.subject || 'This subject'}</span> already has a card with this question.
      You can replace it with what you wrote, or keep both.
    </p>
    <div class="row">
      <button type="button" class="primary" onclick={() => save('replace')}>Replace</button>
      <button type="button" onclick={() => save('keep')}>Keep both</button>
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

  /* The formatting bar stays at the bottom, and must not cover the line being typed. */
  .scroller {
    scroll-padding-bottom: var(--target);
  }

  .heading {
    gap: var(--space-1);
    min-height: calc(var(--target) + var(--space-2));
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }

  .stored {
    background: var(--caution-soft);
  }

  h2 {
    flex: 1 1 0;
    padding-left: 2px;
    line-height: 1.2;
    font-size: 1rem;
  }

  .heading :is(button, .button) {
    padding-inline: var(--space-2);
  }

  .wide {
    flex: 1 1 auto;
    min-height: 48px;
  }

  @media (width < 56rem) {
    .foot {
      border-top: 1px solid var(--line);
    }
  }

  @media (min-width: 56rem) {
    .scroller {
      flex: 0 1 auto;
    }
  }
</style>
