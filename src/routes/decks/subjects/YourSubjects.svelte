<script lang="ts">
  import { resolve } from '$app/paths';
  import { readLocal, writeLocal } from '$lib/app/local-state';
  import { searchForm } from '$lib/collection/fold';
  import type { Subject } from '$lib/collection/subjects';
  import { planDay, workIn } from '$lib/study/rounds/day';
  import type { Overview } from '$lib/study/rounds/overview';
  import { workloadText } from '$lib/ui/day-words';
  import { shownChildren } from '$lib/ui/subjects/shown';
  import { counted } from '$lib/ui/words';
  import { linkTo } from '../../subject-links';
  import SubjectRow from './SubjectRow.svelte';

  /** Up to this many, the tree starts unfolded and needs no search. */
  const FEW = 25;
  const ROWS_AT_A_TIME = 50;
  const UNFOLDED = 'unfolded-subjects';

  const { overview, onimport }: { overview: Overview; onimport: () => void } = $props();
  const children = $derived(shownChildren(overview));
  const all = $derived([...children.values()].flat());
  const work = $derived(workIn(planDay(overview)));
  let unfolded = $state(readLocal<Record<string, boolean>>(UNFOLDED) ?? {});
  /** How many rows are drawn under each subject, by its key. */
  let drawn: Record<string, number> = $state({});
  let sought = $state('');
  const words = $derived(searchForm(sought.trim()));
  const found = $derived(words ? all.filter(({ name }) => searchForm(name).includes(words)) : null);

  const isUnfolded = ({ stored, parent }: Subject): boolean =>
    unfolded[stored[0].id] ?? (all.length <= FEW || children.get(parent)?.length === 1);

  function toggle(subject: Subject): void {
    unfolded[subject.stored[0].id] = !isUnfolded(subject);
    writeLocal(UNFOLDED, unfolded);
  }
</script>

{#snippet rows(subjects: Subject[], key: string)}
  {@const count = drawn[key] ?? ROWS_AT_A_TIME}
  {#each subjects.slice(0, count) as subject (subject.key)}
    {@const inside = found ? undefined : children.get(subject)}
    <li>
      <SubjectRow
        {overview}
        {subject}
        showsPath={found !== null}
        isUnfolded={inside && isUnfolded(subject)}
        ontoggle={() => toggle(subject)}
      />
      {#if inside && isUnfolded(subject)}
        <ul class="plain-list">{@render rows(inside, ` ${subject.key}`)}</ul>
      {/if}
    </li>
  {/each}
  {#if subjects.length > count}
    <li>
      <button type="button" class="quiet" onclick={() => (drawn[key] = count * 3)}>
        Show more ({counted(subjects.length - count, 'subject')} not shown)
      </button>
    </li>
  {/if}
{/snippet}

<section class="panel" aria-labelledby="your-subjects">
  <div>
    <h2 id="your-subjects">Your subjects</h2>
    <p class="hint">
      {#if all.length === 0}
        None yet. Write some cards, or import a deck below.
      {:else}
        Today: {workloadText(work) || 'all done'}.
        {#if work.waiting > 0}
          {counted(work.waiting, 'more is', 'more are')} waiting, over the daily limit.
        {/if}
      {/if}
    </p>
  </div>
  {#if all.length > FEW}
    <input
      type="search"
      aria-label="Find a subject"
      placeholder="Find a subject"
      bind:value={sought}
    />
  {/if}
  <ul class="plain-list tree" aria-labelledby="your-subjects">
    {@render rows(found ?? children.get(undefined) ?? [], '')}
  </ul>
  {#if found?.length === 0}<p class="muted">No subject has that in its name.</p>{/if}
  <div class="row">
    <a class="button" href={resolve(linkTo('cards'))}>New subject</a>
    {#if all.length > 3}
      <button type="button" class="quiet" onclick={onimport}>Bring in a deck</button>
    {/if}
  </div>
</section>

<style>
  .tree {
    margin-inline: calc(-1 * var(--space-4));
    border-bottom: 1px solid var(--line);
  }

  .tree:not(:has(li)) {
    border: 0;
  }
</style>
