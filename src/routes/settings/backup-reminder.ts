import { DAY_MS } from '$lib/collection/study-day';
import { getSafety } from '$lib/storage/manage/safety';
import type { Store } from '$lib/storage/store';
import { notices } from '$lib/ui/notice.svelte';
import { recall, remember } from '$lib/ui/remembered';

const REMINDED = 'backup-reminder-ms';
const QUIET_MS = 7 * DAY_MS;

async function backUp(): Promise<void> {
  notices.show({ text: 'Making the backup…' });
  const { backingUp } = await import('../decks/exporting.svelte');
  await backingUp.backUp();
  const { status, failure } = backingUp;
  notices.show({ text: failure || status, isError: failure !== '' });
}

/** Speaks at most once a week, and never over another notice. */
export async function remindToBackUp({ db, author }: Store): Promise<void> {
  const nowMs = author.nowMs();
  if (Math.abs(nowMs - (recall<number>(REMINDED) ?? 0)) < QUIET_MS) return;
  if (!(await getSafety(db, nowMs)).needsBackup || notices.current) return;
  remember(REMINDED, nowMs);
  notices.show({
    text: 'Your recent work is only on this device. A backup would keep it safe.',
    action: { label: 'Make a backup', run: backUp },
  });
}
