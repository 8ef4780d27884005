import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cardsOf, pairs, read, remarksOn } from '../../../../tests/support/reading';
import { WORDS } from '../../../../tests/support/sample-pairs';

const ASKED = [
  ['Which bird stands still to fish?', 'The heron'],
  ['Which bird hunts by ear?', 'The barn owl'],
  ['What builds a domed nest?', 'The wren'],
  ['What is a group of crows called?', 'A murder'],
  ['How many toes has an ostrich on a foot?', '2'],
  ['Why do geese fly in a V?', 'To save their strength'],
];
const written = (cards, write, between = '\n\n') =>
  cards.map(([q, a], at) => write(q, a, at + 1)).join(between);
const listed = (write) => written(WORDS, write, '\n');

test.each(
  Object.entries({
    emoji: (q, a) => `❓ ${q}\n✅ ${a}`,
    'a counter of the author’s own': (q, a, n) => `Puzzle ${n}. ${q}\n${a}`,
    'a label in another language': (q, a) => `${q}\nJibu: ${a}`,
    'labels that end in a point': (q, a) => `Question. ${q}\n\nAnswer. ${a}`,
    'labels that end in a dash': (q, a, n) => `Q.No.${n} ${q}\nAns:- ${a}`,
    'a box before the label': (q, a) => `- [ ] **Question:** ${q}\n\n**Answer:** ${a}`,
    spoilers: (q, a) => `${q}\n>! ${a}`,
    comments: (q, a) => `${q}\n<!-- ${a} -->`,
    'the letter that was right': (q, a, n) => `**${n}.** ${q}\n\n${'ABC'[n % 3]}. ${a}`,
    'equals signs': (q, a) => `Question=${q}\nAnswer=${a}`,
    TOML: (q, a) => `[[cards]]\nfront = "${q}"\nback = "${a}"`,
    tags: (q, a) => `<question>${q}</question>\n<answer>${a}</answer>`,
    underlines: (q, a) => `${q}\n${'-'.repeat(q.length)}\n\n${a}`,
    'a chatbot’s citations': (q, a) => `Q: ${q}\nA: ${a} [cite: 4, 7]`,
    'Obsidian’s block names': (q, a, n) => `${q}::${a} ^block${n}`,
    'MkDocs’ folds': (q, a) => `??? tip "${q}"\n    ${a}`,
    'a note type in German': (q, a) => `START\nEinfach\nVorderseite: ${q}\nRückseite: ${a}\nEND`,
    'Logseq’s tag with a subject': (q, a) => `- ${q} #card/birds\n  card-repeats:: 1\n\t- ${a}`,
    'anki-editor’s drawers': (q, a) =>
      `* Item\n:PROPERTIES:\n:ANKI_NOTE_TYPE: Basic\n:END:\n** Front\n${q}\n** Back\n${a}`,
    'records with bare keys': (q, a) => `{\n  question: "${q}",\n  answer: "${a}",\n},`,
    'a day before each pair': (q, a, n) => `- **Day ${n}:** Q: ${q} A: ${a}`,
    'boxes that flip': (q, a) =>
      `<div class="card">\n<div class="card-front">${q}</div>\n<div class="card-back">${a}</div>\n</div>`,
    'HTML’s headings': (q, a) => `<h2>${q}</h2>\n\n${a}`,
    'a plain title between them': (q, a, n) =>
      `${n === 4 ? '🟦 More birds (4–6)\n\n' : ''}Q${n}: ${q}\nA${n}: ${a}`,
    'a model of a card above them': (q, a, n) =>
      `${n === 1 ? 'Q: <question>\nA: <answer>\n\n' : ''}Q: ${q}\nA: ${a}`,
    'one number that is not bold': (q, a, n) =>
      n === 4 ? `4. ${q}\n   ${a}` : `${n}. **${q}**\n   ${a}`,
    'a semicolon after each record': (q, a) => `${JSON.stringify({ front: q, back: a })};`,
    'YAML pairs': (q, a) => `- - ${q}\n  - ${a}`,
  }),
)('questions with %s are read without them', (_, write) => {
  expect(pairs(written(ASKED, write))).toEqual(ASKED);
});

test.each(
  Object.entries({
    'a slash': (q, a) => `${q}/${a}`,
    'a two-way arrow': (q, a) => `${q} <-> ${a}`,
    'a dash that touches the word': (q, a) => `• ${q}- ${a}`,
    'whichever sign came to hand': (q, a, n) =>
      q + [' - ', ' - ', ' = ', ' - ', ': ', ' -'][n - 1] + a,
    'single quotes': (q, a) => `'${q}','${a}'`,
    italics: (q, a) => `* *${q}* – ${a}`,
    'a closing semicolon': (q, a) => `${q}: ${a};`,
    'the sign within the bold': (q, a) => `- **${q} - **${a}`,
    'a schedule after each': (q, a) => `${q} <wbr> ${a} <!--SR:!2026-01-01,3,250-->`,
  }),
)('a list with %s gives its words', (_, write) => {
  expect(pairs(listed(write))).toEqual(WORDS);
});

