import { refusalOf, saveDraft, type Draft, type Saved } from '../features/edit/editing';
import type { Store } from '../storage/store';
import { dropDraft, keepDraft, savedDrafts } from './drafts';

let lastTurn: Promise<unknown> = Promise.resolve();
/** By draft id. A draft that is saved again has seen what it wrote itself. */
const writtenIds = new Map<string, string[]>();

/** Runs saves one after another, so that cards are stored in the order in which they were typed. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const turn = lastTurn.then(work);
  lastTurn = turn.catch(() => undefined);
  return turn;
}

/** Call it `inTurn`. */
export async function writeDraft(store: Store, draft: Draft): Promise<Saved> {
  const written = writtenIds.get(draft.id) ?? [];
  const saved = await saveDraft(store, { ...draft, seenIds: [...draft.seenIds, ...written] });
  writtenIds.set(draft.id, [...written, ...saved.editIds]);
  return saved;
}

/** Completes the saves that a reload cut off. One that cannot be saved stays as a draft. */
export function saveFinishedDrafts(store: Store): Promise<void> {
  return inTurn(async () => {
    for (const draft of savedDrafts().filter(({ isFinished }) => isFinished)) {
      try {
        if (await refusalOf(store, draft)) keepDraft({ ...draft, isFinished: false });
        else await writeDraft(store, draft).then(() => dropDraft(draft));
      } catch (error) {
        keepDraft({ ...draft, isFinished: false });
        throw error;
      }
    }
  });
}
