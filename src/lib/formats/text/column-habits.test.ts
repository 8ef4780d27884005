import { expect, test } from 'vitest';
import { cardsOf, pairs, remarksOn } from '../../../../tests/support/reading';
import { ASKED, WORDS } from '../../../../tests/support/sample-pairs';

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

const testOf = (question, options, right) => [
  [question, ...options.map((text, at) => `${'ABCDE'[at]}. ${text}`)].join('\n'),
  options[right],
];

test('a comma within a number parts no choices', () => {
  const depths = ['10,994 m', '8,848 m', '900 m'];
  const items = ASKED.map(([q], at) => ({ kysymys: q, vastaukset: depths, oikea: depths[at % 3] }));
  const tests = ASKED.map(([q], at) => testOf(q, depths, at % 3));
  expect(pairs(JSON.stringify(items))).toEqual(tests);
  const rows = items.map(({ kysymys, oikea }) => [kysymys, depths.join(', '), oikea]);
  expect(pairs(table([['question', 'options', 'answer'], ...rows], '\t'))).toEqual(tests);
});

test('a fifth choice may first come far down the file', () => {
  const optionsOf = (at) => ['heron', 'wren', 'owl', 'swift', 'crow'].slice(0, at < 250 ? 4 : 5);
  const items = Array.from({ length: 260 }, (_, at) => ({
    pertanyaan: `Which bird is number ${at}?`,
    pilihan: optionsOf(at),
    jawaban: at < 250 ? at % 4 : 4,
  }));
  expect(pairs(JSON.stringify(items)).at(-1)).toEqual(
    testOf(items[259].pertanyaan, optionsOf(259), 4),
  );
});

test('two choices and the right one again are a test, and a copy of the answer is not', () => {
  const optionsOf = (a, at) => (at % 2 ? [a, 'None'] : ['None', a]);
  const rows = ASKED.map(([q, a], at) => [q, ...optionsOf(a, at), a]);
  expect(pairs(table(rows, '|'))).toEqual(
    ASKED.map(([q, a], at) => testOf(q, optionsOf(a, at), 1 - (at % 2))),
  );
  expect(
    pairs(
      table(
        ASKED.map(([q, a], at) => [q, a, `Note ${at} x`, a]),
        '|',
      ),
    ),
  ).toEqual(ASKED);
});

test('a first question whose choices name languages is no header', () => {
  const rows = [
    ['Which one has no articles?', 'Russian', 'English', 'German'],
    ...ASKED.map(([q, a]) => [q, a, 'None', 'All']),
  ];
  expect(pairs(table(rows))).toEqual(rows.map((row) => row.slice(0, 2)));
});

test('a translation that all words have is the answer, before a definition that few have', () => {
  const rows = WORDS.map((pair, at) => [...pair, at ? '' : 'A low cloud']);
  expect(pairs(table([['term', 'English', 'definition'], ...rows]))).toEqual(WORDS);
});

test('remarks beside an answer’s key go below it, and the keys that count records go nowhere', () => {
  const cards = WORDS.map(([term, a]) => ({ term, answer: { core: [a], context: 'Spain' } }));
  const back = ({ answer, extra }) => [answer, extra];
  expect(cardsOf(JSON.stringify(cards)).map(back)).toEqual(
    WORDS.map(([, a]) => [a, 'context: Spain']),
  );
  const keyed = Object.fromEntries(WORDS.map(([q, a], at) => [at + 1, { 1: q, 2: a }]));
  expect(cardsOf(JSON.stringify(keyed)).map(back)).toEqual(WORDS.map(([, a]) => [a, undefined]));
});

test('rows with a dash for their word are named, and a title in every cell is left out', () => {
  const rows = [
    ['word', 'meaning', 'note'],
    ['==1==', '==1==', '==1=='],
    ...WORDS,
    ...ASKED,
    ['-', 'mist'],
    ['-', 'haze'],
  ];
  expect(pairs(table(rows))).toEqual(rows.slice(2));
  expect(remarksOn(table(rows))).toMatch(/2 cards have only a dash for a question/);
});

test('a remark in the answer and a field of the same name are both kept', () => {
  const cards = WORDS.map(([term, a]) => ({
    term,
    answer: { core: a, note: 'Old' },
    note: 'Rare',
  }));
  expect(cardsOf(JSON.stringify(cards))[0].extra).toBe('note of answer side: Old\nRare');
});
