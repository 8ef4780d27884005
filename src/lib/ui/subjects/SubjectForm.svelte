<!-- Renames a subject, and moves it inside another. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { explain } from '../../app/failure';
  import { notices } from '../../app/notices.svelte';
  import { lineage, type Subject } from '../../collection/subjects';
  import { placeSubject } from '../../features/edit/change-subject';
  import type { Store } from '../../storage/store';
  import Alert from '../Alert.svelte';
  import { pathLabel } from './shown';

  interface Props {
    store: Store;
    subject: Subject;
    subjects: Subject[];
    onsaved: () => void;
    /** More buttons, beside Save. */
    children?: Snippet;
  }

  const { store, subject, subjects, onsaved, children }: Props = $props();
  const id = $props.id();
  const places = $derived(subjects.filter((other) => !lineage(other).includes(subject)));
  // Not derived from `subject`, which is replaced at each change to the collection.
  const place = $state(
    untrack(() => ({ name: subject.name, parentId: subject.parent?.stored[0].id ?? '' })),
  );
  let problem = $state('');

  async function save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    try {
      const run = await placeSubject(store, subject.stored[0].id, place);
      onsaved();
      notices.show({ text: 'Subject saved.', action: { label: 'Undo', run } });
    } catch (error) {
      problem = explain(error);
    }
  }
</script>

<form class="stack" onsubmit={save}>
  <label class="field">
    Name
    <input autocomplete="off" dir="auto" bind:value={place.name} />
  </label>
  <div class="field">
    <label for={id}>Inside</label>
    <select {id} bind:value={place.parentId}>
      <option value="">No other subject</option>
      {#each places as other (other.key)}
        <option value={other.stored[0].id}>{pathLabel(other)}</option>
      {/each}
    </select>
  </div>
  {#if problem}<Alert>{problem}</Alert>{/if}
  <div class="row">
    <button type="submit" class="primary">Save</button>
    {@render children?.()}
  </div>
</form>
