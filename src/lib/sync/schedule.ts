import type { Failure } from './failure';

/** Long enough that a burst of changes goes in one batch. */
const AFTER_CHANGE_MS = 2000;
const WHILE_OPEN_MS = 30_000;
const FIRST_RETRY_MS = 4000;
const LONGEST_RETRY_MS = 10 * 60_000;

export interface Schedule {
  /** Syncs at once, or as soon as the sync under way has ended. */
  now(): void;
  /** Syncs shortly, unless a failure has set a later time. */
  soon(): void;
}

export interface ScheduleParts {
  /** Never rejects. */
  sync(): Promise<Failure | undefined>;
  /** A hidden app stops asking for news. It syncs again when it is shown. */
  isVisible(): boolean;
  /** From 0 to 1. It keeps the devices of a server that was down from all returning at once. */
  random(): number;
}

export function createSchedule({ sync, isVisible, random }: ScheduleParts): Schedule {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isRunning = false;
  let wanted: 'now' | 'soon' | undefined;
  let failures = 0;

  function after(delayMs: number, act: () => void): void {
    clearTimeout(timer);
    timer = setTimeout(act, delayMs);
  }

  function retryDelayMs({ retryAfterMs = 0 }: Failure): number {
    const backoffMs = Math.min(FIRST_RETRY_MS * 2 ** (failures - 1), LONGEST_RETRY_MS);
    return Math.max(backoffMs * (1 - random() / 2), retryAfterMs);
  }

  async function run(): Promise<void> {
    clearTimeout(timer);
    isRunning = true;
    wanted = undefined;
    const failure = await sync();
    isRunning = false;
    failures = failure ? failures + 1 : 0;
    if (wanted === 'now') void run();
    else if (failure) after(retryDelayMs(failure), run);
    else if (wanted === 'soon') after(AFTER_CHANGE_MS, run);
    else after(WHILE_OPEN_MS, () => isVisible() && run());
  }

  return {
    now() {
      wanted = 'now';
      if (!isRunning) void run();
    },
    soon() {
      if (wanted) return;
      wanted = 'soon';
      if (!isRunning && failures === 0) after(AFTER_CHANGE_MS, run);
    },
  };
}
