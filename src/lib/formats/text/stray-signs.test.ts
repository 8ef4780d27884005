import { expect, test } from 'vitest';
import { cardsOf, pairs, read } from '../../../../tests/support/reading';
import { readTextDeck } from './read-text';

const WORDS = 'fog kettle hinge puddle ladder wasp thimble gravel oar moss tusk reed'
  .split(' ')
  .map((word) => [word, `${[...word].reverse().join('')}o`]);

test('a number that is used twice loses none of the cards after it', () => {
  const cards = WORDS.map(([word, answer]) => [`The old word for a ${word}`, answer]);
  const text = cards.map(([q, a], at) => `${at < 4 ? at + 1 : at}. ${q}\n${a}`).join('\n');
  expect(pairs(text)).toEqual(cards);
});

test('a question that has swallowed others is named', () => {
  const cards = WORDS.map(([word, answer]) => `Q: What is ${word}?\nA: ${answer}\n`);
  const swallowed = `Q: What is a loom?\n${WORDS.flat().join('\n')}\nA: A frame`;
  expect(read(cards.join('\n')).deck.warnings).toEqual([]);
  expect(read([...cards, swallowed].join('\n')).deck.warnings.join()).toMatch(/far longer.*loom/);
});

test('a title right above a question is no part of its card', () => {
  const cards = WORDS.slice(0, 5).map(([word, answer]) => [`What is ${word}?`, `It is ${answer}.`]);
  const text = cards.map(([q, a], at) => `${at === 2 ? 'Later words\n' : ''}${q}\n${a}\n`);
  expect(pairs(text.join('\n'))).toEqual(cards);
});

test('in Anki’s text, a field that only says the question aloud is not the answer', () => {
  const rows = WORDS.map(([word, answer]) => `${word}\t${word} [sound:${word}.mp3]\t${answer}`);
  const text = `#separator:tab\n#html:true\n${rows.join('\n')}`;
  expect(pairs(text)).toEqual(WORDS);
  expect(read(text).deck.notes[0].formerly.answer).toBe('fog [sound:fog.mp3]');
  expect(pairs(text, { rules: 1 })[0]).toEqual(['fog', 'fog']);
});

test('choices that are struck out are the wrong ones', () => {
  const text = `1. Which swims?\n  - ~~a. Moth~~\n  - b. Otter\n  - ~~c. Mole~~

2. Which fly?\n  - a. **Moth**\n  - ~~b. Otter~~\n  - c. **Wren**`;
  expect(pairs(text)).toEqual([
    ['Which swims?\nA. Moth\nB. Otter\nC. Mole', 'Otter'],
    ['Which fly?\nA. Moth\nB. Otter\nC. Wren', 'Moth\nWren'],
  ]);
});

test('a table with no header may give sentences with gaps their choices', () => {
  const text = `She … tea. | drink | drinks | drunk | 2
They … here. | are | is | am | 1
I … it once. | see | seen | saw | 3`;
  expect(cardsOf(text).map(({ answer }) => answer)).toEqual(['drinks', 'are', 'saw']);
});

test('a list of things to do is no test', () => {
  const text = '## Required\n- [x] Buy milk\n- [ ] Feed the cat\n- [x] Post it';
  expect(() => read(text)).toThrow(/not cards/);
});

test('names in an unknown language are told by a column of few values, in doubt', () => {
  const rows = WORDS.map(([word, answer], at) => `${word},${answer},${at % 2 ? 'ano' : 'beto'}`);
  const text = `Vorto,Signifo,Speco\n${rows.join('\n')}`;
  expect(pairs(text)).toEqual(WORDS);
  expect(read(text).doubts.join()).toMatch(/could be a card/);
  expect(pairs(rows.join('\n'))).toEqual(WORDS);
});

test('a rare sign parts the sides below a few lines of preface', () => {
  const text = `My words\nSecond term\nBy heart\n${WORDS.map((pair) => pair.join('#')).join('\n')}`;
  expect(pairs(text)).toEqual(WORDS);
});

