import { describe, expect, onTestFinished, test } from 'vitest';
import {
  addCard,
  allFacts,
  cardOf,
  reviewCard,
  testAuthor,
  testStore,
} from '../../../../tests/support/store';
import { BOTH_WAYS } from '../../collection/note';
import { starterFacts } from '../../collection/starter';
import {
  DAY_MS,
  dayStartMs,
  MINUTE_MS,
  setDayStartHour,
  studyDay,
} from '../../collection/study-day';
import { listQuestions } from '../../storage/lists';
import { rederiveStale } from '../../storage/rederive';
import { changeSettings, editThing } from '../../storage/settings';
import { getSubjectTree } from '../../storage/things';
import { planDay, workIn } from '../../study/rounds/day';
import { changeCards } from '../edit/change-cards';
import { allowMore } from './more-today';
import { setStartersAside } from './starter-cards';
import { RoundController } from './round-controller';

const [WRONG, RIGHT, EASY] = [1, 3, 4];

async function storeWith(questions, options = {}) {
  const store = testStore();
  const ids = {};
  for (const question of questions)
    ids[question] = await addCard(store, question, `not ${question}`, options);
  return { store, ids };
}

async function setOptions(store, key, values) {
  await editThing(store, (await getSubjectTree(store.db)).byKey.get(key).stored[0].about, values);
  await rederiveStale(store);
}

