import { blank, importedEdits, type Editable } from './edits';
import { byTimeThenId, compareText, type Edit } from './fact';
import { standingVersions, textOf } from './fields';
import { foldCase } from './fold';
import { hashId } from './ids';
import { aboutSubject, targetId } from './target';

const PATH_SEPARATOR = '::';
/** Where cards go that name no subject. */
export const DEFAULT_SUBJECT = 'General';

/**
 * A subject as it is shown. Stored subjects (fields `name`, `parent`, and settings such as
 * `webPictures`) whose paths are equal show as one.
 */
export interface Subject {
  /** The folded path. */
  key: string;
  name: string;
  path: string[];
  /** The stored subjects shown as this one. New cards are filed in the first. */
  stored: [StoredSubject, ...StoredSubject[]];
  parent?: Subject;
  children: Subject[];
}

export interface StoredSubject extends Editable {
  id: string;
}

export interface SubjectTree {
  roots: Subject[];
  byId: ReadonlyMap<string, Subject>;
  byKey: ReadonlyMap<string, Subject>;
}

export function parsePath(text: string): string[] {
  return text
    .split(PATH_SEPARATOR)
    .map((name) => name.normalize('NFC').replace(/\s+/g, ' ').trim())
    .filter((name) => name !== '');
}

export const pathText = (path: readonly string[]): string => path.join(PATH_SEPARATOR);
export const pathKey = (path: readonly string[]): string => foldCase(pathText(path));

/** The ids of a subject and of all those inside it. */
export function idsWithin(subject: Subject): string[] {
  return [...subject.stored.map(({ id }) => id), ...subject.children.flatMap(idsWithin)];
}

/** A subject and those that it lies in, innermost first. */
export function lineage(subject: Subject | undefined): Subject[] {
  return subject ? [subject, ...lineage(subject.parent)] : [];
}

/** `usedIds` are those that cards are filed in, which show even before their names arrive. */
export function buildSubjectTree(
  things: readonly Editable[],
  usedIds: Iterable<string> = [],
): SubjectTree {
  const stored = new Map<string, StoredSubject>();
  for (const id of usedIds) stored.set(id, { ...blank(aboutSubject(id)), id });
  for (const thing of things) {
    const id = targetId(thing.about);
    stored.set(id, { ...thing, id });
  }
  const parents = parentsWithoutCycles(stored);
  const roots: Subject[] = [];
  const byId = new Map<string, Subject>();
  const byKey = new Map<string, Subject>();

  function place(one: StoredSubject): Subject {
    const placed = byId.get(one.id);
    if (placed) return placed;
    const above = parents.get(one.id);
    const parent = above && place(above);
    const name = textOf(one.fields, 'name') || DEFAULT_SUBJECT;
    const path = [...(parent?.path ?? []), name];
    const key = pathKey(path);
    let subject = byKey.get(key);
    if (subject) subject.stored.push(one);
    else {
      subject = { key, name, path, stored: [one], parent, children: [] };
      byKey.set(key, subject);
      (parent?.children ?? roots).push(subject);
    }
    byId.set(one.id, subject);
    return subject;
  }

  [...stored.values()].sort((a, b) => compareText(a.id, b.id)).forEach(place);
  return { roots, byId, byKey };
}

/** Two devices can each move a subject into the other. The latest move of a cycle is ignored. */
function parentsWithoutCycles(
  stored: ReadonlyMap<string, StoredSubject>,
): Map<string, StoredSubject | undefined> {
  const ignored = new Set<Edit>();
  const moveOf = (subject: StoredSubject): Edit | undefined =>
    standingVersions(subject.fields.get('parent')?.filter((edit) => !ignored.has(edit)))[0];
  const parentOf = (subject: StoredSubject): StoredSubject | undefined => {
    const id = moveOf(subject)?.value;
    return typeof id === 'string' ? stored.get(id) : undefined;
  };
  const cycleAbove = (start: StoredSubject): StoredSubject[] => {
    const chain: StoredSubject[] = [];
    for (let at: StoredSubject | undefined = start; at; at = parentOf(at)) {
      if (chain.includes(at)) return chain.slice(chain.indexOf(at));
      chain.push(at);
    }
    return [];
  };

  for (const subject of stored.values()) {
    for (let cycle = cycleAbove(subject); cycle.length > 0; cycle = cycleAbove(subject)) {
      const moves = cycle.flatMap((member) => moveOf(member) ?? []).sort(byTimeThenId);
      moves.slice(-1).forEach((latest) => ignored.add(latest));
    }
  }
  return new Map([...stored.values()].map((subject) => [subject.id, parentOf(subject)]));
}

export interface SubjectMaker {
  /** The id of the subject at `path`, which is made if there is none. */
  subjectFor(path: readonly string[]): string;
  /** The facts of the subjects made so far. Write them with the cards that use them. */
  facts: Edit[];
}

/**
 * A new subject's id is a hash of its path and its `source`, which is the moment unless a deck gives
 * it. So a "General" made on a new phone is not the "General" that was renamed on the laptop.
 */
export function subjectMaker(
  tree: SubjectTree,
  atMs: number,
  source: string | number = atMs,
): SubjectMaker {
  const facts: Edit[] = [];
  const made = new Map<string, string>();

  function subjectFor(wanted: readonly string[]): string {
    const path = wanted.length > 0 ? wanted : [DEFAULT_SUBJECT];
    const key = pathKey(path);
    const known = tree.byKey.get(key)?.stored.find(({ fields }) => fields.has('name'));
    const found = known?.id ?? made.get(key);
    if (found) return found;

    // If "Verbs" was renamed, its id is taken, and a new "Verbs" needs another.
    const isTaken = (id: string): boolean =>
      tree.byId.get(id)?.stored.some((one) => one.id === id && one.fields.has('name')) ?? false;
    let id = source ? hashId('subject', key, source) : hashId('subject', key);
    while (isTaken(id)) id = hashId('subject', id);

    const parent = path.length > 1 ? subjectFor(path.slice(0, -1)) : null;
    const values = { name: path.at(-1) ?? DEFAULT_SUBJECT, parent };
    facts.push(...importedEdits({ atMs, sourceMs: 0 }, blank(aboutSubject(id)), values));
    made.set(key, id);
    return id;
  }

  return { subjectFor, facts };
}
