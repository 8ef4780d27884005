<script lang="ts">
  import { changing } from '$lib/app/changing';
  import { deleteSubject } from '$lib/app/delete-subject';
  import type { Search } from '$lib/app/search.svelte';
  import type { StudyState } from '$lib/app/study-state.svelte';
  import { idsWithin, type Subject } from '$lib/collection/subjects';
  import Dialog from '$lib/ui/Dialog.svelte';
  import SubjectForm from '$lib/ui/subjects/SubjectForm.svelte';
  import { counted } from '$lib/ui/words';
  import { untrack } from 'svelte';
  import SubjectOptions from './SubjectOptions.svelte';

  interface Props {
    study: StudyState;
    search: Search;
    subjects: Subject[];
    onclose: () => void;
  }

  const { study, search, subjects, onclose }: Props = $props();
  const isFiltered = ({ stored }: Subject): boolean =>
    stored.some(({ id }) => search.query.subjectIds?.includes(id));
  let subjectId = $state(
    untrack(() => (subjects.find(isFiltered) ?? subjects[0])?.stored[0].id ?? ''),
  );

  const subject = $derived(subjects.find(({ stored }) => stored[0].id === subjectId));
  const cards = $derived.by(() => {
    const totals = study.roundContext?.overview.totals;
    const ids = subject ? idsWithin(subject) : [];
    return ids.reduce((sum, id) => sum + (totals?.get(id)?.cards ?? 0), 0);
  });

  function remove(deleted: Subject): void {
    search.select([]);
    onclose();
    void deleteSubject(deleted);
  }
</script>

<Dialog title="Edit subjects" {onclose}>
  <div class="field">
    <label for="edited-subject">Subject</label>
    <select id="edited-subject" bind:value={subjectId}><SubjectOptions {subjects} /></select>
  </div>
  {#if subject}
    {#key subjectId}
      <SubjectForm store={study.store} {subject} {subjects} onsaved={onclose}>
        <button
          type="button"
          class="danger"
          disabled={changing.progress !== undefined}
          onclick={() => remove(subject)}
        >
          Delete subject
        </button>
      </SubjectForm>
    {/key}
    <p class="hint">Deleting it puts its {counted(cards, 'card')} in the trash.</p>
  {/if}
</Dialog>
