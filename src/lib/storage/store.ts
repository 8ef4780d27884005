import type { Author, Fact } from '../collection/fact';
import { noteTarget } from '../collection/target';
import type { CardTexts } from '../content/card';
import { inTransaction, withConnection, type Database } from './database';
import { changesText, deriveNotes, type Derived } from './derive';
import { getDeviceValue, SYNCING } from './device';
import { forgetDropped } from './erasing';
import { joinNotes, type JoinedNote } from './join-notes';
import { getCardRules } from './rules';
import { recordSuspects } from './suspects';
import { writeThings } from './write-things';

/** What is told to listeners, also in other tabs and workers, once a write has committed. */
export interface Change {
  /** Something other than a note changed: a subject, a note type, a deck or the settings. */
  things: boolean;
  /** There are facts in the outbox that were not there before. */
  outbox: boolean;
  /** Notes are waiting to be derived again; see `rederive.ts`. */
  stale: boolean;
  /** The rows written. Absent if the change was made elsewhere, or anything may have changed. */
  derived?: Derived;
}

export interface WriteOptions {
  /** The server has these facts, so they stay out of the outbox. */
  fromServer?: boolean;
  /** Runs in the same transaction, even if no fact is new. It may await the database only. */
  also?: (added: readonly Fact[]) => Promise<unknown>;
  /** Used in place of the store's, by a caller who knows that all its notes are plain. */
  cardTexts?: CardTexts;
  /** Skips the look-up for notes believed new. If one is stored after all, the write fails whole. */
  areNew?: boolean;
  /** Work for the time in which the database is busy. It may not use the database. */
  meanwhile?: () => unknown;
  /** Tried first, with none of the options above; see `prepared-write.ts`. */
  prepared?: { attempt(facts: readonly Fact[]): Promise<Applied | undefined> };
}

export interface Applied {
  added: Fact[];
  change: Required<Change>;
}

export interface Written extends Derived {
  /** The facts that the collection did not have. */
  added: Fact[];
}

export interface Store {
  db: Database;
  author: Author;
  loadCardTexts(): Promise<CardTexts>;
  /** The one way in for facts. All or none are stored, and it resolves once they are durable. */
  write(facts: readonly Fact[], options?: WriteOptions): Promise<Written>;
  /** Tells the listeners here and elsewhere. `write` does this itself. */
  announce(change: Change): void;
  onChange(listener: (change: Change) => void): () => void;
}

export interface StoreParts {
  db: Database;
  author: Author;
  loadCardTexts(): Promise<CardTexts>;
  /** Joins the stores of all tabs and workers. */
  channel?: BroadcastChannel;
}

const isAboutNote = (fact: Fact): boolean => Boolean(noteTarget(fact.about));

/** An erasure, or the undoing of an alias, changes a note's text as an edit does. */
const mayChangeText = (fact: Fact): boolean =>
  isAboutNote(fact) && (changesText(fact) || fact.about.startsWith('note:'));

/** The tables that the write path uses. */
export function factTables(db: Database): Database['tables'] {
  const derived = [db.catalog, db.texts, db.stale, db.totals, db.days];
  return [db.notes, db.things, ...derived, db.outbox, db.device];
}

/** Parting moves facts between rows, so a copy of the collection that is under way could miss them. */
function toSend(added: Fact[], notes: readonly JoinedNote[]): Fact[] {
  const moved = notes.flatMap(({ isParted, facts }) => (isParted ? facts : []));
  return moved.length > 0 ? [...new Set([...added, ...moved])] : added;
}

/** The reads and writes that store `facts`. The caller makes them one transaction. */
export async function applyFacts(
  db: Database,
  facts: readonly Fact[],
  { cardTexts, areNew, fromServer, meanwhile }: WriteOptions = {},
): Promise<Applied> {
  const things = await writeThings(
    db,
    facts.filter((fact) => !isAboutNote(fact)),
  );
  const [joined, rules, syncing] = await Promise.all([
    joinNotes(db, facts.filter(isAboutNote), areNew),
    getCardRules(db),
    getDeviceValue(db, SYNCING),
  ]);
  const { notes } = joined;
  if (joined.dropped.length > 0) await forgetDropped(db, joined, { facts, fromServer });
  const added = [...things.added, ...notes.flatMap((note) => note.added)];
  const outbox = syncing !== undefined && !fromServer && added.length > 0;
  const afresh = notes.some(({ isParted }) => isParted);
  const [derived] = await Promise.all([
    deriveNotes(db, notes, { rules, cardTexts, areNew, afresh, meanwhile }),
    recordSuspects(db, notes),
    outbox && db.outbox.add({ facts: toSend(added, notes) }),
  ]);
  const change = { things: things.added.length > 0, outbox, stale: things.leftStale, derived };
  return { added, change };
}

export function createStore({ db, author, loadCardTexts, channel }: StoreParts): Store {
  const listeners = new Set<(change: Change) => void>();
  const tell = (change: Change): void => listeners.forEach((listener) => listener(change));
  channel?.addEventListener('message', (event: MessageEvent<Change>) => tell(event.data));

  function announce(change: Change): void {
    channel?.postMessage({ ...change, derived: undefined });
    tell(change);
  }

  async function write(facts: readonly Fact[], options: WriteOptions = {}): Promise<Written> {
    const cardTexts =
      options.cardTexts ?? (facts.some(mayChangeText) ? await loadCardTexts() : undefined);
    const transact = async (): Promise<Applied> => {
      const applied = await applyFacts(db, facts, { ...options, cardTexts });
      await options.also?.(applied.added);
      return applied;
    };
    const { added, change } =
      (await options.prepared?.attempt(facts)) ??
      (await withConnection(db, () => inTransaction(db, factTables(db), transact)));
    if (added.length > 0) announce(change);
    return { added, ...change.derived };
  }

  return {
    db,
    author,
    loadCardTexts,
    write,
    announce,
    onChange(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
