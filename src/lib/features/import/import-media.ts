import { counted } from '../../collection/counted';
import type { DeckMedia } from '../../formats/deck';
import { LimitError } from '../../formats/limits';
import type { Database } from '../../storage/database';
import { putMedia } from '../../storage/media';

export interface MediaImport {
  /** File name to SHA-256, for what is stored so far. */
  hashes: Map<string, string>;
  /** Stores these files one at a time. One that is damaged is noted and left out. */
  store(names: Iterable<string>): Promise<void>;
  /** How many of the deck's files no card has asked for. */
  unused(): number;
  warnings(): string[];
}

export function mediaImport(
  db: Database,
  media: readonly DeckMedia[],
  signal?: AbortSignal,
): MediaImport {
  const waiting = new Map(media.map((file) => [file.name, file]));
  const hashes = new Map<string, string>();
  const faults: string[] = [];
  return {
    hashes,
    async store(names) {
      for (const name of names) {
        const file = waiting.get(name);
        if (!file) continue;
        signal?.throwIfAborted();
        waiting.delete(name);
        const bytes = await file.read().catch((error: unknown) => {
          const isPastLimit = error instanceof LimitError;
          faults.push(isPastLimit ? `${name} (too large)` : name);
        });
        if (bytes) hashes.set(name, await putMedia(db, bytes));
      }
    },
    unused: () => waiting.size,
    warnings() {
      if (faults.length === 0) return [];
      const names = faults.slice(0, 3).join(', ') + (faults.length > 3 ? ' and more' : '');
      return [
        `${counted(faults.length, 'media file is', 'media files are')} damaged or cannot be read, and will not show: ${names}.`,
      ];
    },
  };
}
