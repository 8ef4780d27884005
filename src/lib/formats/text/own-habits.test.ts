import { describe, expect, test } from 'vitest';
import { cardsOf, pairs, read, remarksOn } from '../../../../tests/support/reading';
import { ASKED, WORDS } from '../../../../tests/support/sample-pairs';

const written = (cards, write, between = '\n') =>
  cards.map(([q, a], at) => write(q, a, at + 1)).join(between);

test.each(
  Object.entries({
    'a label of two words within the line': (q, a, n) => `${n}. ${q} Correct Answer: ${a}`,
    'a comma after the number': (q, a, n) => `${n}, ${q} ${a}`,
    'the items of a page’s list': (q, a) => `<li>\n\n${q}\n\n${a}\n\n</li>`,
  }),
)('questions are read with %s', (_, write) => {
  expect(pairs(written(ASKED, write))).toEqual(ASKED);
});

test.each(
  Object.entries({
    'a dash after the number': (q, a, n) => `${n}. - **${q}** = ${a}`,
    'an escaped number': (q, a, n) => `\\${n}. ${q} - ${a}`,
    'ticked boxes': (q, a, n) => `- [${n % 2 ? 'X' : ' '}] ${q}::${a}`,
    'fields between double bars': (q, a) => `Word: ${q} || Meaning: ${a}`,
    'fields in quotes': (q, a) => ` Word: "${q}". Meaning: "${a}"`,
    'arrows, and one other sign': (q, a, n) => `${q} ${n === 4 ? '=' : '->'} ${a}`,
    'each word in bold': (q, a) => `**${q.replace(/^el /, 'el** **')}**\n${a}\n`,
  }),
)('words are read with %s', (_, write) => {
  expect(pairs(written(WORDS, write))).toEqual(WORDS);
});

test('a slash within brackets does not part the sides', () => {
  const words = [...WORDS, ['guía (el/la)', 'guide']];
  expect(pairs(written(words, (q, a) => `${q}/${a}`))).toEqual(words);
});

test('a part of speech with a Chinese label is no part of the key', () => {
  const text = written(WORDS, (q, a) => `## ${q}\n\n- 词性：名词\n- 释义：${a}`, '\n\n');
  expect(pairs(text)).toEqual(WORDS);
});

test.each([
  ['Spa;Eng', ''],
  ['mot;trad', ';'],
])('%s is taken for a header, and named', (header, end) => {
  const text = `${header}${end}\n${written(WORDS, (q, a) => `${q};${a}${end}`)}`;
  expect(pairs(text)).toEqual(WORDS);
  expect(remarksOn(text)).toContain('could be a card');
});

test('a first card of which one word begins a language’s name is a card', () => {
  const words = [['spa', 'health resort'], ...WORDS];
  expect(pairs(written(words, (q, a) => `${q};${a}`))).toEqual(words);
});

test('Polish sides are known without their own letters', () => {
  const rows = written(WORDS, (q, a, n) => `${q};hint ${n}x;${a}`);
  expect(pairs(`przod;podpowiedz;tyl\n${rows}`)).toEqual(WORDS);
});

test('a quoted answer may go on in small letters', () => {
  const text = written(ASKED, (q, a) => `${q}\n\n>${a},\n>or so`, '\n\n');
  expect(pairs(text)).toEqual(ASKED.map(([q, a]) => [q, `${a},\nor so`]));
});

test('numbered phrases are parted from their Chinese meanings', () => {
  const words = [
    ['Shelf', '书架'],
    ['Fog', '雾'],
    ['Get through a long novel', '看完一本小说'],
    ['Wasp', '黄蜂'],
    ['Tee shirt', 'T恤'],
    ['Hinge', '铰链'],
    ['Puddle', '水坑'],
    ['Thimble', '顶针'],
  ];
  expect(pairs(written(words, (q, a, n) => `\\${n}. ${q} ${a}`))).toEqual(words);
});

