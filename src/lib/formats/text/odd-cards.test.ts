import { expect, test } from 'vitest';
import { read, remarksOn } from '../../../../tests/support/reading';

const ASKED = Array.from({ length: 12 }, (_, at) => `### Why is ${at} so?\n\nBecause it is ${at}.`);
const TESTS = Array.from(
  { length: 12 },
  (_, at) => `${at + 1}. Why ${at}?\nA) Yes\nB) No\nC) Maybe\nAnswer: ${'AB'[at % 2]}`,
);
const WORDS =
  'cat,猫 dog,狗 fish,鱼 bird,鸟 tree,树 hill,山 river,河 sea,海 sky,天 rain,雨 snow,雪 wind,风'.split(
    ' ',
  );
const withEnd = (cards, end) => cards.with(4, cards[4] + end).join('\n\n');

test.each([
  [
    'a question within the answer',
    withEnd(ASKED, '\nAnd why is nothing else?\nNobody knows.'),
    'Why is 4 so?',
  ],
  [
    'far more lines than the rest',
    withEnd(ASKED, '\nOne more.\nAnd more.\nAnd more again.'),
    'Why is 4 so?',
  ],
  ['what may be a title below the answer', withEnd(ASKED, '\n\nSecond term'), 'Why is 4 so?'],
  ['stars left of bold text', withEnd(ASKED, ' It is **so.'), 'Why is 4 so?'],
  ['no choices to tap', TESTS.with(4, '5. Why 4?\nAnswer: C').join('\n\n'), 'Why 4?'],
  ['other alphabets than the rest', [...WORDS, 'made by,Ana'].join('\n'), 'made by'],
  [
    'a far longer question than the rest',
    ['These are the words of the second term,学期', ...WORDS].join('\n'),
    'These are the words of the second term',
  ],
])('a card with %s is named and offered for the preview', (how, text, question) => {
  expect(remarksOn(text)).toBe(`1 card has ${how}: “${question}”.`);
  expect(read(text).oddNotes.map((note) => note.text.question)).toEqual([question]);
});

test('what many cards have is their author’s habit', () => {
  const cards = ASKED.map((card, at) =>
    at % 2 ? `${card}\nOne more.\nAnd more.\nAnd more again.` : card,
  );
  expect(remarksOn(cards.join('\n\n'))).toBe('');
});

test('a list or code may be longer than the other answers', () => {
  expect(remarksOn(withEnd(ASKED, '\n- One\n- Two\n- Three\n- Four'))).toBe('');
  expect(remarksOn(withEnd(ASKED, '\n```\na\nb\nc\nd\n```'))).toBe('');
});

test('a doubt about the alphabet does not count against the layout', () => {
  // Korean in its Windows code page, on lines in turn with English.
  const meanings = [
    'b1d8c0e5',
    'b0edb1cdc7d1',
    'b1e2b1dd',
    'bfe4b1dd',
    'b5bfc0c7c7cfb4d9',
    'b0e6b0edc7cfb4d9',
  ];
  const lines = ['theater', 'noble', 'fund', 'fare', 'agree', 'warn'].map((word, at) =>
    Buffer.concat([Buffer.from(`${word}\n`), Buffer.from(`${meanings[at]}0a`, 'hex')]),
  );
  const { deck, doubts } = read(Buffer.concat(lines));
  expect(deck.notes[0].text).toMatchObject({ question: 'theater', answer: '극장' });
  expect(doubts).toEqual([expect.stringContaining('Korean')]);
});

test('a second line is named where nothing labels the answers, and each other has one', () => {
  const cards = [1, 2, 3, 4, 5, 6].map((n) => [`What is half of ${n * 2}?`, `It is ${n}`]);
  const closing = '\nGood luck!';
  expect(remarksOn(cards.flat().join('\n'))).toBe('');
  expect(remarksOn(cards.flat().join('\n') + closing)).toMatch(/second line.*half of 12/);
  expect(remarksOn(cards.map(([q, a]) => `Q: ${q}\nA: ${a}`).join('\n') + closing)).toBe('');
});

test('questions that hold their own answer are doubted, but not a gap for one', () => {
  const csv = (answer) =>
    [1, 2, 3, 4, 5].map((n) => `"Half of ${n * 2}?\nAnswer: ${answer(n)}",sum ${n}`);
  expect(remarksOn(csv(String).join('\n'))).toMatch(/hold their own answer/);
  expect(remarksOn(csv(() => '____').join('\n'))).not.toMatch(/own answer/);
});
