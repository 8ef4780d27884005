<!-- A card with its box and buttons, as a round and a test both show it. -->
<script lang="ts">
  import { explain } from '$lib/app/failure';
  import { renderRich } from '$lib/app/rich-cards';
  import type { SubjectTree } from '$lib/collection/subjects';
  import type { CardFaces } from '$lib/content/card';
  import type { Store } from '$lib/storage/store';
  import type { CurrentCard, CycleContext, CycleEvent } from '$lib/study/rounds/machine';
  import Alert from '$lib/ui/Alert.svelte';
  import { tick, untrack, type Snippet } from 'svelte';
  import AnswerBox from './AnswerBox.svelte';
  import { answeringKeys, isOnControl } from './answering-keys';
  import { ignoreSecondTap } from './double-tap';
  import { hasTouchKeyboard } from './keys';
  import { late } from './late.svelte';
  import type ReadAloud from './ReadAloud.svelte';
  import StudyCard from './StudyCard.svelte';

  interface Props {
    store: Store;
    tree: SubjectTree;
    shown: CurrentCard;
    cycle: CycleContext;
    send: (event: CycleEvent) => void;
    isSaving: boolean;
    canType: boolean;
    fourButtons: boolean;
    above: Snippet;
    /** Beside the subject's name. It is given the function that reads the card aloud. */
    cardTools?: Snippet<[() => void]>;
    below?: Snippet;
    grades: Snippet;
  }

  const FAILED = {
    saving: 'Your review was not saved.',
    undoing: 'That was not undone.',
    loading: 'Your cards could not be read.',
  };
  /** Long enough for the first question to be painted. */
  const LOAD_AFTER_MS = 100;

  const {
    store,
    tree,
    shown,
    cycle,
    send,
    isSaving,
    canType,
    fourButtons,
    above,
    cardTools,
    below,
    grades,
  }: Props = $props();
  const { typed, isRevealed, check, failure, turn } = $derived(cycle);
  const subject = $derived(tree.byId.get(shown.card.subjectId));
  const languages = $derived(late.parts?.languagesOf(shown, subject));
  const answerKey = $derived(shown.faces?.answerKey ?? '');
  const choices = $derived(shown.faces?.choices);
  const hasTyped = $derived(typed.trim() !== '');

  let box: HTMLTextAreaElement | undefined = $state();
  let question: HTMLElement | undefined = $state();
  let actions: HTMLElement;
  let voice: ReadAloud | undefined = $state();

  /** What a card's scripts have made of it. */
  let drawn: Partial<CardFaces> | undefined = $state.raw();

  let isLoadFailed = $state(false);
  $effect(() => {
    const load = (): Promise<unknown> => late.load().catch(() => (isLoadFailed = true));
    if (isRevealed) return void untrack(load);
    const timer = setTimeout(load, LOAD_AFTER_MS);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    void [turn, drawn];
    if (hasTyped) void untrack(prepareCheck);
  });

  async function prepareCheck(): Promise<void> {
    const asked = { turn, shown, tree, db: store.db, send, drawn };
    const judge = await late.load().then(
      ({ judgeFor }) => judgeFor(asked.db, asked.tree, asked.shown, renderRich, asked.drawn),
      // If the check cannot be loaded, this answer is the learner's alone to judge.
      () => () => undefined,
    );
    if (asked.drawn === drawn) asked.send({ type: 'judge', turn: asked.turn, judge });
  }

  const isGraded = $derived(isSaving || cycle.isDone);
  $effect(() => {
    void [turn, check, box];
    if (!isGraded) return untrack(isRevealed ? focusAnswer : focusQuestion);
    // Moving the focus is slow, so it is done once the review is on its way to the disk.
    const timer = setTimeout(focusQuestion);
    return () => clearTimeout(timer);
  });

  function focus(target: HTMLElement | null | undefined): void {
    const { activeElement } = document;
    // Someone who is choosing subjects or the mode by keyboard keeps their place.
    if (activeElement?.closest('nav[aria-label=Subjects], [role=radiogroup], dialog')) return;
    // A phone's keyboard that is up stays up.
    if (activeElement === target || (activeElement === box && hasTouchKeyboard())) return;
    target?.focus({ preventScroll: true });
  }

  // A keyboard that comes up unasked hides half of a phone.
  const focusQuestion = (): void =>
    focus(box && !box.hidden && !hasTouchKeyboard() ? box : question);

  function focusAnswer(): void {
    const answer = question?.nextElementSibling as HTMLElement | null;
    focus(actions.querySelector<HTMLElement>('[data-suggested]') ?? answer ?? question);
  }

  /** A press on a button would take the focus from the box, and the keyboard with it. */
  function keepFocus(event: MouseEvent): void {
    const isTyping = hasTouchKeyboard() && document.activeElement === box;
    const isOnButton = event.composedPath().some((node) => node instanceof HTMLButtonElement);
    if (event.target !== box && (isTyping || isOnButton)) event.preventDefault();
  }

  function revealOnTap(event: MouseEvent): void {
    const isOnQuestion = question?.contains(event.target as Node) && !isOnControl(event);
    if (!isOnQuestion || isRevealed || hasTyped || choices) return;
    if (!getSelection()?.toString()) send({ type: 'submit' });
  }

  function onpick(text: string, isAll: boolean): void {
    send({ type: 'type', text });
    if (isAll) send({ type: 'submit' });
  }

  async function withVoice(action: 'read' | 'replay'): Promise<void> {
    await late.load();
    await tick();
    await voice?.[action]();
  }

  const readKey = answeringKeys();

  function onkeydown(event: KeyboardEvent): void {
    const meant = readKey(event, { box, isRevealed, hasTyped, answerKey, fourButtons });
    if (meant === 'replay') void withVoice('replay');
    else if (meant) send(meant);
  }
