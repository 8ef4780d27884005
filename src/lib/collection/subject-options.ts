import type { Json } from './fact';
import { valueOf } from './fields';
import { lineage, type Subject } from './subjects';

/** Each is one field of a subject. One that is absent or `null` is inherited from the subject above. */
export interface SubjectOptions {
  newPerDay: number;
  reviewsPerDay: number;
  targetRecall: number;
  newOrder: 'written' | 'shuffled';
  /** Which way its plain cards are asked. */
  direction: 'written' | 'reversed' | 'both';
  typesAnswers: boolean;
  /** Whether two cards of one note may come on one day. */
  siblingsTogether: boolean;
  paused: boolean;
  /** BCP 47 tags, such as `de`, for speech and for the letters that a keyboard lacks. */
  questionLanguage: string;
  answerLanguage: string;
}

export type OptionName = keyof SubjectOptions;

const isCount = (value: Json): boolean => Number.isInteger(value) && (value as number) >= 0;
const isBoolean = (value: Json): boolean => typeof value === 'boolean';
const isText = (value: Json): boolean => typeof value === 'string' && value !== '';

/** A value that a later release wrote, and this one cannot use, counts as absent. */
const IS_VALID: Record<OptionName, (value: Json) => boolean> = {
  newPerDay: isCount,
  reviewsPerDay: isCount,
  targetRecall: (value) => typeof value === 'number' && value >= 0.7 && value <= 0.99,
  newOrder: (value) => value === 'written' || value === 'shuffled',
  direction: (value) => value === 'written' || value === 'reversed' || value === 'both',
  typesAnswers: isBoolean,
  siblingsTogether: isBoolean,
  paused: isBoolean,
  questionLanguage: isText,
  answerLanguage: isText,
};

/** The value set on this very subject. */
export function ownOption<Name extends OptionName>(
  subject: Subject,
  name: Name,
): SubjectOptions[Name] | undefined {
  const values = subject.stored.map(({ fields }) => valueOf(fields, name) ?? null);
  return values.find(IS_VALID[name]) as SubjectOptions[Name] | undefined;
}

/** The value set on the subject, or else on the nearest one above it. */
export function optionOf<Name extends OptionName>(
  subject: Subject | undefined,
  name: Name,
): SubjectOptions[Name] | undefined {
  return lineage(subject)
    .map((one) => ownOption(one, name))
    .find((value) => value !== undefined);
}
