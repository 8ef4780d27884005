import { sql } from 'kysely';
import type { Database } from './schema';

/** As large as a media chunk, so that a few free pages do not pass for room. */
const PROBE = '0'.repeat(256 * 1024);

export interface Health {
  /** Call when a request has failed for a reason of the server's own. */
  doubt(): void;
  /** Rejects unless the database answers and, after a failure, takes a write again. */
  check(): Promise<void>;
}

export function createHealth(db: Database): Health {
  let isInDoubt = false;
  return {
    doubt: () => void (isInDoubt = true),
    async check() {
      await sql`select 1`.execute(db);
      if (!isInDoubt) return;
      await db.transaction().execute(async (transaction) => {
        const probe = { name: 'probe', value: PROBE } as const;
        await transaction
          .insertInto('settings')
          .values(probe)
          .onConflict((row) => row.doNothing())
          .execute();
      });
      await db
        .transaction()
        .execute((transaction) =>
          transaction.deleteFrom('settings').where('name', '=', 'probe').execute(),
        );
      isInDoubt = false;
    },
  };
}
