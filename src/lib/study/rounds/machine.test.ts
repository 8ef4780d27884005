import { expect, test, vi } from 'vitest';
import { createActor, waitFor } from 'xstate';
import { checkAnswer } from '../check/check';
import { answerCycle } from './machine';

const card = (id, answerKey) => ({ card: { id }, faces: { answerKey } });
const [peru, chile] = [card('peru', 'Lima'), card('chile', 'Santiago')];

async function start(overrides = {}) {
  const queue = [peru, chile];
  const actors = {
    pick: vi.fn(async ({ cardId }) => queue.find((one) => one.card.id === cardId) ?? queue[0]),
    save: vi.fn(async () => queue.shift()),
    undo: vi.fn(async (saved) => queue.unshift(saved) && saved),
    ...overrides,
  };
  const actor = createActor(answerCycle(actors));
  const seen = [];
  actor.subscribe((snapshot) => seen.push(snapshot));
  actor.start();
  const rest = () => waitFor(actor, ({ value }) => !['next', 'graded', 'undoing'].includes(value));
  const send = (...events) => {
    events.forEach((event) => actor.send(typeof event === 'string' ? { type: event } : event));
    return rest();
  };
  await rest();
  return { ...actors, send, seen };
}

const type = (text) => ({ type: 'type', text });
const judge = {
  type: 'judge',
  turn: 1,
  judge: ({ faces }, typed) => checkAnswer({ key: faces.answerKey }, typed),
};
const right = { type: 'grade', rating: 3 };

test('a card goes through question, submitted, graded and next', async () => {
  const { send, seen, save } = await start();
  const { context } = await send(judge, type('lima'), 'submit', right);
  const states = seen.map(({ value }) => value).filter((value, at, all) => value !== all[at - 1]);
  expect(states).toEqual(['next', 'question', 'submitted', 'graded', 'next', 'question']);
  expect(save).toHaveBeenCalledWith({ card: peru, grade: 3, typed: 'lima', check: 'matches' });
  expect(context).toMatchObject({ card: chile, typed: '', check: undefined });
});

test.each([
  ['peru', 'submitted'],
  ['chile', 'question'],
])('Submit pressed while %s is being read ends in %s', async (cardId, state) => {
  const { send } = await start();
  expect((await send({ type: 'show', request: { cardId } }, 'submit')).value).toBe(state);
});

test('Submit and Enter again, pressed before the check has loaded, both count', async () => {
  const { send, save } = await start();
  expect((await send(type('lima'), 'submit', 'takeSuggestion')).value).toBe('submitted');
  expect((await send(judge)).context.card).toBe(chile);
  expect(save).toHaveBeenCalledWith({ card: peru, grade: 3, typed: 'lima', check: 'matches' });
  expect((await send(judge)).context.judge).toBeUndefined();
});

test('the next card is never in a snapshot that shows a key', async () => {
  const { send, seen } = await start();
  await send('submit', right);
  const revealed = seen.filter(({ context }) => context.isRevealed);
  expect(new Set(revealed.map(({ context }) => context.card))).toEqual(new Set([peru]));
});

test('a grade before Submit is ignored, and a second grade saves nothing more', async () => {
  const { send, save } = await start();
  expect((await send(right)).value).toBe('question');
  await send('submit', right, right, 'skip');
  expect(save).toHaveBeenCalledTimes(1);
});

test('Skip moves on without showing the key, and the round ends when no card is left', async () => {
  const { send, seen } = await start();
  await send(type('no'), 'skip');
  expect((await send('skip')).value).toBe('finished');
  expect(seen.some(({ context }) => context.isRevealed)).toBe(false);
});

test.each([
  ['submitted', ['submit', right]],
  ['question', ['skip']],
])('a failed save returns to %s with the card and the typed text', async (state, events) => {
  const error = new Error('full');
  const { send } = await start({ save: () => Promise.reject(error) });
  const { value, context } = await send(type('Lima'), ...events);
  expect(value).toBe(state);
  expect(context).toMatchObject({ card: peru, typed: 'Lima', failure: { error }, past: [] });
});

test('Undo returns to the previous card and its text, also from the end', async () => {
  const { send, undo } = await start();
  await send('undo');
  expect(undo).not.toHaveBeenCalled();
  await send(type('Lima'), 'submit', right);
  await send('skip');
  expect((await send('undo')).context.card).toBe(chile);
  expect(await send('undo')).toMatchObject({
    value: 'question',
    context: { card: peru, typed: 'Lima' },
  });
});

test('Undo takes back a change to a card, and returns to that card', async () => {
  const { send, undo } = await start();
  const revert = vi.fn();
  await send('skip');
  await send({ type: 'changed', change: { cardId: 'chile', said: 'Card buried', revert } });
  expect((await send('undo')).context).toMatchObject({ card: chile, said: undefined });
  expect([revert.mock.calls.length, undo.mock.calls.length]).toEqual([1, 0]);
});

test('a card asked for during a save is shown after it', async () => {
  const { send, pick, save } = await start();
  await send('skip', { type: 'show', request: { cardId: 'chile' } });
  expect(save).toHaveBeenCalledTimes(1);
  expect(pick).toHaveBeenLastCalledWith(expect.objectContaining({ cardId: 'chile' }));
});

test('reading the same card again keeps the typed text and the key', async () => {
  const { send } = await start();
  const snapshot = await send(type('Lima'), 'submit', { type: 'show', request: { stay: true } });
  expect(snapshot).toMatchObject({ value: 'submitted', context: { typed: 'Lima' } });
});

test('if the next card cannot be read, the saved one cannot be graded again', async () => {
  const pick = vi.fn().mockResolvedValueOnce(peru).mockRejectedValue(new Error('lost'));
  const { send } = await start({ pick });
  const { context } = await send('submit', right);
  expect(context).toMatchObject({ card: undefined, failure: { during: 'loading' } });
});
