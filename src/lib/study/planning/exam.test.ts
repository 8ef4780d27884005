import { describe, expect, test } from 'vitest';
import { fieldsOf } from '../../collection/fields';
import { dayStartMs, MINUTE_MS } from '../../collection/study-day';
import { buildSubjectTree } from '../../collection/subjects';
import { DueRound } from '../rounds/due-round';
import { createScheduler, NEW } from '../schedule/scheduler';
import { countCard, emptyTotals, noWork } from '../totals';
import { examsOf } from './exam';
import { createPacing, isEarly } from './exam-pacing';
import { dailyCost, forecastExam, likelyRating, recallOn, repeatableRandom } from './forecast';

const FIRST_DAY = 20_000;
const settings = { targetRecall: 0.9, newPerDay: 20 };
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

/** The cards of one subject in memory, which is quick enough for thousands of reviews. */
function queriesOf(cards) {
  const draw = (card) => card && { card, note: { id: card.id } };
  const first = (isWanted, accept) =>
    draw(cards.find((one) => isWanted(one.schedule) && accept(one)));
  return {
    card: async (id) => draw(cards.find((card) => card.id === id)),
    firstLearning: async (_, untilMs, accept) => first(({ dueAtMs }) => dueAtMs <= untilMs, accept),
    firstDue: async (_, untilDay, accept) => first(({ dueDay }) => dueDay <= untilDay, accept),
    firstNew: async (_, accept) => first(({ kind }) => kind === 'new', accept),
    // The simulation has one round a day, so none is waiting as it begins.
    learningBetween: async () => [],
    ratedAfter: async () => undefined,
  };
}

/** A learner empties the real queue on each day before the exam, and not on its day. */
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
    const work = noWork();
    const today = { day, subjects: { s: work } };
    const plain = { settings, tree, totals: new Map([['s', totals]]), today };
    const exams = examsOf(plain);
    const early = cards.filter((card) => isEarly(plain, exams, scheduler, card));
    const byId = new Map(early.map((card) => [card.id, card]));
    const round = new DueRound(queriesOf(cards));
    const isLearning = () => cards.some(({ schedule }) => schedule.kind === 'learning');

    for (let nowMs = dayStartMs(day); ; nowMs += MINUTE_MS / 6) {
      const drawn = await round.peek({
        overview: { ...plain, pacing: createPacing(plain, exams, { byId }) },
        nowMs,
      });
      if (!drawn && !isLearning()) break;
      if (!drawn) continue;
      const { card } = drawn;
      const rating = likelyRating(card.schedule, { scheduler, random, today: day });
      if (card.schedule.kind === 'new') work.started++;
      countCard(totals, card, -1);
      card.schedule = scheduler.next(card.id, card.schedule, rating, { day, atMs: nowMs });
      countCard(totals, card, 1);
      byId.delete(card.id);
      round.record(drawn, rating);
      reviews++;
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
