import { ownEdit, ownEdits } from './edits';
import type { Author, Edit, Json } from './fact';
import { textOf } from './fields';
import { foldCase } from './fold';
import { MEDIA, openCard, readNote, TAG, TEXT, type Note, type NoteFacts } from './note';

export interface Filing {
  /** The cards that the note yields once edited. Those not yet filed go to the subject. */
  keys: readonly string[];
  subjectId: string;
  /** The cards that move to the subject even if they are filed elsewhere. */
  moved: readonly string[];
}

/** Tells whether a note's text names a file, as it is or as an address or HTML would spell it. */
function fileUse({ text }: Note): (name: string) => boolean {
  let folded: string | undefined;
  return (name) => {
    const all = (folded ??= foldCase(Object.values(text).join('\n')));
    const spellings = [name, encodeURI(name.toWellFormed()), name.replaceAll('&', '&amp;')];
    return spellings.some((spelling) => all.includes(foldCase(spelling)));
  };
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
  const [wasUsed, isUsed] = [fileUse(shown), fileUse(after)];
  for (const [name, hash] of Object.entries(after.media)) {
    if (isUsed(name)) values[MEDIA + name] = hash;
  }
  // A file that the text never named stays: a template or a piece of LaTeX may be what uses it.
  for (const name of Object.keys(shown.media)) {
    if (wasUsed(name) && !isUsed(name)) values[MEDIA + name] = null;
  }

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
