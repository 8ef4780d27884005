import { ownEdits } from '../../collection/edits';
import { isKind, type Author, type Fact, type HistoryEvent } from '../../collection/fact';
import { valueOf } from '../../collection/fields';
import { historyOf, latestEventIds, ratingOf, seenBy } from '../../collection/history';
import { hashId } from '../../collection/ids';
import { KEYS, openCard, type CardFacts, type NoteFacts } from '../../collection/note';
import { newUndo } from '../../study/schedule/review';

/** The key that each card of a note has, to the key that it is to have. */
export type Moves = Record<string, string>;

const CARRIED_FIELDS = ['subject', 'suspended', 'flag', 'buriedDay'];

/** The events that count. A due date that had not seen an earlier rating does not. */
function eventsOf({ facts }: CardFacts): HistoryEvent[] {
  const events = historyOf(facts).map(({ event, atMs, day }) => ({ ...event, atMs, day }));
  return events.filter((event, index) => {
    if (!isKind(event, 'due')) return true;
    const seen = seenBy(event, facts);
    return events.slice(0, index).every((earlier) => !ratingOf(earlier) || seen.has(earlier.id));
  });
}

/** A history that is in the way of another steps aside, to a key that no template has. */
export function withDisplaced(note: NoteFacts, wanted: Moves): Moves {
  const moves = { ...wanted };
  const hasHistory = (key: string): boolean => historyOf(openCard(note, key).facts).length > 0;
  for (const key of Object.values(wanted)) {
    if (Object.hasOwn(wanted, key) || !hasHistory(key)) continue;
    let aside = `${key}~`;
    while (hasHistory(aside)) aside += '~';
    moves[key] = aside;
  }
  return moves;
}

/**
 * The facts that give cards other keys. A fact cannot change what it is about, so each event is
 * undone and written again under the new key, which every release understands. The copies' ids are
 * hashes, so two devices that make the same change count each review once.
 */
export function moveCards(
  author: Author,
  note: NoteFacts,
  wanted: Moves,
  leftFields: readonly string[] = [],
): Fact[] {
  const moves = Object.entries(withDisplaced(note, wanted)).filter(([from, to]) => from !== to);
  return moves.flatMap(([from, to]) => {
    const [source, target] = [openCard(note, from), openCard(note, to)];
    let saw = latestEventIds(target.facts);
    const copies = eventsOf(source).map((event) => {
      const copy = { ...event, id: hashId(event.id, to), about: target.about, saw };
      saw = [copy.id];
      return copy;
    });
    const undoings = historyOf(source.facts).map(({ event }) => newUndo(author, event));
    // The target loses a flag that the card does not have, but never its subject.
    const isSet = (name: string): boolean =>
      source.fields.has(name) || (name !== 'subject' && target.fields.has(name));
    const carried = CARRIED_FIELDS.filter((name) => !leftFields.includes(name) && isSet(name));
    const values = carried.map((name) => [name, valueOf(source.fields, name) ?? null]);
    return [...copies, ...undoings, ...ownEdits(author, target, Object.fromEntries(values))];
  });
}

/**
 * Sends on a review that another device makes under an old key before it learns of the new type.
 * A key that is still in use cannot be sent on. `keys` are those of the cards that the note yields.
 */
export function forwarding(
  author: Author,
  note: NoteFacts,
  typeId: string,
  moves: Moves,
  keys: readonly string[],
): Fact[] {
  const inUse = [...keys, ...Object.values(moves)];
  const cards = Object.fromEntries(Object.entries(moves).filter(([from]) => !inUse.includes(from)));
  return ownEdits(author, note, { [KEYS + typeId]: { fields: {}, cards } });
}
