<script lang="ts">
  import { explain } from '$lib/app/failure';
  import type { Testing } from '$lib/app/testing.svelte';
  import type { Subject } from '$lib/collection/subjects';
  import type { Store } from '$lib/storage/store';
  import { suggestion } from '$lib/study/check/result';
  import type { Overview } from '$lib/study/rounds/overview';
  import Alert from '$lib/ui/Alert.svelte';
  import Icon from '$lib/ui/Icon.svelte';
  import undoIcon from 'lucide-static/icons/undo-2.svg?raw';
  import AnswerForm from '../AnswerForm.svelte';
  import GradeButtons from '../GradeButtons.svelte';
  import { isUndoKey } from '../keys';
  import Score from './Score.svelte';

  interface Props {
    store: Store;
    overview: Overview;
    subject: Subject;
    testing: Testing;
    onend: () => void;
  }

  const { store, overview, subject, testing, onend }: Props = $props();
  const { queue, answers, isGoingOver, kind } = $derived(testing.test);
  const { context } = $derived(testing.snapshot);
  const { card, check, judge, typed, failure } = $derived(context);
  const total = $derived(answers.length + queue.length);

  /** The check rules on this answer, or may yet, so its key would only flash by. */
  const isPassing = $derived(
    !isGoingOver && !failure && typed.trim() !== '' && (!judge || suggestion(check) !== undefined),
  );

  /** Beside a key on show, it would be taken for the verdict on this answer. */
  const last = $derived(
    isGoingOver || (context.isRevealed && !isPassing) ? undefined : answers.at(-1),
  );

  const end = (): void => (answers.length > 0 ? testing.stop() : onend());

  function onkeydown(event: KeyboardEvent): void {
    if (event.repeat || !isUndoKey(event)) return;
    event.preventDefault();
    testing.send({ type: 'undo' });
  }
</script>

<svelte:window {onkeydown} />

<div class="column">
  <div class="tools">
    <h1 class="one-line">Test: <bdi>{subject.name}</bdi></h1>
    {#if card}<button type="button" class="quiet" onclick={end}>End test</button>{/if}
    <button
      type="button"
      class="icon"
      aria-label="Undo"
      title="Undo the last answer"
      aria-disabled={context.past.length === 0}
      onclick={() => testing.send({ type: 'undo' })}
    >
      <Icon svg={undoIcon} />
    </button>
  </div>
  {#if card}
    <AnswerForm
      {store}
      tree={overview.tree}
      shown={card}
      cycle={isPassing ? { ...context, isRevealed: false } : context}
      send={(event) => testing.send(event)}
      isSaving={testing.snapshot.matches('graded')}
      canType={kind === 'typed'}
      fourButtons={false}
    >
      {#snippet above()}
        <p class="hint progress">
          <strong>
            {#if isGoingOver}
              Going over the misses: {queue.length} left
            {:else}
              Question {Math.min(total, answers.length + 1)} of {total}
            {/if}
          </strong>
          <span aria-live="polite" class:right={last?.isRight}>
            {#if last}Last one: {last.isRight ? 'right' : 'missed'}{/if}
          </span>
        </p>
      {/snippet}
      {#snippet grades()}
        <GradeButtons
          fourButtons={false}
          suggested={suggestion(check)}
          ongrade={(rating) => testing.send({ type: 'grade', rating })}
        />
      {/snippet}
    </AnswerForm>
  {:else if failure}
    <div class="page">
      <Alert>Your cards could not be read. {explain(failure.error)}</Alert>
      <div class="row">
        <button
          type="button"
          class="primary"
          onclick={() => testing.send({ type: 'show', request: {} })}
        >
          Try again
        </button>
      </div>
    </div>
  {:else if queue.length === 0}
    <Score {testing} {subject} {onend} />
  {/if}
</div>

<style>
  .column {
    display: flex;
    flex-direction: column;
    height: 100%;
    container-type: inline-size;
  }

  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    width: 100%;
    max-width: var(--column);
    margin-inline: auto;
    padding: var(--space-2) var(--space-4) 0;
  }

  h1 {
    flex: 1 1 6rem;
    font-size: 1.125rem;
  }

  .progress {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    column-gap: var(--space-3);
  }

  .progress span {
    color: var(--wrong);
  }

  .progress .right {
    color: var(--right);
  }
</style>
