import { expect, test } from 'vitest';
import { cardsOf, pairs, remarksOn } from '../../../../tests/support/reading';
import { WORDS } from '../../../../tests/support/sample-pairs';

const table = (rows, separator = ',') => rows.map((row) => row.join(separator)).join('\n');

test('small codes are shown below the answer, and plain row numbers are not', () => {
  const rows = WORDS.map((pair, at) => [at, ...pair]);
  expect(cardsOf(table([['code', 'name', 'meaning'], ...rows]))[2].extra).toBe('code: 2');
  expect(cardsOf(table([['no', 'name', 'meaning'], ...rows]))[2].extra).toBeFalsy();
});

test.each(['Incorrecto,Correcto', 'falsch,richtig', 'Wrong,Correction'])(
  'the row %s above a list of mistakes is its header, and is named',
  (header) => {
    const text = `${header}\n${table(WORDS)}`;
    expect(pairs(text)).toEqual(WORDS);
    expect(remarksOn(text)).toMatch(/could be a card/);
  },
);

test.each(['Option,Description,Example', 'Opción,Descripción,Ejemplo'])(
  'a program’s options are asked below %s',
  (header) => {
    const options = WORDS.map(([, meaning], at) => [`-${'alhrtq'[at]}`, `shows ${meaning}`]);
    const text = `${header}\n${table(options.map((row) => [...row, `ls ${row[0]}`]))}`;
    expect(pairs(text)).toEqual(options);
    expect(remarksOn(text)).toBe('');
  },
);

test('a term’s name in another alphabet heads its translation', () => {
  const rows = [
    ['random forest', 'RF', 'случайный лес'],
    ['neural network', 'NN', 'нейронная сеть'],
    ['decision tree', 'DT', 'дерево решений'],
  ];
  expect(pairs(table([['term', 'short', 'термин'], ...rows]))).toEqual(
    rows.map(([term, , translation]) => [term, translation]),
  );
});

test('numbered senses that use their word are no examples', () => {
  const rows = WORDS.map(([, word], at) => [
    word,
    `1. One of the things that we call by the name of ${word}.`,
    `book${at} page`,
  ]);
  expect(pairs(table(rows, '\t'))).toEqual(rows.map((row) => row.slice(0, 2)));
});

test('two pairs on one line are named, though a tab ends every line', () => {
  const rows = Array.from({ length: 80 }, (_, at) => [
    `${WORDS[at % 6][0]} ${at}x`,
    `thing ${at}y`,
    '',
  ]);
  expect(remarksOn(table(rows, '\t'))).toBe('');
  const joined = rows.with(40, ['ojo', 'eye cara', 'face', '']);
  expect(remarksOn(table(joined, '\t'))).toMatch(/Line 41: 1 row has more cells/);
});
