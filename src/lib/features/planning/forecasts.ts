import { historyOf } from '../../collection/history';
import { openCard } from '../../collection/note';
import type { Database } from '../../storage/database';
import { indexKey, LIST } from '../../storage/index-keys';
import { notesUnder } from '../../storage/lists';
import { factsOfRow, getNoteRows } from '../../storage/notes';
import { getOverviewAt } from '../../storage/overview';
import type { Store } from '../../storage/store';
import { examsOf } from '../../study/planning/exam';
import { dailyCost, forecastExam } from '../../study/planning/forecast';
import type { ExamForecast, Sample } from '../../study/planning/forecast';
import { stagesOf } from '../../study/planning/progress';
import { totalsIn, type Overview } from '../../study/rounds/overview';
import { replay } from '../../study/schedule/replay';
import { createScheduler, type Scheduler } from '../../study/schedule/scheduler';
import { goalOf } from './exam-cards';

const SAMPLED_NOTES = 600;

/** Reads an even sample of the studied cards, which can then be replayed under any settings. */
async function sampleStudied(
  db: Database,
  overview: Overview,
  subjectIds: string[],
): Promise<(scheduler: Scheduler) => Sample> {
  const lists = subjectIds.flatMap((id) =>
    [LIST.learning, LIST.review].map((list) => notesUnder(db, indexKey(list, id)).primaryKeys()),
  );
  const noteIds = [...new Set((await Promise.all(lists)).flat())];
  const stride = Math.ceil(noteIds.length / SAMPLED_NOTES);
  const sampledIds = noteIds.filter((_, index) => index % stride === 0);
  const rows = await getNoteRows(db, sampledIds);

  const cards = [...rows.values()].flatMap((row) => {
    const note = factsOfRow(row);
    return row.cards
      .filter(({ status, schedule }) => status === 'active' && schedule.kind !== 'new')
      .filter(({ subjectId }) => subjectIds.includes(subjectId))
      .map(({ id, key }) => ({ id, facts: openCard(note, key).facts }));
  });
  const { learning, known } = stagesOf(totalsIn(overview, subjectIds));
  return (scheduler) => ({
    schedules: cards.map(({ id, facts }) => replay(scheduler, id, facts, historyOf(facts))),
    weight: (learning + known) / Math.max(1, cards.length),
  });
}

/** The reviews a day that each target recall would cost. `newRandom` should repeat itself. */
export async function getDailyCosts(
  { db, author }: Store,
  targets: readonly number[],
  newRandom: () => () => number,
): Promise<number[]> {
  const overview = await getOverviewAt(db, author.nowMs());
  const today = overview.today.day;
  const sampleUnder = await sampleStudied(db, overview, [...overview.totals.keys()]);
  const { settings } = overview;
  const starts = { newCards: stagesOf(totalsIn(overview)).new, newPerDay: settings.newPerDay };
  return targets.map((targetRecall) => {
    const scheduler = createScheduler({ ...settings, targetRecall });
    return dailyCost(sampleUnder(scheduler), starts, { scheduler, today, random: newRandom() });
  });
}

/** For the exam that was set on the subject with this key, if there is one. */
export async function getExamForecast(
  { db, author }: Store,
  subjectKey: string,
  random: () => number,
): Promise<ExamForecast | undefined> {
  const overview = await getOverviewAt(db, author.nowMs());
  const today = overview.today.day;
  const exam = examsOf(overview).find(({ subject }) => subject.key === subjectKey);
  if (!exam) return undefined;
  const goal = goalOf(overview, exam, exam.subject.stored[0].id);
  const { scheduler } = goal;
  const sample = (await sampleStudied(db, overview, exam.subjectIds))(scheduler);
  const newCards = stagesOf(totalsIn(overview, exam.subjectIds)).new;
  return forecastExam(sample, newCards, goal, { scheduler, random, today });
}