test('Python’s list of tuples is read', () => {
  const text = `[${WORDS.map(([word, answer]) => `('${word} (n.)', '${answer}')`).join(', ')}]`;
  expect(pairs(text)).toEqual(WORDS.map(([word, answer]) => [`${word} (n.)`, answer]));
});

test('a line of a typed list may lack a space beside its sign', () => {
  const text = WORDS.map((pair, at) => pair.join({ 3: '= ', 7: ' =' }[at] ?? ' = ')).join('\n');
  expect(pairs(text)).toEqual(WORDS);
});

test.each([
  ['an emoji and a counter', (word, n) => `### ✅ **${n}. What is ${word}?**\n\n**Answer:**`],
  ['an id above a labelled question', (word, n) => `## FC-00${n}\n**Q:** What is ${word}?\n**A:**`],
])('%s are no part of a question', (_, write) => {
  const text = WORDS.map(([word, answer], at) => `${write(word, at + 1)} ${answer}\n`).join('\n');
  expect(pairs(text)).toEqual(WORDS.map(([word, answer]) => [`What is ${word}?`, answer]));
});

test.each([
  ['a bracket and a point', (word, n) => `${n}). What is ${word}?\n→`],
  ['a label that praises the answer', (word, n) => `## ${n}. What is ${word}?\n**Best Answer**\n`],
])('%s are no part of a card', (_, write) => {
  const text = WORDS.map(([word, answer], at) => `${write(word, at + 1)} ${answer}\n`).join('\n');
  expect(pairs(text)).toEqual(WORDS.map(([word, answer]) => [`What is ${word}?`, answer]));
});

test('a section with no number, after numbered questions, is named and is no card', () => {
  const cards = WORDS.map(([word, answer], at) => `## ${at + 1}. What is ${word}?\n${answer}\n`);
  const text = `${cards.join('\n')}\n## Tools used\nA pencil`;
  expect(pairs(text)).toHaveLength(WORDS.length);
  expect(read(text).unused.map((passage) => passage.text)).toContain('A pencil');
});

test('a letter before a line break names its choice, and a plus in a list names none', () => {
  const card = [['Which swims?\nA. Moth\nB. Otter\nC. Mole', 'Otter']];
  expect(pairs('## Why solar?\n- Costly\n- Needs sun\n+ Free fuel')[0][0]).toBe('Why solar?');
  expect(pairs('Q: Which swims?\nA) Moth\nB) Otter\nC) Mole\nAnswer: B <br>Look it up')).toEqual(
    card,
  );
});

test.each([
  ['labelled links', (word) => `Q: ${word}\nA: https://example.org/${word}\n`],
  ['a list of links', (word) => `${word} - https://example.org/${word}`],
  ['pictures in Obsidian', (word) => `${word}::![](${word}.png)`],
])('answers may be %s', (_, write) => {
  const { deck, doubts } = read(WORDS.map(([word]) => write(word)).join('\n'));
  expect(deck.notes.map(({ text }) => text.question)).toEqual(WORDS.map(([word]) => word));
  for (const { text } of deck.notes) expect(text.answer).toMatch(/^(https:|!\[\])/);
  expect(doubts).toEqual([]);
});

test('a question with no spaces is no title of things to do', () => {
  const text = `1. 下列属于哺乳动物的是（ ）\n- [ ] 青蛙\n- [x] 水獭\n- [ ] 鲤鱼

2. 下列属于鸟类的是\n- [x] 麻雀\n- [ ] 蝙蝠\n- [ ] 蜻蜓`;
  expect(cardsOf(text).map(({ answer }) => answer)).toEqual(['水獭', '麻雀']);
});