function sit(store, mode = 'due', selected = []) {
  let seed = 7;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const controller = new RoundController({
    store,
    choice: { mode, selected },
    random,
    renderRich: async () => undefined,
  });
  return Object.assign(controller, {
    left: () => controller.context().then((context) => controller.round.left(context)),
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
    expect(await controller.answer(EASY)).toEqual(['learning', 'due', 'new']);
  });

  test('stops at the daily limit, says what tomorrow holds, and gives more if asked', async () => {
    const { store } = await storeWith([...'abcde']);
    await changeSettings(store, { newPerDay: 2 });
    const controller = sit(store);
    expect(await controller.answer(EASY)).toEqual(['a', 'b']);
    const context = await controller.context();
    expect(workIn(planDay(context.overview, studyDay(context.nowMs) + 1)).new).toBe(2);
    await allowMore(store, context, 'new', 1);
    expect(await sit(store).answer(EASY)).toEqual(['c']);
    store.clock.nowMs += DAY_MS;
    expect(await sit(store).answer(EASY)).toEqual(['d', 'e']);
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
    const asked = await sit(store).answer((_, { length }) => (length === 1 ? WRONG : EASY));
    expect(asked.join('')).toBe('abcdefagh');
  });

  test('brings it back also in a round that began since', async () => {
    const { store } = await storeWith([...'abc']);
    await sit(store).answer((label) => (label === 'a' ? WRONG : EASY), 2);
    expect(await sit(store).answer(EASY)).toEqual(['c', 'a']);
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
    await controller.save({ card: await picking, grade: EASY });
    expect(await controller.answer(EASY)).toEqual(['b']);
  });

  test('brings a skipped card back once, and counts what is left', async () => {
    const { store } = await storeWith([...'abc']);
    const controller = sit(store);
    expect(await controller.answer('skip', 1)).toEqual(['a']);
    expect(await controller.left()).toMatchObject({ new: 3 });
    expect(await controller.answer((label) => (label === 'a' ? 'skip' : EASY))).toEqual([...'bca']);
    expect(await controller.left()).toEqual({ mode: 'due', learning: 0, due: 0, new: 0 });
  });

  test('goes on until each card has passed its learning steps, with no wait', async () => {
    const { store, ids } = await storeWith([...'ab']);
    const asked = await sit(store).answer((_, { length }) => (length === 1 ? WRONG : RIGHT));
    expect(asked.toSorted().join('')).toBe('aaabb');
    expect((await cardOf(store, ids.a)).schedule.kind).toBe('review');
  });

  test('lets subjects take turns, and takes numbered lessons in order', async () => {
    const { store } = await storeWith([...'abcdef'], { subject: 'Big::Lesson 10' });
    for (const question of 'ghij')
      await addCard(store, question, 'x', { subject: 'Big::Lesson 9' });
    for (const question of 'yz') await addCard(store, question, 'x', { subject: 'Small' });
    await changeSettings(store, { newPerDay: 5 });
    expect((await sit(store).answer(EASY)).join('')).toBe('gyhzi');
  });

  test('gives a subject with its own limit its own allowance, and a paused one nothing', async () => {
    const { store } = await storeWith([...'abc'], { subject: 'Own::Inner' });
    for (const question of 'mn') await addCard(store, question, 'x', { subject: 'Shared' });
    await addCard(store, 'z', 'x', { subject: 'Paused::Inner' });
    await changeSettings(store, { newPerDay: 1 });
    await setOptions(store, 'own', { newPerDay: 2 });
    await setOptions(store, 'paused', { paused: true, newPerDay: 5 });
    expect((await sit(store).answer(EASY)).join('')).toBe('amb');
  });

  test('over the limit of reviews, asks the cards most worth saving and names the rest', async () => {
    const { store, ids } = await storeWith(['lost', 'fading', 'filler']);
    for (const grade of [WRONG, WRONG, WRONG, RIGHT, RIGHT]) {
      await reviewCard(store, ids.lost, grade);
      await reviewCard(store, ids.filler, grade);
    }
    await reviewCard(store, ids.fading, EASY);
    store.clock.nowMs += 40 * DAY_MS;
    await changeSettings(store, { reviewsPerDay: 1 });
    const controller = sit(store);
    expect(await controller.answer(RIGHT)).toEqual(['fading']);
    expect(workIn(planDay((await controller.context()).overview)).waiting).toBe(2);
  });

  test('shuffles new cards if asked, the same way on every device', async () => {
    const orders = [];
    for (const device of [1, 2]) {
      const store = testStore({ author: testAuthor('shuffler') });
      for (const question of 'abcdefgh') await addCard(store, question, String(device));
      await setOptions(store, 'test', { newOrder: 'shuffled' });
      orders.push((await sit(store).answer(EASY)).join(''));
    }
    expect(orders[0]).toBe(orders[1]);
    expect(orders[0]).not.toBe('abcdefgh');
    expect([...orders[0]].sort().join('')).toBe('abcdefgh');
  });

  test('leaves a buried card out until tomorrow, in All cards too', async () => {
    const { store, ids } = await storeWith([...'ab']);
    await changeCards(store, [ids.a], { kind: 'bury', day: studyDay(store.clock.nowMs) });
    expect(await sit(store).left()).toMatchObject({ new: 1 });
    expect(await sit(store, 'all').answer(EASY, 2)).toEqual(['b', 'b']);
    store.clock.nowMs += DAY_MS;
    expect(await sit(store).answer(EASY)).toEqual(['a']);
  });

  test('starts the day at the hour in Settings', async () => {
    onTestFinished(() => setDayStartHour(4));
    const { store } = await storeWith([...'ab']);
    await changeSettings(store, { newPerDay: 1, dayStartHour: 13 });
    expect(await sit(store).answer(EASY)).toEqual(['a']);
    store.clock.nowMs += 61 * MINUTE_MS;
    expect(await sit(store).answer(EASY)).toEqual(['b']);
  });

  test('reads a few rows for the next card when every note has 30 clozes', async () => {
    const text = Array.from({ length: 30 }, (_, at) => `{{c${at + 1}::word}}`).join(' ');
    const store = testStore();
    for (let note = 0; note < 25; note++) await addCard(store, text, '', { typeId: 'cloze' });
    const controller = sit(store);
    expect(await controller.answer(EASY, 19)).toHaveLength(19);
    const rows = [];
    store.db.notes.hook('reading', (row) => rows.push(row) && row);
    const { note } = await sit(store).pick({});
    // The hook is also called, with nothing, for a key that is read without its row.
    expect(new Set(rows.filter(Boolean).map(({ id }) => id))).toEqual(new Set([note.id]));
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
    expect(await sit(store, 'due', [subjectId]).answer(EASY)).toEqual(['top', 'inner']);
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

describe('a subject’s direction', () => {
  test('holds for cards added later, and each direction keeps its history', async () => {
    const { store, ids } = await storeWith(['a']);
    const reverse = () => cardOf(store, ids.a.replace(/f$/, 'r'));
    await setOptions(store, 'test', { direction: 'both', siblingsTogether: true });
    await addCard(store, 'b', 'not b');
    expect((await sit(store).answer(EASY)).sort()).toEqual(['a', 'b', 'not a', 'not b']);
    const before = [await cardOf(store, ids.a), await reverse()];

    await setOptions(store, 'test', { direction: 'reversed' });
    expect((await sit(store, 'all').pick({})).faces.answerKey).toBe('a');
    expect(await sit(store, 'all').left()).toMatchObject({ total: 2 });
    await setOptions(store, 'test', { direction: null });
    expect((await reverse()).status).toBe('gone');
    await setOptions(store, 'test', { direction: 'both' });
    expect([await cardOf(store, ids.a), await reverse()]).toEqual(before);
  });

  test('lets a reversed card move to a subject that asks it as written', async () => {
    const { store, ids } = await storeWith(['a']);
    const { subjectId } = await cardOf(store, await addCard(store, 'b', 'x', { subject: 'B' }));
    await setOptions(store, 'test', { direction: 'reversed' });
    await changeCards(store, [ids.a.replace(/f$/, 'r')], { kind: 'move', subjectId });
    expect(await cardOf(store, ids.a)).toMatchObject({ status: 'active', subjectId });
  });
});

test('a subject’s target gives the same due dates in any order of arrival', async () => {
  const { store, ids } = await storeWith(['a'], { subject: 'A::B' });
  await reviewCard(store, ids.a, EASY);
  const usual = (await cardOf(store, ids.a)).schedule.dueDay;
  await setOptions(store, 'a', { targetRecall: 0.8 });
  expect((await cardOf(store, ids.a)).schedule.dueDay).toBeGreaterThan(usual);
  const facts = await allFacts(store);
  for (const order of [facts, facts.toReversed()]) {
    const other = testStore();
    for (const fact of order) await other.write([fact]);
    await rederiveStale(other);
    expect(await cardOf(other, ids.a)).toEqual(await cardOf(store, ids.a));
  }
});

test('a selection and All cards end with the study day', async () => {
  const { store, ids } = await storeWith(['a']);
  const controller = sit(store, 'all', [(await cardOf(store, ids.a)).subjectId]);
  expect((await controller.context()).subjectIds).toHaveLength(1);
  store.clock.nowMs += DAY_MS;
  expect((await controller.context()).subjectIds).toBeUndefined();
  expect(controller.choice.mode).toBe('due');
});

test('chosen cards come until each was right, due or not', async () => {
  const { store, ids } = await storeWith([...'abc']);
  await reviewCard(store, ids.c, EASY);
  const controller = sit(store);
  controller.choose({ mode: 'all', selected: [], cardIds: [ids.c, ids.a] });
  expect(await controller.left()).toEqual({ mode: 'chosen', cards: 2 });
  const asked = await controller.answer((_, { length }) => (length === 1 ? WRONG : RIGHT));
  expect(asked).toEqual([...'cac']);
});

test('a round of chosen cards does not open on a card that was just saved', async () => {
  const { store, ids } = await storeWith([...'ab']);
  const controller = sit(store);
  await controller.pick({ cardId: ids.b });
  controller.choose({ mode: 'all', selected: [], cardIds: [ids.a] });
  expect((await controller.pick({ stay: true })).card.id).toBe(ids.a);
});

test('untouched starter cards step aside, and one that was studied elsewhere returns', async () => {
  const store = testStore();
  await store.write(starterFacts());
  const tidy = async () => setStartersAside(store);
  await tidy();
  expect(await sit(store).left()).toMatchObject({ new: 2 });
  await addCard(store, 'own');
  await tidy();
  expect(await sit(store).answer(EASY)).toEqual(['own']);
  await reviewCard(store, 'starter-stack/f', RIGHT);
  await tidy();
  expect(await sit(store).answer(EASY)).toEqual(['What is a stack?']);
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
