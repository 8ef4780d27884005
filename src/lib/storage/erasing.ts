import { isErasure } from '../collection/aliases';
import type { Fact } from '../collection/fact';
import { mediaNamedBy } from '../collection/note';
import type { Database } from './database';
import { getDeviceValue, setDeviceValue } from './device';
import type { Joined } from './join-notes';

const ERASED = 'erased';

/** What is still to be cleared up after erasures. */
export interface Erased {
  /** Goes up with each erasure made or first understood here. The vault is then rewritten at once. */
  own: number;
  /** The vault was seen to hold text that is erased. */
  isInVault: boolean;
  /** Files that erased notes named, to be removed unless another note uses them. */
  media: string[];
}

export async function getErased(db: Database): Promise<Erased> {
  return (await getDeviceValue<Erased>(db, ERASED)) ?? { own: 0, isInVault: false, media: [] };
}

export function updateErased(
  db: Database,
  change: (now: Erased) => Partial<Erased>,
): Promise<void> {
  return db.transaction('rw', db.device, async () => {
    const now = await getErased(db);
    await setDeviceValue(db, ERASED, { ...now, ...change(now) });
  });
}

/** Within a write: takes dropped facts out of the outbox, and records what is left to clear up. */
export async function forgetDropped(
  db: Database,
  { notes, dropped }: Joined,
  incoming: { facts: readonly Fact[]; fromServer?: boolean } | 'stored',
): Promise<void> {
  if (dropped.length === 0) return;
  const ids = new Set(dropped.map(({ id }) => id));
  for (const row of await db.outbox.toArray()) {
    const facts = row.facts.filter(({ id }) => !ids.has(id));
    if (facts.length === 0) await db.outbox.delete(row.seq);
    else if (facts.length < row.facts.length) await db.outbox.put({ ...row, facts });
  }
  const isOwn =
    incoming === 'stored' ||
    (!incoming.fromServer && notes.some(({ added }) => added.some(isErasure)));
  const cameFromVault =
    incoming !== 'stored' && !!incoming.fromServer && incoming.facts.some(({ id }) => ids.has(id));
  await updateErased(db, (now) => ({
    own: now.own + Number(isOwn),
    isInVault: now.isInVault || cameFromVault,
    media: [...new Set([...now.media, ...dropped.flatMap(mediaNamedBy)])],
  }));
}
