import { describe, expect, test } from 'vitest';
import { fieldsOf } from '../../collection/fields';
import { buildSubjectTree } from '../../collection/subjects';
import { planDay } from '../rounds/day';
import { createScheduler, NEW } from '../schedule/scheduler';
import { countCard, emptyTotals } from '../totals';
import { examsOf, isEarlyOn } from './exam';
import { earlyDayOf } from './exam-goal';
import { dailyCost, forecastExam, likelyRating, recallOn, repeatableRandom } from './forecast';

const FIRST_DAY = 20_000;
const settings = { targetRecall: 0.9, newPerDay: 20, reviewsPerDay: 200 };
const scheduler = createScheduler(settings);
const NO_CARDS = { schedules: [], weight: 0 };

function treeOf(subjects) {
  const things = Object.entries(subjects).map(([id, values]) => ({
    about: `subject:${id}`,
    fields: fieldsOf(
      Object.entries({ name: id, ...values }).map(([field, value]) => {
        return { id: id + field, kind: 'edit', v: 1, atMs: 0, field, value, replaces: [] };
      }),
    ),
  }));
  return buildSubjectTree(things);
}

/** A learner does all that the day's plan asks on each day before the exam, and not on its day. */
async function simulate({ count, days, isPaced }) {
  const examDay = FIRST_DAY + days;
  const tree = treeOf({ s: isPaced ? { examDay } : {} });
  const random = repeatableRandom(42);
  const cards = Array.from({ length: count }, (_, id) => {
    return { id: `${id}/card`, subjectId: 's', status: 'active', schedule: NEW };
  });
  const totals = emptyTotals('s');
  cards.forEach((card) => countCard(totals, card, 1));
  let reviews = 0;

  for (let day = FIRST_DAY; day < examDay; day++) {
    const goal = { day: examDay, ...settings, scheduler };
    const known = cards.filter(({ schedule }) => schedule.kind === 'review');
    const examCards = new Map(
      known.map((card) => {
        const earlyDay = isPaced ? earlyDayOf(card.schedule, goal) : undefined;
        return [card, { subjectId: 's', dueDay: card.schedule.dueDay, earlyDay }];
      }),
    );
    const today = { day, subjects: {} };
    const overview = { settings, tree, totals: new Map([['s', totals]]), today, examCards };
    const share = planDay({ ...overview, hasExams: isPaced }).get('s');
    const asked = [
      ...known.filter(({ schedule }) => schedule.dueDay <= day).slice(0, share.due),
      ...known.filter((card) => isEarlyOn(examCards.get(card), day)),
      ...cards.filter(({ schedule }) => schedule.kind === 'new').slice(0, share.new),
    ];
    for (const card of asked) {
      countCard(totals, card, -1);
      do {
        const rating = likelyRating(card.schedule, { scheduler, random, today: day });
        card.schedule = scheduler.next(card.id, card.schedule, rating, { day, atMs: 0 });
        reviews++;
      } while (card.schedule.kind === 'learning');
      countCard(totals, card, 1);
    }
  }
  const recalls = cards.map(({ schedule }) => recallOn(scheduler, schedule, examDay));
  return {
    reviews,
    meanRecall: recalls.reduce((sum, recall) => sum + recall) / count,
    atTarget: recalls.filter((recall) => recall >= settings.targetRecall).length,
    unseen: recalls.filter((recall) => recall === 0).length,
  };
}

const learner = (used = scheduler) => ({
  scheduler: used,
  random: repeatableRandom(),
  today: FIRST_DAY,
});
const forecast = (count, days) =>
  forecastExam(NO_CARDS, count, { day: FIRST_DAY + days, ...settings, scheduler }, learner());

describe('in a seeded simulation', () => {
  test('500 new cards reach the target in 30 days, much as the forecast says', async () => {
    const paced = await simulate({ count: 500, days: 30, isPaced: true });
    const usual = await simulate({ count: 500, days: 30, isPaced: false });
    const shown = forecast(500, 30);
    console.info({ paced, usual, shown });
    expect(paced.meanRecall).toBeGreaterThanOrEqual(settings.targetRecall);
    expect(paced.atTarget).toBeGreaterThan(usual.atTarget);
    expect(shown.isTooNear).toBe(false);
    expect(shown.expected).toBeCloseTo(paced.meanRecall, 1);
    expect((shown.reviewsPerDay * 30) / paced.reviews).toBeCloseTo(1, 0.5);
  });

  test('they also do in 14 days, when the daily limit would leave many unseen', async () => {
    const paced = await simulate({ count: 500, days: 14, isPaced: true });
    const usual = await simulate({ count: 500, days: 14, isPaced: false });
    console.info({ paced, usual });
    expect(paced.meanRecall).toBeGreaterThanOrEqual(settings.targetRecall);
    expect([paced.unseen, usual.unseen]).toEqual([0, 500 - 14 * 20]);
  });
});

test('two days are too few for 500 new cards, and ten are enough for 50', () => {
  expect(forecast(500, 2).isTooNear).toBe(true);
  expect(forecast(50, 10).isTooNear).toBe(false);
});

test('a subject works towards the nearest coming date of its own and those above it', () => {
  const tree = treeOf({
    language: { examDay: 20 },
    words: { parent: 'language' },
    verbs: { parent: 'language', examDay: 15 },
    essays: { parent: 'language', examDay: 25 },
    letters: { parent: 'language', examDay: 9 },
    music: {},
  });
  const totals = new Map([...tree.byId.keys()].map((id) => [id, emptyTotals(id)]));
  const exams = examsOf({ tree, totals, today: { day: 10 } });
  expect(exams.map(({ day, subjectIds }) => [day, subjectIds.sort()])).toEqual([
    [15, ['verbs']],
    [20, ['essays', 'language', 'letters', 'words']],
  ]);
});

test('a higher target costs more reviews a day', () => {
  const [low, usual, high] = [0.8, 0.9, 0.97].map((targetRecall) =>
    dailyCost(
      NO_CARDS,
      { newCards: 2000, newPerDay: 20 },
      learner(createScheduler({ targetRecall })),
    ),
  );
  expect(low).toBeGreaterThan(40);
  expect(usual).toBeGreaterThan(low);
  expect(high).toBeGreaterThan(usual);
});
