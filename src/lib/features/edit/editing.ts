import { isKind } from '../../collection/fact';
import { foldCase } from '../../collection/fold';
import { BASIC, isBuiltIn, openNote, readNote, REVERSE, CLOZE } from '../../collection/note';
import type { Note } from '../../collection/note';
import type { NoteType } from '../../collection/note-type';
import { noteEdits } from '../../collection/own-note';
import { subjectMaker } from '../../collection/subject-maker';
import { parsePath, pathKey, pathText, type SubjectTree } from '../../collection/subjects';
import { cardId, splitCardId } from '../../collection/target';
import { deletion, keptDeletions, restoration } from '../../collection/trash';
import type { CardText } from '../../content/card';
import { parseChoices, type ChoiceQuestion } from '../../content/choices';
import type { NoteRow } from '../../storage/database';
import { questionPrefix } from '../../storage/index-keys';
import { listCards, rangeOf } from '../../storage/lists';
import { factsOfRow, getNoteRow } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { getNoteTypes, getSubjectTree } from '../../storage/things';
import { isLive, type Card } from '../../study/card';
import { filingOf, noteAsAsked } from '../../study/card-rules';
import { plainIfSimple } from './insert';
import { moveCards } from './move-cards';
import { occlusionFieldsOf } from './occlusion-type';
import { recordSave } from './own-saves';

export interface Wording {
  note: Note;
  /** A path such as `Spanish::Verbs`. */
  subject: string;
}

/** A note in the editor. It is plain data, so that it can be kept across a reload. */
export interface Draft extends Wording {
  /** Two tabs can each have a draft of one note. */
  id: string;
  /** The card that the editor was opened on; absent for a new note. */
  key?: string;
  opened: Wording;
  /** The edits that the learner has seen. One that arrives meanwhile is not overwritten. */
  seenIds: string[];
  /** Present while the note is edited as multiple choice. Its text is written from this. */
  choices?: ChoiceQuestion;
  /** The learner has asked for it to be saved, and has moved on. */
  isFinished?: boolean;
}

/** The index knows only how a question starts, and a whole subject may start alike. */
const MOST_CANDIDATES = 2000;
const COMPARED_LETTERS = 120;

/** A run of new cards keeps its type and tags. A stored card passes on only a built-in type. */
export function newDraft(noteId: string, subject: string, like?: Draft): Draft {
  const note = readNote(openNote(noteId));
  const isRun = like !== undefined && like.key === undefined;
  if (like && isBuiltIn(like.note.typeId)) {
    note.typeId = like.note.typeId;
    if (like.note.format === 'markdown') note.format = 'markdown';
  } else if (isRun) Object.assign(note, { typeId: like.note.typeId, format: 'html' });
  if (isRun) note.tags = [...like.note.tags];
  const opened = { note: structuredClone(note), subject };
  const choices = isRun && like.choices ? { question: '', options: [] } : undefined;
  return { id: noteId, note, subject, opened, seenIds: [], choices };
}

export function draftOfRow(
  id: string,
  row: NoteRow,
  card: Pick<Card, 'key' | 'subjectId'>,
  tree: SubjectTree,
): Draft {
  const subject = pathText(tree.byId.get(card.subjectId)?.path ?? []);
  const note = readNote(factsOfRow(row));
  const seenIds = row.facts.filter((fact) => isKind(fact, 'edit')).map((edit) => edit.id);
  const opened = { note: structuredClone(note), subject };
  return { id, note, subject, key: card.key, opened, seenIds, choices: parseChoices(note) };
}

export async function draftOf({ db, author }: Store, id: string): Promise<Draft | undefined> {
  const { noteId, key } = splitCardId(id);
  const [row, tree] = await Promise.all([getNoteRow(db, noteId), getSubjectTree(db)]);
  // A note that has never had a card is opened by its own id.
  const card = key === '' ? { key, subjectId: '' } : row?.cards.find((one) => one.key === key);
  return row && card && draftOfRow(author.newId(), row, card, tree);
}

