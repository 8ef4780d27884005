<script lang="ts">
  import { resolve } from '$app/paths';
  import { explain } from '$lib/app/failure';
  import type { StudyState } from '$lib/app/study-state.svelte';
  import { optionOf } from '$lib/collection/subject-options';
  import { allowMore } from '$lib/features/round/more-today';
  import { hasLargeBacklog } from '$lib/study/planning/backlog';
  import { examsOf } from '$lib/study/planning/exam';
  import { cardsIn, planDay, workIn, type Limited } from '$lib/study/rounds/day';
  import { activeCards, totalsIn } from '$lib/study/rounds/overview';
  import type { RoundContext } from '$lib/study/rounds/round';
  import Alert from '$lib/ui/Alert.svelte';
  import Icon from '$lib/ui/Icon.svelte';
  import { counted } from '$lib/ui/words';
  import circleCheckIcon from 'lucide-static/icons/circle-check.svg?raw';
  import layersIcon from 'lucide-static/icons/layers.svg?raw';
  import { linkTo } from '../subject-links';
  import DayAhead from './DayAhead.svelte';
  import RoundSummary from './RoundSummary.svelte';

  const MORE = { new: 10, due: 50 };

  const { study, roundContext }: { study: StudyState; roundContext: RoundContext } = $props();
  const { overview, subjectIds } = $derived(roundContext);
  const totals = $derived(totalsIn(overview, subjectIds));
  const plan = $derived(planDay(overview));
  const work = $derived(workIn(plan, subjectIds));
  const isChosen = $derived(study.choice.cardIds !== undefined);
  /** Cards of the day that this round has left out. */
  const skipped = $derived(isChosen ? 0 : cardsIn(work));
  const elsewhere = $derived(cardsIn(workIn(plan)) - skipped);
  const more = $derived({
    new: Math.min(MORE.new, work.moreNew),
    due: Math.min(MORE.due, work.waiting),
  });
  const isPaused = $derived(
    totals.every(({ subjectId }) => optionOf(overview.tree.byId.get(subjectId), 'paused')),
  );
  /** A test is worth taking once the day is done and every card of the exam has been met. */
  const examToTry = $derived.by(() => {
    if (!overview.hasExams || skipped + elsewhere > 0) return undefined;
    return examsOf(overview).find(
      (exam) =>
        exam.subjectIds.some((id) => subjectIds?.includes(id) ?? true) &&
        totalsIn(overview, exam.subjectIds).every((own) => own.new === 0),
    );
  });
  let isSpreading = $state(false);
  let problem = $state('');

  async function studyMore(kind: Limited): Promise<void> {
    try {
      await allowMore(study.store, roundContext, kind, more[kind]);
      study.reread();
    } catch (error) {
      problem = explain(error);
    }
  }

  const takeFocus = (heading: HTMLElement): void => {
    if (document.activeElement === document.body) heading.focus();
  };
</script>

<div class="scroller">
  <div class="page">
    {#if totals.length === 0}
      <Icon svg={layersIcon} size={48} />
      <h2 tabindex="-1" {@attach takeFocus}>No cards yet</h2>
      <p class="muted">Write your own, or bring a deck from Anki, a spreadsheet or a link.</p>
      <div class="stack offers">
        <a class="button primary" href={resolve(linkTo('cards'))}>Write cards</a>
        <a class="button" href={resolve('/decks')}>Import a deck</a>
      </div>
    {:else}
      <Icon svg={circleCheckIcon} size={48} />
      <h2 tabindex="-1" {@attach takeFocus}>All done for now</h2>
      <RoundSummary reviews={study.reviews.filter(({ day }) => day === overview.today.day)} />
      {#if activeCards(totals) === 0}
        <p>Every card here is suspended. Search for them under Edit to bring them back.</p>
      {:else if isPaused && !isChosen}
        <p>
          Everything here is paused. Open a subject under <a href={resolve('/decks')}>Decks</a> to resume
          it.
        </p>
      {:else if skipped > 0}
        <p>You left {counted(skipped, 'card')} for later, still due.</p>
      {:else if elsewhere > 0}
        <p>{counted(elsewhere, 'other card is', 'other cards are')} still to do today.</p>
      {:else}
        <DayAhead {overview} />
      {/if}
      {#if work.waiting > 0 && !isChosen}
        <p class="muted">
          {counted(work.waiting, 'more review is', 'more reviews are')} waiting, over your daily limit.
          Those most worth saving come first.
        </p>
      {/if}
      {#if problem}<Alert>{problem}</Alert>{/if}
      <div class="stack offers">
        {#if skipped > 0}
          <button type="button" class="primary" onclick={() => study.setMode('due')}>
            Start another round
          </button>
        {/if}
        {#if elsewhere > 0}
          <button type="button" class:primary={!skipped} onclick={() => study.studySubjects([])}>
            Go on with every subject
          </button>
        {/if}
        {#if !isChosen}
          {#if examToTry}
            <a
              class="button"
              class:primary={examToTry.day - overview.today.day <= 1}
              href={resolve(linkTo('test', examToTry.subject))}
            >
              <span class="one-line">Test me on <bdi>{examToTry.subject.name}</bdi></span>
            </a>
          {/if}
          {#if more.due > 0}
            <button type="button" onclick={() => studyMore('due')}>
              Review {counted(more.due, 'more card')}
            </button>
          {/if}
          {#if more.new > 0}
            <button type="button" onclick={() => studyMore('new')}>
              Learn {counted(more.new, 'more new card')}
            </button>
          {/if}
          {#if more.due + more.new > 0}<p class="hint">For today alone. Your limits stay.</p>{/if}
          {#if work.waiting > 0 && hasLargeBacklog(overview)}
            <button type="button" class="quiet" onclick={() => (isSpreading = true)}>
              Spread them out
            </button>
          {/if}
          {#if activeCards(totals) > 0}
            <button type="button" class="quiet" onclick={() => study.setMode('all')}>
              Practise more
            </button>
          {/if}
        {/if}
      </div>
    {/if}
  </div>
</div>

{#if isSpreading}
  {#await import('../stats/SpreadDialog.svelte') then { default: SpreadDialog }}
    <SpreadDialog {overview} onclose={() => (isSpreading = false)} />
  {/await}
{/if}

<style>
  .scroller {
    display: grid;
    align-content: safe center;
  }

  .page {
    align-items: center;
    text-align: center;
  }

  .page > :global(svg) {
    color: var(--accent);
  }

  h2 {
    font-size: 1.5rem;
  }

  .offers {
    width: min(100%, 20rem);
  }
</style>
