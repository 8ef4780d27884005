import { default_w } from 'ts-fsrs';
import { describe, expect, test } from 'vitest';
import { importFile } from '../../../../tests/support/decks';
import { reviewFacts } from '../../../../tests/support/learner';
import {
  addCard,
  allFacts,
  cardOf,
  NOON_MS,
  reviewCard,
  testStore,
} from '../../../../tests/support/store';
import { DAY_MS, dayStartMs, studyDay } from '../../collection/study-day';
import { richFaces } from '../../content/faces';
import { getOverview } from '../../storage/overview';
import { rebuild, rederiveStale } from '../../storage/rederive';
import { changeSettings } from '../../storage/settings';
import { getSettings } from '../../storage/things';
import { hasLargeBacklog, shareOut } from '../../study/planning/backlog';
import { worthSaving } from '../../study/planning/worth';
import { repeatableRandom } from '../../study/planning/forecast';
import { dueByDay } from '../../study/planning/progress';
import { examsOf } from '../../study/planning/exam';
import { readinessFor } from '../../study/planning/readiness';
import { totalsIn } from '../../study/rounds/overview';
import { previewRatings } from '../../study/schedule/preview';
import { createScheduler } from '../../study/schedule/scheduler';
import { emptyTotals } from '../../study/totals';
import { changeOptions } from '../edit/subject-options';
import { RoundController } from '../round/round-controller';
import { getDailyCosts, getExamForecast } from './forecasts';
import { getSpread, spreadBacklog, undoSpread } from './spread';
import { adoptRefit, undoTuning } from './tuning';

const TODAY = studyDay(NOON_MS);
const scheduler = createScheduler({ targetRecall: 0.9 });
const overviewOf = (store) => getOverview(store.db, studyDay(store.clock.nowMs));
const cardsOf = async ({ db }) => (await db.notes.toArray()).flatMap(({ cards }) => cards);
const loadsOf = async (store, days) => dueByDay(totalsIn(await overviewOf(store)), TODAY, days);

async function addCards(store, subject, count) {
  const rows = Array.from({ length: count }, (_, row) => `${subject} ${row},a`);
  await importFile(store, ['question,answer', ...rows].join('\n'), { name: subject, subject });
}

describe('back from a break', () => {
  /** Cards of different strengths, last seen a month or more ago. */
  async function afterBreak(count = 120) {
    const store = testStore();
    await addCards(store, 'Words', count);
    const reviews = (await cardsOf(store)).flatMap(({ id }, index) => {
      const days = [0, 0, 1 + (index % 4)].map((day) => TODAY - 40 - (index % 23) + day);
      const run = days.map((day, turn) => ({ day, atMs: dayStartMs(day) + turn, rating: 3 }));
      return reviewFacts(id, run);
    });
    await store.write(reviews);
    return store;
  }

  test('a backlog is spread evenly, the cards most worth saving first', async () => {
    const store = await afterBreak();
    expect(hasLargeBacklog(await overviewOf(store))).toBe(true);
    await spreadBacklog(store, 4);
    expect(await loadsOf(store, 5)).toEqual([30, 30, 30, 30, 0]);
    expect(hasLargeBacklog(await overviewOf(store))).toBe(false);

    const placed = (await cardsOf(store))
      .map(({ schedule }) => [worthSaving(scheduler, schedule, TODAY, 4), schedule.dueDay])
      .map(([worth, dueDay]) => ({ worth, day: Math.max(TODAY, dueDay) }))
      .sort((a, b) => b.worth - a.worth || a.day - b.day);
    expect(placed.map(({ day }) => day)).toEqual(placed.map(({ day }) => day).sort());
  });

  test('a well learned card that is fading is worth more than a safe or a lost one', () => {
    const worth = (stability) =>
      worthSaving(scheduler, { memory: { stability }, lastDay: TODAY - 45 }, TODAY, 10);
    expect(worth(15)).toBeGreaterThan(worth(0.3));
    expect(worth(15)).toBeGreaterThan(worth(400));
  });

  test('2,000 due cards fill the lighter days first', () => {
    const due = { [TODAY - 20]: 2000, [TODAY + 1]: 100, [TODAY + 2]: 900 };
    const totals = new Map([['s', { ...emptyTotals('s'), due }]]);
    const shares = shareOut({ totals, today: { day: TODAY } }, 2000, 5);
    expect(shares).toEqual({ byDay: [525, 425, 0, 525, 525], level: 525 });
  });

  test('undoing it restores every due date, and keeps the reviews made since', async () => {
    const store = await afterBreak();
    const before = await cardsOf(store);
    await spreadBacklog(store, 4);
    const moved = (await cardsOf(store)).find(({ schedule }) => schedule.dueDay > TODAY);
    store.clock.nowMs += 1000;
    await reviewCard(store, moved.id, 3);
    const reviewed = await cardOf(store, moved.id);
    expect((await getSpread(store.db, TODAY)).lastDay).toBe(TODAY + 3);

    await undoSpread(store);
    expect(await cardsOf(store)).toEqual(
      before.map((one) => (one.id === moved.id ? reviewed : one)),
    );
    expect(await getSpread(store.db, TODAY)).toBeUndefined();
  });

  test('a spread that was cut short is completed by the next, and both are undone as one', async () => {
    const store = await afterBreak(300);
    const controller = new AbortController();
    store.onChange(() => controller.abort());
    await expect(spreadBacklog(store, 10, { signal: controller.signal })).rejects.toThrow();
    expect((await loadsOf(store, 10))[0]).toBe(50);
    store.clock.nowMs += 1000;
    await spreadBacklog(store, 10);
    expect(await loadsOf(store, 10)).toEqual(new Array(10).fill(30));
    await undoSpread(store);
    expect(await loadsOf(store, 2)).toEqual([300, 0]);
  });
});

