<script lang="ts">
  import { resolve } from '$app/paths';
  import { explain } from '$lib/app/failure';
  import { store } from '$lib/app/store';
  import { cardLabels, type DeckChange } from '$lib/features/follow/followed-decks';
  import { agoText, formatNumber } from '$lib/ui/words';

  const { change, nowMs }: { change: DeckChange & { atMs: number }; nowMs: number } = $props();

  const lists = $derived.by(() => {
    const { added, returned: back = { count: 0, first: [] }, updated: changed, removed } = change;
    const first = added.first.filter((id) => !back.first.includes(id));
    const all = { new: { count: added.count - back.count, first }, back, changed, removed };
    return Object.entries(all)
      .filter(([, { count }]) => count > 0)
      .map(([kind, list]) => ({ ...list, kind, title: `${formatNumber(list.count)} ${kind}` }));
  });
  let isOpen = $state(false);
</script>

<details bind:open={isOpen}>
  <summary>{lists.map(({ title }) => title).join(', ')} · {agoText(change.atMs, nowMs)}</summary>
  {#each isOpen ? lists : [] as { kind, title, count, first } (title)}
    <h4>{title}</h4>
    {#await cardLabels(store.db, first) then labels}
      <ul>
        {#each labels as { id, label }, index (index)}
          <li>
            {#if kind === 'removed'}
              <!-- The editor shows the whole card, and offers to restore it. -->
              <a href={resolve(`/edit?card=${encodeURIComponent(id)}`)}><bdi>{label}</bdi></a>
            {:else}
              <bdi>{label}</bdi>
            {/if}
          </li>
        {/each}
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
  a {
    display: inline-flex;
    align-items: center;
    min-width: var(--target);
    min-height: var(--target);
  }

  h4,
  ul {
    margin-block: var(--space-1);
  }
</style>
