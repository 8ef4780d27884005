import { aliasOf } from '../../../collection/joining';
import { isBuiltIn } from '../../../collection/note';
import type { Deck, DeckNote } from '../../../formats/deck';
import { byBothSides, type Identities } from './identity';
import { normalText } from './known-decks';
import { pairUp, type StoredNote } from './rewording';

/** A package's notes as Anki's text export has them by default: two fields, and no guid. */
export function asTextExport(deck: Deck): Deck {
  const types = new Map(deck.noteTypes.map((type) => [type.id, type]));
  const notes = deck.notes.map((note): DeckNote => {
    const fields = types.get(note.typeId)?.fields ?? [];
    const [question = '', answer = ''] = fields.map(({ key }) => note.text[key]);
    return { ...note, guid: undefined, text: { question, answer } };
  });
  return { ...deck, notes };
}

/**
 * Makes each of a package's new notes one with the note that its text export gave, if both sides
 * are the same. The note goes by its guid from then on, and is put in `typeIds` under that.
 */
export function takeOverText(
  deck: Deck,
  found: Identities,
  stored: readonly StoredNote[],
  typeIds: Map<string, string>,
  atMs: number,
): Identities {
  const missing = new Set(found.missingIds);
  const notes = stored.filter(({ id }) => missing.has(id) && isBuiltIn(typeIds.get(id) ?? ''));
  if (deck.noteTypes.length === 0 || notes.length === 0) return found;
  const rows = asTextExport(deck).notes.flatMap(({ text }, index) => {
    const id = found.ids[index] ?? '';
    const [question, answer] = [normalText(text.question), normalText(text.answer)];
    return question === '' || typeIds.has(id) ? [] : [{ id, question, answer }];
  });
  const aliases = [...found.aliases];
  for (const [row, note] of pairUp(new Set(rows), new Set(notes), { keyOf: byBothSides })) {
    aliases.push(aliasOf(note.id, row.id, atMs));
    typeIds.set(row.id, typeIds.get(note.id) ?? '');
    missing.delete(note.id);
  }
  return { ...found, aliases, missingIds: [...missing] };
}
