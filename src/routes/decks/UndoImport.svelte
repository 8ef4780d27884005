<script lang="ts">
  import { takeBack, undoing } from '$lib/app/deck-history';
  import { importing } from '$lib/app/importing.svelte';
  import { store } from '$lib/app/store';
  import { study } from '$lib/app/study';
  import { DAY_MS } from '$lib/collection/study-day';
  import type { ImportRecord, Records } from '$lib/features/import/import-record';
  import JobStatus from '$lib/ui/JobStatus.svelte';
  import { agoText, counted } from '$lib/ui/words';
  import { onDestroy } from 'svelte';

  /** An older import has long been accepted, and moves under "Earlier imports". */
  const RECENT_MS = 14 * DAY_MS;

  const { records }: { records?: Records } = $props();

  const { latest, earlier } = $derived.by(() => {
    const { latest, earlier = [] } = records ?? {};
    const isOld = latest && store.author.nowMs() - latest.atMs > RECENT_MS;
    return isOld ? { latest: undefined, earlier: [latest, ...earlier] } : { latest, earlier };
  });
  const isBusy = $derived(undoing.progress !== undefined || importing.source !== undefined);
  let outcome: HTMLElement;
  let undoneMs = $state(Infinity);

  function when(record: ImportRecord): string {
    const ago = agoText(record.atMs, store.author.nowMs());
    if (record.isFromAuthor && !record.isFirst) return `its author’s update, ${ago}`;
    return record.cards ? `a file of ${counted(record.cards, 'card')}, ${ago}` : ago;
  }

  async function undo(record: ImportRecord): Promise<void> {
    outcome.focus();
    undoneMs = store.author.nowMs();
    importing.result = undefined;
    await takeBack(record, 'import');
    study.reread();
  }

  $effect(() => {
    if (importing.source || (latest && latest.atMs > undoneMs)) undoing.status = '';
  });
  onDestroy(() => {
    if (!undoing.progress) undoing.status = '';
  });
</script>

<div
  class="stack"
  class:visually-hidden={!undoing.status && !undoing.failure}
  tabindex="-1"
  bind:this={outcome}
>
  <JobStatus job={undoing} label="Undoing" />
</div>
{#if latest && !isBusy}
  <div class="row last">
    <span class="hint">Last import: <bdi>{latest.name}</bdi>, {when(latest)}</span>
    <button type="button" onclick={() => undo(latest)}>Undo import</button>
  </div>
{/if}
{#if earlier.length > 0 && !isBusy}
  <details>
    <summary>Earlier imports</summary>
    {#each earlier as record (record.deckId)}
      <div class="row last">
        <span class="hint"><bdi>{record.name}</bdi>, {when(record)}</span>
        <button
          type="button"
          class="quiet"
          aria-label="Take back {record.name}"
          onclick={() => undo(record)}
        >
          Take back
        </button>
      </div>
    {/each}
  </details>
{/if}

<style>
  .last {
    justify-content: space-between;
    overflow-wrap: anywhere;
  }
</style>
