<!-- Add cards: a subject as a list, one card to a row. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { navigating, page } from '$app/state';
  import { CardList } from '$lib/app/card-list.svelte';
  import { changing } from '$lib/app/changing';
  import type { StudyState } from '$lib/app/study-state.svelte';
  import { pathText } from '$lib/collection/subjects';
  import Alert from '$lib/ui/Alert.svelte';
  import Banner from '$lib/ui/Banner.svelte';
  import JobStatus from '$lib/ui/JobStatus.svelte';
  import { shownSubjects } from '$lib/ui/subjects/shown';
  import { counted } from '$lib/ui/words';
  import { onDestroy, onMount, untrack } from 'svelte';
  import { editPath } from '../addresses';
  import NewRow from './NewRow.svelte';
  import Rows from './Rows.svelte';

  const ROWS_PER_STRETCH = 30;
  const SHOWN_REMARKS = 3;
  /** A sync or a change to many cards announces many writes in a row. */
  const RELOAD_AFTER_MS = 150;

  const { study, subjectId }: { study: StudyState; subjectId: string } = $props();
  const list = new CardList(untrack(() => study));
  const { store } = untrack(() => study);
  const subjects = $derived(study.roundContext ? shownSubjects(study.roundContext.overview) : []);
  const storedId = $derived(list.subject?.stored[0].id);
  let activeId: string | undefined = $state();
  let nameBox: HTMLInputElement;
  let newRow: NewRow | undefined = $state();
  let scroller: HTMLElement;
  /** The list follows its last row from when one is added until the learner goes into it. */
  let followsEnd = false;

  $effect(() => {
    const id = subjectId;
    untrack(async () => {
      if (list.subject?.stored.some((stored) => stored.id === id)) return;
      await list.open(id, () => {
        newRow?.resume();
        if (document.activeElement?.matches('input, textarea')) return;
        // For someone who came to read the list, the keyboard would hide half of it.
        if (page.url.searchParams.has('read')) return;
        (list.name ? newRow : nameBox)?.focus();
      });
    });
  });

  // A reload then comes back to the subject that was named here.
  $effect(() => {
    if (!storedId || !list.name || untrack(() => navigating.to)) return;
    const options = { replaceState: true, keepFocus: true, noScroll: true };
    if (storedId !== untrack(() => subjectId))
      void goto(resolve(editPath('list', storedId)), options);
  });

  onMount(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = store.onChange(({ derived }) => {
      if (derived) return;
      clearTimeout(timer);
      timer = setTimeout(() => list.reload(), RELOAD_AFTER_MS);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  });
  onDestroy(() => list.close());

  function follow(content: HTMLElement): () => void {
    const outer = content.parentElement ?? content;
    const observer = new ResizeObserver(() => followsEnd && (outer.scrollTop = outer.scrollHeight));
    const stop = (): boolean => (followsEnd = false);
    for (const type of ['wheel', 'pointerdown', 'focusin'])
      outer.addEventListener(type, stop, { passive: true });
    observer.observe(content);
    observer.observe(outer);
    return () => observer.disconnect();
  }

  function showEnd(): void {
    [followsEnd, activeId] = [true, undefined];
    scroller.scrollTop = scroller.scrollHeight;
  }

  /** A new subject has a page only once its first card is stored. */
  async function finish(): Promise<void> {
    newRow?.addIfWhole();
    await list.untilSaved();
    await goto(resolve(storedId ? `/decks?subject=${storedId}` : '/edit'));
  }

  function enterRow(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    newRow?.focus();
  }
</script>

<div class="list">
  <div class="foot head">
    <h1 class="visually-hidden">Add cards</h1>
    <label class="field">
      <span class="hint">Subject</span>
      <input
        list="subject-paths"
        autocomplete="off"
        enterkeyhint="next"
        placeholder="Name it, such as Spanish"
        dir="auto"
        value={list.name}
        onchange={({ currentTarget }) => list.rename(currentTarget.value)}
        onkeydown={enterRow}
        bind:this={nameBox}
      />
    </label>
    <datalist id="subject-paths">
      {#each subjects as { key, path } (key)}<option value={pathText(path)}></option>{/each}
    </datalist>
    <button type="button" class="primary" onclick={finish}>Done</button>
  </div>

  <div class="scroller" bind:this={scroller}>
    <div class="page" {@attach follow}>
      {#if list.noteIds.length > 0}
        <div class="row count">
          <p>{counted(list.noteIds.length, 'card')}</p>
          <button type="button" class="quiet" onclick={() => list.swap()}>Swap all sides</button>
        </div>
        <div role="list" aria-label="Cards">
          {#each { length: Math.ceil(list.noteIds.length / ROWS_PER_STRETCH) }, stretch}
            <Rows
              {store}
              {list}
              start={stretch * ROWS_PER_STRETCH}
              count={ROWS_PER_STRETCH}
              bind:activeId
            />
          {/each}
        </div>
      {:else if !list.problem}
        <p class="muted count">
          {list.isLoaded
            ? 'Type a question and its answer. Each card is saved as you go.'
            : 'Opening…'}
        </p>
      {/if}
      {#if list.remarks.length > 0}
        {@const more = list.remarks.length - SHOWN_REMARKS}
        <Banner ondismiss={() => (list.remarks = [])}>
          <span>
            {list.remarks.slice(0, SHOWN_REMARKS).join(' ')}
            {more > 0 ? `And ${more} more.` : ''}
          </span>
        </Banner>
      {/if}
    </div>
  </div>

  <div class="foot">
    {#if list.problem}<Alert>{list.problem}</Alert>{/if}
    <JobStatus job={list.pasting} label="Adding cards" />
    {#if changing.progress}<JobStatus job={changing} label="Changing cards" />{/if}
    <NewRow {store} {list} onadd={showEnd} bind:this={newRow} />
  </div>
</div>

<style>
  .list {
    display: flex;
    flex-direction: column;
    height: 100%;
  }

  .head {
    display: flex;
    align-items: end;
    gap: var(--space-2);
    padding-bottom: var(--space-1);
  }

  .head .field {
    flex: 1;
    gap: 0;
  }

  /* The row for a new card follows the last one, and stays in sight once the list is long. */
  .scroller {
    flex: 0 1 auto;
    min-height: var(--target);
  }

  .page {
    gap: 0;
    padding-block: 0;
  }

  .count {
    justify-content: space-between;
  }

  p.count {
    padding-block: var(--space-2);
  }

  .count p {
    font-weight: 600;
  }

  .count button {
    padding-inline: var(--space-2);
    font-size: var(--small);
  }

  .list :global(.sides) {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
  }

  .list :global(.sides textarea) {
    field-sizing: content;
    resize: none;
  }

  .list :global(.repeated) {
    color: var(--caution);
  }
</style>
