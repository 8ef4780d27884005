import { isErasure } from '../collection/aliases';
import { getNoteRows } from '../storage/notes';
import { dropDraft, savedDrafts } from './drafts';
import type { Store } from '../storage/store';
import { forgetAll } from './local-state';

const channel = new BroadcastChannel('offhand-erased');

/** Deletes the collection, its media, the sync key and the drafts. Load the app again after it. */
export async function eraseEverything({ db }: Store): Promise<void> {
  await db.delete();
  forgetAll();
  channel.postMessage(null);
}

/** Another tab would otherwise go on showing, and writing to, cards that are gone. */
export function reloadWhenErased(): void {
  channel.onmessage = () => location.reload();
}

/** Drops the unsaved drafts of notes that have been erased, here or on another device. */
export async function forgetErasedNotes({ db }: Store): Promise<void> {
  const drafts = savedDrafts();
  const rows =
    drafts.length > 0
      ? await getNoteRows(
          db,
          drafts.map(({ note }) => note.id),
        )
      : undefined;
  for (const draft of drafts) if (rows?.get(draft.note.id)?.facts.some(isErasure)) dropDraft(draft);
}
