import { expect, test } from 'vitest';
import { addCard, cardOf, reviewCard, testStore } from '../../../../tests/support/store';
import { studyDay } from '../../collection/study-day';
import { richFaces as renderRich } from '../../content/faces';
import { CachedOverview } from '../round/cached-overview';
import { drawTest } from './draw-test';
import { TestController } from './test-controller';
import { isComplete } from './test-state';

const WORDS = [
  ['big', 'groß'],
  ['big', 'riesig'],
  ['dog', 'Hund'],
  ['hound', 'Hund'],
  ['cat', 'Katze'],
];
const MONTH_MS = 30 * 86_400_000;

async function begin(kind, { isKnown = false, words = WORDS } = {}) {
  const store = testStore();
  const ids = [];
  for (const [question, answer] of words) ids.push(await addCard(store, question, answer));
  for (const id of isKnown ? ids : []) await reviewCard(store, id, 4);
  store.clock.nowMs += MONTH_MS;
  const overview = await new CachedOverview(store.db).get(studyDay(store.clock.nowMs));
  const { tree } = overview;
  const source = { db: store.db, tree, subject: tree.roots[0], random: () => 0, renderRich };
  const held = { test: await drawTest(source, kind, words.length) };
  const parts = { store, overview, renderRich, onchange: (test) => (held.test = test) };
  const controller = new TestController(parts, held.test);
  const answer = async (grade, rest) =>
    controller.save({ card: await controller.pick(), grade, typed: '', ...rest });
  const schedules = () => Promise.all(ids.map(async (id) => (await cardOf(store, id)).schedule));
  return { store, ids, held, controller, answer, schedules };
}

test.each([
  ['choices', true, 3, false],
  ['choices', true, 1, true],
  ['typed', true, 3, true],
  ['typed', false, 3, false],
  ['typed', false, 1, false],
])(
  '%s, of a known card: %s, graded %i, changes its schedule: %s',
  async (kind, isKnown, grade, changes) => {
    const { answer, schedules } = await begin(kind, { isKnown });
    const before = JSON.stringify(await schedules());
    await answer(grade);
    expect(JSON.stringify(await schedules()) !== before).toBe(changes);
  },
);

test('each card is asked once, and only one of its choices is right', async () => {
  const { controller, answer, held, ids } = await begin('choices');
  const offered = {};
  for (let card = await controller.pick(); card; card = await controller.pick()) {
    offered[`${card.card.label} ${card.faces.answerKey}`] = card.faces.choices.options
      .map(({ text }) => text)
      .sort();
    await answer(3);
  }
  expect(held.test.answers.map(({ cardId }) => cardId).sort()).toEqual(ids.sort());
  expect(offered['big groß']).toEqual(['Hund', 'Katze', 'groß']);
  expect(offered['dog Hund']).toEqual(['Hund', 'Katze', 'groß', 'riesig']);
});

test('a miss comes back until it is right, and the score stays', async () => {
  const { controller, answer, held } = await begin('typed', { words: WORDS.slice(3) });
  await answer(3);
  const { cardId } = await answer('skip');
  controller.goOver();
  expect((await answer(1)).cardId).toBe(cardId);
  expect(isComplete(held.test)).toBe(false);
  await answer(3);
  expect(isComplete(held.test)).toBe(true);
  expect(held.test.answers.map(({ isRight }) => isRight)).toEqual([true, false]);
});

test.each([
  ['typed', 'review'],
  ['choices', 'learning'],
])('going over a %s miss leaves its card in %s', async (kind, stage) => {
  const { store, controller, answer } = await begin(kind, { isKnown: true });
  const { cardId } = await answer(1);
  controller.goOver();
  await answer(3);
  expect((await cardOf(store, cardId)).schedule.kind).toBe(stage);
});

test('a miss that the learner overrules counts as one Right', async () => {
  const { store, controller, answer, held } = await begin('typed');
  const { cardId } = await answer(1, { check: 'differs', typed: 'Mieze' });
  await controller.overrule(held.test.answers[0]);
  expect(held.test.answers[0].isRight).toBe(true);
  expect((await cardOf(store, cardId)).counts).toEqual({ right: 1, wrong: 0, skipped: 0 });
});
