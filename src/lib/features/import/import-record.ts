import type { Editable } from '../../collection/edits';
import type { Edit } from '../../collection/fact';
import { importedVersion, isRecord, textOf } from '../../collection/fields';
import { importedEdits } from '../../collection/imported-edits';
import { aboutDeck, targetId } from '../../collection/target';
import type { Database } from '../../storage/database';
import { getThings } from '../../storage/things';
import { MERGED_INTO } from './plan/known-decks';

/** The deck's field for each thing that can be taken back. It is `null` once that is done. */
export const RECORD_FIELD = { import: 'lastImport', merge: 'lastMerge' } as const;
export type RecordKind = keyof typeof RECORD_FIELD;

/** A deck's last import or merge. All its facts were made at one of its `moments`. */
export interface ImportRecord {
  deckId: string;
  name: string;
  atMs: number;
  moments: number[];
  /** It made the deck, and did not update one. */
  isFirst: boolean;
  /** How many cards the imported file had, to tell it from others of its name. */
  cards?: number;
  /** It came from the address that the deck follows, and was no file of the learner's. */
  isFromAuthor: boolean;
}

const isFollowed = (fields: Editable['fields']): boolean =>
  Boolean(importedVersion(fields.get('follow'))?.value);

/** `edition` is the same for each run of an import that was cut short, so they are undone together. */
export function recordEdits(
  deck: Editable,
  kind: RecordKind,
  edition: number,
  atMs: number,
  { cards, isByHand }: { cards?: number; isByHand?: boolean } = {},
): Edit[] {
  const field = RECORD_FIELD[kind];
  const value = {
    edition,
    run: deck.fields.get(field)?.length ?? 0,
    ...(cards && { cards }),
    ...(isByHand && isFollowed(deck.fields) && { isByHand }),
  };
  return importedEdits({ atMs, sourceMs: 0 }, deck, { [field]: value });
}

export function recordOf({ about, fields }: Editable, kind: RecordKind): ImportRecord | undefined {
  const versions = fields.get(RECORD_FIELD[kind]) ?? [];
  const last = importedVersion(versions);
  if (!last || !isRecord(last.value)) return undefined;
  const { edition, cards, isByHand } = last.value;
  const runs = new Set([last]);
  for (const run of runs) {
    const isSame = ({ id, value }: Edit): boolean =>
      run.replaces.includes(id) && isRecord(value) && value.edition === edition;
    for (const earlier of versions.filter(isSame)) runs.add(earlier);
  }
  const moments = [...runs].map(({ atMs }) => atMs);
  return {
    deckId: targetId(about),
    name: textOf(fields, 'subject') || (textOf(fields, 'name') ?? ''),
    atMs: last.atMs,
    moments,
    cards: typeof cards === 'number' ? cards : undefined,
    isFromAuthor: kind === 'import' && isFollowed(fields) && !isByHand,
    isFirst: fields.get('name')?.every(({ atMs }) => moments.includes(atMs)) ?? false,
  };
}

/** A merge joins the notes of two imports, so taking back either would empty the other's cards. */
function isMergedSince({ deckId, atMs }: ImportRecord, decks: readonly Editable[]): boolean {
  return decks.some(({ about, fields }) => {
    const merge = importedVersion(fields.get(MERGED_INTO));
    if (!merge?.value) return false;
    return targetId(about) === deckId || (merge.value === deckId && merge.atMs > atMs);
  });
}

/** What can be taken back, the latest first. `latest` is absent if the very last one has been. */
export interface Records {
  latest?: ImportRecord;
  earlier: ImportRecord[];
}

export async function getRecords(db: Database, kind: RecordKind): Promise<Records> {
  const decks = await getThings(db, aboutDeck(''));
  const records = decks
    .flatMap((deck) => recordOf(deck, kind) ?? [])
    .filter((record) => kind === 'merge' || !isMergedSince(record, decks))
    .sort((a, b) => b.atMs - a.atMs);
  const made = decks
    .flatMap(({ fields }) => fields.get(RECORD_FIELD[kind]) ?? [])
    .filter(({ value }) => value);
  const isLatest = made.every(({ atMs }) => atMs <= (records[0]?.atMs ?? 0));
  return isLatest ? { latest: records[0], earlier: records.slice(1) } : { earlier: records };
}
