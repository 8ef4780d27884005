const PREFIX = 'offhand:';

/**
 * Small things that the screens remember on this device, read without waiting. A browser may
 * refuse `localStorage`, and they are then forgotten at a reload.
 */
export function readLocal<T>(key: string): T | undefined {
  try {
    return (JSON.parse(localStorage.getItem(PREFIX + key) ?? 'null') as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` forgets. Returns whether the browser took it. */
export function writeLocal(key: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function forgetAll(): void {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    for (const key of keys) localStorage.removeItem(key);
  } catch {
    // A browser that refuses `localStorage` has nothing in it.
  }
}