test.each(['**Key benefits:**', '3. **Key parts**:', '**Solutions:**', '- Answers with a loom'])(
  '%s within an answer takes no text and no card out of sight',
  (title) => {
    const steps = ['1. Wind the warp on the beam', '2. Throw the shuttle through the shed'];
    const more = steps.map((step) => `${step} again`);
    const text = `Q: How is cloth woven?\nA: So.\n${steps.join('\n')}\n\n${title}\nIn short:\n${more.join('\n')}

Q: What is a reed?\nA: A comb\n\nQ: What is a weft?\nA: A thread`;
    const { deck, unused } = read(text);
    const shown = JSON.stringify([deck.notes, unused]);
    expect(deck.notes).toHaveLength(3);
    expect(shown).toContain('In short:');
    for (const step of more) expect(shown).toContain(step.slice(3));
  },
);

test('a letter that is set as code names its choice', () => {
  const text = '## Question 1\n\nWhich swims?\n\n- A. Moth\n- B. Otter\n- C. Mole\n\nAnswer: `B`';
  expect(pairs(text)).toEqual([['Which swims?\nA. Moth\nB. Otter\nC. Mole', 'Otter']]);
});

test('a bold number is no term, so questions with no answers give no cards', () => {
  const text = WORDS.map(([word], at) => `**${at + 1}.** What is ${word}?\n`).join('\n');
  expect(read(text).deck.notes).toEqual([]);
});

test('the questions after “Solutions” in an answer are no key to a table of contents', () => {
  const contents = WORDS.map(([word], at) => `${at + 1}. [${word}](#q${at + 1})`).join('\n');
  const cards = WORDS.map(
    ([word, answer], at) =>
      `## Q${at + 1}: What is ${word}?\n\n${answer}\n${at === 3 ? '\n**Solutions:**\n- Wait\n' : ''}`,
  );
  const text = `## Contents\n${contents}\n\n${cards.join('\n')}`;
  expect(pairs(text).map(([question]) => question)).toEqual(
    WORDS.map(([word]) => `What is ${word}?`),
  );
});

test('slashes round a pronunciation part no sides', () => {
  const text = WORDS.map(([word, answer]) => `${word};${answer};/${word}/;It is a ${word}.`).join(
    '\n',
  );
  expect(pairs(text)).toEqual(WORDS);
});

test('JSON that was written out as one string is read', () => {
  const cards = WORDS.map(([front, back]) => ({ front, back }));
  expect(pairs(JSON.stringify(JSON.stringify({ cards })))).toEqual(WORDS);
});

test('the codes of two languages name the sides', () => {
  const rows = WORDS.map(([word, answer]) => `${word},Here is a ${word}.,${answer}`);
  expect(pairs(`pl,ex_pl,tr\n${rows.join('\n')}`)).toEqual(WORDS);
});

test.each(['\u2028', '\u0085', '\n', '\t'])('a string of JSON may hold %j', (sign) => {
  const json = `[\n{"question": "Name two${sign}tools", "answer": "oar"},\n{"question": "fog", "answer": "mist"}]`;
  expect(pairs(json)).toEqual([
    [`Name two${sign === '\t' ? sign : '\n'}tools`, 'oar'],
    ['fog', 'mist'],
  ]);
});

test('a missing quote in JSON is still told by its line', () => {
  const json = '[\n{"question": "fog, "answer": "mist"},\n{"question": "oar", "answer": "pole"}]';
  expect(() => read(json)).toThrow('near line 2');
});

test('an explanation above the divider stays in the question', () => {
  const text = WORDS.slice(0, 4).map(
    ([word, answer]) =>
      `## Turn ${word}\n\nInput: ${word}\nExplanation: It is a word.\n\n%\n\n${answer}\n`,
  );
  const cards = pairs(text.join('\n'));
  expect(cards.map(([, answer]) => answer)).toEqual(WORDS.slice(0, 4).map(([, answer]) => answer));
  expect(cards[0][0]).toContain('It is a word.');
});

test('a table with Anki’s formulas is HTML', () => {
  const { notes } = read('square,[$]x^2[/$]\ncube,[$]x^3[/$]\nnothing,zero').deck;
  expect(notes.map(({ format }) => format)).toEqual(['html', 'html', 'html']);
});

