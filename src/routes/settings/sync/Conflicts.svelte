<script lang="ts">
  import { explain } from '$lib/app/failure';
  import { store } from '$lib/app/store';
  import { chooseVersion } from '$lib/collection/edits';
  import type { Edit } from '$lib/collection/fact';
  import { readNote } from '$lib/collection/note';
  import { keptDeletions } from '$lib/collection/trash';
  import { getConflicts, type ListedConflict } from '$lib/features/edit/conflicts';
  import Alert from '$lib/ui/Alert.svelte';
  import ConflictChoice from '$lib/ui/ConflictChoice.svelte';
  import { onMount } from 'svelte';

  const NOTES_SHOWN = 20;

  let conflicts: ListedConflict[] = $state.raw([]);
  let problem = $state('');
  let heading: HTMLElement | undefined = $state();
  let hasChosen = $state(false);

  const report = (error: unknown): void => void (problem = explain(error));

  function read(): void {
    getConflicts(store.db, NOTES_SHOWN).then((found) => (conflicts = found), report);
  }

  function choose({ note }: ListedConflict, version: Edit): void {
    problem = '';
    hasChosen = true;
    heading?.focus();
    const choice = chooseVersion(store.author, note, version);
    store.write([choice, ...keptDeletions(store.author, note, [choice])]).catch(report);
  }

  onMount(() => {
    read();
    return store.onChange(read);
  });
</script>

{#if conflicts.length > 0 || hasChosen}
  <section class="panel" aria-labelledby="conflicts-heading">
    <h2 id="conflicts-heading" tabindex="-1" bind:this={heading}>Conflicts</h2>
    <p class="hint">
      {conflicts.length > 0 ? 'These cards were changed in two places.' : 'None is left.'}
      A version that you do not keep stays in the card’s history.
    </p>
    {#if problem}<Alert>{problem}</Alert>{/if}
    {#each conflicts as listed (`${listed.note.id}/${listed.conflict.key}`)}
      <h3 class="one-line" dir="auto">{listed.label}</h3>
      <ConflictChoice
        db={store.db}
        name={listed.fieldName}
        conflict={listed.conflict}
        format={readNote(listed.note).format}
        onchoose={(version) => choose(listed, version)}
      />
    {/each}
  </section>
{/if}
