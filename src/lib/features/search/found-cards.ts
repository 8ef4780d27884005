import { readNote, type Note } from '../../collection/note';
import { cardId, splitCardId } from '../../collection/target';
import { cardTexts } from '../../content/card-texts';
import { formulaLine } from '../../content/formula-line';
import { readHtml } from '../../content/html-text';
import { withConnection, type Database } from '../../storage/database';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import { getNoteTypes } from '../../storage/things';
import type { Card } from '../../study/card';
import { noteAsAsked } from '../../study/card-rules';
import type { FoundCard } from './query';

const SHOWN_LETTERS = 140;

/** Stands for a note that has never had a card. */
const noCard = (noteId: string): Card => ({
  id: cardId(noteId, ''),
  key: '',
  subjectId: '',
  status: 'gone',
  schedule: { kind: 'new' },
  counts: { right: 0, wrong: 0, skipped: 0 },
});

/** An answer has its formulas between dollar signs, which in a note with none are only money. */
function readable(answer: string, { format, text }: Note): string {
  const hasFormulas =
    format === 'html' && Object.values(text).some((html) => /\\[([]|\[\$/.test(html));
  return hasFormulas
    ? answer.replace(/(\$\$?)([^$]+)\1/g, (_, __, tex) => formulaLine(tex))
    : answer;
}

/** A page of cards, with what a list shows of each. */
export async function foundCards(db: Database, cardIds: readonly string[]): Promise<FoundCard[]> {
  const wanted = cardIds.map(splitCardId);
  const rows = await withConnection(db, () =>
    getNoteRows(
      db,
      wanted.map(({ noteId }) => noteId),
    ),
  );
  const notes = new Map(
    [...rows].map(([id, row]) => [id, noteAsAsked(readNote(factsOfRow(row)), row.cards)]),
  );
  const types = await getNoteTypes(
    db,
    [...notes.values()].map(({ typeId }) => typeId),
  );
  const texts = new Map(
    [...notes].map(([id, note]) => [id, cardTexts(note, types.get(note.typeId))]),
  );
  return wanted.flatMap(({ noteId, key }) => {
    const note = notes.get(noteId);
    if (!note) return [];
    const card = rows.get(noteId)?.cards.find((one) => one.key === key) ?? noCard(noteId);
    const answer = texts.get(noteId)?.find((text) => text.key === key)?.answer ?? '';
    const written = Object.values(note.text).filter(Boolean).join(' · ');
    const label =
      card.label ??
      (note.format === 'html' ? readHtml(written).text : written).slice(0, SHOWN_LETTERS);
    return {
      ...card,
      label,
      answer: readable(answer, note).slice(0, SHOWN_LETTERS),
      tags: note.tags,
    };
  });
}
