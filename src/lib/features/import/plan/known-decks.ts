import type { Editable } from '../../../collection/edits';
import type { Edit, Json } from '../../../collection/fact';
import { listOf, textOf } from '../../../collection/fields';
import { hashId } from '../../../collection/ids';
import { importedEdits, type Edition } from '../../../collection/imported-edits';
import { targetId } from '../../../collection/target';
import type { Deck, DeckNote } from '../../../formats/deck';

/*
 * A deck's fields:
 *   name        what it was called at first sight
 *   subject     the subject that the learner chose for it, if any
 *   sample      the lowest hashes of its questions, by which a later edition is recognised
 *   columns     the roles that the learner gave to its columns; see last-columns.ts
 *   ankiText    true if it came as Anki's text export, which its package may later take over
 *   lastImport, lastMerge   see import-record.ts
 *   mergedInto  the deck that took its notes
 *   apart:ID    true if the learner says that it is no edition of the deck ID
 *   filed:PATH  the id of the subject that PATH (folded) in the deck stands for
 */

const SAMPLE_SIZE = 256;
export const MERGED_INTO = 'mergedInto';

export interface KnownDeck {
  id: string;
  name: string;
  subject?: string;
  /** About how many of the file's questions it has, from 0 to 1. */
  sharedPart: number;
  /** Whether enough are shared for the file to be an edition of it. */
  isLikely: boolean;
}

/** A question as identity compares it: spacing and the form of accents do not count. */
export const normalText = (text = ''): string =>
  /[^ -~]| {2}/.test(text) ? text.normalize('NFC').replace(/\s+/g, ' ').trim() : text.trim();

const keyOf = (note: DeckNote): string => note.guid ?? normalText(note.text.question);

/** FNV-1a, mixed. It only draws a sample, and SHA-256 would double the time of a preview. */
export function quickHash(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return (hash ^ (hash >>> 13)) >>> 0;
}

const hashesOf = (deck: Deck): Set<number> =>
  new Set(deck.notes.map((note) => quickHash(keyOf(note))));

const sampleOf = (thing: Editable): number[] =>
  listOf(thing.fields, 'sample').filter((hash) => typeof hash === 'number');

/** The preview and the import both ask, and hashing a whole deck is slow. */
const contentIds = new WeakMap<Deck['notes'], string>();

/** The id that a deck with this content gets, whatever its file's name, encoding or row order. */
function contentId(deck: Deck): string {
  const rows = deck.notes.map(
    (note) => `${keyOf(note)}\t${note.guid ? '' : normalText(note.text.answer)}`,
  );
  return hashId('deck', rows.sort().join('\n'));
}

/**
 * `parts` are how much of the file and of the deck the shared questions are. Any short word list
 * shares some with a long one, so when the sizes differ, one must lie almost wholly in the other.
 */
function isEdition(shared: number, parts: [number, number]): boolean {
  const [smaller, larger] = [Math.min(...parts), Math.max(...parts)];
  if (larger >= 0.9) return shared >= 3 || smaller >= 0.1;
  return larger >= 0.5 && smaller >= 0.25;
}

export const sampleOfBoth = (one: Editable, other: Editable): number[] =>
  [...new Set([...sampleOf(one), ...sampleOf(other)])].sort((a, b) => a - b).slice(0, SAMPLE_SIZE);

/** Whether two stored decks ask enough of the same questions for one to be an edition of the other. */
export function mayBeEditions(one: Editable, other: Editable): boolean {
  const samples = [sampleOf(one), sampleOf(other)];
  const highest = Math.min(...samples.map((sample) => sample[SAMPLE_SIZE - 1] ?? Infinity));
  const [a = [], b = []] = samples.map((sample) => sample.filter((hash) => hash <= highest));
  const inB = new Set(b);
  const shared = a.filter((hash) => inB.has(hash)).length;
  return shared > 0 && isEdition(shared, [shared / a.length, shared / b.length]);
}

/** A number that two runs of one import share. */
export const editionOf = ({ notes }: Deck): number =>
  notes.reduce((sum, { text }) => (sum + quickHash(Object.values(text).join())) >>> 0, 0);

export interface Recognition {
  /** The id under which it would be added as new. */
  newId: string;
  /** The deck that shares most with it. */
  known?: KnownDeck;
  /** A package was recognised by its questions alone, so it may yet be another deck. */
  isByText?: boolean;
}

/** The deck that asks most of these questions. One with the id `sameId` is the very same file. */
function closestDeck(
  hashes: ReadonlySet<number>,
  things: readonly Editable[],
  sameId?: string,
): KnownDeck | undefined {
  const sorted = Uint32Array.from(hashes).sort();
  const candidates = things
    .filter(({ fields }) => !textOf(fields, MERGED_INTO))
    .map((thing) => {
      const id = targetId(thing.about);
      const sample = sampleOf(thing);
      const highest = sample.length < SAMPLE_SIZE ? Infinity : (sample.at(-1) ?? 0);
      const beyond = sorted.findIndex((hash) => hash > highest);
      const shared = sample.filter((hash) => hashes.has(hash)).length;
      const sharedPart = shared / Math.max(1, beyond < 0 ? sorted.length : beyond);
      const partOfDeck = shared / Math.max(1, sample.length);
      const isLikely = id === sameId || isEdition(shared, [sharedPart, partOfDeck]);
      const known = {
        id,
        name: textOf(thing.fields, 'name') ?? '',
        subject: textOf(thing.fields, 'subject'),
        sharedPart,
        isLikely,
      };
      const rank = Number(isLikely) * 2 + sharedPart + partOfDeck / 2;
      return { known, rank, createdMs: thing.fields.get('name')?.[0]?.atMs ?? 0 };
    });
  const [best] = candidates
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank || b.createdMs - a.createdMs);
  return best?.known;
}

/** The deck of which it would be an edition if its sides were swapped. */
export function recogniseSwapped(
  { notes }: Deck,
  things: readonly Editable[],
): KnownDeck | undefined {
  if (things.length === 0) return undefined;
  const known = closestDeck(
    new Set(notes.map(({ text }) => quickHash(normalText(text.answer)))),
    things,
  );
  return known?.isLikely ? known : undefined;
}

export function recogniseDeck(deck: Deck, things: readonly Editable[]): Recognition {
  const firstId = contentIds.get(deck.notes) ?? contentId(deck);
  contentIds.set(deck.notes, firstId);
  const known = things.length > 0 ? closestDeck(hashesOf(deck), things, firstId) : undefined;
  let newId = firstId;
  while (things.some(({ about }) => targetId(about) === newId)) newId = hashId('deck', newId);
  return { newId, known };
}

export interface DeckDescription {
  name: string;
  subject?: string;
  /** The file is the whole deck, so what it lacks is no longer part of it. */
  isWhole: boolean;
}

export function deckEdits(
  edition: Edition,
  thing: Editable,
  deck: Deck,
  about: DeckDescription,
): Edit[] {
  const hashes = hashesOf(deck);
  if (!about.isWhole) for (const hash of sampleOf(thing)) hashes.add(hash);
  const values: Record<string, Json> = {
    sample: [...Uint32Array.from(hashes).sort().subarray(0, SAMPLE_SIZE)],
  };
  if (!thing.fields.has('name')) values.name = about.name;
  if (deck.format === 'anki-text') values.ankiText = true;
  if (about.subject || thing.fields.has('subject')) values.subject = about.subject ?? '';
  return importedEdits(edition, thing, values);
}
