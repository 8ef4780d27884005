<script lang="ts">
  import { asyncState } from '../app/async-state.svelte';
  import type { Edit } from '../collection/fact';
  import { isImported } from '../collection/fields';
  import type { Conflict, Note } from '../collection/note';
  import { readable } from '../content/simple-html';
  import { getOwnSaves } from '../features/edit/own-saves';
  import type { Database } from '../storage/database';

  interface Props {
    db: Database;
    /** The name of the field that has two versions. */
    name: string;
    conflict: Conflict;
    format: Note['format'];
    onchoose: (version: Edit) => void;
  }

  const { db, name, conflict, format, onchoose }: Props = $props();
  const versions = $derived([conflict.shown, ...conflict.others]);
  const ownIds = asyncState(async () => {
    void conflict;
    return (await getOwnSaves(db)).flatMap(({ editIds }) => editIds);
  });

  function sourceOf(version: Edit): string {
    if (isImported(version)) return 'The author’s version';
    const date = new Date(version.atMs).toLocaleString('en-GB', {
      dateStyle: 'medium',
      timeStyle: 'medium',
    });
    return `Written ${ownIds.value?.includes(version.id) ? 'on this device, ' : ''}${date}`;
  }
</script>

<div class="stack conflict" role="group" aria-label="Conflict in {name}">
  <p><strong>{name}</strong> has {versions.length} versions in conflict. Choose the one to keep.</p>
  {#each versions as version (version.id)}
    <button type="button" onclick={() => onchoose(version)}>
      <span class="as-typed" dir="auto">
        {readable(String(version.value ?? ''), format) || '(empty)'}
      </span>
      <span class="hint">
        {sourceOf(version)}{version === conflict.shown ? ' · shown now' : ''}
      </span>
    </button>
  {/each}
</div>

<style>
  .conflict {
    gap: var(--space-2);
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--caution-soft);
  }

  button {
    flex-direction: column;
    align-items: stretch;
    gap: var(--space-1);
    font-weight: normal;
    line-height: inherit;
    text-align: start;
  }
</style>
