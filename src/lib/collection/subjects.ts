import { blank, type Editable } from './edits';
import { byTimeThenId, compareText, type Edit } from './fact';
import { standingVersions, textOf } from './fields';
import { foldCase } from './fold';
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
