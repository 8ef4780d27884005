import { PostgresDialect, type Dialect, type PostgresPoolClient } from 'kysely';
import type { Pool } from 'pg';

const CONNECT_WITHIN_MS = 10_000;
/** `query_timeout` in the address changes it. */
const QUERY_WITHIN_MS = 20_000;

/** A connection that has timed out may never answer again, so it is closed and not put back. */
async function guardedClient(pool: Pool): Promise<PostgresPoolClient> {
  const client = await pool.connect();
  let silence: Error | undefined;
  async function query(sql: string, parameters: unknown[]): Promise<unknown> {
    if (silence) throw silence;
    return client.query(sql, parameters).catch((error: Error) => {
      if (/read timeout/i.test(error.message)) silence = error;
      throw error;
    });
  }
  return { query: query as PostgresPoolClient['query'], release: () => client.release(silence) };
}

export async function postgres(connectionString: string): Promise<Dialect> {
  if (!/^postgres(ql)?:\/\//.test(connectionString)) {
    throw new Error('its address must begin with postgres://');
  }
  const { default: pg } = await import('pg');
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: CONNECT_WITHIN_MS,
    query_timeout: QUERY_WITHIN_MS,
    keepAlive: true,
  });
  // A dropped connection fails its query, if it has one, and the pool opens another.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));
  return new PostgresDialect({
    pool: { connect: () => guardedClient(pool), end: () => pool.end() },
  });
}
