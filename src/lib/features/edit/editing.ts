import { isKind } from '../../collection/fact';
import { foldCase } from '../../collection/fold';
import { isBuiltIn, openNote, readNote, REVERSE, CLOZE, type Note } from '../../collection/note';
import type { NoteType } from '../../collection/note-type';
import { noteEdits } from '../../collection/own-note';
import { parsePath, pathKey, pathText, subjectMaker } from '../../collection/subjects';
import { cardId, splitCardId } from '../../collection/target';
import { deletion, restoration } from '../../collection/trash';
import type { CardText } from '../../content/card';
import type { NoteRow } from '../../storage/database';
import { questionPrefix } from '../../storage/index-keys';
import { listCards, rangeOf } from '../../storage/lists';
import { factsOfRow, getNoteRow } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { getNoteTypes, getSubjectTree } from '../../storage/things';
import { isLive } from '../../study/card';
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
}

const MOST_CANDIDATES = 50;

export function newDraft(noteId: string, subject: string, like?: Note): Draft {
  const note = readNote(openNote(noteId));
  if (like && isBuiltIn(like.typeId) && like.format !== 'html') {
    Object.assign(note, { typeId: like.typeId, format: like.format });
  }
  return {
    id: noteId,
    note,
    subject,
    opened: { note: structuredClone(note), subject },
    seenIds: [],
  };
}

export async function draftOf({ db, author }: Store, id: string): Promise<Draft | undefined> {
  const { noteId, key } = splitCardId(id);
  const [row, tree] = await Promise.all([getNoteRow(db, noteId), getSubjectTree(db)]);
  const card = row?.cards.find((one) => one.key === key);
  if (!row || !card) return undefined;
  const subject = pathText(tree.byId.get(card.subjectId)?.path ?? []);
  const note = readNote(factsOfRow(row));
  const seenIds = row.facts.filter((fact) => isKind(fact, 'edit')).map((edit) => edit.id);
  const opened = { note: structuredClone(note), subject };
  return { id: author.newId(), note, subject, key, opened, seenIds };
}

export async function typeOf({ db }: Store, note: Note): Promise<NoteType | undefined> {
  return (await getNoteTypes(db, [note.typeId])).get(note.typeId);
}

export async function cardsOfNote(store: Store, note: Note): Promise<CardText[]> {
  return (await store.loadCardTexts())(note, await typeOf(store, note));
}

/** Resolves to the id of the card that the editor should then show. */
export async function saveDraft(store: Store, draft: Draft): Promise<string> {
  const { db, author } = store;
  const { note, opened } = draft;
  const [row, tree] = await Promise.all([getNoteRow(db, note.id), getSubjectTree(db)]);
  const seenIds = new Set(draft.seenIds);
  const seen = row?.facts.filter((fact) => seenIds.has(fact.id) || !isKind(fact, 'edit'));
  const keys = (await cardsOfNote(store, note)).map(({ key }) => key);

  const shown = row?.cards.find(({ key }) => key === draft.key);
  const isMoved = pathKey(parsePath(draft.subject)) !== pathKey(parsePath(opened.subject));
  const subjects = subjectMaker(tree, author.nowMs());
  const subjectId =
    shown && !isMoved ? shown.subjectId : subjects.subjectFor(parsePath(draft.subject));
  // Siblings move with the card, unless they were filed somewhere else.
  const beside = row?.cards.filter((card) => card.subjectId === shown?.subjectId) ?? [];
  const moved = isMoved ? beside.map(({ key }) => key) : [];

  const edits = noteEdits(author, openNote(note.id, seen), note, { keys, subjectId, moved });
  await store.write([...subjects.facts, ...edits], { also: () => recordSave(db, edits) });
  return cardId(note.id, keys.find((key) => key === draft.key) ?? keys[0] ?? '');
}

/** Whether a whole other card has been typed over a stored one, perhaps in the belief that it is new. */
export function isTypedOver({ key, note, opened }: Draft): boolean {
  const isNew = (side: string): boolean => {
    const [before, after] = [opened.note.text[side], note.text[side] ?? ''];
    return Boolean(before) && !foldCase(after).includes(foldCase(before ?? ''));
  };
  return key !== undefined && isBuiltIn(note.typeId) && isNew('question') && isNew('answer');
}

/** Gives a card back the text that `saved` replaced, and resolves to a new card with the new text. */
export async function keepBoth(store: Store, saved: Draft, id: string): Promise<string> {
  const noteId = store.author.newId();
  const added = { ...newDraft(noteId, saved.subject), note: { ...saved.note, id: noteId } };
  const addedId = await saveDraft(store, added);
  const stored = await draftOf(store, id);
  if (stored) await saveDraft(store, { ...stored, ...saved.opened });
  return addedId;
}

/** A card in the draft's subject that already asks its question. */
export async function findDuplicate(store: Store, draft: Draft): Promise<string | undefined> {
  const [first] = await cardsOfNote(store, draft.note);
  const subject = (await getSubjectTree(store.db)).byKey.get(pathKey(parsePath(draft.subject)));
  // Two pictures have the same words, and are not the same question.
  if (!first || Object.keys(draft.note.media).length > 0) return undefined;
  const plain = (text: string): string => foldCase(text).replace(/\s+/g, ' ').trim();
  const label = first.listed ?? first.question;

  for (const { id } of subject?.stored ?? []) {
    const range = rangeOf(questionPrefix(id, label.replace(/\s+/g, ' ').trim()));
    for (const { card, note } of await listCards(store.db, range, MOST_CANDIDATES)) {
      const texts = await cardsOfNote(store, readNote(factsOfRow(note)));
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
): Promise<string> {
  const duplicate = await draftOf(store, duplicateId);
  if (duplicate && isBuiltIn(duplicate.note.typeId) && duplicate.key !== REVERSE) {
    const { text, format } = draft.note;
    const tags = [...new Set([...duplicate.note.tags, ...draft.note.tags])];
    const note = { ...duplicate.note, format, tags, text: { answer: '', ...text } };
    return saveDraft(store, { ...duplicate, note });
  }
  const id = await saveDraft(store, draft);
  const row = duplicate && (await getNoteRow(store.db, duplicate.note.id));
  if (row)
    await store.write(deletion(store.author, factsOfRow(row), [splitCardId(duplicateId).key]));
  return id;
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

/** Why a note cannot be saved as it is, or nothing if it can. */
export async function refusalOf(store: Store, note: Note, type?: NoteType): Promise<string> {
  if (isBuiltIn(note.typeId) && !note.text.question?.trim()) {
    return 'The question is empty. Write one, then save.';
  }
  if ((await cardsOfNote(store, note)).length > 0) return '';
  return isCloze(note, type)
    ? 'Nothing is hidden yet. Select some text and press Hide selection.'
    : 'With these fields the question would be empty. Fill one in, then save.';
}
