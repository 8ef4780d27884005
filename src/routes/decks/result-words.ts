import type { ImportResult } from '$lib/features/import/import-result';
import { counted } from '$lib/ui/words';

const STOPS = {
  cancelled: 'Cancelled.',
  full: 'Stopped, because this device’s storage is full. Free some space.',
  failed: 'Stopped, because this device’s storage failed.',
};

/** What an import did, in a few sentences. */
export function resultText(result: ImportResult): string {
  const { added, updated, removed, unchanged, leftOut, reviews, media, keptOwn, stopped } = result;
  const cards = counted(added.count, 'card');
  const changes = updated.count > 0 && `Updated ${counted(updated.count, 'card')}.`;
  if (stopped) {
    const kept = added.count > 0 ? `Kept the ${cards} imported so far.` : 'No cards were added.';
    return [STOPS[stopped], kept, changes, 'Press Import to finish.'].filter(Boolean).join(' ');
  }
  const extras = [
    reviews > 0 && counted(reviews, 'review'),
    media > 0 && added.count > 0 && counted(media, 'media file'),
  ].filter(Boolean);
  const sentences = [
    `Imported ${cards}${extras.length > 0 ? `, with ${extras.join(' and ')}` : ''}.`,
    changes,
    removed.count > 0 && `Removed ${counted(removed.count, 'card')}.`,
    unchanged > 0 && `${counted(unchanged, 'card was', 'cards were')} here already.`,
    keptOwn > 0 &&
      `Your own text stays on ${counted(keptOwn, 'card')}; the editor offers the author’s.`,
    leftOut.count > 0 && `Left out ${counted(leftOut.count, 'row')}.`,
    result.erased && `Left out ${counted(result.erased, 'card')} that you had erased.`,
    result.unusedMedia &&
      `Left out ${counted(result.unusedMedia, 'media file')} that no card uses.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
