import { describe, expect, test } from 'vitest';
import { addCard, cardOf, reviewCard, testStore } from '../../../../tests/support/store';
import { BOTH_WAYS } from '../../collection/note';
import { DAY_MS, dayStartMs, MINUTE_MS, studyDay } from '../../collection/study-day';
import { listQuestions } from '../../storage/lists';
import { changeSettings } from '../../storage/settings';
import { nextDueMs } from '../../study/rounds/overview';
import { RoundController } from './round-controller';

const [WRONG, RIGHT, EASY] = [1, 3, 4];

async function storeWith(questions, options = {}) {
  const store = testStore();
  const ids = {};
  for (const question of questions)
    ids[question] = await addCard(store, question, `not ${question}`, options);
  return { store, ids };
}

function sit(store, mode = 'due', selected = []) {
  let seed = 7;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const controller = new RoundController({
    store,
    choice: { mode, selected },
    random,
    renderRich: undefined,
  });
  return Object.assign(controller, {
    left: async () => controller.round.left(await controller.context()),
    /** Answers until the round or the grades run out, and returns the questions asked. */
    async answer(gradeFor, most = 50) {
      const asked = [];
      for (let card; asked.length < most && (card = await controller.pick({}));) {
        controller.lookAhead();
        asked.push(card.card.label);
        const grade = typeof gradeFor === 'function' ? gradeFor(card.card.label, asked) : gradeFor;
        await controller.save({ card, grade });
      }
      return asked;
    },
  });
}

describe('Due', () => {
  test('draws learning cards, then due cards, then new ones', async () => {
    const { store, ids } = await storeWith(['new', 'due', 'learning', 'later']);
    await reviewCard(store, ids.due, EASY);
    store.clock.nowMs += 30 * DAY_MS;
    await reviewCard(store, ids.learning, RIGHT);
    await reviewCard(store, ids.later, EASY);
    store.clock.nowMs += 11 * MINUTE_MS;
    const controller = sit(store);
    expect(await controller.left()).toEqual({ mode: 'due', learning: 1, due: 1, new: 1 });
    expect(await controller.answer(RIGHT)).toEqual(['learning', 'due', 'new']);
  });

  test('stops at the daily limit, says when to come back, and gives more if asked', async () => {
    const { store } = await storeWith([...'abcde']);
    await changeSettings(store, { newPerDay: 2 });
    const controller = sit(store);
    expect(await controller.answer(EASY)).toEqual(['a', 'b']);
    const { overview, nowMs } = await controller.context();
    expect(nextDueMs(overview, undefined, nowMs)).toBe(dayStartMs(studyDay(nowMs) + 1));
    await controller.allowMoreNew(1);
    expect(await controller.answer(EASY)).toEqual(['c']);
  });

  test('at 01:00 still counts the day before’s limit and queue', async () => {
    const { store, ids } = await storeWith([...'abc']);
    await changeSettings(store, { newPerDay: 1 });
    await reviewCard(store, ids.a, RIGHT);
    await reviewCard(store, ids.a, RIGHT);
    const { dueDay } = (await cardOf(store, ids.a)).schedule;
    const atOne = (day) => dayStartMs(day) - 180 * MINUTE_MS;
    store.clock.nowMs = atOne(dueDay - 1);
    expect(await sit(store).answer(EASY)).toEqual([]);
    store.clock.nowMs = atOne(dueDay);
    expect(await sit(store).answer(EASY)).toEqual(['b']);
    store.clock.nowMs = dayStartMs(dueDay);
    expect(await sit(store).answer(EASY)).toEqual(['a', 'c']);
  });

  test('brings a wrong card back later in the round', async () => {
    const { store } = await storeWith([...'abcdefgh']);
    const asked = await sit(store).answer((_, { length }) => (length === 1 ? WRONG : RIGHT));
    expect(asked.join('')).toBe('abcdefagh');
  });

  test('brings it back also in a round that began since', async () => {
    const { store } = await storeWith([...'abc']);
    await sit(store).answer((label) => (label === 'a' ? WRONG : RIGHT), 2);
    expect(await sit(store).answer(RIGHT)).toEqual(['c', 'a']);
  });

  test('does not ask a card twice when it was fetched ahead during a change of subject', async () => {
    const { store } = await storeWith(['old']);
    const { subjectId } = await cardOf(store, await addCard(store, 'a', 'x', { subject: 'B' }));
    await addCard(store, 'b', 'x', { subject: 'B' });
    const controller = sit(store);
    await controller.pick({});
    controller.choose({ mode: 'due', selected: [subjectId] });
    const picking = controller.pick({ stay: true });
    controller.lookAhead();
    await controller.save({ card: await picking, grade: RIGHT });
    expect(await controller.answer(RIGHT)).toEqual(['b']);
  });

  test('brings a skipped card back once, and counts what is left', async () => {
    const { store } = await storeWith([...'abc']);
    const controller = sit(store);
    expect(await controller.answer('skip', 1)).toEqual(['a']);
    expect(await controller.left()).toMatchObject({ new: 3 });
    expect(await controller.answer((label) => (label === 'a' ? 'skip' : RIGHT))).toEqual([
      ...'bca',
    ]);
    expect(await controller.left()).toEqual({ mode: 'due', learning: 0, due: 0, new: 0 });
  });

  test('keeps siblings for different days', async () => {
    const { store } = await storeWith(['a', 'b'], { typeId: BOTH_WAYS });
    const controller = sit(store);
    expect(await controller.answer(EASY)).toEqual(['a', 'b']);
    expect(await controller.left()).toMatchObject({ new: 0 });
    store.clock.nowMs += DAY_MS;
    expect(await controller.answer(EASY)).toEqual(['not a', 'not b']);
  });

  test('draws only from the selected subjects and those inside them', async () => {
    const { store, ids } = await storeWith(['top'], { subject: 'A' });
    await addCard(store, 'other', 'x', { subject: 'B' });
    await addCard(store, 'inner', 'x', { subject: 'A::Inner' });
    const { subjectId } = await cardOf(store, ids.top);
    expect(await sit(store, 'due', [subjectId]).answer(RIGHT)).toEqual(['top', 'inner']);
  });

  test.each(['due', 'all'])('reads no more rows to open a larger subject: %s', async (mode) => {
    async function rowsRead(cards) {
      const { store, ids } = await storeWith(Array.from({ length: cards }, (_, n) => `q${n}`));
      const { subjectId } = await cardOf(store, ids.q0);
      let rows = 0;
      store.db.notes.hook('reading', (row) => ++rows && row);
      await sit(store, mode, [subjectId]).pick({});
      return rows;
    }
    const few = await rowsRead(3);
    expect(few).toBeGreaterThan(0);
    expect(await rowsRead(300)).toBe(few);
  });

  test('offers a card that a fast clock reviewed in the future', async () => {
    const { store, ids } = await storeWith(['a']);
    store.clock.nowMs += 365 * DAY_MS;
    await reviewCard(store, ids.a, EASY);
    store.clock.nowMs -= 365 * DAY_MS;
    expect(await sit(store).answer(RIGHT)).toEqual(['a']);
  });

  test('Undo takes back the counts, the due date and the card’s return', async () => {
    const { store, ids } = await storeWith([...'ab']);
    const [controller, before] = [sit(store), await cardOf(store, ids.a)];
    const saved = await controller.save({ card: await controller.pick({}), grade: WRONG });
    expect((await controller.undo(saved)).card).toEqual(before);
    expect(await controller.left()).toEqual({ mode: 'due', learning: 0, due: 0, new: 2 });
  });
});

