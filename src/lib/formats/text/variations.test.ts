import { describe, expect, test } from 'vitest';
import { pairs, read, remarksOn } from '../../../../tests/support/reading';

/* Every layout, with each of the small irregularities that people's files have. */

const letters = (text) => text.replace(/[^\p{L}\d]/gu, '');
const indent = (text, margin) => text.replace(/^(?=.)/gm, margin);
const all = (...lists) =>
  lists.reduce(
    (rows, list) => rows.flatMap((row) => Object.keys(list).map((key) => [...row, key])),
    [[]],
  );

function wrap(line) {
  const at = line.lastIndexOf(' ', 72);
  if (line.length <= 72 || line.startsWith('#')) return line;
  const [margin] = /^(> |\s*- |\d+\. |\s*)/.exec(line);
  const next = margin === '> ' ? margin : ' '.repeat(margin.length);
  return `${line.slice(0, at)}\n${wrap(next + line.slice(at + 1))}`;
}

function fileOf(written, { title, between = '\n\n', isWrapped, end = '' }) {
  const text = written
    .map(
      (card, at) =>
        (title && at % 4 === 0 ? `${at ? '\n' : ''}${title(at / 4 + 1)}\n\n` : '') + card,
    )
    .join(between);
  return (isWrapped ? text.split('\n').map(wrap).join('\n') : text) + end;
}

const sidesOf = (text) =>
  read(text).deck.notes.map(({ text }) => [
    letters(text.question),
    letters(text.answer + text.extra),
  ]);

describe('questions and answers', () => {
  const CARDS = [
    ['What is the powerhouse of the cell?', 'The mitochondrion'],
    [
      'Which planet has the shortest year, and how long is that year when it is measured in days of the Earth?',
      'Mercury, which goes round the Sun once in about eighty-eight days and so has the shortest year.',
    ],
    ['Why do leaves turn yellow?', 'Chlorophyll breaks down.'],
    ['How many bones does an adult have?', '206'],
    ['Who wrote Emma?', 'Jane Austen'],
    ['Where is the Atacama?', 'In northern Chile'],
    ['What is inflation?', 'A general rise in prices.'],
    ['When did the Berlin Wall fall?', 'In November 1989'],
    ['Which gas do plants take in?', 'Carbon dioxide'],
    ['What is a prime number?', 'A number with exactly two divisors.'],
    ['How does a vaccine work?', 'It trains the immune system.'],
  ];
  const FRONTS = {
    heading: (text, number) => `### ${number}. ${text}`,
    bold: (text) => `**${text}**`,
    number: (text, number) => `${number}. ${text}`,
    label: (text, number) => `**Q${number}: ${text}**`,
    plain: (text) => text,
  };
  const BACKS = {
    plain: (text) => text,
    quote: (text) => indent(text, '> '),
    arrow: (text) => `-> ${text}`,
    label: (text) => `**Answer:** ${text}`,
  };

  test.each(
    Object.entries({
      'wrapped lines': { isWrapped: true },
      'an order and a gap to fill': {
        cards: { 2: ['Name a river of Africa.', 'The Nile'], 6: ['Lima is in ____.', 'Peru'] },
      },
      'words after a question mark': {
        cards: { 4: ['A train goes 60 km an hour. How far in two? Give the unit.', '120 km'] },
      },
      'a list in an answer': {
        cards: { 5: ['What makes white light?', 'Three:\n- Red\n- Green'] },
      },
      'a question in an answer': {
        cards: { 5: ['What is the halting problem?', 'Will a program stop?\nNobody can tell.'] },
      },
      'plain titles': { title: (number) => ['Biology', 'World History', 'Physics'][number - 1] },
      'closing words': { end: '\n\nGood luck to everyone who sits the exam!' },
    }),
  )('are read through %s', (_, change) => {
    const cards = CARDS.map((card, at) => change.cards?.[at] ?? card);
    for (const [front, back, gap] of all(FRONTS, BACKS, { '\n': 1, '\n\n': 2 })) {
      const written = cards.map(([q, a], at) => FRONTS[front](q, at + 1) + gap + BACKS[back](a));
      const text = fileOf(written, change);
      expect(sidesOf(text), text).toEqual(cards.map((card) => card.map(letters)));
    }
  });

  test.each(['bold', 'number', 'plain'])('a %s term or scene may stand among them', (front) => {
    const cards = CARDS.with(3, ['Osmosis', 'Water crossing a membrane']).with(7, [
      'A shop sells pens at two dollars each.\nHow much are five?',
      'Ten dollars',
    ]);
    const written = cards.map(([q, a], at) => `${FRONTS[front](q, at + 1)}\n\n> ${a}`);
    expect(sidesOf(fileOf(written, {}))).toEqual(cards.map((card) => card.map(letters)));
  });
});