describe('ready by a date', () => {
  async function setExam(store, key, daysAhead) {
    const { tree } = await overviewOf(store);
    const examDay = daysAhead === null ? null : TODAY + daysAhead;
    await changeOptions(store, tree.byKey.get(key), { examDay });
  }

  /** Answers Easy until the round ends, and gives the questions. The count left must be true. */
  async function wholeRound(store) {
    const choice = { mode: 'due', selected: [] };
    const controller = new RoundController({
      store,
      choice,
      renderRich: async (card) => richFaces(card),
    });
    const left = controller.round.left(await controller.context());
    const asked = [];
    for (let shown = await controller.pick({}); shown; shown = await controller.pick({})) {
      asked.push(shown.card.label);
      controller.lookAhead();
      await controller.save({ card: shown, grade: 4 });
    }
    expect(left.learning + left.due + left.new).toBe(asked.length);
    return asked;
  }

  test('a card is still ready on the day that it is due, and not once it is overdue', async () => {
    const store = testStore();
    const id = await addCard(store, 'tort');
    await setExam(store, 'test', 60);
    await reviewCard(store, id, 4);
    const { dueDay } = (await cardOf(store, id)).schedule;
    async function readyOn(day) {
      const overview = await getOverview(store.db, day);
      return readinessFor(overview, examsOf(overview)[0]).ready;
    }
    expect([await readyOn(dueDay), await readyOn(dueDay + 1)]).toEqual([1, 0]);
  });

  test('its new cards come first and past the daily limit, until the date has passed', async () => {
    const store = testStore();
    await addCards(store, 'Music', 5);
    await addCards(store, 'Law::Torts', 18);
    await changeSettings(store, { newPerDay: 2 });
    await setExam(store, 'law', 10);
    expect(await wholeRound(store)).toEqual(['Law::Torts 0', 'Law::Torts 1', 'Law::Torts 2']);
    expect(await wholeRound(store)).toEqual([]);

    store.clock.nowMs += 11 * DAY_MS;
    const asked = await wholeRound(store);
    expect(asked.slice(-2).sort()).toEqual(['Law::Torts 3', 'Music 0']);
  });

  test('siblings do not hold each other back when the date needs them', async () => {
    const store = testStore();
    await addCard(store, '{{c1::a}} {{c2::b}} {{c3::c}}', '', { typeId: 'cloze' });
    await setExam(store, 'test', 1);
    expect(await wholeRound(store)).toHaveLength(3);
  });

  test('a card that would be below the target comes early, and no due date moves', async () => {
    const store = testStore();
    store.clock.nowMs -= 20 * DAY_MS;
    const { id, about, atMs, day } = await reviewCard(store, await addCard(store, 'Fading'), 4);
    const due = { id: 'due', kind: 'due', v: 1, about, atMs, day, saw: [id], dueDay: TODAY + 9 };
    await store.write([due]);
    store.clock.nowMs = NOON_MS - DAY_MS;
    await reviewCard(store, await addCard(store, 'Fresh'), 4);
    store.clock.nowMs = NOON_MS;
    expect(await wholeRound(store)).toEqual([]);

    const before = await cardsOf(store);
    await setExam(store, 'test', 2);
    expect(await cardsOf(store)).toEqual(before);
    const forecast = await getExamForecast(store, 'test', repeatableRandom());
    expect(forecast.expected).toBeGreaterThan(forecast.withoutStudy);
    expect(await wholeRound(store)).toEqual(['Fading']);

    await setExam(store, 'test', null);
    expect(await getExamForecast(store, 'test', repeatableRandom())).toBeUndefined();
  });
});

