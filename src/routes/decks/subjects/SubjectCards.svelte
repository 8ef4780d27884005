<script lang="ts">
  import { resolve } from '$app/paths';
  import { asyncState } from '$lib/app/async-state.svelte';
  import { store } from '$lib/app/store';
  import { idsWithin, type Subject } from '$lib/collection/subjects';
  import { firstCards } from '$lib/features/planning/subject-cards';
  import { totalsIn, type Overview } from '$lib/study/rounds/overview';
  import { sumOf } from '$lib/study/rounds/turns';
  import Alert from '$lib/ui/Alert.svelte';
  import { counted } from '$lib/ui/words';
  import type { Snippet } from 'svelte';
  import { linkTo } from '../../subject-links';

  /** At first, and after each press of Show more. The list under Edit has no limit. */
  const COUNTS = [5, 100, 500];

  interface Props {
    overview: Overview;
    subject: Subject;
    children: Snippet;
  }

  const { overview, subject, children }: Props = $props();
  const totals = $derived(totalsIn(overview, idsWithin(subject)));
  const total = $derived(sumOf(totals, ({ cards }) => cards));
  let presses = $state(0);
  const count = $derived(COUNTS[presses] ?? 0);
  const cards = asyncState(() => {
    const ids = totals.map(({ subjectId }) => subjectId);
    return firstCards(store, ids, count);
  });
  const listed = $derived(sumOf(cards.value ?? [], ({ isBothWays }) => (isBothWays ? 2 : 1)));
</script>

<section class="panel" aria-labelledby="cards-heading">
  <div class="row head">
    <h2 id="cards-heading">{counted(total, 'card')}</h2>
    <a class="button quiet" href={resolve(`${linkTo('cards', subject)}&read`)}>Edit the list</a>
  </div>
  {@render children()}
  {#if cards.failure}<Alert>The cards could not be read. {cards.failure}</Alert>{/if}
  <dl style:--rows={Math.min(total, COUNTS[0] ?? 0)}>
    {#each cards.value ?? [] as { id, question, answer } (id)}
      <div>
        <dt dir="auto">{question || 'A card with no text'}</dt>
        <dd dir="auto" class="muted">{answer}</dd>
      </div>
    {/each}
  </dl>
  {#if total > Math.max(count, listed) && presses < COUNTS.length - 1}
    <div><button type="button" onclick={() => presses++}>Show more</button></div>
  {/if}
</section>

<style>
  .head {
    justify-content: space-between;
    margin-block: calc(-1 * var(--space-2));
  }

  /* The room is kept while the cards are read, so that the options below do not jump. */
  dl {
    min-height: calc(var(--rows) * (1lh + 2 * var(--space-2) + 1px));
  }

  dl > div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
    padding-block: var(--space-2);
    border-top: 1px solid var(--line);
  }

  dt,
  dd {
    display: -webkit-box;
    min-width: 0;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
</style>
