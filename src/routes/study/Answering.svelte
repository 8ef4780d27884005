<script lang="ts">
  import { explain } from '$lib/app/failure';
  import type { StudyState } from '$lib/app/study-state.svelte';
  import { suggestion } from '$lib/study/check/result';
  import type { CurrentCard } from '$lib/study/rounds/machine';
  import type { RoundContext } from '$lib/study/rounds/round';
  import Alert from '$lib/ui/Alert.svelte';
  import { untrack } from 'svelte';
  import { answeringKeys } from './answering-keys';
  import { ignoreSecondTap } from './double-tap';
  import GradeButtons from './GradeButtons.svelte';
  import ImportPointer from './ImportPointer.svelte';
  import { hasTouchKeyboard } from './keys';
  import LeftLine from './LeftLine.svelte';
  import QuestionCard from './QuestionCard.svelte';
  import Revealed from './Revealed.svelte';

  interface Props {
    study: StudyState;
    shown: CurrentCard;
    roundContext: RoundContext;
    onlistkeys: () => void;
  }

  const FAILED = {
    saving: 'Your review was not saved.',
    undoing: 'The review was not undone.',
    loading: 'Your cards could not be read.',
  };

  const { study, shown, roundContext, onlistkeys }: Props = $props();
  const { typed, isRevealed, check, failure, past, turn } = $derived(study.snapshot.context);
  const { settings, tree } = $derived(roundContext.overview);
  const subject = $derived(tree.byId.get(shown.card.subjectId));
  const answerKey = $derived(shown.faces?.answerKey ?? '');
  const isSaving = $derived(study.snapshot.matches('graded'));
  const suggested = $derived(suggestion(check));

  const SETTLING_MS = 1500;

  let isScrolled = false;
  let scroller: HTMLElement;
  let box: HTMLTextAreaElement;
  let actions: HTMLElement;
  let question: HTMLElement | undefined = $state();
  let answer: HTMLElement | undefined = $state();

  $effect(() => {
    void turn;
    if (isRevealed) untrack(focusAnswer);
    else untrack(beginQuestion);
  });

  // Moving the focus is slow, so it is done while the review is on its way to the disk.
  $effect(() => {
    if (isSaving) untrack(() => focusQuestion(typed !== ''));
  });

  function beginQuestion(): void {
    // Keys pressed while the last card was being saved are in the box, and belong to neither card.
    if (box.value !== typed) box.value = typed;
    if (isScrolled) scroller.scrollTop = 0;
    focusQuestion(typed !== '' || Boolean(past.at(-1)?.typed));
  }

  function focusQuestion(isTyping: boolean): void {
    // Someone who is choosing subjects or the mode by keyboard keeps their place.
    if (document.activeElement?.closest('nav[aria-label=Subjects], [role=radiogroup], dialog'))
      return;
    // A keyboard that comes up unasked hides half of a phone.
    const target = isTyping || !hasTouchKeyboard() ? box : question;
    if (target !== document.activeElement) target?.focus({ preventScroll: true });
  }

  function focusAnswer(): void {
    const button = actions.querySelector<HTMLElement>('[data-suggested]');
    (button ?? answer)?.focus({ preventScroll: true });
    scrollToAnswer();
  }

  // A rich answer gets its height a moment later, as its HTML and pictures arrive.
  $effect(() => {
    if (!answer) return;
    const observer = new ResizeObserver(scrollToAnswer);
    observer.observe(answer);
    const timer = setTimeout(() => observer.disconnect(), SETTLING_MS);
    return () => {
      observer.disconnect();
      clearTimeout(timer);
    };
  });

  function scrollToAnswer(): void {
    if (!answer) return;
    const room = scroller.clientHeight;
    const isTall = answer.offsetHeight > room / 2;
    scroller.scrollTop = isTall ? answer.offsetTop - room / 2 : scroller.scrollHeight;
  }

  $effect(() => {
    const asked = turn;
    void import('$lib/app/judging').then(({ judge }) =>
      study.send({ type: 'judge', turn: asked, judge }),
    );
  });

  const readKey = answeringKeys();

  function onkeydown(event: KeyboardEvent): void {
    const { fourButtons } = settings;
    const meant = readKey(event, { box, isRevealed, answerKey, fourButtons });
    if (meant) study.send(meant);
  }
