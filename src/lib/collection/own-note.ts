import { ownEdit, ownEdits } from './edits';
import type { Author, Edit, Json } from './fact';
import { textOf } from './fields';
import { MEDIA, openCard, readNote, TAG, TEXT, type Note, type NoteFacts } from './note';

export interface Filing {
  /** The cards that the note yields once edited. Those not yet filed go to the subject. */
  keys: readonly string[];
  subjectId: string;
  /** The cards that move to the subject even if they are filed elsewhere. */
  moved: readonly string[];
}

/** A person's edits that turn `before` (with no facts, for a new note) into `after`. */
export function noteEdits(author: Author, before: NoteFacts, after: Note, filing: Filing): Edit[] {
  const shown = readNote(before);
  const values: Record<string, Json> = {};
  if (after.typeId !== shown.typeId) values.type = after.typeId;
  if (after.format !== shown.format) values.format = after.format;
  for (const [key, text] of Object.entries(after.text)) {
    if (text !== (shown.text[key] ?? '')) values[TEXT + key] = text;
  }
  for (const [name, hash] of Object.entries(after.media)) values[MEDIA + name] = hash;

  const toggled = [
    ...after.tags.filter((tag) => !shown.tags.includes(tag)),
    ...shown.tags.filter((tag) => !after.tags.includes(tag)),
  ];
  const filings = filing.keys.flatMap((key) => {
    const card = openCard(before, key);
    const stays = textOf(card.fields, 'subject') !== undefined && !filing.moved.includes(key);
    return stays ? [] : ownEdits(author, card, { subject: filing.subjectId });
  });
  return [
    ...ownEdits(author, before, values),
    ...toggled.map((tag) => ownEdit(author, before, TAG + tag, after.tags.includes(tag))),
    ...filings,
  ];
}
