import type { Database } from './database';

/** While the device has a value under this key, new local facts also go to the outbox. */
export const SYNCING = 'syncing';

export async function getDeviceValue<T>(db: Database, key: string): Promise<T | undefined> {
  return (await db.device.get(key))?.value as T | undefined;
}

/** `undefined` removes the value. */
export async function setDeviceValue(db: Database, key: string, value: unknown): Promise<void> {
  await (value === undefined ? db.device.delete(key) : db.device.put({ key, value }));
}