describe('lists of words', () => {
  const WORDS =
    `der Hund,dog;die Katze,cat;laufen,to run;das Haus,house;schnell,fast;der Baum,tree;essen,to eat;die Stadt,town;morgen,tomorrow;das Wasser,water;klein,small;heute,today`
      .split(';')
      .map((pair) => pair.split(','));
  const LINES = {
    dash: (q, a) => `${q} - ${a}`,
    colon: (q, a) => `* ${q}: ${a}`,
    bold: (q, a) => `**${q}** - ${a}`,
    heading: (q, a) => `### ${q}\n${a}\n`,
    nested: (q, a) => `- ${q}\n  - ${a}`,
  };
  const titled = (title) => (written) =>
    written.map((line, at) => (at % 6 ? line : `\n${title(at / 6 + 1)}\n${line}`)).join('\n');

  test.each(
    Object.entries({
      'titles with a dash': [titled((number) => `Unit ${number} - Daily life`)],
      'titles with a colon': [titled((number) => `Lektion ${number}: Alltag`)],
      'titles between signs': [titled((number) => `----- Week ${number} -----`)],
      dates: [titled((number) => `2024-03-0${number}`)],
      'words that are labels elsewhere': [
        (written) => written.join('\n'),
        WORDS.with(2, ['Frage', 'question']).with(3, ['Antwort', 'answer']),
      ],
    }),
  )('are read through %s', (_, [join, words = WORDS]) => {
    for (const line of Object.values(LINES)) {
      const text = join(words.map(([q, a]) => line(q, a)));
      expect(pairs(text), text).toEqual(words);
    }
  });

  test('cards that are all about days or chapters are no titles', () => {
    const cards = ['Light', 'The sky', 'Land', 'Stars', 'Birds', 'Beasts', 'Rest'].map(
      (made, at) => [`Day ${at + 1}`, made],
    );
    for (const gap of ['\n', '\n\n'])
      expect(pairs(cards.map((card) => card.join(' - ')).join(gap))).toEqual(cards);
  });

  test('a list below titles that end in a colon is not YAML', () => {
    const lines = WORDS.map(([q, a]) => `- ${q} - ${a}`);
    expect(pairs(lines.toSpliced(6, 0, '\nVerbs:').toSpliced(0, 0, 'Nouns:').join('\n'))).toEqual(
      WORDS,
    );
  });

  test('the dash that is written most parts the sides', () => {
    const words = WORDS.with(2, ['Röntgen', 'X-rays - named after him']);
    expect(pairs(words.map((card) => card.join(' – ')).join('\n'))).toEqual(words);
  });

  test('paragraphs of two lines below titles need no other mark', () => {
    const text = titled((number) => `## Part ${number}\n`)(WORDS.map(([q, a]) => `${q}\n${a}\n`));
    expect(pairs(text)).toEqual(WORDS);
    expect(remarksOn(text)).toBe('');
  });
});

describe('tests', () => {
  const LONG =
    'Mercury, which goes round the Sun once in about eighty-eight days and so is the quickest';
  const TESTS = [
    ['Which planet has the shortest year?', ['Venus', 'Mars', LONG], 2],
    ['Which is the innermost planet?', [LONG, 'Earth', 'Venus'], 0],
    ['Which vitamin is in oranges?', ['A', 'B', 'C'], 2],
    ['Who wrote Emma?', ['Eliot', 'Austen', 'Shelley'], 1],
    ['Which metal is liquid?', ['Mercury', 'Tin', 'Lead'], 0],
  ];
  const lettered = (texts) => texts.map((text, at) => `${'ABC'[at]}) ${text}`).join('\n');

  test.each(
    Object.entries({
      'a letter': (texts, right) => `${lettered(texts)}\nAnswer: ${'ABC'[right]}`,
      'a letter below its label': (texts, right) =>
        `${lettered(texts)}\n\n### Correct answer\n\n**${'ABC'[right]}**\n\n### Explanation\n\nSo it is.`,
      'a tick': (texts, right) => lettered(texts.with(right, `${texts[right]} ✅`)),
    }),
  )('whose answer is %s are read through wrapped choices', (_, write) => {
    const written = TESTS.map(([q, texts, right], at) => `${at + 1}. ${q}\n${write(texts, right)}`);
    const cards = pairs(fileOf(written, { isWrapped: true }));
    expect(cards).toEqual(
      TESTS.map(([q, texts, right]) => [
        `${q}\n${lettered(texts).replaceAll(') ', '. ')}`,
        texts[right],
      ]),
    );
  });
});
