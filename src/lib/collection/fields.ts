import { byTimeThenId, isKind, type Edit, type Fact, type Json } from './fact';
import { sameValue } from './same-value';

/** The field of a note, card, note type or subject that keeps what Anki's rows said of it. */
export const AS_IN_ANKI = 'anki';

/** All the versions of each field of one thing. */
export type Fields = ReadonlyMap<string, readonly Edit[]>;

export function fieldsOf(facts: readonly Fact[]): Fields {
  const fields = new Map<string, Edit[]>();
  for (const fact of facts) {
    if (!isKind(fact, 'edit')) continue;
    const versions = fields.get(fact.field);
    if (versions) versions.push(fact);
    else fields.set(fact.field, [fact]);
  }
  return fields;
}

export const isImported = (edit: Edit): boolean => edit.sourceMs !== undefined;

/** The versions that no other of them replaces. */
export function unreplaced(versions: readonly Edit[] = []): readonly Edit[] {
  if (versions.length < 2) return versions;
  const replaced = new Set(versions.flatMap((edit) => edit.replaces));
  return versions.filter((edit) => !replaced.has(edit.id));
}

/** What the deck's latest edition says, whether or not the learner has since changed it. */
export function importedVersion(versions: readonly Edit[] = []): Edit | undefined {
  return [...unreplaced(versions.filter(isImported))]
    .sort((a, b) => (a.sourceMs ?? 0) - (b.sourceMs ?? 0) || byTimeThenId(a, b))
    .at(-1);
}

/** The different versions still standing. The first is shown; any more make a conflict. */
export function standingVersions(versions: readonly Edit[] = []): readonly Edit[] {
  if (versions.length < 2) return versions;
  const heads = unreplaced(versions);
  const imported = importedVersion(versions);
  const own = heads.filter((edit) => !isImported(edit)).sort((a, b) => byTimeThenId(b, a));
  const standing = own.filter((edit) => !(edit.followsSource && imported));
  const isFollowed = standing.length < own.length || own.length === 0;
  if (imported && (isFollowed || heads.includes(imported))) standing.push(imported);
  return standing.filter(
    (edit, index) => standing.findIndex((other) => sameValue(other.value, edit.value)) === index,
  );
}

export function valueOf(fields: Fields, field: string): Json | undefined {
  return standingVersions(fields.get(field))[0]?.value;
}

export function textOf(fields: Fields, field: string): string | undefined {
  const value = valueOf(fields, field);
  return typeof value === 'string' ? value : undefined;
}

export function numberOf(fields: Fields, field: string): number | undefined {
  const value = valueOf(fields, field);
  return typeof value === 'number' ? value : undefined;
}

export function listOf(fields: Fields, field: string): Json[] {
  const value = valueOf(fields, field);
  return Array.isArray(value) ? value : [];
}

export function isRecord(value: Json | undefined): value is { [key: string]: Json } {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The text fields named `prefix` + something, by that something. */
export function textsUnder(fields: Fields, prefix: string): Record<string, string> {
  const entries: [string, string][] = [];
  for (const field of fields.keys()) {
    const text = field.startsWith(prefix) ? textOf(fields, field) : undefined;
    if (text !== undefined) entries.push([field.slice(prefix.length), text]);
  }
  return Object.fromEntries(entries);
}
