import { expect, test } from 'vitest';
import { cardsOf, pairs, remarksOn } from '../../../../../tests/support/reading';

const WORDS = 'fog kettle hinge puddle ladder wasp thimble gravel oar moss'
  .split(' ')
  .map((word) => [word, `${[...word].reverse().join('')}o`]);
const ASKED = WORDS.map(([word, answer]) => [`What is ${word}?`, `It is ${answer}.`]);
const each = (cards, write, between = '\n\n') =>
  cards.map((card, at) => write(...card, at + 1)).join(between);

test.each([
  ['E:', ASKED, (q, a) => `Q: ${q}\nA: ${a}\nE: We saw one today`, /^We saw one today$/],
  ['a short example in italics', WORDS, (q, a) => `${q} = ${a} *Good ${q}.*`, /^Good fog/],
  [
    'a note above Org’s answer',
    ASKED,
    (q, a) => `* Item :drill:\n${q}\n** Notes\nSeen today\n** Answer\n${a}`,
    /^Seen today$/,
  ],
  ['small text', ASKED, (q, a) => `Q: ${q}\nA: ${a}\n-# Tip: look again`, /^Tip: look again$/],
  ['an example with no stop', WORDS, (q, a) => `${q} - ${a}\nWe saw the ${q} there`, /^We saw/],
  [
    'Org’s notes',
    ASKED,
    (q, a) => `* Item :drill:\n${q}\n** Answer\n${a}\n** Notes\nSeen today`,
    /^Seen today$/,
  ],
])('%s is no part of the key', (_, cards, write, extra) => {
  expect(pairs(each(cards, write))).toEqual(cards);
  expect(cardsOf(each(cards, write))[0].extra).toMatch(extra);
});

test('an Org cloze with notes below it is still a cloze', () => {
  const text = '* Item :drill:\nAn [otter] swims.\n** Notes\nSeen today';
  expect(cardsOf(text)).toMatchObject([{ answer: 'otter', extra: 'Seen today' }]);
});

test.each([
  ['a backtick between the sides', each(ASKED, (q, a) => `${q}\`${a}`, '\n')],
  ['slashes before the answers', each(ASKED, (q, a, n) => `${n}. ${q}\n//${a}`)],
  ['bullets within headings', each(ASKED, (q, a, n) => `## - ${n}. ${q}\n### Answer: ${a}`)],
  [
    'answers that begin on their divider',
    each(ASKED, (q, a, n) => `${q}\n??x${n % 4 ? '\n' : ' '}${a}\nx??`),
  ],
  [
    'a credit at its end',
    `${each(ASKED, (q, a) => `## ${q}\n\n${a}`)}\n\n*Written with a chatbot’s help*`,
  ],
  [
    'links to other notes',
    each(ASKED, (q, a) => `Q: ${q}\nA: ${a.replace(/\w+(?=\.)/, '[[words/a|$&]]')}`),
  ],
  ['a comment right above it', `# My words\n#\n${each(ASKED, (q, a) => `${q}\n${a}`)}`],
  [
    'definitions of several lines',
    `# Words\n\n<dl>\n${each(ASKED, (q, a, n) => `<dt>${q}</dt>\n<dd>${n === 3 ? `<p>${a.replace(' ', '</p>\n\n<p>')}</p>` : a}</dd>`, '\n')}\n</dl>`,
  ],
  [
    'one answer indented',
    each(ASKED, (q, a, n) => `- **${q}**${n === 3 ? '\n    ' : ' '}${a}`, '\n'),
  ],
])('a deck with %s is read', (_, text) => {
  expect(pairs(text)).toEqual(ASKED);
});

test('lines in turn may follow their count', () => {
  const cards = ASKED.with(4, ['Name a bird.', 'Heron']).with(7, ['Name a fish.', 'Trout']);
  expect(pairs(`10\n${cards.flat().join('\n')}`)).toEqual(cards);
});

test('among headings that ask, a section of pairs gives a card for each', () => {
  const headings = each(ASKED.slice(0, 7), (q, a) => `## ${q}\n${a}`);
  const section = (lines) => `${headings}\n\n## Quick facts\n\n${lines}`;
  expect(pairs(section(each(ASKED.slice(7), (q, a) => `${q}::${a}`, '\n')))).toEqual(ASKED);
  expect(pairs(section('std::sort\nstd::find')).at(-1)[1]).toBe('std::sort\nstd::find');
});

test('a last card with a paragraph more than any other is named', () => {
  const text = `${each(ASKED, (q, a) => `## ${q}\n\n${a}`)}\n\nPeople over 65 may skip these.`;
  expect(remarksOn(text)).toMatch(/closing words below the answer: “What is moss\?”/);
});

test('a year within a question in Japanese does not make it a title', () => {
  const rows = Array.from(
    { length: 30 },
    (_, at) => `${at % 10 ? '川' : `紀元前${at}年の`}名前は何か${'あ'.repeat(at)},答え`,
  );
  expect(remarksOn(['質問,解答', ...rows].join('\n'))).not.toMatch(/title/);
});

test('Logseq’s reference to a block is that block’s text', () => {
  const id = '11111111-2222-3333-4444-555555555555';
  const text = `- Heron #card\n  id:: ${id}\n\t- A bird\n- What does a ((${id})) eat? #card\n\t- Fish`;
  expect(pairs(text)[1]).toEqual(['What does a Heron eat?', 'Fish']);
});

test('a few formulas as Anki writes them are formulas, and the other cards stay as typed', () => {
  const cards = [
    ...ASKED,
    ...WORDS,
    ['Less?', 'a <b'],
    ['Half?', '[$]1/2[/$]'],
    ['Pi?', '[$]\\pi[/$]'],
  ];
  expect(pairs(`Front,Back\n${cards.join('\n')}`).slice(-3)).toEqual([
    ['Less?', 'a <b'],
    ['Half?', '$1/2$'],
    ['Pi?', '$\\pi$'],
  ]);
});

