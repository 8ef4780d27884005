import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasShared, sharedPath } from '../../../../tests/support/shared';
import { checkAnswer } from './check';
import { suggestion } from './result';

const marked = (runs) => runs.filter((run) => run.isMarked).map((run) => run.text);
const whole = (runs) => runs.map((run) => run.text).join('');

describe.skipIf(!hasShared)('the shared cases', () => {
  const cases = hasShared ? JSON.parse(readFileSync(sharedPath('answers.json'), 'utf8')).cases : [];
  test('are there', () => expect(cases.length).toBeGreaterThan(20));
  test.each(cases)('$check: $why', ({ key, typed, check }) => {
    expect(checkAnswer(key, typed).result).toBe(check.toLowerCase());
  });
});

test.each([
  ['Straße', 'STRASSE', 'matches'],
  ['İzmir', 'izmir', 'matches'],
  ['a\u00a0la\u202fcarte', 'a la carte', 'matches'],
  ['crème', 'cre\u0300me', 'matches'],
  ['Ça va ?', 'ça va', 'matches'],
  ['Hello, world!', 'hello world', 'matches'],
  ['元気ですか？', '元気ですか', 'matches'],
  ['カタカナ', 'ｶﾀｶﾅ', 'matches'],
  ['שָׁלוֹם', 'שלום', 'matches'],
  ['H₂O', 'h2o', 'matches'],
  ['−3', '-3', 'matches'],
  ['quick; fast; rapid', 'rapid, quick', 'matches'],
  ['(to) run', 'to run', 'matches'],
  ['bank (of a river)', 'bank', 'matches'],
  ['bad, sinful; inferior', 'inferior', 'matches'],
  ['?', '?', 'matches'],
  ['one\ntwo', 'one two', 'matches'],
  ['Mädchen', 'madchen', 'almost'],
  ['łódź', 'lodz', 'almost'],
  ['ice cream', 'icecream', 'almost'],
  ['well-known', 'well known', 'almost'],
  ['the United Kingdom', 'the united kingdon', 'almost'],
  ['red\ngreen\nblue', 'green', 'almost'],
  ['big; large', 'larg', 'almost'],
  ['big; large', 'big; small', 'differs'],
  ['necessary', 'nesesary', 'differs'],
  ['123456', '123457', 'differs'],
  ['Apollo11', 'Apollo12', 'differs'],
  ['1,000', '1', 'differs'],
  ['1 / 2', '2', 'differs'],
  ['.5', '5', 'differs'],
  ['9:00', '900', 'differs'],
  ['10²', '102', 'differs'],
  ['50%', '50', 'differs'],
  ['5!', '5', 'differs'],
  ['!=', '=', 'differs'],
  ['C#', 'C', 'differs'],
  ['f(a; b)', 'b)', 'differs'],
  ['<b>', 'b', 'differs'],
  ['ไม้', 'ไม่', 'differs'],
  ['कमल', 'कमाल', 'differs'],
  ['The cell’s organelle that makes most of its chemical energy', 'makes energy', 'covers'],
  ['The cell’s organelle that makes most of its chemical energy', 'no idea', 'covers'],
  ['植物が光を使って水と二酸化炭素から糖を作る働きのことです。', '光と水', 'covers'],
])('the key %j against %j: %s', (key, typed, result) => {
  expect(checkAnswer(key, typed).result).toBe(result);
});

const EXAMPLE = 'The storm had begun to abate by the time we reached the harbour.';
const DEFINITION = 'to become less strong, or to make something less strong than it was';

test.each([
  [['verb', 'to lessen', EXAMPLE], 'To lessen.', 'matches'],
  [['to lessen; to ease', EXAMPLE], 'to ease', 'matches'],
  [['gato', 'el gato negro'], 'gato', 'matches'],
  [[DEFINITION, EXAMPLE], DEFINITION, 'matches'],
  [[`verb\n${DEFINITION}\n${EXAMPLE}`], DEFINITION, 'matches'],
  [['to lessen', EXAMPLE], 'to lesen', 'almost'],
  [['red\ngreen\nblue'], 'red', 'almost'],
  [['to lessen', EXAMPLE], 'a storm', 'covers'],
  [[`${EXAMPLE}\n${DEFINITION}\nthird\nfourth`], DEFINITION, 'covers'],
])('a back with the fields %j against %j: %s', (fields, typed, result) => {
  expect(checkAnswer(fields.join('\n'), typed, fields).result).toBe(result);
});

test('a short first line is the answer of a long key, and a sentence is only part of it', () => {
  expect(checkAnswer(`to lessen\n${EXAMPLE}`, 'to lessen').result).toBe('matches');
  expect(checkAnswer(`${DEFINITION}\n${EXAMPLE}`, DEFINITION).result).toBe('covers');
});

test('nothing typed, or no text to ask for, gets no check', () => {
  expect([checkAnswer('Lima', ' \n'), checkAnswer('', 'Lima')]).toEqual([undefined, undefined]);
});

test('only Matches and Differs suggest a grade', () => {
  const results = ['matches', 'differs', 'almost', 'covers'];
  expect(results.map((result) => suggestion({ result }))).toEqual([3, 1, undefined, undefined]);
});

test('the difference is marked letter by letter, and letter case is none', () => {
  const check = checkAnswer('Harbour', 'harbor!x');
  expect([marked(check.key), marked(check.typed)]).toEqual([['u'], ['!x']]);
});

test.each([
  ['Thai', 'น้ำดี', 'น้ำดื', 'ดี'],
  ['Hindi', 'किताब', 'कीताब', 'कि'],
  ['Burmese', 'ရေကူ', 'ရေကု', 'ကူ'],
])('a %s letter is never split from its marks', (_, key, typed, letter) => {
  expect(marked(checkAnswer(key, typed).key)).toEqual([letter]);
});

test('a long key has the key words that were covered marked', () => {
  const check = checkAnswer(
    'Bees carry pollen between the flowers that they visit.',
    'the bee and a flower',
  );
  expect(marked(check.key)).toEqual(['Bees', 'flowers']);
  expect(check).toMatchObject({ covered: 2, keyWords: 6 });
});

test('any key matches itself, and marking loses none of either text', () => {
  const text = fc.string({ unit: 'grapheme', minLength: 1 }).filter((one) => one.trim() !== '');
  fc.assert(
    fc.property(text, text, (key, typed) => {
      expect(checkAnswer(key, key).result).toBe('matches');
      const check = checkAnswer(key, typed);
      if (check.typed) expect(whole(check.typed)).toBe(typed.normalize('NFC').trim());
      if (check.key) expect(whole(check.key).normalize('NFC')).toBe(key.normalize('NFC').trim());
    }),
    { seed: 1, numRuns: 300 },
  );
});
