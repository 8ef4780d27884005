import type { Progress } from '../collection/task-context';
import { countOutbox } from '../storage/outbox';
import type { Store } from '../storage/store';
import { getLink, replaceLink, updateLink, type Link } from '../storage/sync-link';
import { failureOf, type Failure } from '../sync/failure';
import { createSchedule } from '../sync/schedule';
import type { SyncStatus, WatchedSchedule } from '../sync/status';
import type { Outcome, SyncTasks } from '../sync/tasks';
import { taskRunner, type Input } from '../workers/calls';

type LinkTask = Exclude<keyof SyncTasks, 'sync'>;

/** The page's side of sync. It can be read as a Svelte store. */
export interface SyncControl extends WatchedSchedule {
  /** Changes which vault the device syncs with, and then syncs. */
  relink<Task extends LinkTask>(task: Task, input: Input<SyncTasks[Task]>): Outcome;
  stop(): Promise<void>;
  dismissDamage(): Promise<void>;
}

function createControl(store: Store): SyncControl {
  const { db } = store;
  const worker = taskRunner('sync');
  const listeners = new Set<(status: SyncStatus) => void>();
  let status: SyncStatus = { isKnown: false, waiting: 0, isSyncing: false };
  let running = new AbortController();
  let asked = 0;

  function show(changes: Partial<SyncStatus>): void {
    status = { ...status, ...changes };
    listeners.forEach((listener) => listener(status));
  }

  async function readAgain(): Promise<Link | undefined> {
    const [link, waiting] = await Promise.all([getLink(db), countOutbox(db)]);
    show({ isKnown: true, link, waiting });
    return link;
  }

  async function attempt(signal: AbortSignal): Outcome {
    if (!(await readAgain())) return undefined;
    const progress = (progress: Progress): void => show({ isSyncing: true, progress });
    const failure = await worker.run('sync', null, { signal, progress });
    await readAgain();
    return failure;
  }

  async function sync(): Outcome {
    const askedBefore = asked;
    running = new AbortController();
    const { signal } = running;
    const outcome = await attempt(signal).catch(failureOf);
    const failure = signal.aborted ? undefined : outcome;
    show({ failure, isSyncing: asked > askedBefore, progress: undefined });
    return failure;
  }

  const isVisible = (): boolean => document.visibilityState === 'visible';
  const schedule = createSchedule({ sync, isVisible, random: Math.random });

  function now(): void {
    asked++;
    show({ isSyncing: true });
    schedule.now();
  }

  async function afterRelinking(): Promise<void> {
    running.abort();
    show({ failure: undefined });
    now();
    await readAgain();
  }

  return {
    now,
    soon() {
      show({ waiting: status.waiting + 1 });
      schedule.soon();
    },
    subscribe(listener) {
      listeners.add(listener);
      listener(status);
      return () => listeners.delete(listener);
    },
    async relink(task, input) {
      const failure: Failure | undefined = await worker.run(task, input).catch(failureOf);
      if (!failure) await afterRelinking();
      return failure;
    },
    stop: () => replaceLink(db).then(afterRelinking),
    async dismissDamage() {
      if (status.link) show({ link: await updateLink(db, status.link, { damaged: 0 }) });
    },
  };
}

let control: SyncControl | undefined;

/** The page has one, shared by the triggers and the Settings screen. */
export const syncControl = (store: Store): SyncControl => (control ??= createControl(store));
