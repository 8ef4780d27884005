import { FACT_VERSION, isKind, type Edit, type Fact, type Json } from '../../../collection/fact';
import {
  importedVersion,
  isImported,
  standingVersions,
  unreplaced,
} from '../../../collection/fields';
import { groupBy } from '../../../collection/group-by';
import { hashId } from '../../../collection/ids';
import { sameValue } from '../../../collection/same-value';

/** A version that replaces others. It is a deck's if it has a `sourceMs`, and else a person's. */
export function versionAfter(
  { about, field }: Pick<Edit, 'about' | 'field'>,
  replaced: readonly Edit[],
  value: Json,
  when: Pick<Edit, 'atMs' | 'sourceMs'>,
): Edit {
  const replaces = replaced.map(({ id }) => id).sort();
  const id = hashId(about, field, value, replaces);
  return { id, kind: 'edit', v: FACT_VERSION, about, field, value, replaces, ...when };
}

function reverseField(
  versions: readonly Edit[],
  isTaken: (edit: Edit) => boolean,
  atMs: number,
): Edit[] {
  const taken = versions.filter(isTaken);
  const [first] = taken;
  if (!first) return [];
  const rest = versions.filter((edit) => !isTaken(edit));
  const facts: Edit[] = [];
  const imported = importedVersion(versions);
  if (imported && isTaken(imported)) {
    const before =
      importedVersion(rest) ?? (first.field === 'deleted' ? standingVersions(rest)[0] : undefined);
    const heads = unreplaced(versions.filter(isImported));
    facts.push(
      versionAfter(first, heads, before?.value ?? null, { atMs, sourceMs: imported.sourceMs }),
    );
  }
  // The learner's text may have been replaced, or left in conflict with the version just written.
  const wanted = standingVersions(rest);
  const now = standingVersions([...versions, ...facts]);
  const [shown] = wanted;
  const isOff =
    !sameValue(now[0]?.value, shown?.value ?? null) || now.length > Math.max(1, wanted.length);
  const isTakenShown = now[0] && (isTaken(now[0]) || facts.includes(now[0]));
  if (isOff && (isTakenShown || (shown && !isImported(shown)))) {
    facts.push(
      versionAfter(first, unreplaced([...versions, ...facts]), shown?.value ?? null, { atMs }),
    );
  }
  return facts;
}

/** The edits that put each field back as it would be without the versions that `isTaken` picks. */
export function reversal(
  facts: readonly Fact[],
  isTaken: (edit: Edit) => boolean,
  atMs: number,
): Edit[] {
  const edits = facts.filter((fact) => isKind(fact, 'edit'));
  const byField = groupBy(edits, ({ about, field }) => JSON.stringify([about, field]));
  return [...byField.values()].flatMap((versions) => reverseField(versions, isTaken, atMs));
}
