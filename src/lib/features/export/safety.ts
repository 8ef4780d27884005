import { DAY_MS, studyDay } from '../../collection/study-day';
import type { Database } from '../../storage/database';
import { getDeviceValue, setDeviceValue } from '../../storage/device';
import { getLink } from '../../storage/sync-link';
import { getOwnSaves } from '../edit/own-saves';

const LAST_BACKUP = 'lastBackupMs';
const RECENT_BACKUP_MS = 14 * DAY_MS;
/** This much would be missed even after one day. */
const MANY_REVIEWS = 200;
/** This much would be missed by someone who has been at it for `SOME_DAYS`. */
const SOME_REVIEWS = 20;
const SOME_DAYS = 3;
/** Writing a card is about this much more work than answering one. */
const REVIEWS_PER_SAVE = 5;

/** How much would be lost with this device. */
export interface Safety {
  lastBackupMs?: number;
  /** There is real work here that neither sync nor a recent backup holds. */
  needsBackup: boolean;
}

export const recordBackup = (db: Database, atMs: number): Promise<void> =>
  setDeviceValue(db, LAST_BACKUP, atMs);

async function hasWorkSince(db: Database, sinceMs: number, nowMs: number): Promise<boolean> {
  const days = await db.days.where('day').above(studyDay(sinceMs)).limit(SOME_REVIEWS).toArray();
  const reviews = days.reduce((sum, { all }) => sum + all.right + all.wrong + all.skipped, 0);
  const saves = (await getOwnSaves(db)).filter(({ atMs }) => atMs > sinceMs);
  const firstDay = Math.min(days[0]?.day ?? Infinity, studyDay(saves[0]?.atMs ?? nowMs));
  const isOld = firstDay <= studyDay(nowMs) - SOME_DAYS;
  return reviews + saves.length * REVIEWS_PER_SAVE >= (isOld ? SOME_REVIEWS : MANY_REVIEWS);
}

export async function getSafety(db: Database, nowMs: number): Promise<Safety> {
  const syncedAtMs = (await getLink(db))?.syncedAtMs;
  const lastBackupMs = await getDeviceValue<number>(db, LAST_BACKUP);
  // A sync counts only if it worked: a server that never answers keeps nothing safe.
  const safeAtMs = Math.max(lastBackupMs ?? 0, syncedAtMs ?? 0);
  const isCovered = nowMs - safeAtMs < RECENT_BACKUP_MS;
  const needsBackup = !isCovered && (await hasWorkSince(db, safeAtMs, nowMs));
  return { lastBackupMs, needsBackup };
}
