import { isKind, type Fact } from '../../collection/fact';
import { textOf } from '../../collection/fields';
import { importedEdits } from '../../collection/imported-edits';
import { APART, openNote } from '../../collection/note';
import { aboutDeck, cardId } from '../../collection/target';
import type { TaskContext } from '../../collection/task-context';
import { countCards } from '../../formats/check-reading';
import type { DeckNote } from '../../formats/deck';
import { pathFor } from '../../formats/deck-cards';
import type { ReadChoices } from '../../formats/reading';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { getSubjectTree, getThing } from '../../storage/things';
import { isLive } from '../../study/card';
import { repairNotes } from '../repair/repair';
import { batchesOf, NOTES_PER_BATCH, writeBatch } from './batches';
import { mediaImport } from './import-media';
import { optionEdits } from './import-options';
import { findDeck, planImport, type ImportPlan, type Rulings } from './import-plan';
import { recordEdits } from './import-record';
import { addTo, emptyResult, keepingResult, listed, type ImportResult } from './import-result';
import { matchTypes } from './import-types';
import { apartField } from './look-alike-decks';
import { createFiling, outermost } from './plan/filing';
import { deckEdits, editionOf } from './plan/known-decks';
import { planNote, removalOf, type NoteContext, type NotePlan } from './plan/note-facts';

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

const FACTS_PER_BATCH = 20_000;
const MEDIA_PER_BATCH = 200;

interface Entry {
  note: DeckNote;
  id: string;
  position: number;
}

/** Long histories and many pictures make a batch shorter, so that progress and Cancel stay lively. */
function* noteBatchesOf({ deck, ids }: ImportPlan): Generator<Entry[]> {
  let batch: Entry[] = [];
  let weight = 0;
  for (const [index, note] of deck.notes.entries()) {
    batch.push({ note, id: ids[index] ?? '', position: note.cards[0]?.position ?? index });
    const events = note.cards.reduce((sum, card) => sum + 1 + (card.history?.length ?? 0), 0);
    weight += Math.max(
      1 / NOTES_PER_BATCH,
      events / FACTS_PER_BATCH,
      note.mediaNames.length / MEDIA_PER_BATCH,
    );
    if (weight < 0.9999 && index < deck.notes.length - 1) continue;
    yield batch;
    [batch, weight] = [[], 0];
  }
}

function count(result: ImportResult, noteId: string, plan: NotePlan): void {
  for (const key of plan.added) addTo(result.added, cardId(noteId, key));
  for (const key of plan.updated) addTo(result.updated, cardId(noteId, key));
  for (const key of plan.inTrash) result.inTrash.push(cardId(noteId, key));
  result.unchanged += plan.unchanged.length;
  result.keptOwn += Number(plan.keepsOwnText);
}

async function writeNotes(
  store: Store,
  plan: ImportPlan,
  batch: Entry[],
  context: NoteContext,
  takeFacts: (isChange: boolean) => Fact[],
  result: ImportResult,
): Promise<void> {
  const isStored = (id = ''): boolean => plan.storedTypeIds.has(id);
  const wanted = batch.filter(({ id, note }) => !isStored(note.copyOf) && !plan.erasedIds.has(id));
  const erased = batch.filter(({ id }) => plan.erasedIds.has(id)).length;
  if (erased > 0) result.erased = (result.erased ?? 0) + erased;
  const rows = await getNoteRows(
    store.db,
    wanted.flatMap(({ id, note }) =>
      isStored(id) || (note.guid && plan.deck.isOwnExport) ? id : [],
    ),
  );
  const planned = wanted.map(({ note, id, position }) => {
    const row = rows.get(id);
    const stored = row ? factsOfRow(row) : openNote(id);
    return {
      id: stored.id,
      notePlan: planNote(note, stored, { deck: plan.deckId, position }, context),
    };
  });
  const ofNotes = planned.flatMap(({ notePlan }) => notePlan.facts);
  const facts = [...takeFacts(ofNotes.length > 0), ...ofNotes];
  const { added = [] } = facts.length > 0 ? await writeBatch(store, facts, rows.size === 0) : {};
  for (const { id, notePlan } of planned) count(result, id, notePlan);
  result.unchanged += batch.length - wanted.length - erased;
  result.reviews += added.filter((fact) => isKind(fact, 'review')).length;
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
  choices: ImportChoices & { name: string },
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

    let done = 0;
    for (const batch of noteBatchesOf(plan)) {
      progress?.({ done, total: deck.notes.length });
      await media.store(batch.flatMap(({ note }) => note.mediaNames));
      signal?.throwIfAborted();
      await writeNotes(store, plan, batch, context, takeFacts, result);
      done += batch.length;
    }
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
