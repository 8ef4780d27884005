import { afterEach, describe, expect, test, vi } from 'vitest';
import { converge, linkDevices, newDevice } from '../../../../tests/convergence/device';
import { startRelay } from '../../../../tests/convergence/relay';
import { importFile } from '../../../../tests/support/decks';
import { reviewFacts } from '../../../../tests/support/learner';
import { addCard, allFacts, NOON_MS, reviewCard, testStore } from '../../../../tests/support/store';
import { DAY_MS, dayStartMs, studyDay } from '../../collection/study-day';
import { idsWithin } from '../../collection/subjects';
import { getOverview } from '../../storage/overview';
import { repeatableRandom } from '../../study/planning/forecast';
import { dueByDay, periodsOf, stagesOf, streakOf } from '../../study/planning/progress';
import { dueIn, planDay, workIn } from '../../study/rounds/day';
import { totalsIn } from '../../study/rounds/overview';
import { newUndo } from '../../study/schedule/review';
import { backUp } from '../export/backups';
import { getDailyWork, getMostMissed } from './progress';

const DAYS = 30;
const overviewOf = (store) => getOverview(store.db, studyDay(store.clock.nowMs));
const cardsOf = async ({ db }) => (await db.notes.toArray()).flatMap(({ cards }) => cards);

/** What the Stats screen draws, read as it reads it. */
async function figures(store, subjectKey) {
  const overview = await overviewOf(store);
  const today = overview.today.day;
  const subjectIds = subjectKey && idsWithin(overview.tree.byKey.get(subjectKey));
  const dailyWork = await getDailyWork(store.db, today, subjectIds);
  const totals = totalsIn(overview, subjectIds);
  const missed = await getMostMissed(store.db, subjectIds ?? [...overview.totals.keys()], 3);
  return {
    days: periodsOf(dailyWork, today, DAYS, 1).map(({ work }) => work),
    fortnights: periodsOf(dailyWork, today, 2, 14).map(({ work }) => work),
    streak: streakOf(dailyWork, today),
    due: dueByDay(totals, today, DAYS),
    stages: stagesOf(totals),
    missed: missed.map(({ counts }) => counts.wrong),
  };
}

/** The same, counted from the facts and the cards, with none of the kept totals. */
async function recount(store, subjectKey = '') {
  const { tree, today } = await overviewOf(store);
  const cards = (await cardsOf(store)).filter(({ subjectId }) =>
    tree.byId.get(subjectId).key.startsWith(subjectKey),
  );
  const facts = await allFacts(store);
  const reviewsOf = ({ id }) =>
    facts
      .filter(({ kind, about }) => kind === 'review' && about === `card:${id}`)
      .filter((review) => !facts.some(({ of }) => of === review.id));
  const reviews = cards.flatMap(reviewsOf);
  const rated = reviews.filter(({ grade }) => grade !== 'skip');
  const before = (review) =>
    rated.filter(({ about, atMs }) => about === review.about && atMs < review.atMs);
  const isTest = (review) =>
    before(review).length > 0 && before(review).every(({ day }) => day < review.day);

  function workIn(firstDay, lastDay) {
    const all = reviews.filter(({ day }) => day >= firstDay && day <= lastDay);
    const graded = all.filter((review) => rated.includes(review));
    return {
      right: all.filter(({ grade }) => grade > 1).length,
      wrong: all.filter(({ grade }) => grade === 1).length,
      skipped: all.length - graded.length,
      durationMs: all.reduce((sum, { durationMs }) => sum + durationMs, 0),
      started: graded.filter((review) => before(review).length === 0).length,
      tested: graded.filter(isTest).length,
      remembered: graded.filter((review) => isTest(review) && review.grade > 1).length,
    };
  }
  const days = Array.from({ length: DAYS }, (_, back) =>
    workIn(today.day - back, today.day - back),
  );
  const isIdle = days.map(({ durationMs }) => durationMs === 0);
  const dueDays = cards.map(({ schedule }) => schedule.dueDay ?? studyDay(schedule.dueAtMs));
  const ofKind = (kind) => cards.filter(({ schedule }) => schedule.kind === kind).length;
  return {
    days: days.toReversed(),
    fortnights: [workIn(today.day - 27, today.day - 14), workIn(today.day - 13, today.day)],
    streak: isIdle.slice(isIdle[0] ? 1 : 0).indexOf(true),
    due: days.map(
      (_, ahead) => dueDays.filter((day) => Math.max(day, today.day) === today.day + ahead).length,
    ),
    stages: {
      new: ofKind('new'),
      learning: ofKind('learning'),
      known: ofKind('review'),
      suspended: 0,
    },
    missed: cards
      .map((card) => reviewsOf(card).filter(({ grade }) => grade === 1).length)
      .filter((wrong) => wrong > 0)
      .sort((a, b) => b - a)
      .slice(0, 3),
  };
}

async function expectRecount(store) {
  for (const key of [undefined, 'spanish', 'spanish::verbs', 'music']) {
    expect(await figures(store, key)).toEqual(await recount(store, key));
  }
}

