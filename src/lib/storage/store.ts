import type { Author, Fact } from '../collection/fact';
import { noteTarget } from '../collection/target';
import type { DescribeNote } from '../content/card';
import { createScheduler } from '../study/scheduler';
import { withConnection, type Database } from './database';
import { changesText, deriveNotes, type Derived } from './derive';
import { getDeviceValue, SYNCING } from './device';
import { joinNotes } from './join-notes';
import { Tally, type Touched } from './tally';
import { getSettings } from './things';
import { writeThings } from './write-things';

/** What is told to listeners, also in other tabs and workers, once a write has committed. */
export interface Change {
  /** Something other than a note changed: a subject, a note type, a deck or the settings. */
  things: boolean;
  /** There are facts in the outbox that were not there before. */
  outbox: boolean;
  /** Notes are waiting to be derived again; see `upkeep.ts`. */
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
  describe?: DescribeNote;
  /** Saves looking for the notes first. If one is stored after all, the write fails whole. */
  areNew?: boolean;
  /** Saves a round trip to the database. If it is wrong, only that is lost. */
  touches?: Touched;
}

export interface Written extends Derived {
  /** The facts that the collection did not have. */
  added: Fact[];
}

export interface Store {
  db: Database;
  author: Author;
  loadDescribe(): Promise<DescribeNote>;
  /** The one way in for facts. All or none are stored, and it resolves once they are durable. */
  write(facts: readonly Fact[], options?: WriteOptions): Promise<Written>;
  /** Tells the listeners here and elsewhere. `write` does this itself. */
  announce(change: Change): void;
  onChange(listener: (change: Change) => void): () => void;
}

export interface StoreParts {
  db: Database;
  author: Author;
  loadDescribe(): Promise<DescribeNote>;
  /** Joins the stores of all tabs and workers. */
  channel?: BroadcastChannel;
}

/** The tables that the write path uses. */
export function factTables(db: Database): Database['tables'] {
  const derived = [db.catalog, db.texts, db.stale, db.totals, db.days];
  return [db.notes, db.things, ...derived, db.outbox, db.device];
}

export function createStore({ db, author, loadDescribe, channel }: StoreParts): Store {
  const listeners = new Set<(change: Change) => void>();
  const tell = (change: Change): void => listeners.forEach((listener) => listener(change));
  channel?.addEventListener('message', (event: MessageEvent<Change>) => tell(event.data));

  function announce(change: Change): void {
    channel?.postMessage({ ...change, derived: undefined });
    tell(change);
  }

  async function write(facts: readonly Fact[], options: WriteOptions = {}): Promise<Written> {
    const noteFacts = facts.filter((fact) => noteTarget(fact.about));
    const thingFacts = facts.filter((fact) => !noteTarget(fact.about));
    const describe =
      options.describe ?? (noteFacts.some(changesText) ? await loadDescribe() : undefined);

    const transact = async (): Promise<{ added: Fact[]; change: Required<Change> }> => {
      const things = await writeThings(db, thingFacts);
      const tally = new Tally(db);
      const [notes, settings, syncing] = await Promise.all([
        joinNotes(db, noteFacts, options.areNew),
        getSettings(db),
        getDeviceValue(db, SYNCING),
        options.touches && tally.readEarly(options.touches),
      ]);
      const added = [...things.added, ...notes.flatMap((note) => note.added)];
      const outbox = syncing !== undefined && !options.fromServer && added.length > 0;
      const [derived] = await Promise.all([
        deriveNotes(db, notes, {
          scheduler: createScheduler(settings),
          describe,
          areNew: options.areNew,
          tally,
        }),
        outbox && db.outbox.add({ facts: added }),
      ]);
      await options.also?.(added);
      const change = { things: things.added.length > 0, outbox, stale: things.leftStale, derived };
      return { added, change };
    };

    const { added, change } = await withConnection(db, () =>
      db.transaction('rw', factTables(db), transact),
    );
    if (added.length > 0) announce(change);
    return { added, ...change.derived };
  }

  return {
    db,
    author,
    loadDescribe,
    write,
    announce,
    onChange(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
