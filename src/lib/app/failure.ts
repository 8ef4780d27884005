const FULL =
  'This device’s storage is full. Make some room on it, or press Free space in Settings, and try again.';
const BLOCKED =
  'This browser does not let Offhand store anything. Leave private browsing, or allow site data for this address, and reload.';
const LOST = 'The connection to this device’s storage was lost. Try again, or reload the page.';
const NEWER = 'A newer version of Offhand has opened your cards. Reload to get it.';

const CAUSES: Record<string, string> = {
  QuotaExceededError: FULL,
  MissingAPIError: BLOCKED,
  SecurityError: BLOCKED,
  NewerSchemaError: NEWER,
  VersionError: NEWER,
  DatabaseClosedError: LOST,
  InvalidStateError: LOST,
  UnknownError: LOST,
  OpenFailedError: BLOCKED,
};

/** The cause of an error and the way out, in a learner's words. */
export function explain(error: unknown): string {
  const { name = '', message = '', inner } = (error ?? {}) as Partial<Error> & { inner?: Error };
  // Dexie wraps the browser's error, which names the cause more exactly.
  const cause = CAUSES[inner?.name ?? ''] ?? CAUSES[name];
  if (cause) return cause;
  if (/dynamically imported module|module script failed/i.test(message)) {
    return 'Part of Offhand did not load. Reload the page.';
  }
  return message || 'The browser gave no reason. Try again, or reload the page.';
}