test('a column of examples is not the answer beside a reading', () => {
  const text =
    'word\treading\texample_jp\n山\tやま\t山に登りたいと前から思っていた。\n川\tかわ\t川で泳ぐのはとても危ないことだ。';
  expect(pairs(text)).toEqual([
    ['山', 'やま'],
    ['川', 'かわ'],
  ]);
});

const ankiText = (...rows) => `#separator:tab\n${rows.map((row) => row.join('\t')).join('\n')}`;

test.each([
  ['a number', WORDS.map((sides, at) => [`B1.02.00${at}`, sides[0], '(n)', sides[1]]), WORDS],
  ['a part of speech', WORDS.map(([word, answer]) => [word, 'noun', answer]), WORDS],
  [
    'a reading',
    [
      ['山', 'shān', 'hill'],
      ['火', 'huǒ', 'fire'],
    ],
    [
      ['山', 'hill'],
      ['火', 'fire'],
    ],
  ],
])(
  'in Anki’s text, a field with %s is no side, and the cards are known again',
  (_, rows, cards) => {
    expect(pairs(ankiText(...rows))).toEqual(cards);
    expect(pairs(ankiText(...rows), { rules: 1 })).toEqual(rows.map((row) => row.slice(0, 2)));
    expect(read(ankiText(...rows)).deck.notes[0].formerly).toMatchObject({ answer: rows[0][1] });
  },
);

test.each([
  ['numbers', WORDS.map(([word], at) => [String(at + 1), word])],
  ['numbers with a tag', WORDS.map(([word], at) => [String(at + 1), word, 'counting'])],
  [
    'readings with an example',
    [
      ['山', 'やま', '山に登りたいと前から思っていた。'],
      ['川', 'かわ', '川で泳ぐのはとても危ないことだ。'],
    ],
  ],
  ['numbers with an example', WORDS.map(([word], at) => [String(at + 1), word, `See ${word}.`])],
  [
    'questions about a word’s kind',
    WORDS.map(([word, more]) => [`What is ${word}?`, 'noun', more]),
  ],
  ['answers with a remark', WORDS.map(([word, answer]) => [word, answer, `See ${word}.`])],
])('in Anki’s text, %s are the first two fields', (_, rows) => {
  expect(pairs(ankiText(...rows))).toEqual(rows.map((row) => row.slice(0, 2)));
});

const TESTS = [
  ['Which is a bird?', ['oar', 'wren', 'moss'], 1],
  ['Which is a tool?', ['awl', 'fog', 'wasp'], 0],
  ['Which is a plant?', ['tusk', 'hinge', 'reed'], 2],
];
const lettered = (choices, write) => choices.map((text, at) => write('abc'[at], text));

test.each([
  ['a map', 'question,options,answer', (all) => `"{${lettered(all, (l, t) => `'${l}': '${t}'`)}}"`],
  ['arrows', 'MCQ,Choices,Correct', (all) => lettered(all, (l, t) => `${l}-> ${t}`).join(' || ')],
  ['letters', '', (all) => lettered(all, (l, t) => `${l.toUpperCase()}. ${t}`).join(' ')],
  ['semicolons', 'Question,Question Answers,Corect', (all) => all.join(';'), true],
])('choices in one cell are read with %s', (_, header, write, isByText) => {
  const rows = TESTS.map(([q, all, at]) => [q, write(all), isByText ? all[at] : 'abc'[at]]);
  expect(pairs([header, ...rows].join('\n').trim())).toEqual(
    TESTS.map(([q, [a, b, c], at]) => [`${q}\nA. ${a}\nB. ${b}\nC. ${c}`, [a, b, c][at]]),
  );
});

test('answers that are lists stay so beside a grade', () => {
  const rows = TESTS.map(([q, all, at]) => [q, all.join('; '), 'ABC'[at]]);
  expect(pairs(rows.map((row) => row.join('\t')).join('\n'))).toEqual(
    rows.map((row) => row.slice(0, 2)),
  );
});