/** The card itself, or a sibling if its note no longer yields it, as after a change of type. */
export async function successorOf({ db }: Store, id: string): Promise<string> {
  const { noteId, key } = splitCardId(id);
  const yielded = (await getNoteRow(db, noteId))?.cards.filter(({ status }) => status !== 'gone');
  return yielded?.some((card) => card.key === key) ? id : (yielded?.[0]?.id ?? id);
}

export async function typeOf({ db }: Store, note: Note): Promise<NoteType | undefined> {
  return (await getNoteTypes(db, [note.typeId])).get(note.typeId);
}

export async function cardsOfNote(store: Store, note: Note): Promise<CardText[]> {
  return (await store.loadCardTexts())(note, await typeOf(store, note));
}

export interface Saved {
  /** The card that the editor should then show. */
  cardId: string;
  editIds: string[];
}

export async function saveDraft(store: Store, draft: Draft): Promise<Saved> {
  const { db, author } = store;
  const { opened } = draft;
  const isNew = draft.key === undefined;
  const note = isNew || opened.note.format === 'plain' ? plainIfSimple(draft.note) : draft.note;
  const [row, tree] = await Promise.all([getNoteRow(db, note.id), getSubjectTree(db)]);
  const seenIds = new Set(draft.seenIds);
  // A new note has a row only if this very draft was written just before a reload.
  const seen = row?.facts.filter((fact) => isNew || seenIds.has(fact.id) || !isKind(fact, 'edit'));
  const before = openNote(note.id, seen);
  const keysOf = async (one: Note): Promise<string[]> =>
    (await cardsOfNote(store, noteAsAsked(one, row?.cards ?? []))).map(({ key }) => key);
  const keys = await keysOf(note);

  const shown = row?.cards.find(({ key }) => key === draft.key);
  const isMoved = pathKey(parsePath(draft.subject)) !== pathKey(parsePath(opened.subject));
  const subjects = subjectMaker(tree, author.nowMs());
  const subjectId =
    shown?.subjectId && !isMoved ? shown.subjectId : subjects.subjectFor(parsePath(draft.subject));
  // Siblings move with the card, unless they were filed somewhere else.
  const beside = row?.cards.filter((card) => card.subjectId === shown?.subjectId) ?? [];
  const moved = isMoved ? beside.map(({ key }) => key) : [];
  const key = keys.find((key) => key === draft.key) ?? keys[0] ?? '';
  // Made a cloze, or no longer one, it is still the card that has been studied.
  const isRecast =
    shown &&
    key !== shown.key &&
    isCloze(note) !== isCloze(readNote(before)) &&
    isBuiltIn(note.typeId);
  const carried = isRecast ? moveCards(author, before, { [shown.key]: key }, ['subject']) : [];

  // An import can leave out cards that the note would yield, and saving must not add those.
  const isFiled = row?.cards.some(({ status }) => status !== 'gone');
  const had = isFiled ? await keysOf(readNote(before)) : [];
  // A reverse that only its subject's direction asks for follows the forward card by itself.
  const follows = (key: string): boolean =>
    key === REVERSE && note.typeId === BASIC && !filingOf(before, key);
  const isRetyped = note.typeId !== readNote(before).typeId;
  const filed = keys.filter(
    (key) => !follows(key) && (isRetyped || !had.includes(key) || moved.includes(key)),
  );
  const edits = noteEdits(author, before, note, { keys: filed, subjectId, moved });
  const facts = [...subjects.facts, ...edits, ...carried, ...keptDeletions(author, before, edits)];
  await store.write(facts, { also: () => recordSave(db, edits) });
  return { cardId: cardId(note.id, key), editIds: facts.map(({ id }) => id) };
}

