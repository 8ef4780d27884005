<!-- The list's last row. Its boxes stay from card to card, so a phone's keyboard never goes down. -->
<script lang="ts">
  import type { CardList } from '$lib/app/card-list.svelte';
  import { keepDraft, savedDrafts } from '$lib/app/drafts';
  import { BASIC } from '$lib/collection/note';
  import { DEFAULT_SUBJECT } from '$lib/collection/subjects';
  import { findDuplicate, newDraft, type Draft } from '$lib/features/edit/editing';
  import { hasDeletion } from '$lib/features/edit/listed-notes';
  import type { Store } from '$lib/storage/store';
  import { runOnce } from '$lib/workers/calls';
  import { onDestroy, untrack } from 'svelte';
  import { onEnter } from './enter';

  const PAUSE_MS = 200;

  const { store, list, onadd }: { store: Store; list: CardList; onadd: () => void } = $props();
  const blank = (): Draft => newDraft(store.author.newId(), '');
  let draft = $state(untrack(blank));
  let isRepeated = $state(false);
  let questionBox: HTMLTextAreaElement;
  let answerBox: HTMLTextAreaElement;
  const { question = '', answer = '' } = $derived(draft.note.text);

  export const focus = (): void => questionBox.focus();

  /** Takes up a row of this subject that was left half typed. */
  export function resume(): void {
    const isOurs = ({ key, isFinished, subject, note, choices }: Draft): boolean =>
      key === undefined &&
      !isFinished &&
      !choices &&
      subject === list.name &&
      note.typeId === BASIC &&
      note.format === 'plain';
    if (!question && !answer) draft = savedDrafts().findLast(isOurs) ?? draft;
  }

  function type(key: string, text: string): void {
    draft.note.text[key] = text;
    if (!keepDraft({ ...$state.snapshot(draft), subject: list.name })) {
      list.problem = 'This browser cannot keep a draft. Press Enter to save each card.';
    }
  }

  export function addIfWhole(): boolean {
    const typed = $state.snapshot(draft);
    const { question, answer } = typed.note.text;
    if (!question?.trim() || !(answer?.trim() || hasDeletion(typed.note))) return false;
    void list.add(typed);
    draft = blank();
    return true;
  }

  function finish(): void {
    if (addIfWhole()) onadd();
    if (question.trim() === '') focus();
  }

  /** Going to another app or tab is no sign that the card is finished. */
  function leave({ relatedTarget: next }: FocusEvent): void {
    if (next !== questionBox && next !== answerBox && document.hasFocus())
      queueMicrotask(addIfWhole);
  }

  async function paste(event: ClipboardEvent): Promise<void> {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\n\t]/.test(text.trim()) || question !== '' || list.pasting.progress) return;
    event.preventDefault();
    const pasted = await runOnce('import', 'rows', text).catch(() => undefined);
    if (!pasted?.rows.length) {
      list.remarks = pasted?.remarks ?? [];
      return type('question', question + text);
    }
    onadd();
    await list.paste(pasted);
  }

  $effect(() => {
    const typed = { ...untrack(blank), subject: list.name || DEFAULT_SUBJECT };
    typed.note.text.question = question;
    let isCurrent = true;
    isRepeated = false;
    const look = async (): Promise<void> => {
      // The row is pointed out again once it is saved, so a failure here loses nothing.
      const twinId = await findDuplicate(store, typed).catch(() => undefined);
      if (isCurrent) isRepeated = twinId !== undefined;
    };
    const timer = question.trim() ? setTimeout(look, PAUSE_MS) : undefined;
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  });

  onDestroy(addIfWhole);
</script>

<div class="sides" role="group" aria-label="New card" onfocusout={leave}>
  <textarea
    aria-label="Question"
    placeholder="Question"
    rows="1"
    dir="auto"
    autocapitalize="off"
    enterkeyhint="next"
    bind:value={() => question, (text) => type('question', text)}
    bind:this={questionBox}
    onpaste={paste}
    {@attach onEnter(() => question.trim() && answerBox.focus())}></textarea>
  <textarea
    aria-label="Answer"
    placeholder="Answer"
    rows="1"
    dir="auto"
    autocapitalize="off"
    enterkeyhint="next"
    bind:value={() => answer, (text) => type('answer', text)}
    bind:this={answerBox}
    {@attach onEnter(finish)}></textarea>
</div>
<p class="hint" class:repeated={isRepeated} role="status">
  {isRepeated
    ? 'This subject already has this question.'
    : 'Enter moves on. You can paste a whole list.'}
</p>

<style>
  textarea {
    max-height: 7rem;
  }

  p {
    margin-top: var(--space-1);
  }
</style>
