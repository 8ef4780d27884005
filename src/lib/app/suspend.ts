import { changeCards } from '../features/edit/change-cards';
import { explain } from './failure';
import { notices } from './notices.svelte';
import type { StudyState } from './study-state.svelte';

/** Takes the card out of every round, and moves on to the next. */
export async function suspend(study: StudyState, cardId: string): Promise<void> {
  const run = async (): Promise<void> => {
    await changeCards(study.store, [cardId], { kind: 'unsuspend' });
    study.send({ type: 'show', request: { cardId } });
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
