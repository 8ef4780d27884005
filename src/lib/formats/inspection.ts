import type { Editable } from '../collection/edits';
import { fieldsOf, textOf, valueOf } from '../collection/fields';
import { historyOf, reviewsOf } from '../collection/history';
import { openCard, openNote, readNote } from '../collection/note';
import { readNoteType } from '../collection/note-type';
import { buildSubjectTree, pathText } from '../collection/subjects';
import { aboutNoteType, aboutSubject, noteTarget } from '../collection/target';
import { isInTrash } from '../collection/trash';
import { cardTexts } from '../content/card-texts';
import type { Backup } from './backup';
import { whyEmpty } from './check-reading';
import { DeckError } from './deck';
import { listCards, type ListedCard } from './deck-cards';
import { nameFromFile } from './file-info';
import type { Contents } from './read-file';

export interface Inspection {
  format: string;
  notes: number;
  media: number;
  cards: ListedCard[];
  warnings: string[];
}

async function inspectBackup(backup: Backup): Promise<Inspection> {
  const groups = [];
  for await (const part of backup.parts()) groups.push(...part);
  const things = new Map<string, Editable>();
  const notes = [];
  for (const facts of groups) {
    const about = facts[0]?.about ?? '';
    if (noteTarget(about)) notes.push(openNote('', facts));
    else things.set(about, { about, fields: fieldsOf(facts) });
  }
  const tree = buildSubjectTree(
    [...things.values()].filter(({ about }) => about.startsWith(aboutSubject(''))),
  );
  const cardsByNote = notes.map((facts) => {
    if (valueOf(facts.fields, 'removed') === true) return [];
    const note = readNote(facts);
    const type = things.get(aboutNoteType(note.typeId));
    return cardTexts(note, type && readNoteType(note.typeId, type.fields)).flatMap(
      ({ key, question, answer, extra }) => {
        const card = openCard(facts, key);
        const subject = tree.byId.get(textOf(card.fields, 'subject') ?? '');
        if (!subject || isInTrash(facts, key)) return [];
        return {
          subject: pathText(subject.path),
          question,
          answer,
          ...(extra && { extra }),
          reviews: reviewsOf(historyOf(card.facts)).length,
        };
      },
    );
  });
  const liveNotes = cardsByNote.filter((cards) => cards.length > 0).length;
  return {
    format: 'backup',
    notes: liveNotes,
    media: backup.media.size,
    cards: cardsByNote.flat(),
    warnings: [],
  };
}

/** What importing a file into an empty collection would give. */
export async function inspect(contents: Contents, fileName: string): Promise<Inspection> {
  if ('backup' in contents) return inspectBackup(contents.backup);
  const { deck, doubts } = contents.reading;
  // An Anki collection can be sound and empty; text that gives no card was not understood.
  if (deck.notes.length === 0 && deck.format !== 'anki-package')
    throw new DeckError(whyEmpty(deck));
  return {
    format: deck.format,
    notes: deck.notes.length,
    media: deck.media.length,
    cards: [...listCards(deck, nameFromFile(fileName))],
    warnings: [
      ...doubts,
      ...deck.warnings,
      ...deck.leftOut.map(({ where, why }) => `${where} is left out. ${why}`),
    ],
  };
}
