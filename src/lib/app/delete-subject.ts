import type { Subject } from '../collection/subjects';
import { runOnce } from '../workers/calls';
import { changeMany } from './changing';
import { explain } from './failure';
import { notices } from './notices.svelte';

/** Puts the cards of a subject and of those inside it in the trash, and offers Undo. */
export async function deleteSubject({ stored }: Subject): Promise<void> {
  try {
    const cardIds = await runOnce('search', 'cardIds', { text: '', subjectIds: [stored[0].id] });
    await changeMany(cardIds, { kind: 'delete' });
  } catch (error) {
    notices.show({ text: `The subject was not deleted. ${explain(error)}`, isError: true });
  }
}
