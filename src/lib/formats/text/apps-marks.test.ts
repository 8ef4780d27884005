import { expect, test } from 'vitest';
import { cardsOf, pairs, read, remarksOn } from '../../../../tests/support/reading';

/* What flashcard programs and sites write round their cards. */

const CARDS = ['wren', 'vole', 'newt', 'moth', 'pike', 'toad'].map((name, at) => [
  `What is a ${name}?`,
  `It is animal number ${at + 1}.`,
]);
const each = (write) => CARDS.map(([q, a], at) => write(q, a, at)).join('\n');

test('a table of contents is on no card, however long it is', () => {
  const contents = each((q) => `- [${q}](#${'a-long-name-'.repeat(20)})`);
  const text = `# Animals\n\n${contents}\n\n${each((q, a) => `## ${q}\n${a}\n`)}`;
  expect(pairs(text)).toEqual(CARDS);
  expect(remarksOn(text)).toBe('');
  expect(read(text).unused.filter(({ text }) => text.includes('](#'))).toHaveLength(6);
});

test('an answer may be a list of links to its own page', () => {
  const links = each((q, _, at) => `- [Part ${at}](#part-${at})`);
  const text = `## Which parts are there?\n${links}\n\n${each((q, a) => `## ${q}\n${a.repeat(9)}\n`)}`;
  expect(read(text).deck.notes[0].text.answer).toBe(links);
});

test('hashtags that are links are tags', () => {
  const text = each((q, a) => `## ${q}\n\n${a}\n\n[#pond](pond.md) [#wood](wood.md)\n`);
  expect(pairs(text)).toEqual(CARDS);
  expect(read(text).deck.notes[0].tags).toEqual(['pond', 'wood']);
});

test('a heading that opens with A* is no label', () => {
  const text = `## A* search\n\nFinds paths.\n\n${each((q, a) => `## ${q}\n\n${a}\n`)}`;
  expect(pairs(text)).toEqual([['A* search', 'Finds paths.'], ...CARDS]);
});

test.each([
  [
    'an id after a heading',
    (q, a, at) => `## ${q} (0a1b2c3${at}-aaaa-bbbb-cccc-0123456789ab)\n\n${a}\n`,
  ],
  ['comments that name the sides', (q, a) => `<!-- front -->\n${q}\n\n<!-- back -->\n${a}\n`],
  ['a score after a second ::', (q, a, at) => `${q}::${a}::${at}`],
  ['a score on a third line', (q, a) => `${q}\n${a}\n2`],
  ['a rule below a tagged heading’s text', (q, a) => `# ${q} #card\n\n${a}\n\n---\n`],
  [
    'a subject and a time in the first row',
    (q, a, at) => `English,${q.slice(0, -1)}?,${a},2026-04-2${at}T12:00:00`,
  ],
])('%s is on no side', (_, write) => {
  expect(pairs(each(write))).toEqual(CARDS);
});

test('a heading tagged #card-reverse is asked both ways', () => {
  expect(pairs('# wren #card-reverse\n\nbird\n\n# vole #card\n\nrodent')).toEqual([
    ['wren', 'bird'],
    ['bird', 'wren'],
    ['vole', 'rodent'],
  ]);
});

test('stars that touch some of the lines below each question mark the right choices', () => {
  const text = each(
    (q, _, at) => `${q}\n\t*Small ${at}\n\tHuge\n\t*Alive\n${at % 2 ? '\tBlue\n' : ''}`,
  );
  expect(pairs(text)[0]).toEqual([
    'What is a wren?\nA. Small 0\nB. Huge\nC. Alive',
    'Small 0\nAlive',
  ]);
});

test('a column named roman is a reading only beside two languages', () => {
  const thai = 'thai,roman,english\nแมว,maew,cat\nหมา,maa,dog\nนก,nok,bird';
  expect(cardsOf(thai)[0]).toMatchObject({ answer: 'cat', extra: 'roman: maew' });
  const gods = 'Greek,Roman,Realm\nΖεύς,Jupiter,sky\nΆρης,Mars,war\nΆδης,Pluto,the dead';
  expect(pairs(gods)[0]).toEqual(['Ζεύς', 'Jupiter']);
});

