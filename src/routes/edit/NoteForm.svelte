<script lang="ts">
  import type { Editor } from '$lib/app/editor.svelte';
  import { isBuiltIn } from '$lib/collection/note';
  import { isCloze, type Draft } from '$lib/features/edit/editing';
  import Alert from '$lib/ui/Alert.svelte';
  import Banner from '$lib/ui/Banner.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import Icon from '$lib/ui/Icon.svelte';
  import plusIcon from 'lucide-static/icons/plus.svg?raw';
  import trashIcon from 'lucide-static/icons/trash-2.svg?raw';
  import { tick } from 'svelte';
  import CardCare from './CardCare.svelte';
  import NoteFields from './NoteFields.svelte';

  interface Props {
    editor: Editor;
    draft: Draft;
    /** The paths to suggest. */
    subjects: string[];
  }

  let { editor, draft = $bindable(), subjects }: Props = $props();
  const { note } = $derived(draft);
  const noteId = $derived(note.id);
  const isPlain = $derived(note.format === 'plain' && isBuiltIn(note.typeId) && !isCloze(note));

  let form: HTMLFormElement;
  let scroller: HTMLElement;

  $effect(() => {
    void noteId;
    scroller.scrollTop = 0;
  });

  async function startNew(): Promise<void> {
    editor.startNew();
    await tick();
    form.querySelector<HTMLElement>(draft.subject ? 'textarea' : 'input')?.focus();
  }

  function onsubmit(event: Event): void {
    event.preventDefault();
    void editor.save();
  }
</script>

<form {onsubmit} bind:this={form}>
  <div class="scroller" bind:this={scroller}>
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
        />
      </label>
      <datalist id="subject-paths">
        {#each subjects as path (path)}<option value={path}></option>{/each}
      </datalist>

      <NoteFields {editor} bind:draft />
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
      <button type="button" class="wide" onclick={startNew}>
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
