import type { CardChange } from '../features/edit/card-changes';
import { changeCards, takeSteps } from '../features/edit/change-cards';
import { explain } from './failure';
import { notices } from './notices.svelte';
import type { StudyState } from './study-state.svelte';

/** Changes the card being studied, as a step that Undo takes back. `said` tells the learner. */
export async function changeCurrentCard(
  study: StudyState,
  cardId: string,
  change: CardChange,
  said: string,
): Promise<void> {
  try {
    const { undo } = await changeCards(study.store, [cardId], change);
    const revert = (): Promise<unknown> => takeSteps(study.store, undo);
    if (undo.length > 0) study.send({ type: 'changed', change: { cardId, said, revert } });
    study.reread();
  } catch (error) {
    notices.show({ text: `The card was not changed. ${explain(error)}`, isError: true });
  }
}
