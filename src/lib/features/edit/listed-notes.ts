import { foldCase } from '../../collection/fold';
import { CLOZE, openNote, readNote, type Note } from '../../collection/note';
import type { NoteType } from '../../collection/note-type';
import { noteEdits } from '../../collection/own-note';
import { subjectMaker } from '../../collection/subject-maker';
import { parsePath } from '../../collection/subjects';
import { cardId } from '../../collection/target';
import type { CardText } from '../../content/card';
import { asText } from '../../content/simple-html';
import type { PastedRow } from '../../formats/pasted-rows';
import type { Database } from '../../storage/database';
import { questionPrefix } from '../../storage/index-keys';
import { listCards, rangeOf } from '../../storage/lists';
import { getNoteRows } from '../../storage/notes';
import type { Store } from '../../storage/store';
import { getNoteTypes, getSubjectTree } from '../../storage/things';
import { isLive, type Card } from '../../study/card';
import { draftOfRow, type Draft } from './editing';

const NOTES_PER_WRITE = 100;
const MOST_CANDIDATES = 10;

export interface ListedSide {
  text: string;
  /** The field that holds this side as it reads. Without one, it is changed in the full editor. */
  key?: string;
}

/** A note as a row of a subject's list. */
export interface ListedNote {
  draft: Draft;
  sides: [ListedSide, ListedSide];
  /** Another note of its subject asks the same. */
  isRepeated: boolean;
}

function sidesOf(
  { note, choices }: Draft,
  type: NoteType | undefined,
  card: CardText | undefined,
): ListedNote['sides'] {
  const side = (ownKey: string, text = ''): ListedSide => {
    const readsAs = (key: string): string | undefined =>
      note.format === 'html' ? asText(note.text[key] ?? '') : (note.text[key] ?? '');
    const key = type
      ? type.fields.find(({ key }) => text && readsAs(key)?.trim() === text)?.key
      : ownKey;
    const field = key === undefined || choices ? undefined : readsAs(key);
    return field === undefined ? { text } : { text: field, key };
  };
  return [side('question', card?.listed ?? card?.question), side('answer', card?.answer)];
}

async function isRepeated(
  db: Database,
  note: Note,
  { subjectId, label = '' }: Card,
): Promise<boolean> {
  // Two pictures have the same label, as do two long questions that begin alike.
  if (Object.keys(note.media).length > 0 || label.endsWith('…')) return false;
  const near = await listCards(db, rangeOf(questionPrefix(subjectId, label)), MOST_CANDIDATES);
  return near.some(
    (other) => other.note.id !== note.id && foldCase(other.card.label ?? '') === foldCase(label),
  );
}

/** By note id. A note with no live card is left out. */
export async function listedNotes(
  store: Store,
  noteIds: readonly string[],
): Promise<Map<string, ListedNote>> {
  const { db, author } = store;
  const [rows, tree, cardTexts] = await Promise.all([
    getNoteRows(db, noteIds),
    getSubjectTree(db),
    store.loadCardTexts(),
  ]);
  const live = [...rows].flatMap(([id, row]) => {
    const card = row.cards.find(isLive);
    return card ? { id, card, draft: draftOfRow(author.newId(), row, card, tree) } : [];
  });
  const types = await getNoteTypes(
    db,
    live.map(({ draft }) => draft.note.typeId),
  );
  const listed = live.map(async ({ id, card, draft }): Promise<[string, ListedNote]> => {
    const type = types.get(draft.note.typeId);
    const texts = cardTexts(draft.note, type);
    const text = texts.find(({ key }) => key === card.key) ?? texts[0];
    const sides = sidesOf(draft, type, text);
    return [id, { draft, sides, isRepeated: await isRepeated(db, draft.note, card) }];
  });
  return new Map(await Promise.all(listed));
}

/** Writes pasted rows in their order, and yields the ids of each batch's cards once it is stored. */
export async function* addRows(
  store: Store,
  rows: readonly PastedRow[],
  subject: string,
): AsyncGenerator<string[]> {
  const cardTexts = await store.loadCardTexts();
  const startMs = store.author.nowMs();
  const subjects = subjectMaker(await getSubjectTree(store.db), startMs);
  const subjectId = subjects.subjectFor(parsePath(subject));
  for (let done = 0; done < rows.length; done += NOTES_PER_WRITE) {
    const added = rows
      .slice(done, done + NOTES_PER_WRITE)
      .map(({ question, answer, extra, ...rest }, index) => {
        // Notes are sorted by when they were written, so each has a moment of its own.
        const author = { ...store.author, nowMs: () => startMs + done + index };
        const before = openNote(author.newId());
        const note = { ...readNote(before), ...rest, text: { question, answer, extra } };
        const keys = cardTexts(note, undefined).map(({ key }) => key);
        const edits = noteEdits(author, before, note, { keys, subjectId, moved: [] });
        return { edits, cardIds: keys.map((key) => cardId(note.id, key)) };
      });
    await store.write([...subjects.facts, ...added.flatMap(({ edits }) => edits)]);
    yield added.flatMap(({ cardIds }) => cardIds);
  }
}

/** A row that is typed with `{{c1::…}}` in its question is a cloze, and needs no answer. */
export const hasDeletion = ({ text, typeId }: Note): boolean =>
  typeId === CLOZE || /\{\{c\d+::.*\}\}/s.test(text.question ?? '');
