<!-- Says what is unusual about the card in the editor, and offers the way out. -->
<script lang="ts">
  import type { Editor } from '$lib/app/editor.svelte';
  import { explain } from '$lib/app/failure';
  import { splitCardId } from '$lib/collection/target';
  import { changeCards } from '$lib/features/edit/change-cards';
  import { isOftenMissed } from '$lib/study/card';
  import Banner from '$lib/ui/Banner.svelte';
  import { counted } from '$lib/ui/words';

  const { editor, cardId }: { editor: Editor; cardId: string } = $props();
  const card = $derived(editor.row?.cards.find(({ key }) => key === splitCardId(cardId).key));

  async function change(kind: 'restore' | 'unsuspend'): Promise<void> {
    try {
      await changeCards(editor.store, [cardId], { kind });
      await editor.open(cardId);
    } catch (error) {
      editor.problem = `The card was not changed. ${explain(error)}`;
    }
  }
</script>

{#if card?.status === 'trashed'}
  <Banner>
    <span>This card is in the trash.</span>
    <button type="button" class="quiet" onclick={() => change('restore')}>Restore</button>
  </Banner>
{:else if card?.status === 'removed'}
  <Banner>
    <span>This card was removed, by its deck’s author or by undoing an import.</span>
    <button type="button" class="quiet" onclick={() => change('restore')}>Restore</button>
  </Banner>
{:else if card?.status === 'gone'}
  <Banner>
    <span>This note does not make this card now. Its history is kept in case it does again.</span>
  </Banner>
{:else if card?.status === 'suspended'}
  <Banner>
    <span>This card is suspended, so rounds leave it out.</span>
    <button type="button" class="quiet" onclick={() => change('unsuspend')}>Unsuspend</button>
  </Banner>
{:else if card && isOftenMissed(card)}
  <Banner>
    <span>
      You have missed this card {counted(card.counts.wrong, 'time')}. It may help to ask for one
      small thing, or to add a hint.
    </span>
  </Banner>
{/if}
