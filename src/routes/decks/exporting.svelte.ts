import { noteBackup } from '$lib/storage/manage/safety';
import type { Progress, TaskContext } from '$lib/storage/worker-calls';
import { store } from '$lib/ui/app';
import { explain } from '$lib/ui/failure';
import { counted } from '$lib/ui/words';
import { deckTasks } from './deck-tasks';

export const EXPORT_FORMATS = {
  csv: { name: 'Spreadsheet (CSV)', hint: 'The cards’ text, without pictures, sounds or history.' },
  apkg: { name: 'Anki package', hint: 'The cards with their look, pictures, sounds and history.' },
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

/** Makes one file at a time and hands it to the browser. It goes on when the learner leaves the screen. */
class Saving {
  /** Present while a file is being made. */
  progress: Progress | undefined = $state.raw();
  status = $state('');
  failure = $state('');
  #tasks = deckTasks();

  cancel(): void {
    this.#tasks.close();
  }

  exportCards(format: ExportFormat, subject?: { key: string; name: string }): Promise<void> {
    return this.#run(async (context) => {
      const { file, cards } = await this.#tasks.run(format, subject?.key, context);
      if (cards === 0) return 'There are no cards to export yet.';
      return `Exported ${counted(cards, 'card')} to ${download(file, subject?.name ?? 'Offhand', format)}.`;
    });
  }

  backUp(): Promise<void> {
    return this.#run(async (context) => {
      const nowMs = store.author.nowMs();
      const file = await this.#tasks.run('backUp', undefined, context);
      // Swedish writes a local date as 2030-01-31.
      const name = download(
        file,
        `offhand-backup-${new Intl.DateTimeFormat('sv').format(nowMs)}`,
        'zip',
      );
      await noteBackup(store.db, nowMs);
      return `Backed up to ${name}. Keep it somewhere other than this device.`;
    });
  }

  async #run(work: (context: Partial<TaskContext>) => Promise<string>): Promise<void> {
    if (this.progress) return;
    this.progress = { done: 0, total: 0 };
    this.status = 'Making the file…';
    this.failure = '';
    try {
      this.status = await work({ progress: (now) => (this.progress = now) });
    } catch (error) {
      const isCancelled = error instanceof Error && error.name === 'AbortError';
      this.status = isCancelled ? 'Cancelled. No file was made.' : '';
      if (!isCancelled) this.failure = `No file was made. ${explain(error)}`;
    }
    this.progress = undefined;
    this.#tasks.close();
  }
}

export type { Saving };
export const exporting = new Saving();
export const backingUp = new Saving();