describe('columns that are named as parts of speech', () => {
  test('give each word its first meaning', () => {
    const rows = written(WORDS, (q, a, n) => (n % 2 ? `${q},${a},` : `${q},,${a}`));
    const cards = cardsOf(`Word,Noun,Verb\n${rows}\nvuelo,flight,I fly`);
    expect(cards.map(({ question, answer }) => [question, answer])).toEqual([
      ...WORDS,
      ['vuelo', 'flight'],
    ]);
    expect(cards.at(-1).extra).toBe('Verb: I fly');
  });

  test('stay apart in a table of word families', () => {
    const rows = ['invent,invention,inventive', 'decide,decision,decisive', 'create,,creative'];
    expect(pairs(`Verb,Noun,Adjective\n${rows.join('\n')}`).map(([, a]) => a)).toEqual([
      'invention',
      'decision',
    ]);
  });
});

test('codes that rise are asked, where the numbers of rows are not', () => {
  const rows = ['200,OK,It worked.', '201,Created,It was made.', '202,Accepted,It waits.'].join(
    '\n',
  );
  expect(cardsOf(`Status code,Name,Description\n${rows}`)[0]).toMatchObject({
    question: '200',
    answer: 'OK',
  });
  expect(pairs(`No,Name,Description\n${rows}`)[0]).toEqual(['OK', 'It worked.']);
});

test('a table with a deletion in a column of each row is no single cloze', () => {
  const words = [1, 2, 3].flatMap((n) => WORDS.map(([q, a]) => [`${q} ${n}a`, `${a} ${n}b`]));
  const write = (q, a) => `${q},/ˈnjeβla/,noun,${a},,,n_ _ _ a,hay {{c1::${q}}} aquí`;
  expect(pairs(written(words, write))).toEqual(words);
});

test('a long list may hide a word on each of its lines', () => {
  const lines = Array.from(
    { length: 20 },
    (_, at) => `Element number ${at} is {{c1::name${at}}} here`,
  );
  expect(pairs(`Name the elements:\n${lines.join('\n')}`)).toEqual([
    [expect.stringContaining('19 is [...] here'), expect.stringMatching(/^name0, .*name19$/)],
  ]);
});

test('a heading’s word may have several parts of speech', () => {
  const write = (q, a, n) => `#### ${q} [${n === 2 ? 'n/vt' : 'n'}] 雾${n}\nLike ${a}.`;
  expect(pairs(written(WORDS, write, '\n\n'))[1]).toEqual(['el charco', '[n/vt] 雾2']);
});

describe('in JSON and YAML', () => {
  test('a word is the card, though its examples have meanings too', () => {
    const items = [...'山川森海'].map((kanji, at) => ({
      kanji,
      meaning: WORDS[at][1],
      examples: [1, 2].map((n) => ({ word: kanji.repeat(n + 1), meaning: `example ${n}` })),
    }));
    expect(pairs(JSON.stringify(items))).toEqual(items.map((one) => [one.kanji, one.meaning]));
  });

  test('`question` may hold all the questions, as keys', () => {
    const tests = [1, 2, 3].flatMap((n) =>
      ASKED.map(([q, a], at) => [
        `${n}: ${q}`,
        at % 2 ? { a, b: 'Rook', c: 'Tern', true: 'a' } : { a: 'Rook', b: a, c: 'Tern', true: 'b' },
      ]),
    );
    const cards = pairs(JSON.stringify({ question: Object.fromEntries(tests) }));
    expect(cards.map(([, a]) => a)).toEqual([...ASKED, ...ASKED, ...ASKED].map(([, a]) => a));
  });

  test('an item’s dash may have a line of its own', () => {
    expect(pairs(written(ASKED, (q, a) => `-\n  question: ${q}\n  answer: ${a}`))).toEqual(ASKED);
  });

  test('a question may be written as a heading', () => {
    const write = (q, a) => `- question: |\n    # ${q}\n    **Think**\n  answer: ${a}`;
    expect(pairs(written(ASKED, write))).toEqual(ASKED.map(([q, a]) => [`${q}\nThink`, a]));
    expect(remarksOn(written(ASKED, write))).toBe('');
  });
});

test('counts of right and wrong answers name no choices', () => {
  const rows = written(ASKED, (q, a, n) => `${q},${a},${(n % 3) + 1},${n % 2}`);
  expect(pairs(`Frage,Antwort,Richtig,Falsch\n${rows}`)).toEqual(ASKED);
});