test('beside the first of its items, a list goes below that answer', () => {
  const rows = TESTS.map(([q, all]) => [q, all.join('; '), all[0]]);
  expect(cardsOf(rows.map((row) => row.join('\t')).join('\n'))).toMatchObject(
    rows.map(([question, extra, answer]) => ({ question, answer, extra })),
  );
});

test('Obsidian’s cards are read within quotations', () => {
  const text = '#flashcards\n> fog::mist\n<!--SR:!2025-03-29,2,248-->\n\n> oar\n>?\n> a pole\n';
  expect(pairs(text)).toEqual([
    ['fog', 'mist'],
    ['oar', 'a pole'],
  ]);
});

test('a lone sign does not make English a Cyrillic text', () => {
  const { deck } = readTextDeck(Buffer.from('area,base × height\nfog,mist', 'latin1'));
  expect(deck.notes[0].text.answer).toBe('base × height');
});

test('two columns in one language are not the two sides', () => {
  const rows = WORDS.map(([word, answer]) => [`el ${answer}`, answer, word]);
  expect(pairs(['spanish_full,spanish_word,english', ...rows].join('\n'))).toEqual(
    rows.map(([full, , word]) => [full, word]),
  );
});

test('the examples’ HTML is formatting, though the sides have none', () => {
  const rows = WORDS.map(([word, answer]) => [word, answer, `See the <b>${word}</b>.`]);
  const [card] = cardsOf(['word,meaning,example', ...rows].join('\n'));
  expect(card).toMatchObject({ question: 'fog', answer: 'gofo', extra: 'See the fog.' });
});

test('the examples’ HTML does not hide a tag that is an answer', () => {
  const rows = [...WORDS, ['bold', '<b>']].map((sides) => [...sides, 'See <i>this</i>.']);
  expect(pairs(['word,meaning,example', ...rows].join('\n')).at(-1)).toEqual(['bold', '<b>']);
});

test('years in a row are no row numbers', () => {
  const rows = WORDS.map(([word, more], at) => [String(1914 + at), word, `See ${more}.`]);
  expect(pairs(rows.join('\n'))).toEqual(rows.map((row) => row.slice(0, 2)));
});

test('a break written as \\n may have a space on each side', () => {
  const text = WORDS.map(([word, answer]) => `${word}\t${answer} \\n Said of a ${word}.`);
  expect(pairs(text.join('\n'))[0]).toEqual(['fog', 'gofo\nSaid of a fog.']);
});

test('quotes round every meaning of a word list come off, and those of sayings stay', () => {
  const csv = (end) => WORDS.map(([word, answer]) => `${word},"""${answer}${end}"""`).join('\n');
  expect(pairs(csv(''))).toEqual(WORDS);
  expect(pairs(csv('!'))[0]).toEqual(['fog', '"gofo!"']);
});

test('the signs in a web address part nothing', () => {
  const address = (word) => `https://example.org/pic?id=${word}&w=9&h=9&crop=1`;
  const rows = WORDS.map(([word, answer]) => `${word}, ${answer}, ${address(word)}`);
  expect(pairs(rows.join('\n'))).toEqual(WORDS);
});

test('a separator that touches tags has no rival in them', () => {
  const rows = WORDS.map(([word], at) => `${word};<kbd>Ctrl</kbd>+<span>F${at}</span>`);
  expect(read(rows.join('\n')).doubts.join()).not.toMatch(/could part/);
});

test('a single bullet within a quotation is only its text', () => {
  const text = WORDS.map(([word, answer]) => `**Question:** What is ${word}?\n\n> * ${answer}\n`);
  expect(pairs(text.join('\n')).map(([, answer]) => answer)).toEqual(WORDS.map(([, one]) => one));
});

