import type { StudyDay } from '../../collection/fact';
import { groupBy } from '../../collection/group-by';
import { dayStartMs } from '../../collection/study-day';
import { optionOf, ownOption } from '../../collection/subject-options';
import { lineage, type Subject } from '../../collection/subjects';
import { examsOf, FINAL_DAYS, isEarlyOn, newCardsFor, type Exam } from '../planning/exam';
import { LONGEST_STEP_MS } from '../schedule/scheduler';
import { countUpTo, emptyTotals, type SubjectTotals } from '../totals';
import type { Overview } from './overview';
import { sumOf, takeTurns, type Claim, type Sharing } from './turns';

/** What is left of a day's work. */
export interface Workload {
  learning: number;
  due: number;
  /** Known cards that an exam brings forward. */
  early: number;
  new: number;
  /** Due and new cards that only the daily limits keep out. */
  waiting: number;
  moreNew: number;
}

/** The kinds of card that have a daily limit. */
export type Limited = 'new' | 'due';

/** The part of the day that falls to the cards filed directly in one subject. */
export interface Share extends Workload {
  subjectId: string;
  path: readonly Subject[];
  siblingsTogether: boolean;
  exam?: Exam;
  /** What it has spent of each allowance. */
  spent: Record<Limited, number>;
}

/** By stored subject's id. */
export type DayPlan = ReadonlyMap<string, Share>;

const LIMITS = { new: 'newPerDay', due: 'reviewsPerDay' } as const;
const BEYOND = { new: 'moreNew', due: 'waiting' } as const;

/** A step that was begun in the day's last minutes still belongs to that day. */
export const learningUntilMs = (day: StudyDay): number => dayStartMs(day + 1) + 2 * LONGEST_STEP_MS;

interface Place {
  path: Subject[];
  isPaused: boolean;
  siblingsTogether: boolean;
  /** Whose allowance it draws on: the nearest subject with a limit of its own, or Settings'. */
  owners: Record<Limited, Subject | undefined>;
}

const places = new WeakMap<Subject, Place>();

function placeOf(subject: Subject | undefined): Place {
  const known = subject && places.get(subject);
  if (known) return known;
  const above = lineage(subject);
  const owner = (kind: Limited): Subject | undefined =>
    above.find((one) => ownOption(one, LIMITS[kind]) !== undefined);
  const place = {
    owners: { new: owner('new'), due: owner('due') },
    isPaused: optionOf(subject, 'paused') ?? false,
    siblingsTogether: optionOf(subject, 'siblingsTogether') ?? false,
    path: above.toReversed(),
  };
  if (subject) places.set(subject, place);
  return place;
}

/** A review changes one subject's totals, so the others' are not added up again. */
const counted = new WeakMap<SubjectTotals, { key: string; open: Workload }>();

/** The cards that could come on `day` if there were no limits. */
function openOn(
  totals: SubjectTotals,
  day: StudyDay,
  together: boolean,
  untilMs: number,
): Workload {
  const key = `${untilMs} ${together}`;
  const known = counted.get(totals);
  if (known?.key === key) return known.open;
  const closed = (kind: 'New' | 'Due'): number =>
    together
      ? (totals[`buried${kind}`]?.[day] ?? 0)
      : (totals[`held${kind}`][day] ?? 0) + countUpTo(totals[`blocked${kind}`], day);
  const open = {
    ...NO_WORK,
    learning: Math.max(
      0,
      countUpTo(totals.learning, untilMs) - (totals.buriedLearning?.[day] ?? 0),
    ),
    waiting: Math.max(0, countUpTo(totals.due, day) - closed('Due')),
    moreNew: Math.max(0, totals.new - closed('New')),
  };
  counted.set(totals, { key, open });
  return open;
}

export const sharingOf = (kind: Limited, day: StudyDay): Sharing => ({
  day,
  keepsOrder: (parent) => kind === 'new' && optionOf(parent, 'newOrder') !== 'shuffled',
});

/** A claim on more of a kind than the share has now. */
export function claimOf(share: Share, kind: Limited): Claim {
  const { subjectId, path, spent } = share;
  return { subjectId, path, had: spent[kind] + share[kind], room: share[BEYOND[kind]] };
}

function give(share: Share, kind: Limited, cards: number): void {
  const given = Math.max(0, Math.min(cards, share[BEYOND[kind]]));
  share[kind] += given;
  share[BEYOND[kind]] -= given;
}

