<!-- The collection's note types, or with `typeId` the editor of one. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { asyncState } from '$lib/app/async-state.svelte';
  import { changeTasks } from '$lib/app/changing';
  import { explain } from '$lib/app/failure';
  import { notices } from '$lib/app/notices.svelte';
  import { keepTypeDraft, typeDrafts } from '$lib/app/type-drafts';
  import type { NoteType } from '$lib/collection/note-type';
  import { listTypes, setTypeDeleted } from '$lib/features/edit/note-types';
  import { copyOf, distinctName, OWN_TYPES } from '$lib/features/edit/type-parts';
  import type { Store } from '$lib/storage/store';
  import Alert from '$lib/ui/Alert.svelte';
  import { counted } from '$lib/ui/words';
  import { onMount } from 'svelte';
  import { editPath } from '../addresses';
  import TypeForm from './TypeForm.svelte';

  const { store, typeId }: { store: Store; typeId: string } = $props();
  let revision = $state(0);
  let problem = $state('');
  onMount(() => store.onChange(({ things }) => things && revision++));

  const types = asyncState(async () => {
    void [revision, typeId];
    const stored = await listTypes(store.db);
    const drafted = typeDrafts().filter(({ type }) => !stored.some(({ id }) => id === type.id));
    return { stored, drafted: drafted.map(({ type }) => type) };
  });
  const use = asyncState(() => changeTasks.run('typeUse', undefined));

  function copy(original: NoteType): void {
    const type = copyOf(original, store.author.newId());
    keepTypeDraft({ type, seenIds: [] });
    void goto(resolve(editPath('type', type.id)));
  }

  async function remove({ id, name }: NoteType): Promise<void> {
    try {
      await setTypeDeleted(store, id, true);
      const run = (): Promise<void> => setTypeDeleted(store, id, false);
      notices.show({ text: `Deleted ${name}.`, action: { label: 'Undo', run } });
    } catch (error) {
      problem = `${name} was not deleted. ${explain(error)}`;
    }
  }
</script>

{#if typeId}
  {#key typeId}<TypeForm
      {store}
      {typeId}
      {revision}
      sampleId={use.value?.get(typeId)?.noteId}
    />{/key}
{:else}
  <div class="page">
    <div class="row">
      <h1>Note types</h1>
      <a class="button" href={resolve('/edit')}>Done</a>
    </div>
    <p class="muted">
      A note type says which fields a note has, which cards it makes, and how they look.
    </p>
    {#if problem || types.failure}<Alert>{problem || types.failure}</Alert>{/if}
    <ul class="plain-list">
      {#each types.value?.drafted ?? [] as { id, name } (id)}
        <li class="row">
          <a href={resolve(editPath('type', id))}>
            {name || 'A new type'} <span class="hint">Not saved yet</span>
          </a>
        </li>
      {/each}
      {#each types.value?.stored ?? [] as type (type.id)}
        {@const notes = use.value && (use.value.get(type.id)?.notes ?? 0)}
        <li class="row">
          <a href={resolve(editPath('type', type.id))}>
            {distinctName(type, types.value?.stored ?? [])}
            <span class="hint">{notes === undefined ? '' : counted(notes, 'note')}</span>
          </a>
          {#if notes === 0}
            <button
              type="button"
              class="quiet danger"
              aria-label="Delete {type.name}"
              onclick={() => remove(type)}
            >
              Delete
            </button>
          {/if}
          <button
            type="button"
            class="quiet"
            aria-label="Copy {type.name}"
            onclick={() => copy(type)}
          >
            Copy
          </button>
        </li>
      {/each}
    </ul>
    <h2>Make a new type</h2>
    <div class="row">
      {#each OWN_TYPES as type (type.id)}
        <button type="button" onclick={() => copy(type)}>Start from {type.name}</button>
      {/each}
    </div>
  </div>
{/if}

<style>
  h1 {
    flex: 1 1 auto;
  }

  li {
    gap: 0;
    border-top: 1px solid var(--line);
  }

  li a {
    display: grid;
    flex: 1 1 8rem;
    align-content: center;
    min-height: 56px;
    font-weight: 600;
    text-decoration: none;
    overflow-wrap: anywhere;
  }
</style>