test('Logseq’s links show their text, and its code and pictures stay', () => {
  const text = '- On [[2 May]]? #card\n  - `rows[[1]]` ![[map.png]] [[Oslo]]';
  expect(read(text).deck.notes[0].text).toMatchObject({
    question: 'On 2 May?',
    answer: '`rows[[1]]` ![[map.png]] Oslo',
  });
});

test('a sentence that quotes how cards are written is no card', () => {
  const list = WORDS.map(([word, answer], at) => `${at + 1}. ${word}:: ${answer}`).join('\n');
  expect(pairs(`**user**: Write them as "Term::Meaning"\n\n${list}`)).toEqual(WORDS);
  expect(pairs(`Say "hi"::Di "hola"\nSay "bye"::Di "adiós"`)).toHaveLength(2);
});

test('headings that count cards within lettered parts are questions, A1 too', () => {
  const cards = WORDS.slice(0, 6).map(([word, answer]) => [`What is ${word}?`, answer]);
  const part = (letter, some) =>
    `## Part ${letter}\n\n${some.map(([q, a], at) => `### ${letter}${at + 1}. ${q}\n**A:** ${a}\n`).join('\n')}`;
  expect(pairs(`${part('A', cards.slice(0, 3))}\n${part('B', cards.slice(3))}`)).toEqual(cards);
});

test('a heading that asks about the statement in the heading above is one question with it', () => {
  const text = WORDS.map(
    ([word, answer], at) => `### ${at + 1}. You see a ${word}.\n\n### What is it?\n\n${answer}\n`,
  );
  expect(pairs(text.join('\n'))[1]).toEqual(['You see a kettle. What is it?', 'eltteko']);
});

test.each([
  [
    'each opens with its verdict',
    'Antwortmöglichkeiten:\nA) Falsch: Moth\nB) Korrekt: Otter\nC) Falsch: Mole',
    'Otter',
  ],
  ['the key is a list', 'A) Moth\nB) Otter\nC) Mole\nAnswers:\n- Otter\n- Mole', 'Otter\nMole'],
  ['the key has a Chinese label', 'A) Moth\nB) Otter\nC) Mole\nBack: 【答案】(B) Otter', 'Otter'],
])('choices are found where %s', (_, rest, answer) => {
  const text = ['swims', 'dives'].map((verb) => `Question: Which ${verb}?\n${rest}\n`).join('\n');
  expect(read(text).deck.notes[0].text).toEqual({
    question: 'Which swims?\nA. Moth\nB. Otter\nC. Mole',
    answer,
    extra: '',
  });
});

test('a translation that is the example’s, and not the word’s, is doubted', () => {
  const doubts = (end) =>
    read(
      [
        'word,sentence,translation',
        ...WORDS.map(([word, answer]) => `${word},I see a ${word}.,${answer}${end}`),
      ].join('\n'),
    ).doubts.join();
  expect(doubts(' veo.')).toMatch(/translate “sentence”/);
  expect(doubts('')).toBe('');
});

test('questions that are only ids are doubted', () => {
  const rows = WORDS.map(([word], at) => `L1-${String(at).padStart(4, '0')} :: ${word}`);
  expect(read(rows.join('\n'), { layout: 'obsidian' }).doubts.join()).toMatch(/only dates or ids/);
});

test('among a few unmarked cards, a question within an answer is named', () => {
  const text =
    'What is a wren?\nA bird\n\nWhat is a vole?\nWhere does it live?\nA rodent\nIn banks';
  expect(read(text, { layout: 'paragraphs' }).deck.warnings.join()).toMatch(
    /question within.*vole/,
  );
});

test('an example after the list’s own sign goes below the answer', () => {
  const lines = WORDS.map(
    ([word, answer], at) => `${word} : ${answer}${at % 4 === 3 ? '' : ` : I see the ${word} now.`}`,
  );
  expect(pairs(lines.join('\n'))).toEqual(WORDS);
  expect(cardsOf(lines.join('\n'))[0].extra).toBe('I see the fog now.');
});
