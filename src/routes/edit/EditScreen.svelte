<script lang="ts">
  import { pushState, replaceState } from '$app/navigation';
  import { page } from '$app/state';
  import { Editor } from '$lib/app/editor.svelte';
  import { Search } from '$lib/app/search.svelte';
  import type { StudyState } from '$lib/app/study-state.svelte';
  import { shownSubjects } from '$lib/ui/subjects/shown';
  import WithSubjects from '$lib/ui/subjects/WithSubjects.svelte';
  import { onDestroy, onMount, untrack } from 'svelte';
  import Browse from './browse/Browse.svelte';
  import SearchBar from './browse/SearchBar.svelte';
  import NoteForm from './NoteForm.svelte';

  const { study, cardId }: { study: StudyState; cardId?: string } = $props();
  const editor = new Editor(untrack(() => study));
  const search = new Search();
  const subjects = $derived(study.roundContext ? shownSubjects(study.roundContext.overview) : []);
  const isBrowsing = $derived(page.state.editView === 'results');

  onMount(() => {
    const wanted = cardId ?? study.asked;
    study.asked = undefined;
    void editor.start(wanted);
  });

  $effect(() => {
    const { asked } = study;
    if (!asked) return;
    study.asked = undefined;
    untrack(() => open(asked));
  });

  // Choosing other subjects can change the current card, and an edit can arrive from elsewhere.
  $effect(() => {
    void [study.choice, study.revision];
    untrack(follow);
  });

  let choice = untrack(() => study.choice);
  async function follow(): Promise<void> {
    const isRechosen = choice !== study.choice;
    choice = study.choice;
    if (!isRechosen) return editor.refresh();
    if (isBrowsing) search.ask({ subjectIds: choice.selected });
    const id = await study.currentCardId();
    if (id && editor.cardId && !editor.isChanged && !editor.problem) await editor.open(id);
  }

  $effect(() => {
    const [currentId] = [study.snapshot.context.card?.card.id, editor.row];
    untrack(() => editor.leaveStarter(currentId));
  });

  $effect(() => editor.keep());

  async function open(cardId: string): Promise<void> {
    await editor.open(cardId);
    if (isBrowsing) pushState('', { editView: 'card' });
  }

  function browse(): void {
    if (isBrowsing) return;
    const go = page.state.editView === 'closed' ? replaceState : pushState;
    go('', { editView: 'results' });
  }

  // Going back would take a moment, in which the learner may already be typing again.
  const stopBrowsing = (): void => replaceState('', { editView: 'closed' });

  // The search is kept while one of its cards is open, so that Back finds it as it was.
  $effect(() => {
    if (!isBrowsing && page.state.editView !== 'card') untrack(() => search.clear());
  });

  onMount(() => study.store.onChange(() => search.outdate()));
  onMount(() => void search.prepare());
  onDestroy(() => search.close());
</script>

<WithSubjects {study}>
  {#snippet tools()}
    <h1 class="visually-hidden">Edit</h1>
    <SearchBar
      {search}
      tickedIds={study.choice.selected}
      {isBrowsing}
      onbrowse={browse}
      onstop={stopBrowsing}
    />
  {/snippet}
  {#if isBrowsing}
    <Browse {study} {search} {subjects} onopen={open} />
  {:else if editor.draft}
    <NoteForm {editor} bind:draft={editor.draft} {subjects} />
  {/if}
</WithSubjects>
