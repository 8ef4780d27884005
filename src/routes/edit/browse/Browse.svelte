<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { explain } from '$lib/app/failure';
  import { changing } from '$lib/app/changing';
  import type { Search } from '$lib/app/search.svelte';
  import type { StudyState } from '$lib/app/study-state.svelte';
  import { studyDay } from '$lib/collection/study-day';
  import type { Subject } from '$lib/collection/subjects';
  import { RESULTS_PER_PAGE } from '$lib/features/search/query';
  import Alert from '$lib/ui/Alert.svelte';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';
  import { counted, formatNumber } from '$lib/ui/words';
  import { onMount, untrack } from 'svelte';
  import Filters from './Filters.svelte';
  import FreeMedia from './FreeMedia.svelte';
  import Result from './Result.svelte';
  import SearchHelp from './SearchHelp.svelte';
  import SelectionBar from './SelectionBar.svelte';
  import SubjectDialog from './SubjectDialog.svelte';

  interface Props {
    study: StudyState;
    search: Search;
    subjects: Subject[];
    onopen: (cardId: string) => void;
  }

  const { study, search, subjects, onopen }: Props = $props();
  const { results, query, selected } = $derived(search);
  const pages = $derived(Math.ceil((results?.total ?? 0) / RESULTS_PER_PAGE));
  const isBusy = $derived(changing.progress !== undefined);
  let isEditingSubjects = $state(false);
  let isHelping = $state(false);
  const today = $derived(studyDay(study.store.author.nowMs()));
  const canStudy = $derived(
    !['suspended', 'removed', 'cardless', 'trash'].includes(query.state ?? ''),
  );
  let scroller: HTMLElement;

  const advice = $derived.by(() => {
    if (results?.advice) return results.advice;
    if (query.state === 'trash' && !query.text && !query.subjectIds?.length && !query.tag) {
      return 'The trash is empty. Cards that you delete wait here, and can be restored.';
    }
    if (search.isFiltered) return 'Try other words, or set a filter back to Any.';
    if (query.text) return 'Try fewer words, or look in Trash or Removed under State.';
    return 'You have no cards yet. Press Done to write one, or import some under Decks.';
  });

  $effect(() => {
    void [search.query, search.page, study.revision];
    if (!isBusy) untrack(() => search.run());
  });

  $effect(() => {
    void [search.query, search.page];
    scroller.scrollTop = 0;
  });

  onMount(() => void (scroller.scrollTop = search.left?.scrollTop ?? 0));

  async function studyThese(): Promise<void> {
    try {
      study.studyCards(selected.size > 0 ? [...selected] : await search.cardIds(query));
      await goto(resolve('/'));
    } catch (error) {
      search.failure = `The round was not started. ${explain(error)}`;
    }
  }

  function open(cardId: string): void {
    search.left = { scrollTop: scroller.scrollTop, cardId };
    onopen(cardId);
  }
</script>

<div class="scroller" bind:this={scroller}>
  <section class="page" aria-label="Search results">
    <Filters {search} {subjects} />
    {#if search.failure}
      <Alert>
        {search.failure}
        <button type="button" onclick={() => search.run()}>Try again</button>
      </Alert>
    {/if}
    {#if results?.problem}
      <Alert>
        {results.problem}
        {results.cards.length > 0 ? 'These cards have your words as typed.' : ''}
      </Alert>
    {/if}
    <div class="row summary">
      <p role="status" aria-label="Cards found">
        {#if results?.total !== undefined}
          {results.total > 0 ? counted(results.total, 'card') : 'No cards found'}
        {:else if !search.failure}
          {results ? 'Counting…' : 'Searching…'}
        {/if}
      </p>
      {#if results?.cards.length && canStudy}
        <button type="button" class="primary" onclick={studyThese}>Study these</button>
      {/if}
    </div>
    <div class="row tools">
      {#if results?.total}
        {@const isAll = selected.size >= results.total}
        <button
          type="button"
          class="quiet"
          onclick={() => (isAll ? search.select([]) : search.selectAll())}
        >
          {isAll
            ? 'Select none'
            : `Select all ${results.total > 1 ? formatNumber(results.total) : ''}`}
        </button>
      {/if}
      {#if query.state === 'trash'}
        <FreeMedia quiet />
      {:else if subjects.length > 0}
        <button type="button" class="quiet" onclick={() => (isEditingSubjects = true)}>
          Edit subjects
        </button>
      {/if}
      <button type="button" class="quiet" onclick={() => (isHelping = true)}>Tips</button>
    </div>
    {#if results?.total === 0}<p class="muted">{advice}</p>{/if}
    <ul class="plain-list">
      {#each results?.cards ?? [] as card (card.id)}
        <Result
          {card}
          {today}
          subject={study.roundContext?.overview.tree.byId.get(card.subjectId)}
          isSelected={selected.has(card.id)}
          wasOpened={card.id === search.left?.cardId}
          ontoggle={() => search.toggle(card.id)}
          onopen={() => open(card.id)}
        />
      {/each}
    </ul>
    {#if results && pages > 1}
      {@const { page } = results}
      <div class="row pages">
        <button
          type="button"
          aria-disabled={page === 0}
          onclick={() => (search.page = Math.max(0, page - 1))}
        >
          Previous
        </button>
        <span class="hint">Page {formatNumber(page + 1)} of {formatNumber(pages)}</span>
        <button
          type="button"
          aria-disabled={page === pages - 1}
          onclick={() => (search.page = Math.min(pages - 1, page + 1))}
        >
          Next
        </button>
      </div>
    {/if}
  </section>
</div>

{#if isBusy || selected.size > 0}
  <div class="foot">
    {#if isBusy}
      <ProgressBar
        label="Changing cards"
        progress={changing.progress}
        oncancel={() => changing.cancel()}
      />
    {:else}
      <SelectionBar store={study.store} {search} {subjects} />
    {/if}
  </div>
{/if}

{#if isHelping}<SearchHelp onclose={() => (isHelping = false)} />{/if}
{#if isEditingSubjects}
  <SubjectDialog {study} {search} {subjects} onclose={() => (isEditingSubjects = false)} />
{/if}

<style>
  .page {
    gap: var(--space-2);
    padding-block: 0 var(--space-3);
  }

  .summary {
    min-height: var(--target);
  }

  .tools {
    gap: 0;
    margin: calc(-1 * var(--space-2)) 0;
  }

  .summary > p {
    flex: 1 1 auto;
    font-weight: 600;
  }

  .tools > :global(button) {
    padding-inline: var(--space-2);
    font-size: var(--small);
  }

  .pages {
    justify-content: space-between;
  }

  .foot {
    max-height: 45%;
    padding-bottom: var(--space-2);
    border-top: 1px solid var(--line);
    overflow-y: auto;
  }
</style>
