import type { Rating } from '../../collection/fact';
import { historyOf } from '../../collection/history';
import { openCard, openNote } from '../../collection/note';
import { studyDay } from '../../collection/study-day';
import { optionOf } from '../../collection/subject-options';
import type { CardWithNote } from '../rounds/card-queries';
import type { Overview } from '../rounds/overview';
import { replay } from './replay';
import { createScheduler, type Schedule } from './scheduler';

/** The schedule that each rating would give the card now, under its subject's target. */
export function previewRatings(
  { card, note }: CardWithNote,
  { settings, tree }: Pick<Overview, 'settings' | 'tree'>,
  nowMs: number,
): (rating: Rating) => Schedule {
  const targetRecall = optionOf(tree.byId.get(card.subjectId), 'targetRecall');
  const scheduler = createScheduler({ ...settings, ...(targetRecall && { targetRecall }) });
  // The review takes up the latest tuning, which then applies to the card's whole history.
  const { facts } = openCard(openNote(note.id, note.facts), card.key);
  const before = replay(scheduler, card.id, facts, historyOf(facts));
  return (rating) => scheduler.next(card.id, before, rating, { atMs: nowMs, day: studyDay(nowMs) });
}