/** Reviews cards at random on each of the days, counted from the test clock's first. */
async function study(store, days, seed) {
  const random = repeatableRandom(seed);
  const pick = (from) => from[Math.floor(random() * from.length)];
  const ids = (await cardsOf(store)).map(({ id }) => id);
  const reviews = [];
  for (const day of days) {
    for (let turn = 0; turn < 7; turn++) {
      store.clock.nowMs = NOON_MS + day * DAY_MS + turn * 1000 + seed;
      reviews.push(await reviewCard(store, pick(ids), pick([1, 1, 2, 3, 3, 3, 4, 'skip'])));
    }
  }
  return reviews;
}

async function studiedStore(store = testStore()) {
  const subjects = ['Spanish', 'Spanish::Verbs', 'Music', 'Art'];
  const rows = Array.from({ length: 16 }, (_, row) => `q${row},a,${subjects[row % 4]}`);
  await importFile(store, ['question,answer,subject', ...rows].join('\n'), { subject: '' });
  return { store, reviews: await study(store, [0, 1, 5, 16, 17, 18], 1) };
}

describe('every figure equals a plain recount', () => {
  test('after studying, and after undoing', async () => {
    const { store, reviews } = await studiedStore();
    await expectRecount(store);
    expect((await figures(store)).streak).toBe(3);
    const undone = [...reviews.slice(0, 3), ...reviews.slice(-14, -7)];
    await store.write(undone.map((review) => newUndo(store.author, review)));
    await expectRecount(store);
    expect((await figures(store)).streak).toBe(1);
  });

  test('after importing a history, twice', async () => {
    const { store } = await studiedStore();
    const backup = await backUp(store);
    const other = testStore();
    other.clock.nowMs = store.clock.nowMs + DAY_MS;
    await importFile(other, backup);
    await importFile(other, backup);
    await expectRecount(other);
    expect((await figures(other)).streak).toBe(3);
  });

  test('after two devices that studied apart have synced', async () => {
    const relay = await startRelay();
    const [phone, laptop] = [newDevice(relay), newDevice(relay)];
    await linkDevices(phone, laptop);
    await studiedStore(phone);
    await converge(phone, laptop);
    await study(phone, [19, 21], 2);
    await study(laptop, [20, 21], 3);
    await converge(phone, laptop);
    await relay.stop();
    await expectRecount(phone);
    await expectRecount(laptop);
    expect((await figures(laptop)).streak).toBe(6);
  });
});

test('a streak can be longer than the calendar', async () => {
  const store = testStore();
  const today = studyDay(store.clock.nowMs);
  const days = Array.from({ length: 400 }, (_, index) => today - 400 + index);
  const run = days.map((day) => ({ day, atMs: dayStartMs(day), rating: 3 }));
  await store.write(reviewFacts(await addCard(store, 'Peru'), run));
  expect((await figures(store)).streak).toBe(400);
});

describe('days', () => {
  afterEach(() => vi.unstubAllEnvs());

  /** Passes one card at each `[time zone, local time]`, and gives the last days' counts. */
  async function reviewsByDay(moments) {
    const store = testStore();
    const id = await addCard(store, 'Peru');
    for (const [zone, time] of moments) {
      vi.stubEnv('TZ', zone);
      store.clock.nowMs = new Date(time).getTime();
      await reviewCard(store, id, 3);
    }
    const { days, streak } = await figures(store);
    return { counts: days.slice(-4).map(({ right }) => right), streak };
  }

  test.each([
    ['forward', ['2026-03-28T04:10', '2026-03-29T03:50', '2026-03-29T04:10', '2026-03-30T04:10']],
    ['back', ['2026-10-24T04:10', '2026-10-25T03:50', '2026-10-25T04:10', '2026-10-26T04:10']],
  ])('none is skipped or counted twice when the clocks go %s', async (_, times) => {
    const moments = times.map((time) => ['Europe/Berlin', time]);
    expect(await reviewsByDay(moments)).toEqual({ counts: [0, 2, 1, 1], streak: 3 });
  });

  test('nor when the learner flies across zones and back', async () => {
    const moments = [
      ['America/Los_Angeles', '2026-05-01T22:00'],
      ['Asia/Tokyo', '2026-05-02T23:00'],
      ['Asia/Tokyo', '2026-05-03T08:00'],
      ['America/Los_Angeles', '2026-05-03T09:00'],
    ];
    expect(await reviewsByDay(moments)).toEqual({ counts: [0, 1, 1, 2], streak: 3 });
  });

  test('the queue, the daily limit and the charts count 01:00 for the day before', async () => {
    const store = testStore();
    const [evening, night] = [await addCard(store, 'Peru'), await addCard(store, 'Chile')];
    const tomorrow = studyDay(NOON_MS) + 1;
    const { id, about, atMs } = await reviewCard(store, evening, 4);
    const due = { id: 'due', kind: 'due', v: 1, about, atMs, saw: [id], day: tomorrow - 1 };
    await store.write([{ ...due, dueDay: tomorrow }]);

    store.clock.nowMs = new Date(2026, 0, 16, 1).getTime();
    await reviewCard(store, night, 4);
    async function dueAndStarted() {
      const plan = planDay(await overviewOf(store));
      return [dueIn(workIn(plan)), [...plan.values()][0].spent.new];
    }
    expect(await dueAndStarted()).toEqual([0, 2]);

    store.clock.nowMs = new Date(2026, 0, 16, 4).getTime();
    expect(await dueAndStarted()).toEqual([1, 0]);
    expect((await figures(store)).days.slice(-2).map(({ right }) => right)).toEqual([2, 0]);
  });
});
