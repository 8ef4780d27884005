import type { Rating, RoundMode } from '$lib/collection/fact';
import { studyDay } from '$lib/collection/study-day';
import type { CardWithNote } from '$lib/study/rounds/card-queries';
import type { RoundContext } from '$lib/study/rounds/round';
import { previewRatings } from '$lib/study/schedule/preview';
import { isRated } from '$lib/study/schedule/review';
import { daysText, durationText } from '$lib/ui/words';

/** For each rating, how long it would be until the card is due. */
export function nextWait(
  shown: CardWithNote,
  { overview }: RoundContext,
  mode: RoundMode,
  nowMs: number,
): (rating: Rating) => string {
  const { card } = shown;
  const preview = previewRatings(shown, overview, nowMs);
  const day = studyDay(nowMs);
  return (rating) => {
    const next = isRated(card, rating, mode, nowMs) ? preview(rating) : card.schedule;
    if (next.kind === 'review') return daysText(Math.max(1, next.dueDay - day));
    return durationText(next.kind === 'learning' ? next.dueAtMs - nowMs : 0);
  };
}
