import { optionOf } from '../collection/subject-options';
import { cardRules, DERIVING_OPTIONS } from '../study/card-rules';
import type { CardRules, SubjectRules } from '../study/card-rules';
import type { Database } from './database';
import { getDeviceValue, setDeviceValue } from './device';
import { getSettings, getSubjectTree } from './things';

/** Inherited options, worked out when a subject changes, so that a review reads one row for them. */
const SUBJECT_RULES = 'subject-rules';

type BySubject = Map<string, SubjectRules>;

const parse = (json = '[]'): BySubject => new Map(JSON.parse(json));

async function writeSubjectRules(db: Database): Promise<string> {
  const { byId } = await getSubjectTree(db);
  const entries = [...byId].flatMap(([id, subject]) => {
    const options = DERIVING_OPTIONS.map((name) => [name, optionOf(subject, name)]);
    const set = options.filter(([, value]) => value !== undefined);
    return set.length > 0 ? [[id, Object.fromEntries(set)]] : [];
  });
  const json = JSON.stringify(entries);
  await setDeviceValue(db, SUBJECT_RULES, json);
  return json;
}

/** Call it in a transaction that may write `device`. */
export async function getCardRules(db: Database): Promise<CardRules> {
  const [settings, stored] = await Promise.all([
    getSettings(db),
    getDeviceValue<string>(db, SUBJECT_RULES),
  ]);
  const bySubject = parse(stored ?? (await writeSubjectRules(db)));
  return cardRules(settings, (subjectId) => bySubject.get(subjectId) ?? {});
}

/** After a change to subjects. Resolves to the ids of those whose cards must be derived again. */
export async function updateSubjectRules(db: Database): Promise<Set<string>> {
  const before = parse(await getDeviceValue<string>(db, SUBJECT_RULES));
  const after = parse(await writeSubjectRules(db));
  const differs = (id: string): boolean =>
    JSON.stringify(before.get(id)) !== JSON.stringify(after.get(id));
  return new Set([...before.keys(), ...after.keys()].filter(differs));
}
