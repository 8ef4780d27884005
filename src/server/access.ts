import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
import { isName, isToken, type Credentials } from '../lib/wire/api';
import { rateLimit } from './rate-limit';
import { Refusal } from './refusal';
import type { Database } from './schema';
import { openVault, type Vault } from './vaults';

export interface AccessRules {
  requestsPerMinute: number;
  /** How many proxies stand before the server, each adding to X-Forwarded-For. */
  proxies: number;
  nowMs(): number;
}

export interface Access {
  /** The vault that the request names and holds the token of. */
  vaultOf(c: Context): Promise<Vault>;
  /** Counts a request that has opened no vault against the address that it came from. */
  countStranger(c: Context): void;
}

export function credentialsOf(c: Context): Credentials | Refusal {
  const id = c.req.param('id') ?? '';
  const token = c.req.header('Authorization')?.replace(/^Bearer /i, '') ?? '';
  if (!isToken(token)) return new Refusal('wrong-token', "Send the vault's bearer token.");
  if (!isName(id)) return new Refusal('bad-request', "A vault's id is 32 hex digits.");
  return { id, token };
}

/** Read from the right: a client can write anything before what the proxies add. */
function addressOf(c: Context, proxies: number): string {
  const forwarded = proxies > 0 ? c.req.header('X-Forwarded-For')?.split(',').at(-proxies) : '';
  const connection = c.env as HttpBindings | undefined;
  return forwarded?.trim() || (connection?.incoming.socket.remoteAddress ?? '');
}

/** Vaults are limited one by one, so learners who share an address never hold each other up. */
export function createAccess(db: Database, rules: AccessRules): Access {
  const countForVault = rateLimit(rules.requestsPerMinute, rules.nowMs);
  const countForAddress = rateLimit(rules.requestsPerMinute, rules.nowMs);
  const countStranger = (c: Context): void => countForAddress(addressOf(c, rules.proxies));
  return {
    countStranger,
    async vaultOf(c) {
      const credentials = credentialsOf(c);
      const vault = credentials instanceof Refusal ? credentials : await openVault(db, credentials);
      if (vault instanceof Refusal) {
        countStranger(c);
        throw vault;
      }
      countForVault(vault.id);
      return vault;
    },
  };
}
