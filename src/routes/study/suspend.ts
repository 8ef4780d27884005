import { changeCards } from '$lib/storage/manage/change-cards';
import { explain } from '$lib/ui/failure';
import { notices } from '$lib/ui/notice.svelte';
import type { StudyState } from '$lib/ui/study-state.svelte';

/** Takes the card out of every round, and moves on to the next. */
export async function suspend(study: StudyState, cardId: string): Promise<void> {
  const run = async (): Promise<void> => {
    await changeCards(study.store, [cardId], { kind: 'unsuspend' });
    study.send({ type: 'show', wish: { cardId } });
  };
  try {
    await changeCards(study.store, [cardId], { kind: 'suspend' });
    study.reread();
    const text = 'Card suspended. It stays under Edit, and out of your rounds.';
    notices.show({ text, action: { label: 'Unsuspend', run } });
  } catch (error) {
    notices.show({ text: `The card was not suspended. ${explain(error)}`, isError: true });
  }
}
