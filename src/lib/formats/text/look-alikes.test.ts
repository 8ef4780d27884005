import { expect, test } from 'vitest';
import { cardsOf, pairs, read } from '../../../../tests/support/reading';
import { ASKED } from '../../../../tests/support/sample-pairs';

/* Ordinary decks whose text only looks like the marks of a layout. */

const each = (make) => [1, 2, 3, 4, 5, 6].map(make);
const WORDS = ['', 'one', 'two', 'three', 'four', 'five', 'six'];
const LAYOUTS = {
  labels: (q, a) => `Q: ${q}\nA: ${a}\n`,
  tabs: (q, a) => `${q}\t${a}`,
  dashes: (q, a) => `${q} - ${a}`,
};

const DECKS = {
  'numbered things': each((n) => [`Apollo ${n}: who flew it?`, `Crew ${WORDS[n]}`]),
  shortcuts: each((n) => [`Open tab ${WORDS[n]}`, `⌘ ${n}`]),
  laws: each((n) => [`Contract ${WORDS[n]}`, `§ ${n}33 BGB`]),
  estimates: each((n) => [`Root ${WORDS[n]}`, `≈ ${n}.4`]),
  paths: each((n) => [`ls /${WORDS[n]}/`, `lists folder ${WORDS[n]}`]),
  namespaces: each((n) => [`Header of std::${WORDS[n]}`, `header ${WORDS[n]}`]),
  annotations: each((n) => [`Marks kind ${WORDS[n]}`, `@Kind${n}`]),
  statements: each((n) => [`Read table ${WORDS[n]}`, `SELECT a FROM ${WORDS[n]};`]),
  'questions as answers': each((n) => [`Signal ${WORDS[n]}`, `Who calls ${WORDS[n]}?`]),
  ranges: each((n) => [`> ${n}0`, `grade ${WORDS[n]}`]),
  schemes: each((n) => [`Link of kind ${WORDS[n]}`, `${WORDS[n]}:`]),
  germs: each((n) => [`Cause of illness ${WORDS[n]}`, `${'BCE'[n % 3]}. ${WORDS[n]}us`]),
  ordinals: each((n) => [`${n}. Hirnnerv`, `Nerv ${WORDS[n]}`]),
  colours: each((n) => [`shade ${WORDS[n]}`, `hex #ff000${n}`]),
  'Greek questions': each((n) => [`Where is ${WORDS[n]}`, `πού είναι το ${'αβγδεζη'[n]};`]),
};

for (const [layout, write] of Object.entries(LAYOUTS)) {
  test.each(Object.entries(DECKS))(
    `%s with ${layout} stay as they are, with no doubt`,
    (_, cards) => {
      const text = cards.map((card) => write(...card)).join('\n');
      expect(pairs(text)).toEqual(cards);
      expect(read(text).doubts.join()).not.toMatch(/may not have been read right/);
    },
  );
}

test('a formula after a colon is the answer', () => {
  const cards = each((n) => [`Force ${WORDS[n]}`, `F = ${n}a`]);
  expect(pairs(cards.map((card) => card.join(': ')).join('\n'))).toEqual(cards);
});

test('an entity that is the whole answer is shown as typed', () => {
  expect(pairs('Q: A space that never breaks\nA: &nbsp;\n\nQ: Less than\nA: &lt;')).toEqual([
    ['A space that never breaks', '&nbsp;'],
    ['Less than', '&lt;'],
  ]);
});

test('a title in italics is part of the key', () => {
  const text = each((n) => `- **Writer ${WORDS[n]}**: author of *The Tale of ${WORDS[n]}*`).join(
    '\n',
  );
  expect(cardsOf(text)[0].answer).toBe('author of The Tale of one');
});

test('a list with one item stressed is the answer, and so are pros and cons', () => {
  const items = (n) =>
    ['Crust', 'Mantle', 'Core'].map((item, at) => (at === n % 3 ? `- **${item}**` : `- ${item}`));
  const lists = each((n) => `## What are the layers of planet ${n}?\n${items(n).join('\n')}`);
  expect(pairs(lists.join('\n\n'))[0][1]).toBe('Crust\nMantle\nCore');
  const weighed = each((n) => `## Is plan ${n} good?\n- ✅ Cheap\n- ✅ Quick\n- ❌ Loud ${n}`);
  expect(pairs(weighed.join('\n\n'))[0][1]).toBe('✅ Cheap\n✅ Quick\n❌ Loud 1');
});

test('a function’s name in the first row is a card', () => {
  const cards = [
    ['array_map', 'applies a callback'],
    ...each((n) => [`str${WORDS[n]}`, `cuts part ${WORDS[n]}`]),
  ];
  expect(pairs(cards.join('\n'))).toEqual(cards);
});

test('code that opens every answer is no label', () => {
  const cards = each((n) => [`How do you show box ${WORDS[n]}?`, `display: ${WORDS[n]}`]);
  expect(pairs(cards.map((card) => card.join('\n')).join('\n\n'))).toEqual(cards);
});

test('symbols that are also labels are a list', () => {
  const cards = [...'QARFVT'].map((symbol, at) => [symbol, `quantity ${WORDS[at + 1]}`]);
  expect(pairs(cards.map((card) => card.join(': ')).join('\n'))).toEqual(cards);
});

