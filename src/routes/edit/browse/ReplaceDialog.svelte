<script lang="ts">
  import { asyncState } from '$lib/app/async-state.svelte';
  import { changeTasks } from '$lib/app/changing';
  import type { Replacement } from '$lib/features/edit/note-changes';
  import { listTypes } from '$lib/features/edit/note-types';
  import { OWN_TYPES } from '$lib/features/edit/type-parts';
  import type { Store } from '$lib/storage/store';
  import Alert from '$lib/ui/Alert.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { counted } from '$lib/ui/words';
  import ConsequenceList from '../types/ConsequenceList.svelte';
  import { foresee } from '../types/consequences.svelte';

  interface Props {
    store: Store;
    cardIds: string[];
    onreplace: (change: Replacement) => void;
    onclose: () => void;
  }

  const { store, cardIds, onreplace, onclose }: Props = $props();
  const change: Replacement = $state({
    kind: 'replace',
    find: '',
    replacement: '',
    matchesCase: false,
    isPattern: false,
    fieldName: '',
  });
  const foreseen = foresee(
    () => cardIds,
    () => (change.find ? $state.snapshot(change) : undefined),
  );
  const fieldNames = asyncState(async () => {
    const [{ typeIds }, types] = await Promise.all([
      changeTasks.run('typesOf', cardIds),
      listTypes(store.db),
    ]);
    const used = [...OWN_TYPES, ...types].filter(({ id }) => typeIds.includes(id));
    return [...new Set(used.flatMap(({ fields }) => fields.map(({ name }) => name)))];
  });
</script>

<Dialog title="Find and replace" {onclose}>
  <label class="field">
    Find
    <!-- svelte-ignore a11y_autofocus (the dialog is opened to type here) -->
    <input autofocus autocapitalize="off" dir="auto" bind:value={change.find} />
  </label>
  <label class="field">
    Replace with <input autocapitalize="off" dir="auto" bind:value={change.replacement} />
  </label>
  <div class="field">
    <label for="replace-in">In</label>
    <select id="replace-in" bind:value={change.fieldName}>
      <option value="">Every field</option>
      {#each fieldNames.value ?? [] as name (name)}<option>{name}</option>{/each}
    </select>
  </div>
  <div class="row options">
    <label class="choice">
      <input type="checkbox" bind:checked={change.matchesCase} /> Match case
    </label>
    <label class="choice">
      <input type="checkbox" bind:checked={change.isPattern} /> Regular expression
    </label>
  </div>
  <div class="stack" role="status" aria-label="Preview">
    {#if foreseen.value}
      {@const { notes, samples } = foreseen.value}
      <p>{notes > 0 ? `${counted(notes, 'note')} will change.` : 'No note will change.'}</p>
      {#each samples as { before, after }, index (index)}
        <p class="as-typed" dir="auto"><del class="muted">{before}</del><br /><ins>{after}</ins></p>
      {/each}
      <ConsequenceList consequences={foreseen.value} cardlessFate="will not be changed" />
    {:else if change.find && !foreseen.failure}
      <p class="muted">Looking…</p>
    {/if}
  </div>
  {#if foreseen.failure}<Alert>{foreseen.failure}</Alert>{/if}
  <div class="row">
    <button
      type="button"
      class="primary"
      disabled={!foreseen.value?.notes}
      onclick={() => onreplace($state.snapshot(change))}
    >
      Replace all
    </button>
  </div>
</Dialog>

<style>
  .options {
    gap: 0 var(--space-5);
  }

  ins {
    text-decoration: none;
  }
</style>
