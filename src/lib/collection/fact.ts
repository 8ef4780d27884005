export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** Days since 1970-01-01 on the learner's calendar, where a day starts at 04:00. */
export type StudyDay = number;

export const FACT_VERSION = 1;

/** One thing that happened to the collection. Kinds and fields that we do not know are kept. */
export interface Fact {
  id: string;
  kind: string;
  v: number;
  /** What the fact is about; see `target.ts`. */
  about: string;
  atMs: number;
}

/** A new version of one field. */
export interface Edit extends Fact {
  kind: 'edit';
  field: string;
  value: Json;
  replaces: string[];
  /** The date of the deck that this was imported from (0 if unknown). A person's edit has none. */
  sourceMs?: number;
  /** On a deletion: the person's edits that it had seen. */
  saw?: string[];
  /** The person chose the deck's version, so the field follows later editions again. */
  followsSource?: true;
}

/** Says that the note which this is about and the note `to` are one. */
export interface Alias extends Fact {
  kind: 'alias';
  to: string;
}

/** Makes every device drop all other facts about this note id, now and whenever they arrive. */
export interface Erase extends Fact {
  kind: 'erase';
}

/** FSRS's Again, Hard, Good and Easy. Wrong is 1 and Right is 3. */
export type Rating = 1 | 2 | 3 | 4;
export type Grade = Rating | 'skip';
export type RoundMode = 'due' | 'all';
export type CheckResult = 'matches' | 'almost' | 'differs' | 'covers';

export interface Memory {
  stability: number;
  difficulty: number;
}

interface HistoryFact extends Fact {
  /** The card's latest history facts that this one saw. */
  saw: string[];
  day: StudyDay;
}

export interface Review extends HistoryFact {
  kind: 'review';
  grade: Grade;
  durationMs: number;
  mode: RoundMode | 'import';
  check?: CheckResult;
  /** What was typed, if the check doubted it and the learner marked it Right. */
  accepted?: string;
  /** Made in a test, which spends none of the day's allowance. */
  test?: true;
  /** The tuning that the card is scheduled under from this review on. Empty for none. */
  parameters?: number[];
  /** Counted, but kept from the scheduler. */
  unrated?: true;
  /** The version of the scheduling rules under which the review was made here. */
  scheduler?: number;
}

/** Makes the card new again. Its counts stay. */
export interface Reset extends HistoryFact {
  kind: 'reset';
  /** An import inferred it from the log's shape. Nobody reset the card, so it is not shown or exported. */
  implied?: true;
}

/** A due date that holds until there is a rated review which it had not seen. */
export interface SetDue extends HistoryFact {
  kind: 'due';
  dueDay: StudyDay;
  /** Present if the card is still being learned, and so is due at a moment of that day. */
  dueAtMs?: number;
  /** What the source knew of a card that comes with no rated reviews. */
  known?: Memory & { lastDay: StudyDay };
}

/** Takes back a review, a reset, a set due date or an alias. */
export interface Undo extends Fact {
  kind: 'undo';
  of: string;
}

export type HistoryEvent = Review | Reset | SetDue;
export type KnownFact = Edit | Alias | Erase | HistoryEvent | Undo;

/** A fact of a later version is kept and passed on, but not read. */
export function isKind<Kind extends KnownFact['kind']>(
  fact: Fact,
  kind: Kind,
): fact is Extract<KnownFact, { kind: Kind }> {
  return fact.kind === kind && fact.v === FACT_VERSION;
}

/** The clock and the randomness that new facts are made with. */
export interface Author {
  nowMs(): number;
  newId(): string;
}

export function newFact<Kind extends string>(
  author: Author,
  kind: Kind,
  about: string,
): Fact & { kind: Kind } {
  return { id: author.newId(), kind, v: FACT_VERSION, about, atMs: author.nowMs() };
}

/** Compares by code unit, which unlike `localeCompare` is the same on every device. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

export function byTimeThenId(a: Fact, b: Fact): number {
  return a.atMs - b.atMs || compareText(a.id, b.id);
}
