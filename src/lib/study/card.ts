import { compareText, type Review, type StudyDay } from '../collection/fact';
import { numberOf, textOf, valueOf } from '../collection/fields';
import { historyOf, reviewsOf, type Step } from '../collection/history';
import {
  BASIC,
  FORWARD,
  openCard,
  REVERSE,
  type CardFacts,
  type NoteFacts,
} from '../collection/note';
import { cardId } from '../collection/target';
import { isInTrash } from '../collection/trash';
import { filingOf, reverseFilingOf, type CardRules } from './card-rules';
import { recordedParameters, replay } from './schedule/replay';
import type { Schedule } from './schedule/scheduler';
import { holdSiblings, type Holds } from './siblings';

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
export interface Card extends Holds {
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
  /** The day of its last rating, while it is being learned. */
  learningSince?: StudyDay;
  /** It is new, in a subject whose new cards come in no order. */
  isShuffled?: true;
  /** One of Anki's seven colours, from 1. */
  flag?: number;
}

export const isLive = ({ status }: Pick<Card, 'status'>): boolean =>
  status === 'active' || status === 'suspended';

/** `labels` holds the cards that the note yields, by key. */
export function deriveCards(
  note: NoteFacts,
  labels: ReadonlyMap<string, string>,
  rules: CardRules,
): Card[] {
  const isBasic = (textOf(note.fields, 'type') ?? BASIC) === BASIC;
  const filedIn = (key: string): string => {
    const subjectId = filingOf(note, key);
    if (!isBasic) return subjectId;
    // A card that was moved while only its reverse was asked has moved with that reverse.
    const isAskedOnlyReversed = key === FORWARD && rules.of(subjectId).direction === 'reversed';
    const follows = key === REVERSE || (isAskedOnlyReversed && !labels.has(REVERSE));
    return follows ? reverseFilingOf(note) : subjectId;
  };
  // Changes on two devices can leave a note yielding only cards that neither of them filed. Those
  // take the subject of its other cards, or the note would be in no list.
  // So does a card of a note written here whose template another device added meanwhile. A deck,
  // though, can leave a card out on purpose.
  const isUnfiled = !note.fields.has('origin') || ![...labels.keys()].some(filedIn);
  const inherited = isUnfiled
    ? ([...note.cards.keys()].sort().map(filedIn).find(Boolean) ?? '')
    : '';
  const keys = new Set([
    ...note.cards.keys(),
    ...[...labels.keys()].filter((key) => inherited || filedIn(key)),
  ]);
  const studiedDays = new Map<Card, StudyDay>();
  // Sorted by key, so that the cards' order never depends on the order of their facts.
  const cards = [...keys].sort(compareText).map((key): Card => {
    const card = openCard(note, key);
    const id = cardId(note.id, key);
    const history = historyOf(card.facts);
    const subjectId = filedIn(key) || inherited;
    const [flag, buriedDay] = ['flag', 'buriedDay'].map((name) => numberOf(card.fields, name));
    const label = labels.get(key);
    const scheduler = rules.scheduler(subjectId, recordedParameters(history));
    const schedule = replay(scheduler, id, card.facts, history);
    const isShuffled = schedule.kind === 'new' && rules.of(subjectId).newOrder === 'shuffled';
    const derived: Card = {
      id,
      key,
      subjectId,
      label,
      status: subjectId && label !== undefined ? statusOf(note, key, card) : 'gone',
      schedule,
      counts: countGrades(reviewsOf(history)),
      seenDay: history.findLast(({ event }) => event.kind === 'review')?.day,
      passedDay: passedDayOf(history),
      ...(flag && { flag }),
      ...(buriedDay && { buriedDay }),
      ...(schedule.kind === 'learning' && { learningSince: schedule.lastDay }),
      ...(isShuffled && { isShuffled }),
    };
    const studied = history.findLast(({ event }) => event.kind === 'review' && !event.test);
    if (studied) studiedDays.set(derived, studied.day);
    return derived;
  });

  const yielded = [...labels.keys()];
  cards.sort((a, b) => yielded.indexOf(a.key) - yielded.indexOf(b.key));
  holdSiblings(cards, studiedDays);
  return cards;
}

function statusOf(note: NoteFacts, key: string, card: CardFacts): CardStatus {
  // A reverse that only its subject's direction made goes to the trash with the card it was made from.
  const source = key === REVERSE && !filingOf(note, key) ? FORWARD : key;
  if (isInTrash(note, key) || isInTrash(note, source)) return 'trashed';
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
