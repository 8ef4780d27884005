<script lang="ts">
  import type { Editor } from '$lib/app/editor.svelte';
  import { isBuiltIn } from '$lib/collection/note';
  import {
    earlierMedia,
    earlierVersions,
    withWording,
    type Version,
  } from '$lib/collection/versions';
  import { readable } from '$lib/content/simple-html';
  import type { Draft } from '$lib/features/edit/editing';
  import { factsOfRow } from '$lib/storage/notes';
  import Dialog from '$lib/ui/Dialog.svelte';
  import Icon from '$lib/ui/Icon.svelte';
  import historyIcon from 'lucide-static/icons/history.svg?raw';

  interface Props {
    editor: Editor;
    draft: Draft;
    fields: { key: string; name: string }[];
  }

  let { editor, draft = $bindable(), fields }: Props = $props();
  const versions = $derived(
    editor.row ? earlierVersions(factsOfRow(editor.row)).filter(hasSameFields) : [],
  );
  let isOpen = $state(false);

  /** Going back to another note type is done with Change note type, which carries the history. */
  function hasSameFields({ typeId }: Version): boolean {
    return editor.type ? typeId === editor.type.id : isBuiltIn(typeId);
  }

  function titleOf({ atMs, isImported }: Version): string {
    // The starter cards have no date.
    if (atMs === 0) return 'The original';
    const date = new Date(atMs).toLocaleString('en-GB', {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    return `${isImported ? 'Imported' : 'Written'} ${date}`;
  }

  async function restore(version: Version): Promise<void> {
    isOpen = false;
    const media = { ...(editor.row && earlierMedia(factsOfRow(editor.row))), ...draft.note.media };
    [draft.note, draft.choices] = [{ ...withWording(draft.note, version), media }, undefined];
    await editor.save();
  }
</script>

{#if versions.length > 0}
  <div>
    <button type="button" class="quiet opener" onclick={() => (isOpen = true)}>
      <Icon svg={historyIcon} size={18} /> Earlier versions
    </button>
  </div>
{/if}

{#if isOpen}
  <Dialog title="Earlier versions" onclose={() => (isOpen = false)}>
    <p class="hint">
      {editor.isChanged
        ? 'Save or discard your changes before you restore a version.'
        : 'If you restore one, what the card says now is kept here too.'}
    </p>
    {#each versions as version, index (index)}
      <div class="panel">
        <h3 id="version-{index}">{titleOf(version)}</h3>
        <dl>
          {#each fields.filter(({ key }) => version.text[key]) as { key, name } (key)}
            <dt class="hint">{name}</dt>
            <dd class="as-typed" dir="auto">{readable(version.text[key] ?? '', version.format)}</dd>
          {/each}
        </dl>
        <div>
          <button
            type="button"
            aria-describedby="version-{index}"
            disabled={editor.isChanged}
            onclick={() => restore(version)}
          >
            Restore
          </button>
        </div>
      </div>
    {/each}
  </Dialog>
{/if}

<style>
  .opener {
    padding-inline: 0;
  }

  dd + dt {
    margin-top: var(--space-2);
  }
</style>