test('a number after three unnamed columns is doubted as a key', () => {
  const text = written(ASKED, (q, a, n) => `${q},${a},Birds ${n}x,Unit ${n}y,${(n % 3) + 1}`);
  expect(remarksOn(text)).toContain('taken to name the right choices');
});

test('a colon on every line rivals an arrow', () => {
  const text = written(WORDS, (q, a, n) => `${q}: H${n} + O -> ${a}`);
  expect(remarksOn(text)).toMatch(/Both .* could part/);
});

test('the names of a cloze’s fields are no card', () => {
  const rows = written(WORDS, (q, a) => `Hay {{c1::${q}}} aquí,${a}`);
  expect(pairs(`Text,Extra\n${rows}`)).toEqual(WORDS.map(([q]) => ['Hay [...] aquí', q]));
});

test('a flag before two columns of words is no side', () => {
  const items = WORDS.map(([q, a], at) => ({ checked: at % 2 > 0, word_es: q, word_xy: a }));
  expect(pairs(JSON.stringify(items))).toEqual(WORDS);
});

test('a Chinese column of meanings comes before the translation of an example', () => {
  const rows = written(WORDS, (q, a) => `${q},${a},Hay ${q} aquí.,这里有。`);
  expect(pairs(`单词,意思甲,例句,翻译\n${rows}`)).toEqual(WORDS);
});

test('the translation of an example is doubted in any language', () => {
  const rows = written(WORDS, (q, a) => `${q},Hay ${q} aquí.,Here is ${a}.`);
  expect(remarksOn(`Wort,Beispiel,Übersetzung\n${rows}`)).toContain('seem to translate');
});

test.each([
  ['\\[w_i\\]', '$$w_i$$'],
  ['\\[ f(a + b) \\]', '$$ f(a + b) $$'],
  [
    '\\begin{align*}\na &\\le b \\\\\n- c\n\\end{align*}',
    '$$\\begin{align*} a &\\le b \\\\ - c \\end{align*}$$',
  ],
  ['\\[file_name\\]', '[file_name]'],
  ['\\[^0-9\\]', '[^0-9]'],
  ['\\begin{equation} … \\end{equation}', '\\begin{equation} … \\end{equation}'],
])('Markdown’s %j is shown as %j', (typed, shown) => {
  expect(pairs(`Q: What is **this**?\nA: It is:\n${typed}`)[0][1]).toBe(`It is:\n${shown}`);
});

test('an answer that is only LaTeX’s own formula is drawn', () => {
  const text = written(ASKED, (q) => `## ${q}\n\\begin{align}\na &= b\n\\end{align}`, '\n\n');
  expect(pairs(text)[0][1]).toBe('$$\\begin{align} a &= b \\end{align}$$');
});