test('a list indented with tabs is no fault', () => {
  expect(remarksOn(`#flashcards\n\n${each(WORDS, (q, a) => `${q}\n?\n- noun\n\t- ${a}`)}`)).toBe(
    '',
  );
});

test('where two rules take turns, a question with no answer takes none from the next', () => {
  const cards = ASKED.with(3, ['What is left open?', '']).with(4, ['Name a bird.', '']);
  expect(pairs(each(cards, (q, a) => `${q}\n---\n${a}\n===`, '\n'))).toEqual(cards.toSpliced(3, 2));
});

test('a table’s \\n is a line break between sentences, and stays in programs', () => {
  const table = (write) => `Front\tBack\n${each(ASKED, write, '\n')}`;
  expect(pairs(table((q, a) => `${q}\t${a}\\n\\nNot a \\neq b.`))[0][1]).toBe(
    'It is gofo.\n\nNot a \\neq b.',
  );
  expect(pairs(table((q) => `${q}\tprint("a\\nB")`))[0][1]).toBe('print("a\\nB")');
});

test('Markdown may have Anki’s formulas', () => {
  expect(pairs(each(ASKED, (q) => `## ${q}\n\n[$]x^2[/$]`))[0][1]).toBe('$x^2$');
});

test('an example in Chinese brackets is no part of the key', () => {
  const text = each(WORDS, (q, a) => `#### ${q}\n* ${a}\n* 〔例〕今日は${q}です。`);
  expect(pairs(text)).toEqual(WORDS);
});

test('a preface is no question for the first item below a heading', () => {
  const items = each(
    WORDS,
    (q, a) => `* ${q}: to be ${a}, or nearly\nWe saw the ${q} today.`,
    '\n',
  );
  const text = `# Words\n\nChosen by how often they come.\n\n## Week 1\n\n${items}`;
  expect(pairs(text)).toEqual(WORDS.map(([q, a]) => [q, `to be ${a}, or nearly`]));
});

test('words by deck, one of which is also a field’s name, keep their first meanings', () => {
  const deck = (words) =>
    Object.fromEntries(words.map(([q, a]) => [q, { eg_1: `A ${q}.`, meaning_1: a }]));
  const more = ['stem', 'tusk', 'reed', 'fern'].map((word) => [word, `${word}o`]);
  const text = JSON.stringify({
    easy: deck([...WORDS, ...more]),
    hard: deck([
      ['yak', 'yako'],
      ['gnu', 'gnuo'],
    ]),
  });
  expect(pairs(text).slice(0, 14)).toEqual([...WORDS, ...more]);
});

test('two lists side by side in Markdown need no names, and examples beside a list are no second one', () => {
  const cards = [...'山川海空雨雪風花草木'].map((sign, at) => [sign, WORDS[at][0]]);
  const table = (rows) =>
    rows
      .map((cells) => `| ${cells.join(' | ')} |`)
      .toSpliced(1, 0, '|-|-|-|-|')
      .join('\n');
  expect(pairs(table(cards.slice(0, 5).map((card, at) => [...card, ...cards[at + 5]])))).toEqual(
    cards,
  );
  const examples = cards.map(([q, a]) => [q, a, `大${q}`, `big ${a}`]);
  expect(pairs(table([['字形', 'sense', '搭配', 'phrase sense'], ...examples]))).toEqual(cards);
});

test('a backtick for an apostrophe parts nothing', () => {
  const cards = WORDS.map(([q, a]) => [`It\`s ${q}`, `Es ${a}`]);
  expect(pairs(each(cards, (q, a) => `${q}: ${a}`, '\n'))).toEqual(cards);
});

test('a section of types is one card, and one of words is several', () => {
  const section = (lines) => `${each(ASKED, (q, a) => `## ${q}\n${a}`)}\n\n## More\n${lines}`;
  expect(pairs(section('head :: List a -> a\nlast :: List a -> a')).at(-1)[0]).toBe('More');
  expect(pairs(section('perro::dog\ngato::cat')).at(-1)).toEqual(['gato', 'cat']);
});

test('a last answer keeps the line that says who made the thing', () => {
  const text = `${each(ASKED, (q, a) => `## ${q}\n\n${a}`)}\n\n*Created by a potter*`;
  expect(pairs(text).at(-1)[1]).toMatch(/Created by a potter/);
});

test('cards about strings keep their \\n', () => {
  const text = `Front\tBack\n${each(WORDS, (q) => `Which string greets ${q}?\tHello,\\nWorld`, '\n')}`;
  expect(pairs(text)[0][1]).toBe('Hello,\\nWorld');
});

test('a header may describe its columns', () => {
  const text = `Question shown on the front,Answer shown on the back\n${ASKED.join('\n')}`;
  expect(pairs(text)).toEqual(ASKED);
});

test('a path keeps its \\n in a table that has line breaks', () => {
  const text = `Front\tBack\nWhere?\tC:\\Users\\notes\n${each(ASKED, (q, a) => `${q}\t${a}\\nSee.`, '\n')}`;
  expect(pairs(text).slice(0, 2)).toEqual([
    ['Where?', 'C:\\Users\\notes'],
    ['What is fog?', 'It is gofo.\nSee.'],
  ]);
});

test('an Org question with brackets is answered by its explanation', () => {
  const text = '* Item :drill:\nWhat is [1] + [2]?\n** Explanation\nA longer list';
  expect(pairs(text)).toEqual([['What is [1] + [2]?', 'A longer list']]);
});
