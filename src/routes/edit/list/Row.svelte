<!-- A stored note in the list. It saves itself after a pause, and when the caret leaves it. -->
<script lang="ts">
  import { resolve } from '$app/paths';
  import type { CardList } from '$lib/app/card-list.svelte';
  import { dropDraft, hasChanges, keepDraft } from '$lib/app/drafts';
  import { explain } from '$lib/app/failure';
  import { inTurn, writeDraft } from '$lib/app/saving';
  import { cardId } from '$lib/collection/target';
  import { asHtml } from '$lib/content/simple-html';
  import { refusalOf } from '$lib/features/edit/editing';
  import type { ListedNote, ListedSide } from '$lib/features/edit/listed-notes';
  import type { Store } from '$lib/storage/store';
  import Alert from '$lib/ui/Alert.svelte';
  import { onDestroy, untrack } from 'svelte';
  import { editPath } from '../addresses';
  import { focusNext, onEnter } from './enter';

  interface Props {
    store: Store;
    list: CardList;
    listed: ListedNote;
    /** Its place in the list, from 1. */
    number: number;
    /** It was the last row to have the focus, and so shows its buttons. */
    isActive: boolean;
    onactive: () => void;
  }

  const PAUSE_MS = 1500;
  const NAMES = ['Question', 'Answer'];

  const { store, list, listed, number, isActive, onactive }: Props = $props();
  let draft = untrack(() => structuredClone(listed.draft));
  let sides = $state(untrack(() => listed.sides));
  let problem = $state('');
  let timer: ReturnType<typeof setTimeout> | undefined;
  const path = $derived(editPath('card', cardId(listed.draft.note.id, listed.draft.key ?? '')));

  // What has been typed here is newer than anything that was read before it was saved.
  $effect(() => {
    const read = listed;
    if (hasChanges(draft) || !draft.seenIds.every((id) => read.draft.seenIds.includes(id))) return;
    draft = structuredClone(read.draft);
    sides = read.sides;
  });

  function type(side: ListedSide, text: string): void {
    side.text = text;
    draft.note.text[side.key ?? ''] = draft.note.format === 'html' ? asHtml(text) : text;
    keepDraft({ ...draft, isFinished: true });
    clearTimeout(timer);
    timer = setTimeout(save, PAUSE_MS);
  }

  function save(): void {
    clearTimeout(timer);
    inTurn(async () => {
      const saving = structuredClone(draft);
      problem = hasChanges(saving) ? await refusalOf(store, saving) : '';
      if (problem || !hasChanges(saving)) return;
      draft.seenIds.push(...(await writeDraft(store, saving)).editIds);
      draft.opened.note = saving.note;
      keepDraft({ ...draft, isFinished: true });
      list.changed();
    }).catch((error) => (problem = `This card was not saved. ${explain(error)}`));
  }

  function remove(): void {
    dropDraft(draft);
    draft.note = structuredClone(draft.opened.note);
    void list.delete(draft.note.id);
  }

  onDestroy(() => hasChanges(draft) && save());
</script>

<div role="listitem" onfocusin={onactive}>
  <div class="sides">
    {#each sides as side, index (index)}
      <textarea
        aria-label="{NAMES[index]} {number}"
        rows="1"
        dir="auto"
        autocapitalize="off"
        enterkeyhint="next"
        readonly={side.key === undefined}
        bind:value={() => side.text, (text) => type(side, text)}
        onblur={save}
        {@attach onEnter(() => focusNext(document.activeElement))}></textarea>
    {/each}
  </div>
  {#if listed.isRepeated}<p class="hint repeated">Another card here has this question too.</p>{/if}
  {#if problem}<Alert>{problem}</Alert>{/if}
  {#if isActive}
    <div class="row">
      <a class="button quiet" href={resolve(path)}>
        {sides.every(({ key }) => key) ? 'More' : 'Open to edit'}
      </a>
      <button type="button" class="quiet" onclick={() => (save(), list.swap([draft.note.id]))}>
        Swap
      </button>
      <button type="button" class="quiet danger" onclick={remove}>Delete</button>
    </div>
  {/if}
</div>

<style>
  [role='listitem'] {
    padding-block: 2px;
    border-top: 1px solid var(--line);
  }

  textarea {
    max-height: 10rem;
  }

  textarea:not(:focus) {
    border-color: transparent;
    background: none;
  }

  p {
    padding-inline: var(--space-3);
  }

  .row {
    justify-content: end;
    gap: 0;
    font-size: var(--small);
  }
</style>
