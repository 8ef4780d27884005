<script lang="ts">
  import type { Consequences } from '$lib/features/edit/note-changes';
  import { counted } from '$lib/ui/words';

  /** `cardlessFate` ends the sentence about notes that would have no card. */
  const { consequences, cardlessFate }: { consequences: Consequences; cardlessFate: string } =
    $props();
  const { cardsLost, cardsGained, textsLost, cardless } = $derived(consequences);
</script>

{#if cardsLost + cardsGained + textsLost + cardless > 0}
  <ul>
    {#if cardsLost}<li><strong>{counted(cardsLost, 'card')} will be removed.</strong></li>{/if}
    {#if textsLost}<li>
        <strong>{counted(textsLost, 'note')} will lose the text of a field.</strong>
      </li>{/if}
    {#if cardsGained}<li>{counted(cardsGained, 'new card')} will be added.</li>{/if}
    {#if cardless}<li>{counted(cardless, 'note')} would make no card, and {cardlessFate}.</li>{/if}
  </ul>
{/if}

<style>
  ul {
    padding-left: var(--space-5);
  }
</style>
