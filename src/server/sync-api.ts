import type { HttpBindings } from '@hono/node-server';
import { Hono, type Context } from 'hono';
import * as v from 'valibot';
import {
  CURSOR_HEADER,
  isName,
  isToken,
  MAX_CHUNK_BYTES,
  MAX_CHUNKS,
  MAX_KEPT_CHUNKS,
  MAX_REQUEST_BYTES,
} from '../lib/wire/api';
import type { VaultRequest } from '../lib/wire/api';
import { cursorText, parseCursor, START } from '../lib/wire/cursor';
import { packParcels, PARCELS_TYPE, unpackParcels, type Parcel } from '../lib/wire/parcels';
import { createAccess, credentialsOf, type AccessRules } from './access';
import { addBatch, batchesAfter, chunksNamed } from './batches';
import { Refusal } from './refusal';
import { commitRewrite, stageBatch } from './rewrites';
import type { Database } from './schema';
import { createVault, deleteVault, openVault, sameSecret } from './vaults';

export interface SyncRules extends AccessRules {
  /** Absent if anyone may start a vault. */
  inviteCode?: string;
  maxVaultBytes: number;
}

const MAX_JSON_BYTES = 4096;

const vaultRequest = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    invite: v.optional(v.string()),
    replaces: v.optional(
      v.object({
        id: v.pipe(v.string(), v.check(isName)),
        token: v.pipe(v.string(), v.check(isToken)),
      }),
    ),
  }),
);

/** Refuses as soon as the length is known to be too great, whether or not it was declared. */
async function bodyOf(c: Context, mostBytes: number): Promise<ArrayBuffer> {
  const tooLarge = (): Refusal =>
    new Refusal('too-large', `This request may hold at most ${mostBytes} bytes.`);
  if (Number(c.req.header('Content-Length')) > mostBytes) throw tooLarge();
  // Node's own stream is much quicker than the web stream that would be wrapped round it.
  const incoming = (c.env as HttpBindings | undefined)?.incoming;
  const stream = incoming?.iterator({ destroyOnReturn: false }) ?? c.req.raw.body ?? [];
  const parts: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const part of stream as AsyncIterable<Uint8Array>) {
      size += part.length;
      if (size > mostBytes) break;
      parts.push(part);
    }
  } catch {
    throw new Refusal('bad-request', 'The request was cut off.');
  }
  if (size > mostBytes) throw tooLarge();
  return new Uint8Array(Buffer.concat(parts)).buffer;
}

async function vaultRequestOf(c: Context): Promise<VaultRequest> {
  const text = new TextDecoder().decode(await bodyOf(c, MAX_JSON_BYTES));
  const parsed = v.safeParse(vaultRequest, text || '{}');
  if (parsed.success) return parsed.output;
  throw new Refusal('bad-request', 'Send a JSON object, with `invite` or `replaces` if needed.');
}

function sendParcels(c: Context, parcels: Parcel[]): Response {
  c.header('Content-Type', PARCELS_TYPE);
  return c.body(packParcels(parcels));
}

export function syncApi(db: Database, rules: SyncRules): Hono {
  const { inviteCode, maxVaultBytes } = rules;
  const { vaultOf, countStranger } = createAccess(db, rules);
  const api = new Hono();

  api.put('/vaults/:id', async (c) => {
    countStranger(c);
    const credentials = credentialsOf(c);
    if (credentials instanceof Refusal) throw credentials;
    const { invite = '', replaces } = await vaultRequestOf(c);
    const existing = await openVault(db, credentials);
    if (!(existing instanceof Refusal)) return c.body(null, 204);
    if (existing.code !== 'no-vault') throw existing;

    const old = replaces && (await openVault(db, replaces));
    const replaced = old instanceof Refusal ? undefined : old;
    if (!replaced && inviteCode !== undefined && !sameSecret(invite, inviteCode)) {
      throw new Refusal('invite-needed', "Starting a vault takes this server's invite code.");
    }
    await createVault(db, credentials, replaced);
    return c.body(null, 201);
  });

  api.delete('/vaults/:id', async (c) => {
    await deleteVault(db, await vaultOf(c));
    return c.body(null, 204);
  });

  api.get('/vaults/:id/batches', async (c) => {
    const vault = await vaultOf(c);
    const cursor = parseCursor(c.req.header(CURSOR_HEADER) ?? cursorText(START));
    if (!cursor) throw new Refusal('bad-request', `${CURSOR_HEADER} must be COUNT.HASH.`);
    const batches = await batchesAfter(db, vault, cursor);
    c.header(CURSOR_HEADER, cursorText(vault.end));
    return sendParcels(c, batches);
  });

  api.post('/vaults/:id/batches', async (c) => {
    const vault = await vaultOf(c);
    const body = await bodyOf(c, MAX_REQUEST_BYTES);
    const [batch, ...chunks] = unpackParcels(body, 1 + MAX_CHUNKS) ?? [];
    if (!batch) throw new Refusal('bad-request', `Send a batch and up to ${MAX_CHUNKS} chunks.`);
    if (chunks.some(({ data }) => data.length > MAX_CHUNK_BYTES)) {
      throw new Refusal('too-large', `A chunk may hold at most ${MAX_CHUNK_BYTES} bytes.`);
    }
    c.header(
      CURSOR_HEADER,
      cursorText(await addBatch(db, vault, { batch, chunks, maxVaultBytes })),
    );
    return c.body(null, 204);
  });

  api.put('/vaults/:id/rewrites/:rewrite/:number{[1-9][0-9]{0,8}}', async (c) => {
    const vault = await vaultOf(c);
    const { rewrite, number } = c.req.param();
    const [batch, ...kept] =
      unpackParcels(await bodyOf(c, MAX_REQUEST_BYTES), 1 + MAX_KEPT_CHUNKS) ?? [];
    if (!batch || !isName(rewrite)) {
      throw new Refusal(
        'bad-request',
        `Name the rewrite with 32 hex digits, and send a batch and up to ${MAX_KEPT_CHUNKS} names.`,
      );
    }
    const keeps = kept.map(({ name }) => name);
    await stageBatch(db, vault, { rewrite, number: Number(number), batch, keeps, maxVaultBytes });
    return c.body(null, 204);
  });

  api.post('/vaults/:id/rewrites/:rewrite', async (c) => {
    const vault = await vaultOf(c);
    const [from, to] = [c.req.query('from'), c.req.query('to')].map((text) =>
      parseCursor(text ?? ''),
    );
    if (!from || !to) throw new Refusal('bad-request', 'Give the cursors `from` and `to`.');
    await commitRewrite(db, vault, { rewrite: c.req.param('rewrite'), from, to, maxVaultBytes });
    return c.body(null, 204);
  });

  api.get('/vaults/:id/chunks', async (c) => {
    const vault = await vaultOf(c);
    const names = (c.req.query('names') ?? '').split(',');
    if (names.length > MAX_CHUNKS || !names.every(isName)) {
      throw new Refusal('bad-request', `Give from 1 to ${MAX_CHUNKS} names, joined by commas.`);
    }
    return sendParcels(c, await chunksNamed(db, vault, names));
  });

  return api;
}
