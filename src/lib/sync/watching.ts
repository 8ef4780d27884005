/** A lock, because a worker can ask for it, and it ends with its tab. */
const WATCHING = 'offhand-sync-watched';

/** Says that the learner is looking at sync and not studying, until the result is called. */
export function watchSync(): () => void {
  let leave = (): void => {};
  const left = new Promise<void>((resolve) => (leave = resolve));
  // An insecure page has no locks, and no sync either.
  void navigator.locks?.request(WATCHING, { mode: 'shared' }, () => left);
  return leave;
}

export async function isSyncWatched(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.some(({ name }) => name === WATCHING);
}
