import { API_PATH, CURSOR_HEADER, REFUSAL_STATUS } from '../wire/api';
import type { Credentials, RefusalBody, VaultRequest } from '../wire/api';
import { cursorText, parseCursor, type Cursor } from '../wire/cursor';
import { packParcels, PARCELS_TYPE, unpackParcels, type Parcel } from '../wire/parcels';
import { SyncError, type FailureCode } from './failure';

export interface Page {
  batches: Parcel[];
  /** Where the vault's history ends. */
  end: Cursor;
}

/** One vault on a server. Whatever goes wrong is thrown as a `SyncError`. */
export interface Remote {
  create(request: VaultRequest): Promise<void>;
  remove(): Promise<void>;
  pull(after: Cursor): Promise<Page>;
  /** Resolves to the cursor just after the batch. */
  push(batch: Parcel, chunks: Parcel[]): Promise<Cursor>;
  chunks(names: string[]): Promise<Parcel[]>;
  /** Sends the `number`th batch of a new history, with the names of chunks that stay. */
  stage(rewrite: string, number: number, batch: Parcel, kept: string[]): Promise<void>;
  /** Swaps the history that ends at `from` for the new one, which ends at `to`. */
  commit(rewrite: string, from: Cursor, to: Cursor): Promise<void>;
}

export interface Network {
  fetch: typeof fetch;
  nowMs(): number;
  signal?: AbortSignal;
}

interface Reply {
  status: number;
  headers: Headers;
  body: ArrayBuffer;
}

/** Enough for the largest usual request on a poor mobile connection. */
const TIMEOUT_MS = 120_000;
const LONGEST_REST_MS = 24 * 3_600_000;

function retryAfterMs(header: string | null, nowMs: number): number | undefined {
  if (!header) return undefined;
  const waitMs = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - nowMs;
  return waitMs > 0 ? Math.min(waitMs, LONGEST_REST_MS) : undefined;
}

/** A proxy or a static host may answer in the server's place, with only a status to go by. */
function causeOf({ status, body }: Reply): FailureCode {
  try {
    const { error } = JSON.parse(new TextDecoder().decode(body)) as RefusalBody;
    if (REFUSAL_STATUS[error] === status) return error;
  } catch {
    // It is not one of the server's refusals.
  }
  if (status === 413) return 'too-large';
  if (status === 429) return 'too-many-requests';
  return status >= 500 && status !== 501 ? 'server-fault' : 'not-a-server';
}

async function exchange(network: Network, url: string, init: RequestInit): Promise<Reply> {
  const { fetch, signal } = network;
  signal?.throwIfAborted();
  const request = new AbortController();
  const abort = (): void => request.abort();
  const timer = setTimeout(abort, TIMEOUT_MS);
  signal?.addEventListener('abort', abort);
  try {
    const reply = await fetch(url, { ...init, signal: request.signal });
    return { status: reply.status, headers: reply.headers, body: await reply.arrayBuffer() };
  } catch {
    signal?.throwIfAborted();
    throw new SyncError('offline');
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}

function cursorIn({ headers }: Reply): Cursor {
  const cursor = parseCursor(headers.get(CURSOR_HEADER) ?? '');
  if (!cursor) throw new SyncError('not-a-server');
  return cursor;
}

function parcelsIn({ headers, body }: Reply): Parcel[] {
  if (headers.get('Content-Type') !== PARCELS_TYPE) throw new SyncError('not-a-server');
  const parcels = unpackParcels(body);
  if (!parcels) throw new SyncError('server-fault');
  return parcels;
}

export function remoteVault(network: Network, server: string, vault: Credentials): Remote {
  async function call(path: string, init: RequestInit, ...expected: number[]): Promise<Reply> {
    const headers = { Authorization: `Bearer ${vault.token}`, ...init.headers };
    const url = `${server}${API_PATH}/vaults/${vault.id}${path}`;
    const reply = await exchange(network, url, { ...init, headers });
    if (expected.includes(reply.status)) return reply;
    const restMs = retryAfterMs(reply.headers.get('Retry-After'), network.nowMs());
    throw new SyncError(causeOf(reply), restMs);
  }

  return {
    async create(request) {
      await call('', { method: 'PUT', body: JSON.stringify(request) }, 201, 204);
    },
    async remove() {
      await call('', { method: 'DELETE' }, 204);
    },
    async pull(after) {
      const reply = await call(
        '/batches',
        { headers: { [CURSOR_HEADER]: cursorText(after) } },
        200,
      );
      return { end: cursorIn(reply), batches: parcelsIn(reply) };
    },
    async push(batch, chunks) {
      const body = packParcels([batch, ...chunks]);
      return cursorIn(await call('/batches', { method: 'POST', body }, 204));
    },
    async stage(rewrite, number, batch, kept) {
      const body = packParcels([batch, ...kept.map((name) => ({ name, data: new Uint8Array() }))]);
      await call(`/rewrites/${rewrite}/${number}`, { method: 'PUT', body }, 204);
    },
    async commit(rewrite, from, to) {
      await call(
        `/rewrites/${rewrite}?from=${cursorText(from)}&to=${cursorText(to)}`,
        { method: 'POST' },
        204,
      );
    },
    chunks: async (names) => parcelsIn(await call(`/chunks?names=${names.join(',')}`, {}, 200)),
  };
}
