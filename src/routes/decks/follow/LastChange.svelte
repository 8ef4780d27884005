<script lang="ts">
  import { explain } from '$lib/app/failure';
  import { store } from '$lib/app/store';
  import { cardLabels, CHANGE_KINDS, type DeckChange } from '$lib/features/follow/followed-decks';
  import { agoText, formatNumber } from '$lib/ui/words';

  const { change, nowMs }: { change: DeckChange & { atMs: number }; nowMs: number } = $props();

  const WORDS = { added: 'new', updated: 'changed', removed: 'removed' };
  const lists = $derived(
    CHANGE_KINDS.filter((kind) => change[kind].count > 0).map((kind) => ({
      ...change[kind],
      title: `${formatNumber(change[kind].count)} ${WORDS[kind]}`,
    })),
  );
  let isOpen = $state(false);
</script>

<details bind:open={isOpen}>
  <summary>{lists.map(({ title }) => title).join(', ')} · {agoText(change.atMs, nowMs)}</summary>
  {#each isOpen ? lists : [] as { title, count, first } (title)}
    <h4>{title}</h4>
    {#await cardLabels(store.db, first) then labels}
      <ul>
        {#each labels as label, index (index)}<li><bdi>{label}</bdi></li>{/each}
        {#if count > labels.length}
          <li class="muted">and {formatNumber(count - labels.length)} more</li>
        {/if}
      </ul>
    {:catch error}
      <p>{explain(error)}</p>
    {/await}
  {/each}
</details>

<style>
  h4,
  ul {
    margin-block: var(--space-1);
  }
</style>
