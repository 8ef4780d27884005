<script lang="ts">
  import { resolve } from '$app/paths';
  import type { StudyState } from '$lib/app/study-state.svelte';
  import {
    activeCards,
    dueCount,
    nextDueMs,
    totalsIn,
    workloadOf,
  } from '$lib/study/rounds/overview';
  import type { RoundContext } from '$lib/study/rounds/round';
  import Icon from '$lib/ui/Icon.svelte';
  import { counted, whenText } from '$lib/ui/words';
  import circleCheckIcon from 'lucide-static/icons/circle-check.svg?raw';
  import layersIcon from 'lucide-static/icons/layers.svg?raw';
  import RoundSummary from './RoundSummary.svelte';

  const MORE_NEW = 10;

  const { study, roundContext }: { study: StudyState; roundContext: RoundContext } = $props();
  const { overview, subjectIds, nowMs } = $derived(roundContext);
  const totals = $derived(totalsIn(overview, subjectIds));
  const dueAtMs = $derived(nextDueMs(overview, subjectIds, nowMs));
  const moreNew = $derived(Math.min(MORE_NEW, workloadOf(totals, overview.today.day, nowMs).new));
  /** Cards that are due, and that this round has left out. */
  const skipped = $derived(dueCount(overview, subjectIds, nowMs));

  const takeFocus = (heading: HTMLElement): void => {
    if (document.activeElement === document.body) heading.focus();
  };
</script>

<div class="scroller">
  <div class="page">
    {#if totals.length === 0}
      <Icon svg={layersIcon} size={48} />
      <h2 tabindex="-1" {@attach takeFocus}>No cards yet</h2>
      <p class="muted">Bring a deck from Anki, a spreadsheet or a link, or write your own.</p>
      <div class="stack offers">
        <a class="button primary" href={resolve('/decks')}>Import a deck</a>
        <a class="button" href={resolve('/edit')}>Write a card</a>
      </div>
    {:else}
      <Icon svg={circleCheckIcon} size={48} />
      <h2 tabindex="-1" {@attach takeFocus}>All done for now</h2>
      <RoundSummary reviews={study.reviews.filter(({ day }) => day === overview.today.day)} />
      <p class="muted">
        {#if activeCards(totals) === 0}
          Every card here is suspended. Search for them under Edit to bring them back.
        {:else if skipped > 0}
          You left {counted(skipped, 'card')} for later, still due.
        {:else if dueAtMs !== undefined}
          The next card is due {whenText(dueAtMs, nowMs)}.
          {#if overview.hasExams}Your exam date may bring some sooner.{/if}
        {:else}
          No card is due, and your daily limit allows no new ones.
        {/if}
      </p>
      <div class="stack offers">
        {#if skipped > 0}
          <button type="button" class="primary" onclick={() => study.setMode('due')}>
            Start another round
          </button>
        {:else if moreNew > 0}
          <button type="button" class="primary" onclick={() => study.learnMore(moreNew)}>
            Learn {counted(moreNew, 'more new card')}
          </button>
        {/if}
        {#if activeCards(totals) > 0}
          <button type="button" onclick={() => study.setMode('all')}>Practise more</button>
        {/if}
        {#if subjectIds}
          <button type="button" onclick={() => study.select([])}>Go on with every subject</button>
        {:else if moreNew === 0}
          <a class="button" href={resolve('/decks')}>Import a deck</a>
        {/if}
      </div>
    {/if}
  </div>
</div>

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