</script>

<svelte:window {onkeydown} />

<div class="scroller" bind:this={scroller} onscroll={() => (isScrolled = scroller.scrollTop > 0)}>
  <div class="page">
    <ImportPointer overview={roundContext.overview} />
    <div class="status">
      {#if study.left}<LeftLine left={study.left} />{/if}
      <button type="button" class="quiet keys" onclick={onlistkeys}>Keyboard shortcuts</button>
    </div>
    <QuestionCard {study} {shown} {subject} bind:region={question} />
    <textarea
      aria-label="Your answer"
      aria-describedby="question"
      placeholder="Type your answer, or just think of it"
      dir="auto"
      rows={Math.min(6, Math.max(isRevealed ? 1 : 2, typed.split('\n').length))}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      {...{ autocorrect: 'off', writingsuggestions: 'false' }}
      enterkeyhint={answerKey.trim().includes('\n') ? 'enter' : 'done'}
      readonly={isRevealed}
      hidden={isRevealed && typed === ''}
      value={typed}
      oninput={({ currentTarget }) => study.send({ type: 'type', text: currentTarget.value })}
      bind:this={box}></textarea>
    <div class="stack" class:empty={!isRevealed} aria-live="polite">
      {#if isRevealed}
        <Revealed {study} {shown} {subject} {check} bind:region={answer} />
      {/if}
    </div>
  </div>
</div>

<div class="foot stack">
  {#if failure}<Alert>{FAILED[failure.during]} {explain(failure.error)}</Alert>{/if}
  <div class="actions" bind:this={actions} {@attach ignoreSecondTap}>
    {#if isRevealed}
      <GradeButtons
        card={shown.card}
        {settings}
        mode={study.choice.mode}
        nowMs={study.store.author.nowMs()}
        {suggested}
        ongrade={(rating) => study.send({ type: 'grade', rating })}
      />
    {:else}
      <button type="button" onclick={() => study.send({ type: 'skip' })}>Skip</button>
      <button type="button" class="primary" onclick={() => study.send({ type: 'submit' })}>
        Submit
      </button>
    {/if}
  </div>
</div>

<style>
  .page {
    gap: var(--space-3);
    min-height: 100%;
    padding-block: var(--space-1);
  }

  .status {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }

  .keys {
    display: none;
    padding-inline: var(--space-2);
    font-size: var(--small);
    font-weight: normal;
  }

  textarea {
    flex: none;
    font-size: 1.125rem;
    resize: none;
  }

  /* However tall the question is, the box stays in view. */
  textarea:read-write {
    position: sticky;
    bottom: 0;
    box-shadow: 0 0 0 var(--space-1) var(--page);
  }

  textarea:read-only {
    field-sizing: content;
    border-color: var(--line);
    background: none;
  }

  /* It stays in the page while empty, because screen readers announce only changes. */
  .empty {
    margin-top: calc(-1 * var(--space-3));
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }

  .actions > :global(button) {
    flex: 1 1 4rem;
    min-height: 56px;
    padding-inline: var(--space-1);
  }

  :global([data-keyboard]) .page {
    height: 100%;
  }

  :global([data-keyboard]) .status {
    display: none;
  }

  /* With very large text there is room for little but the question, so it comes first. */
  @container (width < 14rem) {
    .status {
      order: 1;
    }

    textarea:placeholder-shown {
      height: calc(1lh + 20px);
      white-space: nowrap;
      overflow: hidden;
    }
  }

  /* On a phone on its side, a box that stayed in view would cover the question. */
  @media (height < 30rem) and (width > 34rem) {
    .status {
      order: 1;
    }

    textarea:read-write {
      position: static;
      field-sizing: content;
    }

    .foot {
      padding-block: var(--space-1);
    }

    .actions > :global(button) {
      min-height: var(--target);
      padding-block: 2px;
    }
  }

  @media (min-width: 56rem) {
    .scroller {
      flex: 0 1 auto;
    }

    .keys {
      display: block;
    }
  }
</style>