test.each([
  ['a remark', (text) => `${text} (most common)`],
  ['a charge', () => 'Na+'],
])('a list in which one item has %s is the answer', (_, mark) => {
  const items = (n) =>
    ['Salt', 'Water', 'Acid'].map((text, at) => (at === n % 3 ? mark(`${text} ${n}`) : text));
  const cards = each((n) => [`What is in glass ${n}?`, items(n).join('\n')]);
  expect(pairs(cards.map((card) => card.join('\n')).join('\n\n'))).toEqual(cards);
});

test('a column of groups or levels names no choices', () => {
  const rows = each((n) => [`Land${n}`, `Town${n}`, `coin${n}`, `tongue${n}`, 'ABC'[n % 3]]);
  const text = [['Country', 'Capital', 'Currency', 'Language', 'Group'], ...rows].join('\n');
  expect(pairs(text)).toEqual(rows.map((row) => row.slice(0, 2)));
  const items = each((n) => ({
    question: WORDS[n],
    answers: ['a', 'b', 'c'].map((x) => x + n),
    difficulty: 1 + (n % 3),
  }));
  expect(pairs(JSON.stringify(items))[0]).toEqual(['one', 'a1, b1, c1']);
});

const HEADED = {
  years: [
    ['1066. What happened?', 'Hastings'],
    ['1215. What happened?', 'Magna Carta'],
    ['1666. What happened?', 'A fire'],
  ],
  dates: [
    ['1. Mai', 'Tag der Arbeit'],
    ['3. Oktober', 'Einheit'],
    ['25. Dezember', 'Weihnachten'],
    ['6. Januar', 'Dreikönig'],
  ],
  letters: ['Alfa', 'Bravo', 'Charlie', 'Papa', 'Quebec', 'Romeo'].map((word) => [word[0], word]),
  tasks: ['print', 'loop', 'comment', 'sort', 'import a module', 'use a list'].map((task) => [
    `How to ${task}`,
    `See the page on it (${task.length}).`,
  ]),
};

test.each(Object.entries(HEADED))('%s as headings are all cards', (_, cards) => {
  expect(pairs(cards.map(([q, a]) => `## ${q}\n${a}\n`).join('\n'))).toEqual(cards);
});

test.each([' - ', ': '])('tags before “%s” keep their brackets', (sign) => {
  const cards = ['p', 'div', 'span', 'a', 'ul', 'h1'].map((tag, at) => [
    `<${tag}>`,
    `tag ${WORDS[at + 1]}`,
  ]);
  const text = cards.map((card) => card.join(sign)).join('\n');
  expect(pairs(text)).toEqual(cards);
  expect(read(text).doubts).toEqual([]);
});

test('a total below other numbers is a card', () => {
  const cards = [
    ['Cervical', '7'],
    ['Thoracic', '12'],
    ['Lumbar', '5'],
    ['Total', '24'],
  ];
  expect(pairs(cards.join('\n'))).toEqual(cards);
});

test('a letter after a word and its forms is doubted as the key of choices', () => {
  const text =
    'go,went,gone,gehen,A\nsee,saw,seen,sehen,B\neat,ate,eaten,essen,C\ndo,did,done,tun,A';
  expect(read(text).doubts.join()).toMatch(/taken to name the right choices/);
});

test('concentrations in brackets are no choices', () => {
  const cards = [
    ['If [A] doubles while [B] and [C] stay, what does the rate do?', 'It doubles'],
    ['What is the order of k [A] [B] [C]?', 'Third'],
  ];
  expect(pairs(cards.map(([q, a]) => `Q: ${q}\nA: ${a}`).join('\n\n'))).toEqual(cards);
});

test('numbers are asked beside a row number, and below a header that is a name short', () => {
  const rows = '1,200,OK,success\n2,404,Not Found,client\n3,500,Server Error,server';
  expect(pairs(rows)[1]).toEqual(['404', 'Not Found']);
  expect(pairs('front,back\n1,one,noun\n2,two,noun\n3,three,noun')[1]).toEqual(['2', 'two']);
});

test.each([
  ['a count', 'How many are mammals? 1) whale 2) shark 3) bat 4) dog', '3'],
  ['two parts', 'What is the symbol? A) iron B) gold', 'A) Fe B) Au'],
  ['a dialogue', 'Who is the waiter? A: Ready to order, B: Yes please, C: Not yet', 'A'],
  ['an order to find', 'Smallest first.\nA) Jupiter\nB) Earth\nC) Mars', 'C, B, A'],
  ['an order, with its letters mixed', 'Smallest first.\nB) Earth\nA) Jupiter\nC) Mars', 'CBA'],
])('a question with %s is no multiple choice', (_, question, answer) => {
  const cards = [...ASKED, [question, answer]];
  expect(pairs(cards.map(([q, a]) => `Q: ${q}\nAnswer: ${a}`).join('\n\n'))).toEqual(cards);
});

test('four lines stay one answer where the questions ask for four', () => {
  const cards = ASKED.map((_, at) => [
    `What are the four birds of list ${at}x?`,
    ['Heron', 'Wren', 'Owl', 'Swift'].map((bird) => `${bird} ${at}x`).join('\n'),
  ]);
  expect(pairs(cards.map((card) => card.join('\n')).join('\n\n'))).toEqual(cards);
});

test('tags that keep the lines of a whole deck make no code of it', () => {
  const deck = ASKED.map(([q, a]) => `Q: ${q}\nA: ${a}\n`).join('\n');
  expect(pairs(`# Birds\n\n<pre>\n${deck}</pre>`).slice(0, -1)).toEqual(ASKED.slice(0, -1));
});