test('any sign between spaces may part the sides', () => {
  const property = fc.property(fc.constantFrom(...'↔⇔➜»§¦•~/@'), fc.boolean(), (sign, bulleted) => {
    expect(pairs(listed((q, a) => `${bulleted ? '- ' : ''}${q} ${sign} ${a}`))).toEqual(WORDS);
  });
  fc.assert(property, { seed: 3, numRuns: 40 });
});

test('a sign that is learned stays on the answers', () => {
  const commands = ASKED.map(([q], at) => [q, `$ ls -${'lahrtS'[at]}`]);
  expect(pairs(written(commands, (q, a) => `## ${q}\n${a}`))).toEqual(commands);
  const verdicts = ASKED.map(([q, a]) => [q, `False: ${a}`]);
  expect(pairs(written(verdicts, (q, a) => `## ${q}\n${a}`))).toEqual(verdicts);
});

describe('more of the back goes below the answer:', () => {
  test.each(
    Object.entries({
      'an example in italics': [(q, a) => `${q} = ${a} *I saw it there.*`, 'I saw it there.'],
      'a labelled example': [(q, a) => `- **${q}**: ${a} – Example: Look!`, 'Example: Look!'],
      'a third column': [
        (q, a, n) => `${q}@${a}@It is number ${n} of six in the long list of words that we had`,
        'It is number 1 of six in the long list of words that we had',
      ],
      'a reading': [(q, a) => `${q} /ˈfəʊ/ - ${a}`, '/ˈfəʊ/'],
      'the lines below a pair': [
        (q, a, n) => `${n}. ${q} - ${a} and all that\n\n   > See ${n}\n`,
        'See 1',
      ],
    }),
  )('%s', (_, [write, extra]) => {
    const cards = cardsOf(listed(write));
    expect(cards.map(({ question }) => question)).toEqual(WORDS.map(([word]) => word));
    expect(cards[0].answer).toMatch(/^fog( and all that)?$/);
    expect(cards[0].extra).toBe(extra);
  });
});

test('a word’s kind goes with its meaning where the alphabet changes', () => {
  expect(pairs('# Words\nfog n. 雾\nhinge n. 铰链\npolish v. 擦亮\nwasp n. 黄蜂')).toEqual([
    ['fog', 'n. 雾'],
    ['hinge', 'n. 铰链'],
    ['polish', 'v. 擦亮'],
    ['wasp', 'n. 黄蜂'],
  ]);
});

test('headings and prose round a list are no cards', () => {
  const intro =
    'Write one word on each line, in the form `word — meaning`, and keep them in order.';
  const text = `# Words — term 1\n\n${intro}\n\n## Unit 1 — home\n${listed((q, a) => `- ${q} — ${a}`)}`;
  expect(pairs(text)).toEqual(WORDS);
});

test('an outline’s top items may only group its cards', () => {
  const group = (name, words) => `- ${name}\n${written(words, (q, a) => `  - ${q}: ${a}`, '\n')}`;
  expect(pairs(`${group('Weather', WORDS.slice(0, 3))}\n${group('Town', WORDS.slice(3))}`)).toEqual(
    WORDS,
  );
});

test('the word “answer” in a word list is a word', () => {
  const words = [
    ...WORDS.map(([a, b]) => [b, a]),
    ['answer', 'respuesta'],
    ['oar', 'remo'],
    ['moss', 'musgo'],
  ];
  expect(pairs(`## Nouns\n${written(words, (q, a) => `* ${q}: ${a}`, '\n')}`)).toEqual(words);
});

test('fields that every entry has are its back, and no cards', () => {
  const text = written(
    WORDS,
    (q, a) => `## ${q}\n- **Easy:** ${a}\n- **Harder:** a ${a}\n- **Hardest:** such a ${a}`,
  );
  expect(cardsOf(text).map(({ question }) => question)).toEqual(WORDS.map(([word]) => word));
});

test('a card whose author forgot its label is found', () => {
  const text = written(ASKED, (q, a, n) => `${n < 5 ? `Question ${n}: ` : ''}${q}\nAnswer: ${a}`);
  expect(pairs(text)).toEqual(ASKED);
});

test('where each answer is one bullet, all above it is the question', () => {
  const long = ['A hen lays 3 eggs a week.\nShe lays for 4 weeks.\n\nCount the eggs.', '12'];
  const cards = pairs(written([...ASKED, long], (q, a, n) => `${n}. ${q}\n\n- ${a}`));
  expect(cards.at(-1)).toEqual(long);
});

test('a question with no answer is left out, and not answered by the rule below it', () => {
  const text = written(WORDS, (q, a, n) => `Q: ${q}\nA: ${n % 2 ? a : ''}`, '\n\n---\n\n');
  expect(pairs(text)).toEqual(WORDS.filter((_, at) => at % 2 === 0));
  expect(read(text).deck.leftOut).toHaveLength(3);
});