describe('All cards', () => {
  test('goes through every card in order, and wraps round', async () => {
    const { store, ids } = await storeWith([...'cab']);
    await reviewCard(store, ids.a, EASY);
    expect((await sit(store, 'all').answer(RIGHT, 7)).join('')).toBe('cabcabc');
  });

  test('shuffles the selected subjects, with each card once in each pass', async () => {
    const { store, ids } = await storeWith([...'abcd'], { typeId: BOTH_WAYS });
    await addCard(store, 'other', 'x', { subject: 'B' });
    const { subjectId } = await cardOf(store, ids.a);
    const asked = await sit(store, 'all', [subjectId]).answer(RIGHT, 16);
    const all = [...'abcd', 'not a', 'not b', 'not c', 'not d'];
    const passes = [asked.slice(0, 8), asked.slice(8)];
    expect(passes[0]).not.toEqual(passes[1]);
    expect(passes.map((pass) => pass.toSorted())).toEqual([all, all]);
  });

  test('counts a second Right on the same day without rating it', async () => {
    const { store, ids } = await storeWith(['a']);
    const controller = sit(store, 'all');
    await controller.answer(RIGHT, 1);
    const { schedule } = await cardOf(store, ids.a);
    await controller.answer(RIGHT, 2);
    expect(await cardOf(store, ids.a)).toMatchObject({ schedule, counts: { right: 3 } });
    await controller.answer(WRONG, 1);
    expect((await cardOf(store, ids.a)).schedule).not.toEqual(schedule);
  });
});

test('a subject’s questions are listed alphabetically from any place', async () => {
  const sorted = ['¿apple?', 'Banana', 'éclair', 'fig 2', 'Fig 10', 'grape'];
  const { store, ids } = await storeWith(sorted.toReversed());
  const { subjectId } = await cardOf(store, ids.grape);
  const labels = async (...args) =>
    (await listQuestions(store.db, ...args)).map((card) => card.label);
  expect(await labels([subjectId], 0, 10)).toEqual(sorted);
  expect(await labels([subjectId], 2, 3)).toEqual(sorted.slice(2, 5));
  expect(await labels([subjectId, 'empty'], 2, 3)).toEqual(sorted.slice(2, 5));
});

test('a pick that another overtook does not become the current card', async () => {
  const { store, ids } = await storeWith(['quick']);
  const slowId = await addCard(store, '*slow*', 'answer', { format: 'markdown' });
  let finish;
  const rendered = new Promise((resolve) => (finish = resolve));
  const choice = { mode: 'due', selected: [] };
  const controller = new RoundController({
    store,
    choice,
    random: Math.random,
    renderRich: () => rendered,
  });
  const overtaken = controller.pick({ cardId: slowId });
  await controller.pick({ cardId: ids.quick });
  finish();
  await overtaken;
  expect((await controller.pick({ stay: true })).card.id).toBe(ids.quick);
});
