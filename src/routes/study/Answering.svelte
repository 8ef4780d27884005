<script lang="ts">
  import type { StudyState } from '$lib/app/study-state.svelte';
  import { optionOf } from '$lib/collection/subject-options';
  import { isOftenMissed } from '$lib/study/card';
  import { suggestion } from '$lib/study/check/result';
  import type { CurrentCard } from '$lib/study/rounds/machine';
  import type { RoundContext } from '$lib/study/rounds/round';
  import AnswerForm from './AnswerForm.svelte';
  import { late } from './late.svelte';
  import LeftLine from './LeftLine.svelte';

  interface Props {
    study: StudyState;
    shown: CurrentCard;
    roundContext: RoundContext;
    onlistkeys: () => void;
  }

  const { study, shown, roundContext, onlistkeys }: Props = $props();
  const cycle = $derived(study.snapshot.context);
  const { settings, tree } = $derived(roundContext.overview);
  const subject = $derived(tree.byId.get(shown.card.subjectId));
  const canType = $derived(optionOf(subject, 'typesAnswers') ?? true);
</script>

<AnswerForm
  store={study.store}
  {tree}
  {shown}
  {cycle}
  {canType}
  send={(event) => study.send(event)}
  isSaving={study.snapshot.matches('graded')}
  fourButtons={settings.fourButtons}
>
  {#snippet above()}
    <div class="status">
      {#if study.left}<LeftLine left={study.left} />{/if}
      <span class="hint said" aria-live="polite">{cycle.said}</span>
      <button type="button" class="quiet keys" onclick={onlistkeys}>Keyboard shortcuts</button>
    </div>
  {/snippet}

  {#snippet cardTools(onread)}
    {#if late.parts}<late.parts.CardTools {study} {shown} {subject} {canType} {onread} />{/if}
  {/snippet}

  {#snippet below()}
    {#if cycle.isRevealed && isOftenMissed(shown.card)}
      {#await import('./OftenMissed.svelte') then { default: OftenMissed }}
        <OftenMissed {study} card={shown.card} />
      {/await}
    {/if}
  {/snippet}

  {#snippet grades()}
    {#if late.parts}<late.parts.GradeButtons
        fourButtons={settings.fourButtons}
        waitAfter={late.parts.nextWait(
          shown,
          roundContext,
          study.choice.mode,
          study.store.author.nowMs(),
        )}
        suggested={suggestion(cycle.check)}
        ongrade={(rating) => study.send({ type: 'grade', rating })}
      />{/if}
  {/snippet}
</AnswerForm>

<style>
  .status {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    column-gap: var(--space-3);
  }

  .said {
    margin-left: auto;
    color: var(--accent);
    font-weight: 600;
  }

  .keys {
    display: none;
    padding-inline: var(--space-2);
    font-size: var(--small);
    font-weight: normal;
  }

  /* With very large text, or a phone on its side, there is room for little but the question. */
  @container (width < 14rem) {
    .status {
      order: 1;
    }
  }

  @media (height < 30rem) and (width > 34rem) {
    .status {
      order: 1;
    }
  }

  @media (min-width: 56rem) {
    .keys {
      display: block;
    }
  }
</style>
