export const API_PATH = '/api/v1';

/** On a pull, where the device has read to; on a reply, the vault's end or the batch's place. */
export const CURSOR_HEADER = 'Offhand-Cursor';

/** Ids of vaults and batches and names of chunks: 16 bytes in hex. */
export const isName = (text: string): boolean => /^[0-9a-f]{32}$/.test(text);
export const isToken = (text: string): boolean => /^[0-9a-f]{64}$/.test(text);

export const MAX_REQUEST_BYTES = 16 * 1024 * 1024;
export const MAX_CHUNK_BYTES = 1024 * 1024;
/** In one push, and in one request for chunks. */
export const MAX_CHUNKS = 100;

/** Named in one batch of a rewrite. */
export const MAX_KEPT_CHUNKS = 5000;

export interface Credentials {
  id: string;
  token: string;
}

export interface VaultRequest {
  invite?: string;
  /** A vault to delete in the same step. It stands in for the invite code. */
  replaces?: Credentials;
}

export const REFUSAL_STATUS = {
  'bad-request': 400,
  'wrong-token': 401,
  'invite-needed': 403,
  'no-vault': 404,
  'unknown-route': 404,
  'history-changed': 409,
  'vault-deleted': 410,
  'too-large': 413,
  'too-many-requests': 429,
  'server-fault': 500,
  'vault-full': 507,
} as const;

export type RefusalCode = keyof typeof REFUSAL_STATUS;

export interface RefusalBody {
  error: RefusalCode;
  message: string;
}
