import type { Store } from '../storage/store';

/** Asks the browser not to evict the collection. Settings shows what it answered. */
export function keepStorage(store: Store): void {
  const ask = (): void => void navigator.storage?.persist?.().catch(() => false);
  // Firefox puts the question to the learner, so there it waits for something of theirs to keep.
  if (!navigator.userAgent.includes('Firefox')) ask();
  const stop = store.onChange(() => {
    stop();
    ask();
  });
}