</script>

<svelte:window {onkeydown} />

<!-- The keys do all that a tap on the card does. -->
<div class="scroller" role="presentation" onmousedown={keepFocus} onclick={revealOnTap}>
  <div class="page">
    {@render above()}
    <StudyCard
      {store}
      {shown}
      {subject}
      {turn}
      {isRevealed}
      {check}
      bind:question
      ondrawn={(faces) => (drawn = faces)}
      onreveal={() => send({ type: 'submit' })}
    >
      {#snippet tools()}
        {#if late.parts && languages}<late.parts.ReadAloud
            faces={shown.faces && { ...shown.faces, ...drawn }}
            {languages}
            side={isRevealed ? 'back' : 'front'}
            {turn}
            bind:this={voice}
          />{/if}
        {@render cardTools?.(() => withVoice('read'))}
      {/snippet}
      {#if choices}
        {#await import('./ChoiceList.svelte') then { default: ChoiceList }}
          <ChoiceList {choices} card={shown.card} {typed} {isRevealed} {onpick} />
        {/await}
      {/if}
    </StudyCard>
    <div class="result" aria-live="polite">
      {#if isRevealed && check && late.parts}
        <late.parts.CheckResult {check} isKeyMarked={shown.faces?.back.kind === 'text'} />
      {/if}
    </div>
    {#if canType}
      {#if box && languages?.back && !isRevealed && !choices && late.parts}
        <late.parts.Letters language={languages.back} {box} />
      {/if}
      <AnswerBox
        {typed}
        {turn}
        {isRevealed}
        isUnseen={isRevealed && (!hasTyped || !!choices || (!!check && 'typed' in check))}
        placeholder={choices ? 'Tap a choice, or type it' : 'Type your answer, or just think of it'}
        language={languages?.back}
        hasLines={answerKey.trim().includes('\n')}
        ontype={(text) => send({ type: 'type', text })}
        bind:box
      />
    {/if}
    {@render below?.()}
  </div>
</div>

<div class="foot stack" role="presentation" onmousedown={keepFocus}>
  {#if failure}<Alert>{FAILED[failure.during]} {explain(failure.error)}</Alert>{/if}
  {#if isLoadFailed && !late.parts}<Alert>
      Part of Offhand could not be loaded. Go online, and reload.
    </Alert>{/if}
  <div class="actions" bind:this={actions} {@attach ignoreSecondTap}>
    {#if isRevealed}
      {@render grades()}
    {:else}
      <button type="button" onclick={() => send({ type: 'skip' })}>Skip</button>
      <button type="button" class="primary" onclick={() => send({ type: 'submit' })}>
        {canType || (choices && hasTyped) ? 'Submit' : 'Show answer'}
      </button>
    {/if}
  </div>
</div>

<style>
  .page {
    position: relative;
    gap: var(--space-2);
    height: 100%;
    padding-block: var(--space-1);
  }

  /* It stays in the page while empty, because screen readers announce only changes. */
  .result:not(:has(*)) {
    margin-top: calc(-1 * var(--space-2));
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    min-height: 56px;
  }

  .actions > :global(button) {
    flex: 1 1 4rem;
    min-height: 56px;
    padding: var(--space-1);
  }

  @media (height < 30rem) and (width > 34rem) {
    .foot {
      padding-block: var(--space-1);
    }

    .actions {
      min-height: var(--target);
    }

    .actions > :global(button) {
      min-height: var(--target);
      padding-block: 2px;
    }
  }

  @media (min-width: 56rem) {
    .scroller {
      max-height: 46rem;
    }
  }
</style>
