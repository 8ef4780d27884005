<script lang="ts">
  import { explain } from '../../app/failure';
  import type { StudyState } from '../../app/study-state.svelte';
  import { splitCardId } from '../../collection/target';
  import { listQuestions } from '../../storage/lists';
  import type { Card } from '../../study/card';

  interface Props {
    study: StudyState;
    name: string;
    subjectIds: string[];
    total: number;
    onpick: (cardId: string) => void;
  }

  /** Only the pages in and around the view are read and rendered. */
  const PAGE = 20;
  const PAGES = 3;

  const { study, name, subjectIds, total, onpick }: Props = $props();
  const idsKey = $derived(subjectIds.join(' '));
  const currentId = $derived(study.snapshot.context.card?.card.id);

  let offset = $state(0);
  let loaded: { offset: number; cards: Card[] } = $state.raw({ offset: 0, cards: [] });
  let failure = $state('');
  let isLoading = false;
  let queued: (() => Promise<void>)[] = [];

  /** One read at a time, so that a fast scroll skips the pages that it passes. */
  async function load(read: () => Promise<void>): Promise<void> {
    queued = [read];
    if (isLoading) return;
    isLoading = true;
    for (let next = queued.pop(); next; next = queued.pop()) {
      await next().catch((error) => (failure = explain(error)));
    }
    isLoading = false;
  }

  $effect(() => {
    void study.revision;
    const [ids, from] = [idsKey.split(' '), offset];
    void load(async () => {
      loaded = {
        offset: from,
        cards: await listQuestions(study.store.db, ids, from, PAGE * PAGES),
      };
      failure = '';
    });
  });

  /** The reverse of the card on screen, or another gap in its text, would give its answer away. */
  function labelOf({ id, label }: Card): string {
    const isSibling =
      id !== currentId && splitCardId(id).noteId === splitCardId(currentId ?? '').noteId;
    return isSibling ? 'Hidden for this card' : label || 'A card with no text';
  }

  function follow({ currentTarget: box }: { currentTarget: HTMLElement }): void {
    const firstVisible = (box.scrollTop / box.scrollHeight) * total;
    offset = Math.max(0, Math.floor(firstVisible / PAGE) - 1) * PAGE;
  }
</script>

{#if failure}<p class="hint" role="alert">{failure}</p>{/if}
<div class="box" onscroll={follow}>
  <ul
    class="plain-list"
    aria-label="Cards in {name}"
    style:--rows={total}
    style:--skipped={loaded.offset}
  >
    {#each loaded.cards as card, index (card.id)}
      <li aria-setsize={total} aria-posinset={loaded.offset + index + 1}>
        <button
          type="button"
          class:muted={card.status === 'suspended'}
          aria-current={card.id === currentId || undefined}
          onclick={() => onpick(card.id)}
        >
          <span class="one-line" dir="auto">{labelOf(card)}</span>
        </button>
      </li>
    {/each}
  </ul>
</div>

<style>
  .box {
    --row: max(var(--target), 1.75rem);
    max-height: min(55vh, 12 * var(--row));
    margin: var(--space-1) 0 var(--space-1) var(--space-4);
    border-left: 1px solid var(--line);
    overflow-y: auto;
    overflow-anchor: none;
  }

  ul {
    height: calc(var(--rows) * var(--row));
    padding-top: calc(var(--skipped) * var(--row));
  }

  button {
    display: flex;
    justify-content: start;
    width: 100%;
    height: var(--row);
    padding: 0 var(--space-3);
    border: 0;
    border-radius: 0 var(--radius) var(--radius) 0;
    background-color: transparent;
    font-size: var(--small);
    font-weight: normal;
    line-height: inherit;
    outline-offset: -2px;
  }

  [aria-current] {
    box-shadow: inset 3px 0 var(--accent);
    color: var(--accent);
    font-weight: 600;
  }
</style>
