import { counted } from '../collection/counted';
import type { ImportRecord, RecordKind } from '../features/import/import-record';
import { hasLookAlikeDecks } from '../features/import/look-alike-decks';
import type { MergeOffer } from '../features/import/merge-decks';
import type { Undone } from '../features/import/undo-import';
import { runOnce } from '../workers/calls';
import { Job } from './job.svelte';
import { store } from './store';

/** Undoing an import, and merging decks. Each goes on when the learner leaves the screen. */
export const undoing = new Job();
export const merging = new Job();

const CUT_SHORT = 'Stopped part of the way. Do it again to finish.';

function undoneText({ name }: ImportRecord, { removed, restored, kept }: Undone): string {
  return [
    `Undid the import of ${name}.`,
    removed > 0 && `Took out ${counted(removed, 'card')}, which Edit lists under Removed.`,
    restored > 0 && `Put ${counted(restored, 'card')} back as before.`,
    kept > 0 && `Kept ${counted(kept, 'card')} that you had edited.`,
    'Your reviews are kept.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function takeBack(record: ImportRecord, kind: RecordKind): Promise<unknown> {
  return (kind === 'import' ? undoing : merging).run(
    (context) => runOnce('decks', 'undo', { deckId: record.deckId, kind }, context),
    {
      running: 'Undoing…',
      done: (undone) =>
        kind === 'import' ? undoneText(record, undone) : 'They are two decks again.',
      cancelled: CUT_SHORT,
      failed: 'Not all of it was undone.',
    },
  );
}

/** Starts no worker unless two decks look alike. */
export async function nextMergeOffer(): Promise<MergeOffer | undefined> {
  if (!(await hasLookAlikeDecks(store.db))) return undefined;
  return (await runOnce('decks', 'offers', undefined))[0];
}

export function merge(offer: MergeOffer): Promise<unknown> {
  return merging.run((context) => runOnce('decks', 'merge', offer, context), {
    running: 'Merging…',
    done: (joined) =>
      `Merged. ${counted(joined, 'card')} that you had twice now ${joined === 1 ? 'has' : 'have'} both histories.`,
    cancelled: CUT_SHORT,
    failed: 'Not all cards were merged.',
  });
}
