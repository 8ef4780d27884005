import { counted } from '../collection/counted';
import type { TaskContext } from '../collection/task-context';
import { recordBackup } from '../features/export/safety';
import { install } from '../pwa/install.svelte';
import { runOnce } from '../workers/calls';
import { Job } from './job.svelte';
import { notices } from './notices.svelte';
import { store } from './store';

export const EXPORT_FORMATS = {
  csv: { name: 'Spreadsheet (CSV)', hint: 'The cards’ text, without pictures, sounds or history.' },
  apkg: {
    name: 'Anki package',
    hint:
      'The cards with their look, pictures, sounds and history. Anki takes no progress for cards ' +
      'that it already has, so import it into an empty profile, with “Import any learning progress” on.',
  },
};

export type ExportFormat = keyof typeof EXPORT_FORMATS;

/** Long enough for the browser to have asked where to save, and to have begun. */
const DOWNLOAD_MS = 10 * 60_000;

function download(file: Blob, name: string, extension: string): string {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = `${name.replace(/[\\/:*?"<>|]+/g, '-')}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
  return link.download;
}

/** These go on when the learner leaves the screen. */
export const exporting = new Job();
export const backingUp = new Job();

const WORDING = {
  running: 'Making the file…',
  done: (status: string) => status,
  cancelled: 'Cancelled. No file was made.',
  failed: 'No file was made.',
};

export async function exportCards(
  format: ExportFormat,
  subject?: { key: string; name: string },
): Promise<void> {
  await exporting.run(async (context) => {
    const { file, cards } = await runOnce('export', format, subject?.key, context);
    if (cards === 0) return 'There are no cards to export yet.';
    return `Exported ${counted(cards, 'card')} to ${download(file, subject?.name ?? 'Offhand', format)}.`;
  }, WORDING);
}

/** On iOS a download may be dismissed unseen. The share sheet says how it ended, but opens only on a tap. */
function offerToShare(file: File, madeAtMs: number): string {
  async function run(): Promise<void> {
    try {
      await navigator.share({ files: [file] });
    } catch (error) {
      if ((error as Error).name !== 'AbortError') throw error;
      return notices.show({ text: 'The backup was not saved.', action: { label: 'Save it', run } });
    }
    await recordBackup(store.db, madeAtMs);
    backingUp.status = `Backed up to ${file.name}. Keep it somewhere other than this device.`;
  }
  notices.show({ text: 'Your backup is ready.', action: { label: 'Save it', run } });
  return 'The backup is ready, and not saved yet.';
}

async function saveBackup(context: TaskContext): Promise<string> {
  const nowMs = store.author.nowMs();
  const file = await runOnce('export', 'backUp', undefined, context);
  // Swedish writes a local date as 2030-01-31.
  const date = new Intl.DateTimeFormat('sv').format(nowMs);
  const shared = new File([file], `offhand-backup-${date}.zip`, { type: 'application/zip' });
  if (install.isIos && navigator.canShare?.({ files: [shared] }))
    return offerToShare(shared, nowMs);
  const name = download(file, `offhand-backup-${date}`, 'zip');
  await recordBackup(store.db, nowMs);
  return `Backed up to ${name}. Keep it somewhere other than this device.`;
}

export const backUp = (): Promise<unknown> => backingUp.run(saveBackup, WORDING);