test('org-fc’s table of reviews may have only the days that are due', () => {
  const drawer =
    ':REVIEW_DATA:\n| position | due |\n|---+---|\n| front | 2000-01-01T00:00:00Z |\n:END:';
  expect(pairs(each((q, a) => `* Card :fc:\n${drawer}\n${q}\n** Back\n${a}`))).toEqual(CARDS);
});

test.each([
  ['an address with ::', (q, at) => `${q} :: ff02::${at}`, 'ff02::0'],
  [
    'a linked hashtag that ends it',
    (q) => `## ${q}\n\nAsk in\n[#help](help.md)\n`,
    'Ask in\n[#help](help.md)',
  ],
  [
    'a hashtag that it announces',
    (q, at) => `## ${q}\n\n${at ? 'Ask anyone.' + at : 'Ask in:\n#help'}\n`,
    'Ask in:\n#help',
  ],
  [
    'a minus in a quotation',
    (q, at) => `**Question:** ${q}\n\n> ${at ? `${at}x` : '- sin x'}\n`,
    '- sin x',
  ],
  [
    'Logseq’s brackets round code',
    (q, at) => `- ${q} #card\n  - x[[${at}]] [[ -f a ]]`,
    'x[[0]] [[ -f a ]]',
  ],
])('an answer keeps %s', (_, write, answer) => {
  expect(read(each((q, _, at) => write(q, at))).deck.notes[0].text.answer).toBe(answer);
});

test('levels that alone tell the questions apart stay in them', () => {
  const text = ['B1', 'B2', 'C1', 'C2'].map((level, at) => `## ${level}. How far?\n\nStep ${at}\n`);
  expect(pairs(text.join('\n'))[0]).toEqual(['B1. How far?', 'Step 0']);
});

test('lines that open with Correct and Wrong are choices', () => {
  const lines = ['- Correct: Small', '- Wrong: Huge', '- Wrong: Blue'];
  const text = each(
    (q, _, at) => `## ${q}\n\n${[0, 1, 2].map((n) => lines[(n + at) % 3]).join('\n')}\n`,
  );
  expect(pairs(text)[1]).toEqual(['What is a vole?\nA. Huge\nB. Blue\nC. Small', 'Small']);
});

test('one question on every card is doubted, however few its answers', () => {
  const text = each((_, __, at) => `Q: Is it so?\nA: ${at % 2 ? 'True' : 'False'}\n`);
  expect(remarksOn(text)).toMatch(/same question, such as/);
});

test('Question and Answer need no colon where they take turns', () => {
  expect(pairs(each((q, a) => `Question ${q}\nAnswer ${a}\n`))).toEqual(CARDS);
  const tasks = each((_, __, at) => `Question the witness ${at}?\nAnswer the judge ${at}\n`);
  expect(pairs(tasks)[0]).toEqual(['Question the witness 0?', 'Answer the judge 0']);
});

test('a first row with a whole sentence is a card, whatever its words mean', () => {
  const rows = each(
    (_, __, at) => `das Tier ${at};animal ${at};die Tiere ${at};Ich sehe das Tier.`,
  );
  const text = `die Antwort;answer;die Antworten;Die Antwort ist richtig.\n${rows}`;
  expect(pairs(text)[0]).toEqual(['die Antwort', 'answer']);
});

test('org-drill’s hints stand in their gaps', () => {
  const text = '* Fact :drill:\nOslo is in [Norway||country].\n* Fact :drill:\nOr is [a || b].';
  expect(read(text).deck.notes.map(({ text }) => text.question)).toEqual([
    'Oslo is in {{c1::Norway::country}}.',
    'Or is {{c1::a || b}}.',
  ]);
});

test('a list whose later terms have bullets and emphasis gives them bare', () => {
  const terms = ['Stack', 'Queue', 'Heap', 'Tree', '* __Hash__', '* __Graph__', '* __init__'];
  const text = terms.map((term, at) => `${term}: thing number ${at}`).join('\n');
  expect(
    pairs(text)
      .map(([term]) => term)
      .slice(3),
  ).toEqual(['Tree', 'Hash', 'Graph', '* __init__']);
});
