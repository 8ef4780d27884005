import { Kysely } from 'kysely';
import type { ServeOptions } from './options';
import { postgres } from './postgres';
import { migrate, type Database, type Tables } from './schema';
import { sqlite } from './sqlite';

const UNTRUSTED = /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)|ALTNAME/;
const TRUST_IT =
  "Offhand checks the server's certificate, also with sslmode=require. Add &sslrootcert=FILE to the address to trust it, or &uselibpqcompat=true to encrypt without checking, as psql does.";

export async function openDatabase({
  data,
  databaseUrl,
}: Pick<ServeOptions, 'data' | 'databaseUrl'>): Promise<Database> {
  try {
    const dialect = await (databaseUrl ? postgres(databaseUrl) : sqlite(data));
    const db = new Kysely<Tables>({ dialect });
    await migrate(db, databaseUrl ? 'bytea' : 'blob');
    return db;
  } catch (cause) {
    const { message, code } = cause as NodeJS.ErrnoException;
    // The address may hold a password, so it is not shown.
    const [what, flag] = databaseUrl ? ['PostgreSQL', '--database-url'] : [data, '--data'];
    const wayOut = UNTRUSTED.test(code ?? '') ? TRUST_IT : `Check ${flag}.`;
    throw new Error(`Cannot use ${what}: ${message || code}. ${wayOut}`, { cause });
  }
}
