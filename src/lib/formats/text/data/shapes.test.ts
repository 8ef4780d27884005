import { expect, test } from 'vitest';
import { cardsOf, pairs, read, remarksOn } from '../../../../../tests/support/reading';
import { ASKED } from '../../../../../tests/support/sample-pairs';

const json = JSON.stringify;
const WORDS = Object.entries({
  fog: 'niebla',
  hinge: 'bisagra',
  question: 'pregunta',
  answer: 'respuesta',
  wasp: 'avispa',
  thimble: 'dedal',
  oar: 'remo',
  moss: 'musgo',
});

test('a map of words may have `question` and `answer` among them', () => {
  expect(pairs(json(Object.fromEntries(WORDS)))).toEqual(WORDS);
});

test('so may a long map of records', () => {
  const words = Array.from({ length: 70 }, (_, at) => [`w${at}x`, `meaning ${at} of it`]);
  const all = [...words, ['問題', 'problem']];
  const records = all.map(([word, definition]) => [word, { definition, level: 5 }]);
  expect(pairs(json(Object.fromEntries(records)))).toEqual(all);
});

test('groups in a list may each have a map of words', () => {
  const groups = [
    {
      id: 'a',
      title: 'First',
      entries: Object.fromEntries(WORDS.slice(0, 2).concat(WORDS.slice(4, 6))),
    },
    {
      id: 'b',
      title: 'Second',
      entries: { oar: 'remo', moss: 'musgo', reed: 'caña', tusk: 'colmillo' },
    },
  ];
  const cards = cardsOf(json({ groups }));
  expect(cards).toHaveLength(8);
  expect(cards[0]).toMatchObject({ subject: 'First', question: 'fog', answer: 'niebla' });
  expect(cards[7]).toMatchObject({ subject: 'Second', question: 'tusk', answer: 'colmillo' });
});

test('lists within a list are read as one', () => {
  const cards = WORDS.map(([question, answer]) => ({ question, answer }));
  expect(pairs(json([cards.slice(0, 4), cards.slice(4)], null, 1))).toEqual(WORDS);
});

test('a side that is an object keeps its formula and its other fields', () => {
  const cards = [2, 3, 4].map((n) => ({
    question: { text: 'Derive', math: `x^${n}`, type: 'text' },
    answer: { text: 'Derive', math: `${n}x^${n - 1}`, hint: 'Power rule' },
  }));
  expect(read(json({ cards })).deck.notes[1].text).toEqual({
    question: 'Derive\n$$x^3$$',
    answer: '$$3x^2$$',
    extra: 'hint of answer side: Power rule',
  });
});

test('a sentence before the question is on the front, and one after it is an example', () => {
  const [sentence, question] = ['The otter swims.', 'Which word is the verb?'];
  expect(pairs(json([{ sentence, question, answer: 'swims' }]))).toEqual([
    [`${question}\n${sentence}`, 'swims'],
  ]);
  expect(cardsOf(json([{ question, sentence, answer: 'swims' }]))).toMatchObject([
    { question, extra: sentence },
  ]);
});

test('answers that only repeat their questions are doubted', () => {
  const cards = WORDS.map(([word]) => ({ question: `the ${word}`, answer: `the ${word}` }));
  expect(remarksOn(json(cards))).toMatch(/only repeat their question/);
});

test('cards of several kinds may name their sides in several ways', () => {
  const items = [
    { text: 'Lima is in {{c1::Peru}}.' },
    { question: 'Who wrote Emma?', answer: 'Austen' },
    { front: 'Sn', back: 'Tin' },
  ];
  expect(pairs(JSON.stringify(items))).toEqual([
    ['Lima is in [...].', 'Peru'],
    ['Who wrote Emma?', 'Austen'],
    ['Sn', 'Tin'],
  ]);
});

test('unchanging flags and ids of groups are on no card', () => {
  const cards = [
    ['Year', '%Y'],
    ['Month', '%m'],
    ['Day', '%d'],
    ['Hour', '%H'],
  ];
  const items = cards.map(([front, code]) => ({
    front,
    back: code,
    topicId: 'topic-dates',
    active: true,
  }));
  const listed = cardsOf(JSON.stringify(items));
  expect(listed.map(({ question, answer, extra }) => [question, answer, extra])).toEqual(
    cards.map((card) => [...card, undefined]),
  );
});

test('what a cloze has on its back is listed apart from its key', () => {
  const items = [{ front: 'Lima is in {{c1::Peru}}.', back: 'On the coast' }];
  expect(cardsOf(JSON.stringify(items))).toMatchObject([{ answer: 'Peru', extra: 'On the coast' }]);
});

