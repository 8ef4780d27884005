import type { Editable } from '../../collection/edits';
import type { Edit, Json } from '../../collection/fact';
import { isRecord, valueOf } from '../../collection/fields';
import { importedEdits, type Edition } from '../../collection/imported-edits';
import { sameValue } from '../../collection/same-value';
import { aboutDeck, targetId } from '../../collection/target';
import type { ReadChoices, Reading } from '../../formats/reading';
import type { Database } from '../../storage/database';
import { getThings } from '../../storage/things';
import { recogniseDeck } from './plan/known-decks';

const FIELD = 'columns';

export type Roles = Pick<ReadChoices, 'columns' | 'skipped'>;

export const columnNames = ({ columns }: Reading): string[] => columns.map(({ name }) => name);

/** Keeps the roles that the learner gave to the columns called `names`. */
export function roleEdits(
  edition: Edition,
  thing: Editable,
  { columns, skipped = [] }: Roles,
  names: string[] | undefined,
): Edit[] {
  if (!names || (!columns && skipped.length === 0)) return [];
  const roles = JSON.parse(JSON.stringify({ columns, skipped })) as Json;
  return importedEdits(edition, thing, { [FIELD]: { names, roles } });
}

/** The roles last given to these columns, if they make the file an edition of that same deck. */
export async function lastRoles(
  db: Database,
  reading: Reading,
  readWith: (roles: Roles) => Promise<Reading | undefined>,
): Promise<Roles | undefined> {
  const decks = await getThings(db, aboutDeck(''));
  const tried: Json[] = [];
  for (const { fields } of decks) {
    const kept = valueOf(fields, FIELD);
    if (!isRecord(kept) || !sameValue(kept.names, columnNames(reading))) continue;
    if (!isRecord(kept.roles) || tried.some((roles) => sameValue(roles, kept.roles))) continue;
    tried.push(kept.roles);
    const roles = kept.roles as Roles;
    const again = await readWith(roles);
    const known = again && recogniseDeck(again.deck, decks).known;
    const found = known?.isLikely && decks.find(({ about }) => targetId(about) === known.id);
    if (found && sameValue(valueOf(found.fields, FIELD), kept)) return roles;
  }
  return undefined;
}
