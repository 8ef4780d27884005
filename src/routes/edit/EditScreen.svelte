<script lang="ts">
  import { pathText } from '$lib/collection/subjects';
  import type { StudyState } from '$lib/ui/study-state.svelte';
  import { shownSubjects } from '$lib/ui/subjects/shown';
  import WithSubjects from '$lib/ui/subjects/WithSubjects.svelte';
  import { onMount, untrack } from 'svelte';
  import { keptDrafts } from './drafts';
  import { Editor } from './editor.svelte';
  import NoteForm from './NoteForm.svelte';

  const { study }: { study: StudyState } = $props();
  const editor = new Editor(untrack(() => study));
  const subjects = $derived(
    study.scene ? shownSubjects(study.scene.overview).map(({ path }) => pathText(path)) : [],
  );

  onMount(async () => {
    if (study.asked) return;
    const latest = keptDrafts().at(-1);
    await (latest ? editor.resume(latest) : editor.open(await study.currentCardId()));
  });

  $effect(() => {
    const { asked } = study;
    if (!asked) return;
    study.asked = undefined;
    untrack(() => editor.open(asked));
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
    const id = isRechosen ? await study.currentCardId() : editor.cardId;
    if (id && editor.cardId && !editor.isChanged && !editor.problem) await editor.open(id);
  }

  $effect(() => editor.keep());
</script>

<WithSubjects {study}>
  {#snippet tools()}
    <h1 class="visually-hidden">Edit</h1>
  {/snippet}
  {#if editor.draft}<NoteForm {editor} bind:draft={editor.draft} {subjects} />{/if}
</WithSubjects>