test('code in backticks is formatting, and other cards stay plain', () => {
  const cards = [
    { q: 'What does `ls` do?', a: 'It lists files' },
    { q: 'Which command makes a folder?', a: '`mkdir`' },
    { q: 'Which pattern gives `find` every script?', a: '**/*.js' },
  ];
  expect(read(JSON.stringify(cards)).deck.notes.map(({ format }) => format)).toEqual([
    'markdown',
    'markdown',
    'plain',
  ]);
});

test('flagged choices may each have an explanation, in any language', () => {
  const choice = (buchstabe, inhalt, stimmt) => ({
    buchstabe,
    begründung: `Zu ${inhalt}`,
    inhalt,
    stimmt,
  });
  const cards = ['Otter', 'Igel', 'Wal'].map((name, at) => ({
    frage: `Welches ist Säugetier ${at}?`,
    antworten: [choice('A', 'Forelle', false), choice('B', name, true)],
  }));
  expect(read(JSON.stringify(cards)).deck.notes[0].text).toEqual({
    question: 'Welches ist Säugetier 0?\nA. Forelle\nB. Otter',
    answer: 'Otter',
    extra: 'Zu Otter',
  });
});

test('pictures that are named by their files are missed aloud', () => {
  const cards = ['ulna', 'femur'].map((a) => ({
    q: `Which bone is ${a.length}?`,
    a,
    image: `img/${a}.jpg`,
  }));
  expect(read(JSON.stringify(cards)).deck.warnings).toEqual([
    expect.stringMatching(/^2 cards name pictures/),
  ]);
});

test('YAML with rounds of questions is not read by its labels', () => {
  const item = (n) => `      - question: "What is twice ${n}?"\n        answer: "It is ${n * 2}"\n`;
  const slide = '      - question: "slides/map.tex"\n        answer_slide: "slides/key.tex"\n';
  const round = (n) =>
    `  - title: Round ${n}\n    questions:\n${[1, 2, 3, 4].map((at) => item(n * 10 + at)).join('')}${slide}`;
  const { deck } = read(`title: Quiz\nrounds:\n${round(1)}${round(2)}`);
  expect([deck.format, deck.notes.length, deck.leftOut.length]).toEqual(['yaml', 8, 2]);
});

test('a dictionary’s definitions are the answer, and its other fields go below', () => {
  const entry = {
    word: 'moss',
    meanings: [
      { partOfSpeech: 'noun', definitions: [{ definition: 'A plant', example: 'Damp moss' }] },
      {
        partOfSpeech: 'verb',
        definitions: [{ definition: 'To cover', synonyms: ['coat', 'clad'] }],
      },
    ],
  };
  expect(cardsOf(json([entry]))).toMatchObject([
    {
      question: 'moss',
      answer: 'A plant\nTo cover',
      extra: 'part of speech: noun\nverb\nDamp moss\nsynonyms: coat, clad',
    },
  ]);
});

test('a word may be paired with a list of its meanings', () => {
  const pairsOfLists = WORDS.map(([word, meaning]) => [word, [meaning, 'etc.']]);
  expect(pairs(json(pairsOfLists))).toEqual(WORDS.map(([q, a]) => [q, `${a}\netc.`]));
});

test('each subject may have its own lists of questions and answers', () => {
  const lists = (name, words) => ({
    [`questions_${name}`]: words.map(([word]) => word),
    [`answers_${name}`]: words.map(([, meaning]) => meaning),
  });
  const text = json({ ...lists('Easy', WORDS.slice(0, 2)), ...lists('Hard', WORDS.slice(2)) });
  expect(pairs(text)).toEqual(WORDS);
  expect(cardsOf(text)[2].subject).toMatch(/Hard$/);
});

test('a record that is kept as text is opened, unless it is a side', () => {
  const rows = WORDS.map(([front, back]) => ({ value: json({ front, back }) }));
  expect(pairs(json(rows))).toEqual(WORDS);
  const card = { question: 'An object in JSON?', answer: '{"a": 1}' };
  expect(pairs(json([card]))).toEqual([Object.values(card)]);
});

test('words with no kanji keep their place and their side', () => {
  const words = [
    { kanji: '霧', kana: 'きり', english: 'fog' },
    { kana: 'やかん', english: 'kettle' },
    { kanji: '苔', kana: 'こけ', english: 'moss' },
    { kana: 'はしご', english: 'ladder' },
    { kanji: '牙', kana: 'きば', english: 'tusk' },
    { kana: 'オール', english: 'oar' },
    { kanji: '蜂', kana: 'はち', english: 'wasp' },
  ];
  expect(pairs(json(words))).toEqual(words.map((one) => [one.kanji ?? one.kana, one.english]));
});

