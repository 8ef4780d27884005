<script lang="ts">
  import { changeMany, changing } from '$lib/app/changing';
  import { explain } from '$lib/app/failure';
  import { notices } from '$lib/app/notices.svelte';
  import type { Search } from '$lib/app/search.svelte';
  import type { StudyState } from '$lib/app/study-state.svelte';
  import { idsWithin, lineage, type Subject } from '$lib/collection/subjects';
  import { placeSubject } from '$lib/features/edit/change-subject';
  import Alert from '$lib/ui/Alert.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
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
  let problem = $state('');

  const subject = $derived(subjects.find(({ stored }) => stored[0].id === subjectId));
  const places = $derived(subjects.filter((other) => subject && !lineage(other).includes(subject)));
  const cards = $derived.by(() => {
    const totals = study.roundContext?.overview.totals;
    const ids = subject ? idsWithin(subject) : [];
    return ids.reduce((sum, id) => sum + (totals?.get(id)?.cards ?? 0), 0);
  });

  // Not derived from `subject`, which is replaced at each change to the collection.
  let place = $state({ name: '', parentId: '' });
  $effect.pre(() => {
    void subjectId;
    place = untrack(() => ({
      name: subject?.name ?? '',
      parentId: subject?.parent?.stored[0].id ?? '',
    }));
  });

  async function save(): Promise<void> {
    const run = await placeSubject(study.store, subjectId, place);
    onclose();
    notices.show({ text: 'Subject saved.', action: { label: 'Undo', run } });
  }

  async function remove(): Promise<void> {
    const cardIds = await search.cardIds({ text: '', subjectIds: [subjectId] });
    search.select([]);
    onclose();
    await changeMany(cardIds, { kind: 'delete' });
  }

  function attempt(event: Event, work: () => Promise<void>): void {
    event.preventDefault();
    work().catch((error) => (problem = explain(error)));
  }
</script>

<Dialog title="Edit subjects" {onclose}>
  <form class="stack" onsubmit={(event) => attempt(event, save)}>
    <div class="field">
      <label for="edited-subject">Subject</label>
      <select id="edited-subject" bind:value={subjectId}><SubjectOptions {subjects} /></select>
    </div>
    <label class="field">
      Name
      <input autocomplete="off" dir="auto" bind:value={place.name} />
    </label>
    <div class="field">
      <label for="subject-parent">Inside</label>
      <select id="subject-parent" bind:value={place.parentId}>
        <option value="">No other subject</option>
        <SubjectOptions subjects={places} />
      </select>
    </div>
    {#if problem}<Alert>{problem}</Alert>{/if}
    <div class="row">
      <button type="submit" class="primary">Save</button>
      <button
        type="button"
        class="danger"
        disabled={changing.progress !== undefined}
        onclick={(event) => attempt(event, remove)}
      >
        Delete subject
      </button>
    </div>
    <p class="hint">Deleting it puts its {counted(cards, 'card')} in the trash.</p>
  </form>
</Dialog>
