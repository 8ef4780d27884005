import type { Database } from '../storage/database';
import { getDeviceValue, setDeviceValue } from '../storage/device';

/** Kept by server, so that one server's code is never sent to another. */
const keyFor = (server: string): string => `invite:${new URL(server).origin}`;

export const getInvite = (db: Database, server: string): Promise<string | undefined> =>
  getDeviceValue(db, keyFor(server));

export const rememberInvite = (db: Database, server: string, code: string): Promise<void> =>
  setDeviceValue(db, keyFor(server), code);

/** The code in a link that `offhand serve` printed. */
export const inviteIn = (link: string): string | null =>
  new URLSearchParams(link.trim().split('#')[1]).get('invite');

export async function rememberInviteIn(db: Database, link: string, server = link): Promise<void> {
  const code = inviteIn(link);
  if (code) await rememberInvite(db, server, code);
}