/** A card in the draft's subject that already asks its question. */
export async function findDuplicate(store: Store, draft: Draft): Promise<string | undefined> {
  const [first] = await cardsOfNote(store, draft.note);
  const subject = (await getSubjectTree(store.db)).byKey.get(pathKey(parsePath(draft.subject)));
  // Two pictures have the same words, and are not the same question.
  if (!first || Object.keys(draft.note.media).length > 0) return undefined;
  const plain = (text: string): string => foldCase(text).replace(/\s+/g, ' ').trim();
  const start = (text: string): string => plain(text).slice(0, COMPARED_LETTERS);
  const label = first.listed ?? first.question;

  for (const { id } of subject?.stored ?? []) {
    const range = rangeOf(questionPrefix(id, label.replace(/\s+/g, ' ').trim()));
    for (const { card, note } of await listCards(store.db, range, MOST_CANDIDATES)) {
      if (note.id === draft.note.id || start(card.label ?? '') !== start(label)) continue;
      const texts = await cardsOfNote(store, noteAsAsked(readNote(factsOfRow(note)), note.cards));
      const text = texts.find(({ key }) => key === card.key);
      if (text && plain(text.question) === plain(first.question)) return card.id;
    }
  }
  return undefined;
}

/** Gives the existing card the draft's text, so that it keeps its history where it can. */
export async function replaceDuplicate(
  store: Store,
  draft: Draft,
  duplicateId: string,
): Promise<Saved> {
  const duplicate = await draftOf(store, duplicateId);
  const areBuiltIn = duplicate && [duplicate, draft].every(({ note }) => isBuiltIn(note.typeId));
  if (areBuiltIn && duplicate.key !== REVERSE) {
    const { text, format } = draft.note;
    const tags = [...new Set([...duplicate.note.tags, ...draft.note.tags])];
    const note = { ...duplicate.note, format, tags, text: { answer: '', ...text } };
    return saveDraft(store, { ...duplicate, note });
  }
  const saved = await saveDraft(store, draft);
  const row = duplicate && (await getNoteRow(store.db, duplicate.note.id));
  if (row)
    await store.write(deletion(store.author, factsOfRow(row), [splitCardId(duplicateId).key]));
  return saved;
}

export interface Deleted {
  cards: number;
  undo(): Promise<void>;
}

export async function deleteNote(store: Store, noteId: string): Promise<Deleted> {
  const rowNow = async (): Promise<NoteRow> => {
    const row = await getNoteRow(store.db, noteId);
    if (!row) throw new Error('This card is no longer on this device.');
    return row;
  };
  const row = await rowNow();
  await store.write(deletion(store.author, factsOfRow(row)));
  const keys = row.cards.filter(({ status }) => status !== 'trashed').map(({ key }) => key);
  return {
    cards: row.cards.filter(isLive).length,
    async undo() {
      await store.write(restoration(store.author, factsOfRow(await rowNow()), keys));
    },
  };
}

export const isCloze = (note: Note, type?: NoteType): boolean =>
  note.typeId === CLOZE || type?.kind === 'cloze';

/** Why a draft cannot be saved, where that can be told without reading its type. */
export function plainRefusalOf({ note, choices }: Draft): string {
  if (isBuiltIn(note.typeId) && !(choices?.question ?? note.text.question)?.trim()) {
    return 'The question is empty. Write one, then save.';
  }
  return choices && !parseChoices(note)
    ? 'Write at least two choices, and tick the right one.'
    : '';
}

/** Why a draft cannot be saved as it is, or nothing if it can. */
export async function refusalOf(store: Store, draft: Draft): Promise<string> {
  const { note } = draft;
  const refusal = plainRefusalOf(draft);
  if (refusal || (await cardsOfNote(store, note)).length > 0) return refusal;
  const type = await typeOf(store, note);
  if (occlusionFieldsOf(type)) return 'Nothing is hidden yet. Add a picture, and draw a box on it.';
  return isCloze(note, type)
    ? 'Nothing is hidden yet. Select some text and press Hide selection.'
    : 'With these fields the question would be empty. Fill one in, then save.';
}
