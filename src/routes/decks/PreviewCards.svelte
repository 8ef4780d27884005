<script lang="ts">
  import type { PreviewCard } from '$lib/features/import/preview-cards';
  import CardFace from '$lib/ui/CardFace.svelte';

  interface Props {
    cards: PreviewCard[];
    label: string;
    withSubjects: boolean;
  }

  const { cards, label, withSubjects }: Props = $props();
</script>

<ul class="plain-list" aria-label={label}>
  {#each cards as card (card)}
    <li>
      <div class="front"><CardFace face={card.front} /></div>
      <div>
        <CardFace face={card.back} />
        {#if card.extra}<div class="hint"><CardFace face={card.extra} /></div>{/if}
      </div>
      {#if withSubjects}<span class="hint one-line">{card.subject}</span>{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    border-radius: var(--radius);
    background: var(--page);
  }

  li {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-3);
    padding: var(--space-2) var(--space-3);
  }

  li + li {
    border-top: 1px solid var(--line);
  }

  /* Short sides stand side by side in even columns, and long ones one above the other. */
  li > div {
    flex: 1 1 auto;
    min-width: calc((100% - var(--space-3) - 1px) / 2);
    max-width: 100%;
    max-height: 13rem;
    overflow: clip;
  }

  .front {
    font-weight: 600;
  }

  span {
    width: 100%;
  }
</style>
