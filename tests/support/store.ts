import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import { hashId } from '../../src/lib/collection/ids';
import { openCard, openNote, readNote } from '../../src/lib/collection/note';
import { noteEdits } from '../../src/lib/collection/own-note';
import { subjectMaker } from '../../src/lib/collection/subject-maker';
import { parsePath } from '../../src/lib/collection/subjects';
import { splitCardId } from '../../src/lib/collection/target';
import { cardTexts } from '../../src/lib/content/card-texts';
import { openDatabase } from '../../src/lib/storage/database';
import { factsOfRow, getNoteRow, getNoteRows } from '../../src/lib/storage/notes';
import { createStore } from '../../src/lib/storage/store';
import { getSubjectTree } from '../../src/lib/storage/things';
import { newReview } from '../../src/lib/study/schedule/review';

export const NOON_MS = new Date(2026, 0, 15, 12).getTime();

let authors = 0;

/** Makes repeatable ids. Its time stands still until `clock.nowMs` is changed. */
export function testAuthor(name = `author ${++authors}`) {
  const clock = { nowMs: NOON_MS };
  let ids = 0;
  return { clock, nowMs: () => clock.nowMs, newId: () => hashId(name, ++ids) };
}

/** An empty store on an in-memory IndexedDB of its own. */
export function testStore({ author = testAuthor(), indexedDB = new IDBFactory() } = {}) {
  const db = openDatabase({ indexedDB, IDBKeyRange });
  const store = createStore({ db, author, loadCardTexts: async () => cardTexts });
  return { ...store, clock: author.clock };
}

/** Writes a card as the editor would, and resolves to the id of the note's first card. */
export async function addCard(store, question, answer = 'answer', options = {}) {
  const { subject = 'Test', ...rest } = options;
  const before = openNote(store.author.newId());
  const after = { ...readNote(before), text: { question, answer }, ...rest };
  const subjects = subjectMaker(await getSubjectTree(store.db), store.author.nowMs());
  const subjectId = subjects.subjectFor(parsePath(subject));
  const keys = cardTexts(after, undefined).map(({ key }) => key);
  const edits = noteEdits(store.author, before, after, { keys, subjectId, moved: [] });
  await store.write([...subjects.facts, ...edits]);
  store.clock.nowMs++;
  return `${before.id}/${keys[0]}`;
}

export async function cardOf(store, cardId) {
  const { noteId, key } = splitCardId(cardId);
  return (await getNoteRow(store.db, noteId))?.cards.find((card) => card.key === key);
}

/** The facts of the note that has this card. */
export async function noteOf(store, cardId) {
  return factsOfRow(await getNoteRow(store.db, splitCardId(cardId).noteId));
}

/** `grade` is 1 for Wrong, 3 for Right, or 'skip'. Resolves to the review. */
export async function reviewCard(store, cardId, grade, mode = 'due') {
  const facts = openCard(await noteOf(store, cardId), splitCardId(cardId).key);
  const answer = { grade, mode, durationMs: 3000 };
  const review = newReview(store.author, await cardOf(store, cardId), facts, answer);
  await store.write([review]);
  return review;
}

export async function allFacts({ db }) {
  const rows = [...(await db.things.toArray()), ...(await db.notes.toArray())];
  return rows.flatMap((row) => row.facts);
}

/** All that two equal collections have in common: the facts, and what is derived from them. */
export async function snapshot({ db }) {
  const texts = await db.texts.toArray();
  const listings = (await db.catalog.toArray()).flatMap((page, at) =>
    page.entries.map((entry, index) => entry + texts[at].texts[index]),
  );
  const rows = await getNoteRows(db, await db.notes.toCollection().primaryKeys());
  return {
    notes: [...rows].map(([id, row]) => [id, { ...row, slot: undefined }]),
    things: await db.things.toArray(),
    totals: await db.totals.toArray(),
    days: await db.days.toArray(),
    catalog: listings.filter((listing) => listing !== '').sort(),
  };
}
