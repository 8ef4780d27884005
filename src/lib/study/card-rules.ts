import { textOf } from '../collection/fields';
import { BASIC, BOTH_WAYS, FORWARD, openCard, REVERSE } from '../collection/note';
import type { Note, NoteFacts } from '../collection/note';
import type { Settings } from '../collection/settings';
import type { SubjectOptions } from '../collection/subject-options';
import { createScheduler, type Scheduler } from './schedule/scheduler';

/** The options that cards are derived under. Changing one leaves the subject's notes stale. */
export const DERIVING_OPTIONS = ['targetRecall', 'direction', 'newOrder'] as const;
export type SubjectRules = Partial<Pick<SubjectOptions, (typeof DERIVING_OPTIONS)[number]>>;

/** All that a card is derived from, besides its note's facts. */
export interface CardRules {
  of(subjectId: string): SubjectRules;
  /** `parameters` are those that the card's reviews record, if they record any. */
  scheduler(subjectId: string, parameters: number[] | undefined): Scheduler;
}

export function cardRules(settings: Settings, of: CardRules['of']): CardRules {
  const schedulers = new Map<string, Scheduler>();
  return {
    of,
    scheduler(subjectId, recorded) {
      const targetRecall = of(subjectId).targetRecall ?? settings.targetRecall;
      const key = `${targetRecall} ${recorded}`;
      const parameters = recorded ?? settings.baseParameters;
      const scheduler = schedulers.get(key) ?? createScheduler({ targetRecall, parameters });
      schedulers.set(key, scheduler);
      return scheduler;
    },
  };
}

export const filingOf = (note: NoteFacts, key: string): string =>
  textOf(openCard(note, key).fields, 'subject') ?? '';

/** The reverse of a plain card is filed with it, unless it was moved by itself. */
export const reverseFilingOf = (note: NoteFacts): string =>
  filingOf(note, REVERSE) || filingOf(note, FORWARD);

/** A multiple-choice question makes no sense as an answer. */
function canReverse({ typeId, text }: Note): boolean {
  return typeId === BASIC && Boolean(text.answer?.trim()) && !text.question?.includes('\nA. ');
}

/** The cards that a plain note yields if its subject asks the reverse; otherwise nothing. */
export function directedKeys(note: NoteFacts, text: Note, rules: CardRules): string[] | undefined {
  const { direction = 'written' } = rules.of(reverseFilingOf(note));
  if (direction === 'written' || !canReverse(text)) return undefined;
  return rules.of(filingOf(note, FORWARD)).direction === 'reversed'
    ? [REVERSE]
    : [FORWARD, REVERSE];
}

/**
 * The cards that go to the trash, or come back, with this one. While only its reverse is asked, that
 * stands for the card as written, which would else return when the direction is switched back.
 */
export function keysTrashedWith(
  note: NoteFacts,
  key: string,
  cards: readonly { key: string; status: string }[],
): string[] {
  const isBasic = (textOf(note.fields, 'type') ?? BASIC) === BASIC;
  const isHidden = cards.some((card) => card.key === FORWARD && card.status === 'gone');
  if (key !== REVERSE || !isBasic || !isHidden) return [key];
  // A reverse with no filing of its own follows the card that it was made from.
  return filingOf(note, REVERSE) ? [FORWARD, REVERSE] : [FORWARD];
}

/** The note as one that yields all of `cards`: both ways, if its subject's direction made one. */
export function noteAsAsked(note: Note, cards: readonly { key: string; status: string }[]): Note {
  const hasReverse = cards.some(({ key, status }) => key === REVERSE && status !== 'gone');
  return note.typeId === BASIC && hasReverse ? { ...note, typeId: BOTH_WAYS } : note;
}