test('the cost of a target comes from the learner’s own cards', async () => {
  const store = testStore();
  expect(await getDailyCosts(store, [0.9], repeatableRandom)).toEqual([0]);
  await reviewCard(store, await addCard(store, 'Peru'), 4);
  const [usual, high] = await getDailyCosts(store, [0.9, 0.97], repeatableRandom);
  expect(usual * 90).toBeGreaterThan(1);
  expect(high).toBeGreaterThan(usual);
});

test('due dates follow an older release’s tunings, which are undone one by one', async () => {
  const store = testStore();
  const id = await addCard(store, 'Peru');
  await reviewCard(store, id, 4);
  const state = async () => {
    store.clock.nowMs++;
    await rederiveStale(store);
    return [(await getSettings(store.db)).parameters, (await cardOf(store, id)).schedule.dueDay];
  };
  const states = [await state()];
  for (const easyStability of [30, 90]) {
    await changeSettings(store, { parameters: default_w.with(3, easyStability) });
    states.push(await state());
  }
  expect(new Set(states.map(([, dueDay]) => dueDay)).size).toBe(3);
  await undoTuning(store);
  expect(await state()).toEqual(states[1]);
  await undoTuning(store);
  expect(await state()).toEqual(states[0]);
});

describe('a tuning', () => {
  const fitOf = (stability) => default_w.with(3, stability);
  const dueDayOf = async (store, id) => (await cardOf(store, id)).schedule.dueDay;

  /** Answers Easy, and checks that the card then waits as long as its button said. */
  async function answer(store, cardId) {
    const controller = new RoundController({ store, choice: { mode: 'due', selected: [] } });
    const card = await controller.pick({ cardId });
    const said = previewRatings(card, await overviewOf(store), store.clock.nowMs)(4);
    await controller.save({ card, grade: 4 });
    expect((await cardOf(store, cardId)).schedule).toEqual(said);
    store.clock.nowMs += DAY_MS;
  }

  test('moves no due date, holds from each card’s next review, and can be undone', async () => {
    const store = testStore();
    const [seen, later, last] = [
      await addCard(store, 'a'),
      await addCard(store, 'b'),
      await addCard(store, 'c'),
    ];
    await answer(store, seen);
    const before = await dueDayOf(store, seen);
    await adoptRefit(store, 100, fitOf(90));
    expect(await store.db.stale.count()).toBe(0);
    await answer(store, later);
    const tuned = await dueDayOf(store, later);
    expect(tuned).toBeGreaterThan(TODAY + 60);

    await undoTuning(store);
    await answer(store, last);
    expect(await dueDayOf(store, last)).toBeLessThan(TODAY + 20);
    await rebuild(store);
    expect([await dueDayOf(store, seen), await dueDayOf(store, later)]).toEqual([before, tuned]);
    await answer(store, later);
    expect(await dueDayOf(store, later)).toBeLessThan(tuned);
  });

  test('on two devices at once leaves them agreeing, with the dates that each saw', async () => {
    const devices = [testStore(), testStore()];
    const seen = [];
    for (const [at, store] of devices.entries()) {
      const id = await addCard(store, `card ${at}`);
      await adoptRefit(store, 100, fitOf(30 + 60 * at));
      await answer(store, id);
      seen.push([id, await dueDayOf(store, id)]);
    }
    const facts = (await Promise.all(devices.map(allFacts))).flat();
    for (const store of devices) {
      await store.write(facts);
      await rederiveStale(store);
      for (const [id, dueDay] of seen) expect(await dueDayOf(store, id)).toBe(dueDay);
    }
    expect(await getSettings(devices[0].db)).toEqual(await getSettings(devices[1].db));
  });
});