describe('a title that touches one card', () => {
  const MANY = Array.from({ length: 30 }, (_, at) => [`Bird ${at}x`, `It is named ${at}y`]);
  const titled = (write) =>
    written(MANY, (q, a, n) => `${n === 20 ? 'Sea birds\n' : ''}${n}. ${write(q, a)}`, '\n\n');

  test('is named if it stays above the question', () => {
    expect(remarksOn(titled((q, a) => `${q}?\n?\n${a}`))).toMatch(/a title .* “Sea birds/);
  });

  test('is named if it has a heading’s sign in a plain list', () => {
    const text = written(MANY, (q, a, n) => `${n === 20 ? '# Sea\n' : ''}${q}\n--\n${a}`, '\n==\n');
    expect(remarksOn(text)).toMatch(/a title above the question.* “# Sea/);
  });

  test('is named if it is taken for the question', () => {
    expect(remarksOn(titled((q, a) => `${q}\n${a}`))).toMatch(/a second line.* “Sea birds/);
  });
});

describe('in Org', () => {
  test('a time stamp is on no side', () => {
    const write = (q, a) => `* Word :drill:\n[2024-03-05 Tue 09:10]\n${q}\n** Answer\n${a}`;
    expect(pairs(written(WORDS, write))).toEqual(WORDS);
  });

  test('an item whose tag was forgotten is named', () => {
    const write = (q, a, n) => `* ${n === 3 ? 'Где гнездо?' : `${q} :drill:`}\n** Answer\n${a}`;
    expect(read(written(ASKED, write)).deck.leftOut).toEqual([
      {
        where: expect.stringContaining('Где гнездо?'),
        why: expect.stringContaining('lacks the tag'),
      },
    ]);
  });

  test('notes among a few cards are not named', () => {
    const write = (q, a, n) => `* ${q}${n % 2 ? '' : ' :drill:'}\n** Answer\n${a}`;
    expect(read(written(ASKED, write)).deck.leftOut).toEqual([]);
  });

  test.each(['[1969-07-20 Sun]', '<<interface>>'])('%s may be an answer', (answer) => {
    const cards = [...ASKED, ['How is it written?', answer]];
    expect(pairs(written(cards, (q, a) => `* ${q} :drill:\n** Answer\n${a}`))).toEqual(cards);
  });

  test('a target shows its word', () => {
    const write = (q, a) => `* Word :drill:\n<<<${q}>>>\n** Answer\n${a}`;
    expect(pairs(written(WORDS, write))).toEqual(WORDS);
  });
});

describe('tests', () => {
  const BIRDS = ['Heron', 'Owl', 'Wren', 'Crow'];
  const TESTS = [
    ['The bird that stands still to fish is the', 0],
    ['The bird that hunts by ear is the', 1],
    ['A domed nest is built by the', 2],
    ['The bird that gathers in a murder is the', 3],
    ['The bird that can turn its head round is the', 1],
  ];
  const RIGHT = TESTS.map(([, right]) => BIRDS[right]);
  const keysOf = (text) => pairs(text).map(([, answer]) => answer);
  const rows = (write = (q) => q) =>
    written(TESTS, (q, right) => `${write(q)},${BIRDS},${'ABCD'[right]}`);

  test.each([
    '題目內容,選項A,選項B,選項C,選項D,正確答案',
    'Otázka,Možnost A,Možnost B,Možnost C,Možnost D,Správná odpověď',
    'Vraag,Optie 1,Optie 2,Optie 3,Optie 4,Juiste antwoord',
  ])('are read below %s', (header) => {
    expect(keysOf(`${header}\n${rows()}`)).toEqual(RIGHT);
  });

  test('need no header when their choices end a sentence', () => {
    expect(keysOf(written(TESTS, (q, right) => `${q},${BIRDS},${right + 1}`))).toEqual(RIGHT);
  });

  test('may have a topic before their choices, and flags after them', () => {
    const flags = (right) => BIRDS.map((_, at) => Number(at === right)).join(' ');
    const text = written(
      TESTS,
      (q, right, n) =>
        `${q} what?|Birds|${BIRDS.map((bird) => `${bird} ${n}`).join('|')}|${flags(right)}`,
    );
    expect(keysOf(text)).toEqual(RIGHT.map((bird, at) => `${bird} ${at + 1}`));
    expect(remarksOn(text)).toBe('');
  });

  test('lose the paragraph round a question', () => {
    const cards = pairs(`Question,A,B,C,D,Correct\n${rows((q) => `<p>${q}</p>`)}`);
    expect(cards[0]).toEqual([`${TESTS[0][0]}\nA. Heron\nB. Owl\nC. Wren\nD. Crow`, 'Heron']);
  });

  test('may stand among questions whose answer has another column', () => {
    const text = `Question,Option A,Option B,Option C,Option D,Correct option,Definition\n${rows().replace(/$/gm, ',')}\nWhere do swifts sleep?,,,,,,On the wing`;
    expect(keysOf(text)).toEqual([...RIGHT, 'On the wing']);
  });

  test('may mark the right choice with a plus among stars', () => {
    const write = (q, right) =>
      `${q}:\n${BIRDS.map((bird, at) => `${at === right ? '+' : '*'} ${bird}`).join('\n')}`;
    expect(keysOf(written(TESTS, write, '\n\n'))).toEqual(RIGHT);
  });
});

test.each(['Answer: -', '**Answer:** –'])('the dash in “%s” is no part of the key', (label) => {
  expect(pairs(written(ASKED, (q, a, n) => `${n}. ${q}\n${label} ${a}`, '\n\n'))).toEqual(ASKED);
});

test('a minus that opens every answer stays', () => {
  const sums = ['sin x', '3', 'x', '2 y'].map((term, at) => [`What is f${at}?`, `- ${term}`]);
  const text = written(sums, (q, a, n) => `${n}. ${q}\nAnswer: ${a}`, '\n\n');
  expect(pairs(text)).toEqual(sums);
});

test('two choices on the line of their question can be tapped', () => {
  const text = written(ASKED, (q, a, n) => `${n}) ${q} A) Nobody knows B) ${a} Answer: B`);
  expect(pairs(text)).toEqual(ASKED.map(([q, a]) => [`${q}\nA. Nobody knows\nB. ${a}`, a]));
});

test('an Org subheading that differs on each card is its answer, or the start of it', () => {
  const deck = (below) => written(WORDS, (q, a) => `* Word :drill:\n${q}\n** ${a}\n${below}`);
  expect(cardsOf(deck('Example: I saw it.')).map((card) => [card.answer, card.extra])).toEqual(
    WORDS.map(([, a]) => [a, 'Example: I saw it.']),
  );
  expect(pairs(deck('or the like'))).toEqual(WORDS.map(([q, a]) => [q, `${a}\nor the like`]));
  expect(pairs(written(WORDS, (q, a, n) => `* ${q} :drill:\n** Answer ${n}\n${a}`))).toEqual(WORDS);
});

test('a lone N/A is named', () => {
  const text = written(ASKED, (q, a, n) => `## ${q}\n\n${n === 3 ? 'N/A' : a}`, '\n\n');
  expect(remarksOn(text)).toMatch(/missing answer: “What builds a domed nest\?”/);
});

test.each(
  Object.entries({
    'letters out of order': (q, a, n) =>
      `${n}. ${q}\n- A. None\n- C. ${a}\n- B. All\n\nAnswer: C\n`,
    'colons and a tick': (q, a, n) => `${n}. ${q} A: None, B: All, C: ${a} ✔️`,
    'numbers in the question’s cell': (q, a) => `${q}#1) None#2) All#3) ${a}|3`,
    'labels that lost their lines': (q, a, n) =>
      `Question ${n} Question: ${q} Option A: None Option B: All Option C: ${a} Correct Answer: C\n`,
  }),
)('a test is read with %s', (_, write) => {
  expect(pairs(written(ASKED, write))).toEqual(
    ASKED.map(([q, a]) => [`${q}\nA. None\nB. All\nC. ${a}`, a]),
  );
});

test('many lines that each hide from the first number are cards, though one is no sentence', () => {
  const lines = [...WORDS, ...ASKED].map(([q, a], at) => `${q} is {{c1::${a}}}${at ? '.' : ''}`);
  expect(read(lines.join('\n')).deck.notes).toHaveLength(lines.length);
});

test('a long phrase after a bullet is parted from its Chinese', () => {
  const words = [
    ['fog', '雾'],
    ['hinge', '铰链'],
    ['zero in on a job', '集中精力'],
    ['wasp', '黄蜂'],
    ['oar', '桨'],
    ['wren', '鹪鹩'],
  ];
  expect(pairs(written(words, (q, a) => `- ${q} ${a}`))).toEqual(words);
});

test('of four bare lines below each question, the first is taken and doubted', () => {
  const deck = (mark) =>
    written(ASKED, (q, a, n) =>
      [q, ...[a, `No ${n}x`, `All ${n}x`, `Some ${n}x`].map((text, at) => mark(at) + text)].join(
        '\n',
      ),
    );
  expect(pairs(deck(() => ''))).toEqual(ASKED);
  expect(remarksOn(deck(() => ''))).toMatch(/nothing says which is right. The first/);
  expect(pairs(deck(() => '- '))[0][1]).toBe('The heron\nNo 1x\nAll 1x\nSome 1x');
});

test('the state of an Org task is no part of its question', () => {
  const text = written(ASKED, (q, a, n) => `** ${n % 3 ? 'DONE' : 'TODO'} ${q}\n${a}`);
  expect(pairs(`* Birds\n${text}`)).toEqual(ASKED);
});

test('an answer that is only the path of a file is named', () => {
  const text = written(ASKED, (q, a, n) => `${q}\t${n === 2 ? 'slides/owl.tex' : a}`);
  expect(remarksOn(text)).toMatch(/only a file’s name for an answer: “Which bird hunts/);
});
