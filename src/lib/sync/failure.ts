import type { RefusalCode } from '../wire/api';

export type FailureCode =
  | RefusalCode
  | 'offline'
  | 'not-a-server'
  | 'bad-address'
  | 'bad-key'
  | 'newer-format'
  | 'storage-full'
  | 'unexpected';

/** Plain data, so that it can leave a worker. */
export interface Failure {
  code: FailureCode;
  /** The cause and the way out, for the learner. */
  message: string;
  retryAfterMs?: number;
}

const MISMATCH = 'The server and this app do not understand each other. Update both.';

const MESSAGES: Record<FailureCode, string> = {
  offline: 'Offline, or the server cannot be reached. Try again when you are connected.',
  'not-a-server':
    'Sync needs an Offhand server, and there is none at this address. Give the address of one under Sync server.',
  'bad-address': 'The server’s address should look like https://offhand.example.org.',
  'bad-key': 'That key is mistyped or incomplete. Check it against your other device.',
  'newer-format': 'Another device uses a newer Offhand. Update the app here to go on syncing.',
  'storage-full': 'This device is out of space. Free some, and sync will go on.',
  unexpected: 'Sync stopped on this device. Your cards are safe. Reload the app to try again.',
  'bad-request': MISMATCH,
  'unknown-route': MISMATCH,
  'wrong-token': 'The server does not accept this key. Start syncing with a new one.',
  'invite-needed':
    'This server needs its invite code. Ask whoever runs it for the code or the invite link.',
  'no-vault': 'Nothing on this server goes with that key. Check the server’s address.',
  'history-changed': 'The server’s copy keeps changing. Sync will try again shortly.',
  'vault-deleted':
    'Your synced copy was deleted, or moved to a new key. Your cards are still here. Join with the new key, or stop syncing.',
  'too-large':
    'One change is larger than the server accepts, so it stays on this device. Ask whoever runs the server to allow larger requests.',
  'too-many-requests': 'The server is busy. Sync will go on shortly.',
  'server-fault': 'The server has a problem. Sync will try again shortly.',
  'vault-full':
    'Your space on the server is full. New changes wait here until whoever runs it allows more.',
};

/** Trying again later may be all that it takes. */
export const isPassing = ({ code }: Failure): boolean =>
  ['offline', 'server-fault', 'too-many-requests', 'history-changed'].includes(code);

export class SyncError extends Error {
  constructor(
    readonly code: FailureCode,
    readonly retryAfterMs?: number,
    message = MESSAGES[code],
  ) {
    super(message);
  }
}

export const isFailure = (error: unknown, code: FailureCode): boolean =>
  error instanceof SyncError && error.code === code;

export function failureOf(error: unknown): Failure {
  if (error instanceof SyncError) {
    return { code: error.code, message: error.message, retryAfterMs: error.retryAfterMs };
  }
  // Dexie wraps the browser's error, which is the one that names the cause.
  const { name, message } = (error as { inner?: Error }).inner ?? (error as Error);
  if (name === 'QuotaExceededError') return failureOf(new SyncError('storage-full'));
  return { code: 'unexpected', message: `${MESSAGES.unexpected} (${message})` };
}
