import { studyDay } from '../../collection/study-day';
import type { Figures } from '../../storage/card-figures';
import { LONGEST_STEP_MS } from '../../study/schedule/scheduler';
import { SearchError, type Term } from './parse';

/** What a term can ask of a card's progress. */
export interface Progress {
  figures: Figures;
  isSuspended: boolean;
  /** Its subject lets two cards of one note come on one day. */
  keepsSiblings: boolean;
}
export type ProgressTest = (card: Progress) => boolean;

/** Where each figure is in `Figures`. */
export const AT = {
  stage: 0,
  due: 1,
  interval: 2,
  lapses: 3,
  ratings: 4,
  flag: 5,
  buried: 6,
  held: 7,
  added: 8,
  edited: 9,
  introduced: 10,
  rated: 11,
} as const;
const [NEW, LEARNING, REVIEW] = [0, 1, 2];

/** Infinity for a new card. */
export function dueDayOf([stage, due]: Figures): number {
  if (stage === NEW) return Infinity;
  return stage === LEARNING ? studyDay(due) : due;
}

function stateTest(state: string, nowMs: number): ProgressTest | undefined {
  const today = studyDay(nowMs);
  const hasCome = ([stage, due]: Figures): boolean =>
    stage === REVIEW ? due <= today : stage === LEARNING && due <= nowMs + LONGEST_STEP_MS;
  const isBuried: ProgressTest = ({ figures, isSuspended, keepsSiblings }) => {
    const wouldCome =
      figures[AT.stage] === NEW || (figures[AT.stage] === REVIEW && hasCome(figures));
    const isHeld = figures[AT.held] === today && wouldCome && !keepsSiblings;
    return !isSuspended && (figures[AT.buried] === today || isHeld);
  };
  const tests: Record<string, ProgressTest> = {
    new: ({ figures }) => figures[AT.stage] === NEW,
    learn: ({ figures }) => figures[AT.stage] === LEARNING,
    review: ({ figures: [stage, , , lapses] }) =>
      stage === REVIEW || (stage === LEARNING && lapses > 0),
    due: (card) => hasCome(card.figures) && !card.isSuspended && !isBuried(card),
    suspended: ({ isSuspended }) => isSuspended,
    buried: isBuried,
  };
  return Object.hasOwn(tests, state) ? tests[state] : undefined;
}

function propertyTest(value: string, today: number): ProgressTest | undefined {
  const [, name, sign, digits] = /^(ivl|due|lapses|reps)(<=|>=|!=|[<>=])(-?\d+)$/.exec(value) ?? [];
  if (!sign) return undefined;
  const wanted = Number(digits);
  const compare = (figure: number): boolean => {
    if (figure === wanted) return sign.endsWith('=') && sign !== '!=';
    return sign === '!=' || sign.startsWith(figure < wanted ? '<' : '>');
  };
  if (name === 'due') {
    return ({ figures, isSuspended }) =>
      figures[AT.stage] !== NEW && !isSuspended && compare(dueDayOf(figures) - today);
  }
  const place = name === 'ivl' ? AT.interval : name === 'lapses' ? AT.lapses : AT.ratings;
  return ({ figures }) => compare(figures[place]);
}

/** `added:1` is today, and `rated:7:1` is Again in the last seven days. */
function recentTest(
  name: 'added' | 'edited' | 'introduced' | 'rated',
  value: string,
  today: number,
): ProgressTest | undefined {
  const [, days, rating] = /^(\d+)(?::([1-4]))?$/.exec(value) ?? [];
  if (!days || (rating && name !== 'rated')) return undefined;
  const before = Math.max(0, today - Math.max(1, Number(days)));
  const offsets = name !== 'rated' ? [0] : rating ? [Number(rating) - 1] : [0, 1, 2, 3];
  return ({ figures }) => offsets.some((offset) => (figures[AT[name] + offset] ?? 0) > before);
}

/** Gives nothing for a name that is not about progress. */
export function progressTest(
  name: string,
  value: string,
  term: Term,
  nowMs: number,
): ProgressTest | undefined {
  const refuse = (advice: string): never => {
    throw new SearchError(`“${term.text}”`, term.at, `cannot be read. ${advice}`);
  };
  switch (name) {
    case 'is':
      return (
        stateTest(value, nowMs) ??
        refuse('After is: write new, learn, review, due, suspended or buried.')
      );
    case 'flag':
      if (!/^[0-7]$/.test(value)) refuse('After flag: write a number from 0 to 7.');
      return ({ figures }) => figures[AT.flag] === Number(value);
    case 'prop':
      return (
        propertyTest(value, studyDay(nowMs)) ??
        refuse('Compare ivl, due, lapses or reps with a whole number, as in prop:ivl>=10.')
      );
    case 'added':
    case 'edited':
    case 'introduced':
    case 'rated':
      return (
        recentTest(name, value, studyDay(nowMs)) ??
        refuse(`Write a number of days, as in ${name}:7.`)
      );
    default:
      return undefined;
  }
}
