import type { Database } from '../storage/database';
import { getDeviceValue, setDeviceValue } from '../storage/device';

/** Kept by server, so that one server's code is never sent to another. */
const keyFor = (server: string): string => `invite:${new URL(server).origin}`;

export const getInvite = (db: Database, server: string): Promise<string | undefined> =>
  getDeviceValue(db, keyFor(server));

export const rememberInvite = (db: Database, server: string, code: string): Promise<void> =>
  setDeviceValue(db, keyFor(server), code);

/** The code in a link that `offhand serve` printed. */
export function inviteIn(link: string): string | undefined {
  return new URLSearchParams(link.split('#')[1]).get('invite') ?? undefined;
}