test('a question with one choice has that for its answer', () => {
  const options = (...texts) => texts.map((option, at) => ({ option, checked: at === 0 }));
  const questions = [
    { question: 'Which swims?', options: options('Otter', 'Moth') },
    { question: 'How many legs has a wasp?', options: options('Six') },
  ];
  expect(pairs(json(questions))).toEqual([
    ['Which swims?\nA. Otter\nB. Moth', 'Otter'],
    ['How many legs has a wasp?', 'Six'],
  ]);
});

test('definitions that ask for their terms stay the answers, and the preview doubts it', () => {
  const riddles = WORDS.map(([term], at) => ({ term, definition: `What is thing ${at} called?` }));
  expect(pairs(json(riddles))).toEqual(riddles.map(Object.values));
  expect(remarksOn(json(riddles))).toMatch(/may need swapping/);
  const phrases = ['お元気ですか', 'いくらですか', '何時ですか', 'どこですか'];
  expect(remarksOn(json(phrases.map((term, at) => ({ ...riddles[at], term }))))).toBe('');
});

test('a deck may keep its list of cards as text', () => {
  const cards = json(WORDS.map(([front, back]) => ({ front, back })));
  expect(pairs(json({ id: 7, title: 'Words', content: cards }))).toEqual(WORDS);
});

test('cards that are kept as text hide none of the deck’s other cards', () => {
  const cards = WORDS.map(([front, back]) => ({ front, back }));
  const deck = { old: json(cards.slice(0, 2)), new: json(cards.slice(2, 4)), more: cards.slice(4) };
  expect(pairs(json(deck))).toEqual(WORDS);
});

test.each(['NaN', 'None', 'undefined'])('a bare %s is a field with nothing in it', (nothing) => {
  const items = WORDS.map(([q, a]) => `{"front": "${q}", "back": "${a} None"}`);
  const text = `[${items.join()}, {"front": "loom", "back": ${nothing}}]`;
  expect(pairs(text)).toEqual(WORDS.map(([q, a]) => [q, `${a} None`]));
  expect(read(text).deck.leftOut).toHaveLength(1);
});

test('YAML may have comments between its fields, and `#` within its blocks', () => {
  const items = WORDS.map(
    ([q, a]) => `- question: |-\n    # ${q}\n  # from a book\n  answer: ${a}`,
  );
  expect(pairs(items.join('\n\n'))).toEqual(WORDS.map(([q, a]) => [`# ${q}`, a]));
});

test('a word’s list of forms is part of its card', () => {
  const forms = [{ person: 'first', tense: 'past' }];
  const verbs = WORDS.map(([entry, meaning]) => ({ entry, meaning, forms }));
  expect(pairs(json({ verbs }))).toEqual(WORDS);
});

test('a quoted text in YAML may go on at any indentation', () => {
  const items = WORDS.map(([q, a]) => `  - question: "Say\n\n${q}"\n    answer: ${a}`);
  expect(pairs(`cards:\n${items.join('\n')}`)).toEqual(WORDS.map(([q, a]) => [`Say\n${q}`, a]));
});

test('choices and their solutions may be named in Italian', () => {
  const items = WORDS.map(([q, a]) => ({
    domanda: q,
    opzioni: ['sì', a, 'mai'],
    soluzioni: ['sì', a],
  }));
  expect(pairs(json(items)).map(([, a]) => a)).toEqual(WORDS.map(([, a]) => `sì\n${a}`));
});

test('in a list of pairs, one may have a further field', () => {
  const words = ['fog', 'ford', 'heath', 'hinge', 'kiln', 'wasp'];
  const items = words.map((word, at) => ({ [word]: `n${at}`, ...(at === 0 && { note: 'Damp' }) }));
  const cards = cardsOf(JSON.stringify(items));
  expect(cards.map(({ question }) => question)).toEqual(words);
  expect(cards[0]).toMatchObject({ answer: 'n0', extra: 'Damp' });
});

test('synonyms that were taken for the questions are doubted', () => {
  const items = ['up', 'out', 'in', 'off', 'on', 'by'].map((prep, at) => ({
    verb: 'give',
    prep: at % 2 ? 'up' : 'in',
    definition: `to do a thing ${prep}`,
    synonyms: [`yield ${prep}`, 'cede'],
  }));
  expect(remarksOn(JSON.stringify(items))).toContain('No column is named as the question');
});

test.each(['año', 'årskurs', 'レベル', '난이도'])('the field %s keeps its spelling', (name) => {
  const items = WORDS.map(([front, back], at) => ({ front, back, [name]: `x${at % 2}` }));
  expect(cardsOf(json(items))[0].extra).toBe(`${name}: x0`);
});

const RECORDS = WORDS.map(([word, translation]) => ({ word, translation }));

