import { expect, test } from 'vitest';
import { pairs, remarksOn } from '../../../../../tests/support/reading';

test.each([
  [
    'JSON',
    '{"bank": "banco", "fog": "niebla", "bank": "orilla", "fog": "niebla", "wasp": "avispa"}',
  ],
  ['YAML', 'words:\n  bank: banco\n  fog: niebla\n  bank: orilla\nwords:\n  wasp: avispa\n'],
])('a word that %s gives twice keeps both meanings', (_, text) => {
  expect(pairs(text)).toEqual([
    ['bank', 'banco, orilla'],
    ['fog', 'niebla'],
    ['wasp', 'avispa'],
  ]);
});

test.each([
  '{"Unit 1": [{"q": "Peru", "a": "Lima"}], "Unit 1": [{"q": "Cuba", "a": "Havana"}]}',
  'card:\n  question: Peru\n  answer: Lima\ncard:\n  question: Cuba\n  answer: Havana\n',
])('cards under one name are all read: %j', (text) => {
  expect(pairs(text)).toEqual([
    ['Peru', 'Lima'],
    ['Cuba', 'Havana'],
  ]);
  expect(remarksOn(text)).toBe('');
});

test('a side that is given twice is named', () => {
  const text = '[{"question": "Peru", "answer": "Cusco", "answer": "Lima"}]';
  expect(pairs(text)).toEqual([['Peru', 'Lima']]);
  expect(remarksOn(text)).toMatch(/“answer” more than once.*“Cusco” is on no card/);
});

test('braces and keys within a text are only text', () => {
  const cards = [
    ['What is {"a": 1, "a": 2}.a?', '2 }'],
    ['question', '"question": \\'],
  ];
  const text = JSON.stringify(cards.map(([question, answer]) => ({ question, answer })));
  expect(pairs(text)).toEqual(cards);
  expect(remarksOn(text)).toBe('');
});

test('labelled cards below settings that no rule closes are not one item of YAML', () => {
  const text =
    '---\ntitle: Capitals\ntags:\n  - maps\n\nQ: Peru?\nA: Lima\n\nQ: Cuba?\nA: Havana\n';
  expect(pairs(text)).toEqual([
    ['Peru?', 'Lima'],
    ['Cuba?', 'Havana'],
  ]);
});

test('a repeated key with lists nested without end is refused with its cause', () => {
  const deep = '['.repeat(20_000) + ']'.repeat(20_000);
  expect(() => pairs(`{"a": ${deep}, "a": [${deep}]}`)).toThrow('holds no list of cards');
});
