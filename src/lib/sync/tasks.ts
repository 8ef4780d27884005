import type { TaskContext } from '../collection/task-context';
import { LinkChangedError } from '../storage/sync-link';
import { failureOf, type Failure } from './failure';
import { deleteVault, joinVault, moveToNewKey, startOver, startVault } from './membership';
import type { SyncParts } from './run';
import { sync, type Vault } from './sync';

/** Nothing, if the work was done. */
export type Outcome = Promise<Failure | undefined>;

export type SyncTasks = {
  sync(input: null, context?: Partial<TaskContext>): Outcome;
  start(server: string): Outcome;
  join(vault: Vault): Outcome;
  /** Reads the vault again from its start. */
  fetchAgain(input: null): Outcome;
  startOver(input: null): Outcome;
  deleteVault(input: null): Outcome;
  moveToNewKey(input: null): Outcome;
};

const outcomeOf = (work: Promise<void>): Outcome => work.then(() => undefined, failureOf);

/** The learner stopped syncing or took another key meanwhile, which is no failure. */
function ignoreRelinking(error: unknown): void {
  if (!(error instanceof LinkChangedError)) throw error;
}

/** All that the page and the service worker ask of sync. */
export function syncTasks(parts: SyncParts): SyncTasks {
  return {
    sync: (_, context) => outcomeOf(sync(parts, context).catch(ignoreRelinking)),
    start: (server) => outcomeOf(startVault(parts, server)),
    join: (vault) => outcomeOf(joinVault(parts, vault)),
    fetchAgain: () => outcomeOf(startOver(parts)),
    startOver: () => outcomeOf(startOver(parts, true)),
    deleteVault: () => outcomeOf(deleteVault(parts)),
    moveToNewKey: () => outcomeOf(moveToNewKey(parts)),
  };
}