/** An exam's new cards for the day come whatever the limit. They are worked out as the day began. */
function giveExamShare(exam: Exam, shares: readonly Share[], day: StudyDay): void {
  const claims = shares.map((share) => {
    return { ...claimOf(share, 'new'), had: 0, room: share.spent.new + share.moreNew };
  });
  const cards = newCardsFor(
    sumOf(claims, ({ room }) => room),
    exam.day - day,
  );
  const given = takeTurns(cards, claims, sharingOf('new', day));
  for (const share of shares) {
    give(share, 'new', (given.get(share.subjectId) ?? 0) - share.spent.new);
  }
}

function giveAllowances(overview: Overview, all: Share[], kind: Limited, day: StudyDay): void {
  const more = overview.more?.day === day ? overview.more[kind] : {};
  const pools = groupBy(all, ({ path, exam }) => {
    const isUnlimited = kind === 'due' && exam && exam.day - day <= FINAL_DAYS;
    return isUnlimited ? ' ' : (placeOf(path.at(-1)).owners[kind]?.key ?? '');
  });
  for (const [key, shares] of pools) {
    const own = optionOf(overview.tree.byKey.get(key), LIMITS[kind]);
    const limit = key === ' ' ? Infinity : (own ?? overview.settings[LIMITS[kind]]);
    const claims = shares.map((share) => {
      const { upTo = 0, added = 0 } = more[share.subjectId] ?? {};
      give(share, kind, upTo - share.spent[kind] - share[kind]);
      const claim = claimOf(share, kind);
      return { ...claim, had: Math.max(0, claim.had - added) };
    });
    const given = takeTurns(limit - sumOf(claims, ({ had }) => had), claims, sharingOf(kind, day));
    for (const share of shares) give(share, kind, given.get(share.subjectId) ?? 0);
  }
}

function decide(overview: Overview, day: StudyDay): DayPlan {
  const { tree, totals, today } = overview;
  const done = today.day === day ? today.subjects : {};
  const exams = overview.hasExams ? examsOf(overview, day) : [];
  const examOf = new Map(exams.flatMap((exam) => exam.subjectIds.map((id) => [id, exam])));
  const untilMs = learningUntilMs(day);
  const plan = new Map<string, Share>();

  for (const subjectId of new Set([...totals.keys(), ...Object.keys(done)])) {
    const { path, isPaused, ...place } = placeOf(tree.byId.get(subjectId));
    const held = (!isPaused && totals.get(subjectId)) || emptyTotals(subjectId);
    const exam = isPaused ? undefined : examOf.get(subjectId);
    // A date cannot wait for siblings to come on different days.
    const siblingsTogether = place.siblingsTogether || exam !== undefined;
    const { started = 0, tested = 0, inTests = 0 } = done[subjectId] ?? {};
    // A card left in learning overnight will count as a review, so its place is kept from the start.
    const due = tested - inTests + countUpTo(held.learningSince, day - 1);
    const open = openOn(held, day, siblingsTogether, untilMs);
    const spent = { new: started, due };
    plan.set(subjectId, { ...open, subjectId, path, siblingsTogether, exam, spent });
  }
  for (const card of overview.examCards?.values() ?? []) {
    const share = plan.get(card.subjectId);
    if (share?.exam && isEarlyOn(card, day)) share.early++;
  }
  const shares = [...plan.values()];
  for (const exam of exams) {
    const covered = shares.filter((share) => share.exam === exam);
    giveExamShare(exam, covered, day);
  }
  giveAllowances(overview, shares, 'new', day);
  giveAllowances(overview, shares, 'due', day);
  return plan;
}

const plans = new WeakMap<Overview, DayPlan>();

/**
 * Decides what belongs to a day. The round, every count, the badge and the exam plan all ask this.
 * For a later `day`, it is what that day will ask if nothing more is studied before it.
 */
export function planDay(overview: Overview, day = overview.today.day): DayPlan {
  if (day !== overview.today.day) return decide(overview, day);
  const plan = plans.get(overview) ?? decide(overview, day);
  plans.set(overview, plan);
  return plan;
}

const NO_WORK: Workload = { learning: 0, due: 0, early: 0, new: 0, waiting: 0, moreNew: 0 };

/** `subjectIds` is absent for all subjects. */
export function sharesIn(plan: DayPlan, subjectIds?: readonly string[]): Share[] {
  return subjectIds ? subjectIds.flatMap((id) => plan.get(id) ?? []) : [...plan.values()];
}

export function workIn(plan: DayPlan, subjectIds?: readonly string[]): Workload {
  const shares = sharesIn(plan, subjectIds);
  const sum = { ...NO_WORK };
  for (const part of Object.keys(sum) as (keyof Workload)[]) {
    sum[part] = sumOf(shares, (share) => share[part]);
  }
  return sum;
}

/** A subject's number in a list. Its new cards are shown apart. */
export const dueIn = ({ learning, due, early }: Workload): number => learning + due + early;

export const cardsIn = (work: Workload): number => dueIn(work) + work.new;
