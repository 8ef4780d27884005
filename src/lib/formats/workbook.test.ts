import { expect, test } from 'vitest';
import { row, text, workbook, zipOf } from '../../../tests/support/workbook';
import { inspect } from './inspection';
import { readFile } from './read-file';

const inspected = async (file) => inspect(await readFile(file), 'Book.xlsx');

test('each sheet is a subject with its own header, and a hidden one is named', async () => {
  const { format, cards, warnings } = await inspected(
    workbook({
      Verbs:
        row(text('Unit 1')) + row(text('Answer'), text('Question')) + row(text('ir'), text('go')),
      Empty: '',
      Nouns:
        '<row r="4"><c r="B4" t="s"><v>0</v></c><c r="D4" t="str"><f>A1</f><v>pets</v></c></row>',
      Secret: row(text('a'), text('b')),
    }),
  );
  expect(format).toBe('xlsx');
  expect(cards).toMatchObject([
    { subject: 'Verbs', question: 'go', answer: 'ir' },
    { subject: 'Nouns', question: '猫 & 犬', answer: 'pets' },
  ]);
  expect(warnings).toEqual([
    expect.stringContaining('Sheet Verbs, row 1'),
    expect.stringContaining('Sheet Secret'),
  ]);
});

test('cells read as the spreadsheet shows them', async () => {
  const cells = {
    '007': '<c s="1"><v>7</v></c>',
    '50%': '<c s="2"><v>0.5</v></c>',
    '2024-03-05': '<c s="3"><v>45356</v></c>',
    '9:00': '<c s="4"><v>0.375</v></c>',
    '1/2': '<c s="5"><v>0.5</v></c>',
    0.3: '<c><v>0.30000000000000004</v></c>',
    TRUE: '<c t="b"><v>1</v></c>',
  };
  const { cards } = await inspected(
    workbook({
      Sheet1: Object.values(cells)
        .map((cell) => row(text('x'), cell))
        .join(''),
    }),
  );
  expect(cards.map((card) => card.answer)).toEqual(Object.keys(cells));
  expect(cards[0].subject).toBe('Book');
});

test.each([
  ['content.xml', /not a spreadsheet. Copy its cards/],
  ['notes.txt', /Unpack it/],
])('a zip with only %s is refused with the way out', async (name, cause) => {
  await expect(inspected(zipOf({ [name]: 'x' }))).rejects.toThrow(cause);
});

test('a first sheet that lists the others is named, and gives no cards', async () => {
  const names = ['Birds', 'Trees', 'Tools'];
  const { cards, warnings } = await inspected(
    workbook({
      Index: names.map((name) => row(text(name), text(`All about ${name}`))).join(''),
      ...Object.fromEntries(names.map((name) => [name, row(text(`a ${name}`), text('uno'))])),
    }),
  );
  expect(cards.map(({ subject }) => subject)).toEqual(names);
  expect(warnings).toEqual(['Sheet Index is left out. It lists the other sheets.']);
});

test('a sheet with only the names that another has gives no card', async () => {
  const names = row(text('Hiragana'), text('English'));
  const { cards } = await inspected(
    workbook({ One: names + row(text('そと'), text('outside')), Two: names }),
  );
  expect(cards).toMatchObject([{ question: 'そと', answer: 'outside' }]);
});

const sheetOf = (rows) => rows.map((cells) => row(...cells.map(text))).join('');
const TEST_SHEET = sheetOf([
  ['ID', 'Question', 'A', 'B', 'C'],
  ...['swims', 'flies', 'stings', 'has legs'].map((trait, at) => [
    at + 1,
    `Which ${trait}?`,
    'Trout',
    'Heron',
    'Wasp',
  ]),
]);
const KEY = [
  ['No', 'First', 'Second', 'Explanation'],
  [1, 'A', '', 'It has fins.'],
  [2, 'B', 'C', 'They have wings.'],
  [3, 'C', '', ''],
  [4, 'B', 'C', ''],
];

test('a test is joined with the key on its next sheet', async () => {
  const form = sheetOf(KEY.map((cells) => cells.slice(0, 3)));
  const { cards, warnings } = await inspected(
    workbook({ Test: TEST_SHEET, Answers: sheetOf(KEY), AnswerSheet: form }),
  );
  expect(cards.map(({ answer }) => answer)).toEqual([
    'Trout',
    'Heron\nWasp',
    'Wasp',
    'Heron\nWasp',
  ]);
  expect(cards[0].extra).toBe('It has fins.');
  expect(warnings).toEqual([expect.stringContaining('AnswerSheet')]);
});

test('a key whose numbers are in another order is not joined', async () => {
  const key = sheetOf([KEY[0], ...KEY.slice(1).reverse()]);
  const { cards } = await inspected(workbook({ Test: TEST_SHEET, Answers: key }));
  expect(cards[0].question).toBe('Which swims?');
});

test('a sheet of musical keys is no answer form', async () => {
  const keys = [['Front', 'Back'], ...[...'GDAE'].map((key, at) => [key, at + 1])];
  const { cards } = await inspected(
    workbook({ Words: sheetOf([['go', 'ir']]), Keys: sheetOf(keys) }),
  );
  expect(cards.at(-1)).toMatchObject({ question: 'E', answer: '4' });
});

test('a small sheet that is laid out unlike the deck is doubted', async () => {
  const words = Array.from({ length: 12 }, (_, at) => [`word ${at}`, `mot ${at}`, `note ${at}`]);
  const Words = sheetOf([['Front', 'Back', 'Note'], ...words]);
  const About = sheetOf([
    ['Title', 'French words'],
    ['Licence', 'Public domain'],
  ]);
  const More = sheetOf([['Front', 'Back', 'Note'], ...words.slice(0, 2)]);
  const { warnings } = await inspected(workbook({ About, Words, More }));
  expect(warnings.filter((one) => one.includes('only a few rows'))).toEqual([
    expect.stringContaining('Sheet About'),
  ]);
});

test('cards that are all in one column are read as text, and a mere list is refused', async () => {
  const sheetOf = (lines) => workbook({ Sheet1: lines.map((line) => row(text(line))).join('') });
  const { cards } = await inspected(sheetOf(['question;answer', 'fog;niebla', 'wasp;avispa']));
  expect(cards).toMatchObject([
    { question: 'fog', answer: 'niebla' },
    { question: 'wasp', answer: 'avispa' },
  ]);
  for (const lines of [
    ['fog', 'wasp', 'hinge', 'thimble'],
    ['Austen, Jane', 'Eliot, George', 'Woolf, Virginia', 'Hardy, Thomas'],
    ['What is fog?', 'Name a wasp.', 'Why hinge?', 'Describe a thimble.'],
  ])
    await expect(inspected(sheetOf(lines))).rejects.toThrow('the answers in another');
});
