import { expect, test } from 'vitest';
import { cardsOf, read } from '../../../../../tests/support/reading';

const TESTS = [
  ['Which one swims?', ['Otter', 'Mole', 'Wren'], 0],
  ['Which one digs?', ['Trout', 'Mole', 'Swift'], 1],
  ['Which one sings?', ['Vole', 'Pike', 'Wren'], 2],
  ['Which one hunts?', ['Hare', 'Snail', 'Stoat'], 2],
];

/** Writes each test as its question, a line for each choice, and a last line. */
const written = (choice, last) =>
  TESTS.map(([question, options, right], at) =>
    [
      `${at + 1}. ${question}`,
      ...options.map((text, at) => choice(text, at, at === right)),
      last(right, options[right]),
    ].join('\n'),
  ).join('\n');

test.each([
  [
    'no space after the letter',
    (text, at) => `${'ABC'[at]}.${text}`,
    (at) => `Answer: ${'ABC'[at]}`,
  ],
  [
    'a word before the letter',
    (text, at) => `Option ${'abc'[at]}: ${text}`,
    (at) => `Answer: ${'abc'[at]}`,
  ],
  ['Cyrillic letters', (text, at) => `${'абв'[at]}) ${text}`, (at) => `Ответ: ${'абв'[at]}`],
  [
    'a star at the right one',
    (text, at, isRight) => `${'ABC'[at]}. ${text}${isRight ? '*' : ''}`,
    () => '',
  ],
  [
    'an explanation after E:',
    (text, at, isRight) => `- ${'ABC'[at]}) ${text}${isRight ? ' ✓' : ''}`,
    () => '\n**E:** It does.\n',
  ],
  ['no letters, and a number', (text) => text, (at) => at + 1],
  ['no letters, and the text again', (text) => text, (_, text) => text],
  ['numbers, and a number', (text, at) => `${at + 1}: ${text}`, (at) => at + 1],
])('reads choices with %s', (_, choice, last) => {
  const text = written(choice, last);
  expect(cardsOf(text).map(({ question, answer }) => [question, answer])).toEqual(
    TESTS.map(([question, [a, b, c], right]) => [
      `${question}\nA. ${a}\nB. ${b}\nC. ${c}`,
      [a, b, c][right],
    ]),
  );
  expect(read(text).doubts).toEqual([]);
});

test('E: below four choices is their explanation', () => {
  const text = 'Q: Which swims?\nA) Otter ✓\nB) Mole\nC) Wren\nD) Hare\n\nE: It has webs.';
  expect(cardsOf(text)).toMatchObject([{ answer: 'Otter', extra: 'It has webs.' }]);
});

test.each([
  ['B) X-ray', 'X-ray'],
  ['A) Sonar and B) X-ray', 'Sonar\nX-ray'],
])('an answer may quote its choices: %s', (given, answer) => {
  expect(
    cardsOf(`Q: Which sees within?\nA) Sonar\nB) X-ray\nC) Lens\nAnswer: ${given}`)[0].answer,
  ).toBe(answer);
});

test('a star stays in a choice if the answer is given', () => {
  expect(cardsOf('Q: Which points?\nA) int\nB) int*\nAnswer: B')[0].answer).toBe('int*');
});

test.each(['answers', 'options'])('a list of %s with none marked is doubted', (key) => {
  const text = JSON.stringify(TESTS.map(([question, options]) => ({ question, [key]: options })));
  expect(read(text).doubts.join()).toMatch(/nothing says which is right/);
});

test('choices that were taken for an answer are doubted', () => {
  const text = written(
    (text) => text,
    () => 'None of the above\n',
  );
  expect(read(text, { layout: 'numbered' }).doubts.join()).toMatch(/only the choices/);
});

test('one answer that names no choice is named', () => {
  const text = written(
    (text, at) => `${'ABC'[at]}) ${text}`,
    (at) => `Answer: ${'ABC'[at]}`,
  );
  const { deck, doubts } = read(`${text}\n${text.replaceAll('one', 'beast').replace(/C$/, 'E')}`);
  expect(doubts).toEqual([]);
  expect(deck.warnings.join()).toMatch(/not matched.*Which beast hunts/);
});

test('bullets in a question are no sign of a lost answer', () => {
  const text = JSON.stringify([
    { question: 'Given:\n• webs\nWhich?', options: ['Otter', 'Mole'], correctIndex: 0 },
  ]);
  expect(read(text).doubts).toEqual([]);
});

test('choices may be an HTML list', () => {
  const text =
    'Q: Which swims?\n<ol type="a">\n  <li>Mole</li>\n  <li>Otter</li>\n</ol>\nAnswer: B';
  expect(cardsOf(text)).toMatchObject([
    { question: 'Which swims?\nA. Mole\nB. Otter', answer: 'Otter' },
  ]);
});

test('the code that a question is about is on its front', () => {
  const item = {
    question: 'What is x?',
    code: 'x = 1 + 1',
    options: ['one', 'two'],
    answer: 'two',
  };
  expect(cardsOf(JSON.stringify([item]))[0].question).toBe('What is x?\nx = 1 + 1\nA. one\nB. two');
});

test('true and false are the answers, even in the first column', () => {
  const text = ['Otters', 'Moles', 'Pike', 'Wrens', 'Trout'].map(
    (name, at) => `${at % 2 ? 'F' : 'T'}\t${name} swim.`,
  );
  expect(cardsOf(text.join('\n'))[0]).toMatchObject({ question: 'Otters swim.', answer: 'T' });
});

test('a number names a numbered choice, though another has it for its text', () => {
  expect(cardsOf('Q: 1+2\nChoice 1: 2\nChoice 2: 3\nChoice 3: 1\nAnswer: 2')[0].answer).toBe('3');
});

test('letters that stand apart from their colons are no part of the choices', () => {
  expect(cardsOf('Question,Choices,Correct\nWhich swims?,a : Mole | b : Otter,b')[0].answer).toBe(
    'Otter',
  );
});
