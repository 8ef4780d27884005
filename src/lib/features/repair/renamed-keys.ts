import type { Editable } from '../../collection/edits';
import type { Json } from '../../collection/fact';
import { isImported, textOf } from '../../collection/fields';
import { KEYS, type NoteFacts } from '../../collection/note';
import { readNoteType } from '../../collection/note-type';
import { matchKeys, type Keyed } from '../import/plan/note-types';

/** The keys of `old` that `now` lacks, each with the key that took its place. */
function renames(old: readonly Keyed[], now: readonly Keyed[]): [string, string][] {
  const has = (key: string): boolean => now.some((part) => part.key === key);
  return [...matchKeys(old, now)].filter(([from, to]) => !has(from) && has(to));
}

/**
 * Two devices that import editions between which a field or a card type was renamed give one note
 * two types with different keys. These values make its text and reviews count under the one it has now.
 */
export function renamedKeys(
  note: NoteFacts,
  types: ReadonlyMap<string, Editable>,
): Record<string, Json> {
  const typeId = textOf(note.fields, 'type') ?? '';
  const current = types.get(typeId);
  const source = current && textOf(current.fields, 'source');
  if (!current || !source) return {};
  const earlierIds = (note.fields.get('type') ?? [])
    .filter(isImported)
    .map(({ value }) => String(value));
  const earlier = [...new Set(earlierIds)].sort().flatMap((id) => {
    const { fields } = types.get(id) ?? current;
    return id !== typeId && textOf(fields, 'source') === source ? [readNoteType(id, fields)] : [];
  });
  const now = readNoteType(typeId, current.fields);
  const fields = earlier.flatMap((old) => renames(old.fields, now.fields));
  const cards = earlier.flatMap((old) => renames(old.templates, now.templates));
  if (fields.length + cards.length === 0) return {};
  return {
    [KEYS + typeId]: { fields: Object.fromEntries(fields), cards: Object.fromEntries(cards) },
  };
}
