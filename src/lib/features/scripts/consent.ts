import { ownEdits } from '../../collection/edits';
import type { Fact } from '../../collection/fact';
import { fieldsOf, isImported, isRecord, valueOf } from '../../collection/fields';
import { readNoteType } from '../../collection/note-type';
import { lineage, type Subject } from '../../collection/subjects';
import { aboutNoteType, targetId } from '../../collection/target';
import type { ScriptedCard } from '../../content/card';
import { hasScripts, scriptsHash } from '../../content/scripts';
import type { Store } from '../../storage/store';
import { getThing, getThings } from '../../storage/things';

/** The field `scripts` of a subject. It covers the scripts that were there when it was made. */
type Choice = { runs: boolean; hashes: string[]; atMs: number };

export type Consent = 'run' | 'refused' | 'unasked' | 'changed';

/** A value that a later release wrote, and this one cannot use, counts as absent. */
function ownChoice({ stored }: Subject): Choice | undefined {
  return stored
    .map(({ fields }) => valueOf(fields, 'scripts'))
    .find(
      (value): value is Choice =>
        isRecord(value) && typeof value.runs === 'boolean' && Array.isArray(value.hashes),
    );
}

/** The subject whose choice holds. With none made yet it is the outermost, so a deck asks once. */
export const deciderOf = (subject: Subject): Subject =>
  lineage(subject).find(ownChoice) ?? lineage(subject).at(-1) ?? subject;

export const runsScripts = (subject: Subject): boolean | undefined =>
  ownChoice(deciderOf(subject))?.runs;

/** When a deck last brought a script in one of a note's fields. */
function fieldScriptsMs(noteFacts: readonly Fact[]): number {
  const edits = [...fieldsOf(noteFacts).values()].flat().filter(isImported);
  const scripted = edits.filter(({ value }) => typeof value === 'string' && hasScripts(value));
  return Math.max(0, ...scripted.map(({ atMs }) => atMs));
}

export function consentFor(
  subject: Subject | undefined,
  card: Pick<ScriptedCard, 'scriptsHash' | 'hasFieldScripts'>,
  noteFacts: readonly Fact[],
): Consent {
  if (!subject) return 'refused';
  const choice = ownChoice(deciderOf(subject));
  if (!choice) return 'unasked';
  if (!choice.runs) return 'refused';
  const isTypeNew = card.scriptsHash !== undefined && !choice.hashes.includes(card.scriptsHash);
  const isFieldNew = card.hasFieldScripts && fieldScriptsMs(noteFacts) > choice.atMs;
  return isTypeNew || isFieldNew ? 'changed' : 'run';
}

/** `noteFacts` are those of the card that asked, which may come from a device whose clock is ahead. */
export async function chooseScripts(
  store: Store,
  subject: Subject,
  runs: boolean,
  noteFacts: readonly Fact[] = [],
): Promise<void> {
  const { db, author } = store;
  const types = runs ? await getThings(db, aboutNoteType('')) : [];
  const hashes = types.flatMap(
    ({ about, fields }) => scriptsHash(readNoteType(targetId(about), fields)) ?? [],
  );
  const atMs = Math.max(author.nowMs(), fieldScriptsMs(noteFacts));
  const scripts: Choice = { runs, hashes: [...new Set(hashes)], atMs };
  const stored = await Promise.all(subject.stored.map(({ about }) => getThing(db, about)));
  await store.write(stored.flatMap((one) => ownEdits(author, one, { scripts })));
}
