import { compareText, type Review, type StudyDay } from '../collection/fact';
import { numberOf, textOf, valueOf } from '../collection/fields';
import { historyOf, reviewsOf, type Step } from '../collection/history';
import { openCard, type CardFacts, type NoteFacts } from '../collection/note';
import { cardId } from '../collection/target';
import { isInTrash } from '../collection/trash';
import { replay } from './schedule/replay';
import type { Schedule, Scheduler } from './schedule/scheduler';

/**
 * `removed`: its deck's author took it out. `gone`: its note does not yield it, or has not
 * arrived. Whatever its status, a card keeps its history.
 */
export type CardStatus = 'active' | 'suspended' | 'trashed' | 'removed' | 'gone';

export interface Counts {
  right: number;
  wrong: number;
  skipped: number;
}

/** All that is derived for one card. */
export interface Card {
  id: string;
  key: string;
  /** Empty until it is filed. */
  subjectId: string;
  /** The start of its question as plain text; absent if its note does not yield it. */
  label?: string;
  status: CardStatus;
  schedule: Schedule;
  counts: Counts;
  /** The day of its last review, skips included. */
  seenDay?: StudyDay;
  /** The day of its last Right, unless it has been Wrong or reset since. */
  passedDay?: StudyDay;
  /** The day on which a sibling was seen, and on which *Due* therefore leaves this card out. */
  heldDay?: StudyDay;
  /** One of Anki's seven colours, from 1. */
  flag?: number;
  /** The day for which the learner buried it. */
  buriedDay?: StudyDay;
}

export const isLive = ({ status }: Pick<Card, 'status'>): boolean =>
  status === 'active' || status === 'suspended';

/** `labels` holds the cards that the note yields, by key. */
export function deriveCards(
  note: NoteFacts,
  labels: ReadonlyMap<string, string>,
  scheduler: Scheduler,
): Card[] {
  const filedIn = (key: string): string => textOf(openCard(note, key).fields, 'subject') ?? '';
  // Changes on two devices can leave a note yielding only cards that neither of them filed. Those
  // take the subject of its other cards, or the note would be in no list.
  const isUnfiled = ![...labels.keys()].some(filedIn);
  const inherited = isUnfiled
    ? ([...note.cards.keys()].sort().map(filedIn).find(Boolean) ?? '')
    : '';
  const keys = new Set([...note.cards.keys(), ...(inherited ? labels.keys() : [])]);
  // Sorted by key, so that the cards' order never depends on the order of their facts.
  const cards = [...keys].sort(compareText).map((key): Card => {
    const card = openCard(note, key);
    const id = cardId(note.id, key);
    const history = historyOf(card.facts);
    const subjectId = filedIn(key) || inherited;
    const [flag, buriedDay] = ['flag', 'buriedDay'].map((name) => numberOf(card.fields, name));
    const label = labels.get(key);
    return {
      id,
      key,
      subjectId,
      label,
      status: subjectId && label !== undefined ? statusOf(note, key, card) : 'gone',
      schedule: replay(scheduler, id, card.facts, history),
      counts: countGrades(reviewsOf(history)),
      seenDay: history.findLast(({ event }) => event.kind === 'review')?.day,
      passedDay: passedDayOf(history),
      ...(flag && { flag }),
      ...(buriedDay && { buriedDay }),
    };
  });

  const lastSeenDay = Math.max(...cards.map((card) => card.seenDay ?? -Infinity));
  for (const card of cards) {
    if ((card.seenDay ?? -Infinity) < lastSeenDay) card.heldDay = lastSeenDay;
  }
  const yielded = [...labels.keys()];
  return cards.sort((a, b) => yielded.indexOf(a.key) - yielded.indexOf(b.key));
}

function statusOf(note: NoteFacts, key: string, card: CardFacts): CardStatus {
  if (isInTrash(note, key)) return 'trashed';
  if (valueOf(note.fields, 'removed') === true) return 'removed';
  return valueOf(card.fields, 'suspended') === true ? 'suspended' : 'active';
}

export function countGrades(reviews: readonly Review[]): Counts {
  const counts = { right: 0, wrong: 0, skipped: 0 };
  for (const { grade } of reviews) {
    if (grade === 'skip') counts.skipped++;
    else if (grade === 1) counts.wrong++;
    else counts.right++;
  }
  return counts;
}

function passedDayOf(history: readonly Step[]): StudyDay | undefined {
  const last = history.findLast(
    ({ event }) => event.kind === 'reset' || (event.kind === 'review' && event.grade !== 'skip'),
  );
  return last?.event.kind === 'review' && last.event.grade !== 1 ? last.day : undefined;
}

export const FEWEST_MISSES = 4;

/** Wrong in a third of its answers or more, so a card that has since been learned is let be. */
export function isOftenMissed({ counts }: Pick<Card, 'counts'>): boolean {
  return counts.wrong >= FEWEST_MISSES && counts.wrong * 2 >= counts.right;
}
