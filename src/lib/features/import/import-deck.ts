import type { Fact } from '../../collection/fact';
import { textOf } from '../../collection/fields';
import { importedEdits } from '../../collection/imported-edits';
import { APART } from '../../collection/note';
import { aboutDeck } from '../../collection/target';
import type { TaskContext } from '../../collection/task-context';
import { countCards } from '../../formats/check-reading';
import { pathFor } from '../../formats/deck-cards';
import type { ReadChoices } from '../../formats/reading';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { getSubjectTree, getThing } from '../../storage/things';
import { isLive } from '../../study/card';
import { repairNotes } from '../repair/repair';
import { batchesOf } from './batches';
import { mediaImport } from './import-media';
import { optionEdits } from './import-options';
import { findDeck, planImport, type ImportPlan, type Rulings } from './import-plan';
import { recordEdits } from './import-record';
import { addTo, emptyResult, keepingResult, listed, type ImportResult } from './import-result';
import { matchTypes } from './import-types';
import { roleEdits } from './last-columns';
import { apartField } from './look-alike-decks';
import { createFiling, outermost } from './plan/filing';
import { deckEdits, editionOf } from './plan/known-decks';
import { removalOf, type NoteContext } from './plan/note-facts';
import { writeNotes } from './write-notes';

/** All that the preview lets the learner choose. Plain JSON, so that it can be stored. */
export interface ImportChoices extends ReadChoices, Rulings {
  /** The deck to update, or the id under which to add it. */
  deckId?: string;
  /** For a deck that is to be followed: the id that its address gives it, if it is added as new. */
  addressId?: string;
  /** Holds the deck's cards and its own subjects. If absent, the one chosen last time. */
  subject?: string;
  withoutHistory?: boolean;
  /** Takes the cards that this edition no longer has out of the rounds. */
  removeMissing?: boolean;
}

async function markApart(store: Store, pairs: [string, string][], atMs: number): Promise<void> {
  const rows = await getNoteRows(
    store.db,
    pairs.map(([id]) => id),
  );
  const marks = pairs.flatMap(([id, otherId]) => {
    const row = rows.get(id);
    return row
      ? importedEdits({ atMs, sourceMs: 0 }, factsOfRow(row), { [APART + otherId]: true })
      : [];
  });
  await store.write(marks);
}

async function removeNotes(
  store: Store,
  ids: string[],
  atMs: number,
  result: ImportResult,
): Promise<void> {
  const rows = [...(await getNoteRows(store.db, ids)).values()];
  await store.write(rows.flatMap((row) => removalOf(factsOfRow(row), atMs)));
  for (const card of rows.flatMap((row) => row.cards).filter(isLive))
    addTo(result.removed, card.id);
}

/**
 * Writes a planned edition, a batch to a transaction. `name` is what a new deck is called. It
 * needs no `import()` and no DOM, so a service worker can call it.
 */
export async function applyImport(
  store: Store,
  proposed: ImportPlan,
  choices: ImportChoices & { name: string; columnNames?: string[] },
  { signal, progress }: Partial<TaskContext> = {},
): Promise<ImportResult> {
  const isOverruled = Boolean(choices.parted?.length || choices.withErased);
  const plan = isOverruled
    ? { ...proposed, ...(await planImport(store, proposed.deck, proposed.deckId, signal, choices)) }
    : proposed;
  const { deck, atMs } = plan;
  const result = { ...emptyResult(), leftOut: listed(deck.leftOut) };
  const media = mediaImport(store.db, deck.media, signal);

  await keepingResult(result, signal, async () => {
    const edition = { atMs, sourceMs: 0 };
    const thing = await getThing(store.db, aboutDeck(plan.deckId));
    const name = textOf(thing.fields, 'name') ?? choices.name;
    const subject = choices.subject ?? textOf(thing.fields, 'subject');
    const filing = createFiling(edition, await getSubjectTree(store.db), thing);
    const types = await matchTypes(store.db, plan, media);
    const subjectIds = new Map<string, string>();
    const context: NoteContext = {
      atMs,
      isCurrent: plan.isCurrent,
      typeOf: (note) => types.get(note),
      media: media.hashes,
      isOwnExport: deck.isOwnExport ?? false,
      withHistory: !choices.withoutHistory,
      subjectFor(inFile) {
        const key = inFile.join('::');
        const id = subjectIds.get(key) ?? filing.subjectFor(pathFor(inFile, subject, name));
        subjectIds.set(key, id);
        return id;
      },
    };

    // The deck goes in with its first cards, so an import that is cut off is recognised next time.
    const isWhole = choices.removeMissing ?? false;
    const first = [
      ...deckEdits(edition, thing, deck, { name, subject, isWhole }),
      ...roleEdits(edition, thing, choices, choices.columnNames),
      ...[...new Set(types.values())].flatMap((type) => type.facts),
    ];
    const options = await optionEdits(store.db, deck, context.subjectFor, atMs);
    first.push(...options);
    // The learner chose to add it beside a deck that it looks like, so no merge is offered.
    const like =
      thing.fields.size === 0 && !choices.addressId
        ? (await findDeck(store.db, deck)).known
        : undefined;
    if (like?.isLikely)
      first.push(...importedEdits(edition, thing, { [apartField(like.id)]: true }));
    // An import that changes nothing leaves the last one to be undone.
    const record = recordEdits(thing, 'import', editionOf(deck), atMs, {
      cards: countCards(deck),
      isByHand: !plan.isCurrent && !choices.addressId,
    });
    const takeFacts = (isChange: boolean): Fact[] => [
      ...first.splice(0),
      ...filing.takeFacts(),
      ...(isChange ? record.splice(0) : []),
    ];
    for (const aliases of batchesOf(plan.aliases))
      await store.write([...record.splice(0), ...aliases]);

    await writeNotes({ store, plan, context, media, takeFacts, result }, { signal, progress });
    result.subjectIds = outermost(await getSubjectTree(store.db), [...subjectIds.values()]);
    for (const pairs of batchesOf(plan.apart)) await markApart(store, pairs, atMs);
    for (const ids of batchesOf(isWhole ? plan.missingIds : [])) {
      await store.write(record.splice(0));
      await removeNotes(store, ids, atMs, result);
    }
    await repairNotes(store);
  });
  const warnings = [...deck.warnings, ...media.warnings()];
  return { ...result, media: media.hashes.size, unusedMedia: media.unused(), warnings };
}