test('a line of hashtags gives tags', () => {
  const { notes } = read(written(ASKED, (q, a) => `Q: ${q}\nA: ${a}\n#birds #year-2`)).deck;
  expect(notes[0]).toMatchObject({ text: { answer: 'The heron' }, tags: ['birds', 'year-2'] });
});

test('sentences with deletions in one list are a note each', () => {
  const text =
    '- Monday\n  - The {{c1::heron}} fishes.\n  - The {{c1::owl}} hunts.\n  - The {{c1::wren}} sings.';
  expect(cardsOf(text).map(({ answer }) => answer)).toEqual(['heron', 'owl', 'wren']);
});

test('a link to another of Obsidian’s notes shows its text', () => {
  expect(pairs('#flashcards\n\nWhere do [[Ardea|herons]] nest?::In [[trees]]')).toEqual([
    ['Where do herons nest?', 'In trees'],
  ]);
});

describe('a file with two layouts', () => {
  const asked = written(ASKED, (q, a) => `**Q:** ${q}\n**A:** ${a}`);

  test('gives the cards of both, in its order, and says so', () => {
    const text = `## Words\n\n${listed((q, a) => `- ${q} - ${a}`)}\n\n## Questions\n\n${asked}`;
    expect(pairs(text)).toEqual([...WORDS, ...ASKED]);
    expect(remarksOn(text)).toMatch(/6 cards, from line 3 on, were read in another way/);
    expect(read(text).unused.map((passage) => passage.text)).toEqual(['## Words', '## Questions']);
  });

  test('is read so again when it is followed, however much the first part grows', () => {
    const text = `${asked}\n\n## Words\n\n| Word | Meaning |\n|-|-|\n${listed((q, a) => `| ${q} | ${a} |`)}`;
    expect(pairs(text, read(text).kept)).toEqual([...ASKED, ...WORDS]);
    const grown = `${asked}\n\n`.repeat(9) + text;
    expect(pairs(grown, read(text).kept).slice(-WORDS.length)).toEqual(WORDS);
  });

  test('makes no cards of prose', () => {
    const prose = 'Read these each night before you go to sleep, and say the answers aloud.\n';
    const text = `${asked}\n\n## Advice\n\n${prose.repeat(9)}`;
    expect(pairs(text)).toEqual(ASKED);
    expect(remarksOn(text)).toMatch(/of the text is on no card/);
  });
});

test('words on lines in turn are cards if they are in two languages, and not if in one', () => {
  const english =
    'weather thought although something without together watching nothing brother whether everything throughout'.split(
      ' ',
    );
  const polish =
    'przyszłość szczęście przyjaciel wszystko przeciwnie szczególnie przeszłość wszędzie przecież oczywiście przypadek szczerze'.split(
      ' ',
    );
  const cards = english.map((word, at) => [word, polish[at]]);
  expect(pairs(cards.flat().join('\n'))).toEqual(cards);
  const more =
    'mother thinking another through within gather washing father rather anything though worth'.split(
      ' ',
    );
  expect(pairs([...english, ...more].join('\n'))).toEqual([]);
});

test('advice after a deck is not read as a second layout', () => {
  const tips = listed((q, a, n) => `${n}. **Say ${q}:** then write ${a} down twice, and check it`);
  expect(
    pairs(`${written(ASKED, (q, a) => `Q: ${q}\nA: ${a}`)}\n\n## Study tips\n\n${tips}`),
  ).toEqual(ASKED);
});

test('fields that follow every answer go below it, whatever their names', () => {
  const text = written(WORDS, (q, a, n) => `[${q}]\n\n- Meaning: ${a}\n- Focus 1: page ${n}`);
  expect(cardsOf(text)[0]).toMatchObject({
    question: 'niebla',
    answer: 'fog',
    extra: 'Focus 1: page 1',
  });
});

describe('a mark that no reader knows', () => {
  test.each([
    ['OPTION', (q, a) => `${q}\nOPTION:No idea\nSOLUTION:${a}`],
    ['@@', (q, a, n) => `Q: ${q}\nA: ${a} @@ ${n}`],
    ['(well done)', (q, a) => `Q: ${q}\nA: ${a} (well done)`],
  ])('is named if it is on most cards: %s', (mark, write) => {
    expect(read(written(ASKED, write)).doubts[0]).toContain(`have “${mark}” in them`);
  });

  test('is not looked for in code, or in columns that the file names', () => {
    expect(remarksOn(written(ASKED, (q, a) => `Q: ${q}\nA: \`echo ${a} | wc\``))).toBe('');
    expect(remarksOn(`Front,Back\n${listed((q, a) => `${q},${a}|the ${a}`)}`)).toBe('');
  });

  test('counts against the reading that leaves it', () => {
    const text = listed(
      (q, a) => `${q}|NOUN||||${a}|||It is a ${a}, as anyone who has looked at one may tell you.`,
    );
    expect(pairs(text)).toEqual(WORDS);
  });
});

test('a worksheet’s empty blocks of code are named', () => {
  const text = written(ASKED, (q, a, n) => `## ${q}\n\n${n < 4 ? a : '```php\n\n```'}`);
  expect(remarksOn(text)).toMatch(/Some answers are empty/);
});