test('what a deck calls its fields is no card', () => {
  const labels = { word: 'Engels', translation: 'Spaans' };
  expect(pairs(json({ name: 'Week 1', labels, words: RECORDS }))).toEqual(WORDS);
});

test.each([
  ['ans', 'answer'],
  ['answerId', 'text'],
])('answers may be ids in %s, with their texts in a second list', (key, name) => {
  const posts = WORDS.map(([question], at) => ({ id: at + 10, question, [key]: (at % 2) + 1 }));
  const kinds = ['old', 'new'].map((answer, at) => ({ id: at + 1, [name]: answer }));
  expect(pairs(json({ posts, kinds }))).toEqual(WORDS.map(([q], at) => [q, kinds[at % 2][name]]));
});

test('a question’s place on the site that it came from is taken off', () => {
  const items = WORDS.map(([q, answer], at) => ({
    question: `Topic 1 - Question #${at + 1}: Say ${q}`,
    answer,
  }));
  expect(pairs(json(items))).toEqual(WORDS.map(([q, a]) => [`Say ${q}`, a]));
});

test('lists of one length below “Which” are doubted', () => {
  const entries = WORDS.map(([q, a]) => [`Which word means ${q}`, [a, 'uno', 'dos', 'tres']]);
  expect(remarksOn(json(Object.fromEntries(entries)))).toContain('may be choices');
});

test('YAML may lack the quotes round a text with a colon', () => {
  const rows = WORDS.with(1, ['Finish the title: Uptown', 'Funk']);
  const items = rows.map(([q, a]) => `    - question: ${q}\n      answer: ${a}`);
  const text = `- name: Round 1\n  questions:\n${items.join('\n')}`;
  expect(read(text).deck.format).toBe('yaml');
  expect(pairs(text)).toEqual(rows);
});

test('YAML from a web page may have a no-break space after an item’s first key', () => {
  const items = WORDS.map(([q, a]) => `- question:\u00a0"${q}"\n  answer:\u00a0|\n    ${a}`);
  expect(pairs(items.join('\n'))).toEqual(WORDS);
});

test.each([
  ['by number', { 1: 'b', 2: 'b', 3: 'a', 4: 'b', 5: 'b', 6: 'b' }],
  ['in order', ['b', 'b', 'a', 'b', 'b', 'b']],
])('a key after the questions may give their letters %s', (_, solutions) => {
  const questions = ASKED.map(([question, right], at) => ({
    number: at + 1,
    question,
    answers:
      at === 2 ? { a: right, b: 'Nobody', c: 'A fox' } : { a: 'Nobody', b: right, c: 'A fox' },
  }));
  expect(pairs(JSON.stringify({ questions, solutions })).map(([, answer]) => answer)).toEqual(
    ASKED.map(([, answer]) => answer),
  );
});

test('plain cards keep their backs beside a question whose back explains its choices', () => {
  const cards = ASKED.map(([front, back]) => ({ front, back }));
  const choices = ['Otter', 'Bat', 'Mole'].map((text, at) => ({ text, correct: at === 1 }));
  const all = pairs(
    JSON.stringify([...cards, { front: 'Which flies?', back: 'It has wings.', choices }]),
  );
  expect(all).toEqual([...ASKED, ['Which flies?\nA. Otter\nB. Bat\nC. Mole', 'Bat']]);
});

test('clues are the question of a record that has only an answer beside them', () => {
  const cluesOf = (clue) => ['It has wings', clue].map((text, at) => ({ level: at + 1, text }));
  const records = ASKED.map(([clue, answer]) => ({ answer, clues: cluesOf(clue) }));
  expect(pairs(json({ riddles: records }))).toEqual(
    ASKED.map(([q, a]) => [`It has wings\n${q}`, a]),
  );
  const asked = ASKED.map(([question, answer]) => ({ question, answer, hints: ['A bird'] }));
  expect(pairs(json(asked))).toEqual(ASKED);
});

test('answers in a second list may have their questions’ ids, in any order', () => {
  const questions = ASKED.map(([question], id) => ({ id, question }));
  const answers = ASKED.map(([, answer], id) => ({ id, answer })).toReversed();
  expect(pairs(json({ questions, answers }))).toEqual(ASKED);
});

test('a test’s questions keep their choices among cards with a front and a back', () => {
  const cards = ASKED.map(([front, back]) => ({ front, back }));
  const last = { question: 'Which flies?', choices: ['Otter', 'Bat', 'Mole'], correct: 'Bat' };
  expect(pairs(json([...cards, last]))).toEqual([
    ...ASKED,
    ['Which flies?\nA. Otter\nB. Bat\nC. Mole', 'Bat'],
  ]);
});
