<script lang="ts">
  import type { Search } from '$lib/app/search.svelte';
  import type { Subject } from '$lib/collection/subjects';
  import type { CardState, Sort } from '$lib/features/search/query';
  import SubjectOptions from './SubjectOptions.svelte';

  const { search, subjects }: { search: Search; subjects: Subject[] } = $props();
  const { subjectIds = [], tag, state, sort } = $derived(search.query);
  const has = ({ stored }: Subject, id: string): boolean => stored.some((one) => one.id === id);
  const chosen = $derived(subjects.filter((subject) => subjectIds.some((id) => has(subject, id))));
  const tags = $derived(tag && !search.tags.includes(tag) ? [tag, ...search.tags] : search.tags);

  const SEVERAL = 'several';
  const STATES: Record<CardState, string> = {
    new: 'New',
    learning: 'Learning',
    known: 'Known',
    suspended: 'Suspended',
    missed: 'Often missed',
    conflict: 'In conflict',
    removed: 'Removed',
    cardless: 'Makes no card',
    trash: 'Trash',
  };
  const SORTS: Record<Sort, string> = {
    newest: 'Newest first',
    edited: 'Last edited',
    question: 'Question, A to Z',
    due: 'Due soonest',
    interval: 'Longest interval',
    lapses: 'Most forgotten',
  };

  // A subject that has lost its last card is no longer offered, and so must not go on filtering.
  $effect(() => {
    const kept = subjectIds.filter((id) => chosen.some((subject) => has(subject, id)));
    if (kept.length < subjectIds.length) search.ask({ subjectIds: kept });
  });
</script>

<div class="filters">
  <div class="field">
    <label class="hint" for="filter-subject">Subject</label>
    <select
      id="filter-subject"
      bind:value={
        () => (chosen.length > 1 ? SEVERAL : (chosen[0]?.stored[0].id ?? '')),
        (id) => id === SEVERAL || search.ask({ subjectIds: id ? [id] : [] })
      }
    >
      <option value="">Any</option>
      {#if chosen.length > 1}<option value={SEVERAL}>{chosen.length} subjects</option>{/if}
      <SubjectOptions {subjects} />
    </select>
  </div>
  <div class="field">
    <label class="hint" for="filter-tag">Tag</label>
    <select
      id="filter-tag"
      bind:value={() => tag ?? '', (name) => search.ask({ tag: name || undefined })}
    >
      <option value="">Any</option>
      {#each tags as name (name)}<option value={name}>{name}</option>{/each}
    </select>
  </div>
  <div class="field">
    <label class="hint" for="filter-state">State</label>
    <select
      id="filter-state"
      bind:value={
        () => state ?? '', (name: CardState | '') => search.ask({ state: name || undefined })
      }
    >
      <option value="">Any</option>
      {#each Object.entries(STATES) as [value, name] (value)}<option {value}>{name}</option>{/each}
    </select>
  </div>
  <div class="field">
    <label class="hint" for="filter-sort">Sort</label>
    <select
      id="filter-sort"
      bind:value={() => sort ?? '', (name: Sort | '') => search.ask({ sort: name || undefined })}
    >
      <option value="">{search.query.text ? 'Best match' : 'As written'}</option>
      {#each Object.entries(SORTS) as [value, name] (value)}<option {value}>{name}</option>{/each}
    </select>
  </div>
</div>

<style>
  .filters {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, max(8.5rem, 22%)), 1fr));
    gap: var(--space-2);
  }

  select {
    padding-inline: var(--space-2) 22px;
    background-position: right 4px center;
    font-size: var(--small);
  }
</style>
