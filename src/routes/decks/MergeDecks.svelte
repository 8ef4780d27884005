<script lang="ts">
  import { asyncState } from '$lib/app/async-state.svelte';
  import { merge, merging, nextMergeOffer, takeBack } from '$lib/app/deck-history';
  import { store } from '$lib/app/store';
  import { study } from '$lib/app/study';
  import { DAY_MS } from '$lib/collection/study-day';
  import { getRecords } from '$lib/features/import/import-record';
  import JobStatus from '$lib/ui/JobStatus.svelte';
  import { counted } from '$lib/ui/words';
  import { runOnce } from '$lib/workers/calls';
  import { onDestroy } from 'svelte';

  const UNDO_SHOWN_MS = 14 * DAY_MS;

  const found = asyncState(async () => {
    void study.revision;
    if (merging.progress) return {};
    const [{ latest }, offer] = await Promise.all([
      getRecords(store.db, 'merge'),
      nextMergeOffer(),
    ]);
    return {
      offer,
      last: latest && store.author.nowMs() - latest.atMs < UNDO_SHOWN_MS ? latest : undefined,
    };
  });
  const { offer, last } = $derived(merging.progress ? {} : (found.value ?? {}));
  let heading: HTMLElement | undefined = $state();

  async function act(work: () => Promise<unknown>): Promise<void> {
    heading?.focus();
    await work();
    study.reread();
  }

  // By the next visit another device may have done the opposite.
  onDestroy(() => {
    if (!merging.progress) merging.status = '';
  });
</script>

{#if offer || last || merging.status || merging.failure}
  <section class="panel" aria-labelledby="merge-heading">
    <h2 id="merge-heading" tabindex="-1" bind:this={heading}>
      {last && !offer ? 'Merged decks' : 'One deck, twice'}
    </h2>
    <JobStatus job={merging} label="Merging" />
    {#if offer}
      {@const [kept, other] = offer.names}
      <p>
        {#if kept === other}
          You have two editions of <strong dir="auto">{kept}</strong>,
        {:else}
          <strong dir="auto">{kept}</strong> and <strong dir="auto">{other}</strong> are editions of one
          deck,
        {/if}
        so {counted(offer.shared, 'card is', 'cards are')} here twice. Merging keeps all your reviews.
      </p>
      <div class="row">
        <button type="button" class="primary" onclick={() => act(() => merge(offer))}>
          Merge decks
        </button>
        <button
          type="button"
          onclick={() => act(() => merging.run(() => runOnce('decks', 'keepApart', offer)))}
        >
          Keep them apart
        </button>
      </div>
    {:else if last}
      <div class="row">
        {#if !merging.status}<span>Two editions of <bdi>{last.name}</bdi> were merged.</span>{/if}
        <button type="button" onclick={() => act(() => takeBack(last, 'merge'))}>Undo merge</button>
      </div>
    {/if}
  </section>
{/if}
