import { DAY_MS } from '../collection/study-day';
import { getSafety } from '../features/export/safety';
import type { Store } from '../storage/store';
import { readLocal, writeLocal } from './local-state';
import { notices } from './notices.svelte';

const REMINDED = 'backup-reminder-ms';
const QUIET_MS = 7 * DAY_MS;

async function backUpNow(): Promise<void> {
  notices.show({ text: 'Making the backup…' });
  const { backingUp, backUp } = await import('./exporting');
  await backUp();
  const { status, failure } = backingUp;
  // On iOS the backup's own notice asks for one more tap.
  if (notices.current?.action) return;
  notices.show({ text: failure || status, isError: failure !== '' });
}

/** Speaks at most once a week, and never over another notice. */
export async function remindToBackUp({ db, author }: Store): Promise<void> {
  const nowMs = author.nowMs();
  if (Math.abs(nowMs - (readLocal<number>(REMINDED) ?? 0)) < QUIET_MS) return;
  if (!(await getSafety(db, nowMs)).needsBackup || notices.current) return;
  writeLocal(REMINDED, nowMs);
  notices.show({
    text: 'Your recent work is only on this device. A backup would keep it safe.',
    action: { label: 'Make a backup', run: backUpNow },
  });
}
