import { expect, test } from 'vitest';
import { cardTexts } from './card-texts';
import { parseChoices, refersToOthers, writeChoices } from './choices';
import { richFaces } from './faces';
import { withOwnParts } from './own-parts';

const noteOf = (text, format = 'plain', typeId = 'basic') => {
  return { id: 'n', typeId, format, text, tags: [], media: {} };
};
const facesOf = (note, key = 'f') => withOwnParts({ note, key, subject: '' }, richFaces);
const METALS = {
  question: 'Which are metals?',
  options: [
    { text: 'Tin', isRight: true },
    { text: 'Salt', isRight: false },
    { text: '`Fe`', isRight: true },
  ],
};

test('choices are written as a question that any reader can show, and are read back', () => {
  const text = writeChoices(METALS);
  expect(text).toEqual({
    question: 'Which are metals?\nA. Tin\nB. Salt\nC. `Fe`',
    answer: 'Tin\n`Fe`',
  });
  expect(parseChoices(noteOf(text))).toEqual(METALS);
});

test('a lettered list whose answer is none of its items is an ordinary card', () => {
  expect(parseChoices(noteOf({ question: 'Order:\nA. x\nB. y', answer: 'B, A' }))).toBeUndefined();
});

test.each([
  ['All of the above', true],
  ['None of these', true],
  ['Both A and B', true],
  ['a and c', true],
  ['Todas las anteriores', true],
  ['A cat and a dog', false],
  ['C or C++', false],
  ['All mammals', false],
])('the choice %j keeps the order: %s', (text, keeps) => {
  expect(refersToOthers([{ text, isRight: false }])).toBe(keeps);
});

test('a Markdown card has its choices as text, and its explanation apart from the key', async () => {
  const faces = await facesOf(noteOf({ ...writeChoices(METALS), extra: '*Why*' }, 'markdown'));
  expect(faces.choices.options.map(({ text }) => text)).toEqual(['Tin', 'Salt', 'Fe']);
  expect(faces.choices.question.html).toBe('Which are metals?');
  expect([faces.answerKey, faces.extra.html]).toEqual(['Tin\nFe', '<em>Why</em>']);
});

test('extra text is on the back of both directions, and in neither key', async () => {
  const note = noteOf({ question: '霧', answer: 'fog', extra: 'きり' }, 'plain', 'both-ways');
  expect(cardTexts(note).map(({ answer, extra }) => [answer, extra])).toEqual([
    ['fog', 'きり'],
    ['霧', 'きり'],
  ]);
  expect((await facesOf(note, 'r')).extra).toEqual({ kind: 'text', text: 'きり' });
});
