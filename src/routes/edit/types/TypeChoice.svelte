<!-- The type of a new note. Someone who has no note types never sees it. -->
<script lang="ts">
  import { asyncState } from '$lib/app/async-state.svelte';
  import type { Editor } from '$lib/app/editor.svelte';
  import { BASIC, isBuiltIn } from '$lib/collection/note';
  import { listTypes } from '$lib/features/edit/note-types';
  import { OCCLUSION_TYPE } from '$lib/features/edit/occlusion-type';
  import { distinctName } from '$lib/features/edit/type-parts';

  const { editor, typeId }: { editor: Editor; typeId: string } = $props();
  const types = asyncState(() => {
    void editor.type;
    return listTypes(editor.store.db);
  });
</script>

{#if types.value?.some(({ id }) => id !== OCCLUSION_TYPE.id)}
  <div class="field">
    <label for="note-type">Note type</label>
    <select
      id="note-type"
      bind:value={() => (isBuiltIn(typeId) ? BASIC : typeId), (id) => editor.setType(id)}
    >
      <option value={BASIC}>Question and answer</option>
      {#each types.value as type (type.id)}<option value={type.id}>
          {distinctName(type, types.value)}
        </option>{/each}
    </select>
  </div>
{/if}
