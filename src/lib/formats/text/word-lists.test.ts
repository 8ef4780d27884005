import { expect, test } from 'vitest';
import { cardsOf, pairs, remarksOn } from '../../../../tests/support/reading';
import { WORDS } from '../../../../tests/support/sample-pairs';

const listOf = (write) => WORDS.map(([word, meaning], at) => write(word, meaning, at)).join('\n');

test.each([
  ['an arrow', (q, a) => `${q} --> ${a}`],
  ['a colon that some answers touch', (q, a, at) => (at % 3 ? `${q} : ${a}` : `${q}\t:${a}`)],
  ['a colon that touches both sides at times', (q, a, at) => `${q}:${at === 2 ? '' : ' '}${a}`],
  ['colons that tabs line up', (q, a) => `${q}\t\t: ${a}`],
  ['wide brackets', (q, a) => `- ${q}【${a}】`],
])('sides are parted by %s', (_, write) => {
  expect(pairs(listOf(write))).toEqual(WORDS);
  expect(remarksOn(listOf(write))).toBe('');
});

test('commands after a tab keep their colon', () => {
  const cards = ['quit', 'write', 'help', 'edit'].map((word) => [word, `:${word}`]);
  expect(pairs(cards.map((card) => card.join('\t')).join('\n'))).toEqual(cards);
});

test('a hyphen may touch both sides where most have a space after it', () => {
  const words = ['fog', 'hinge', 'wasp', 'ford', 'heath', 'lapel', 'kiln', 'weir', 'bog', 'loam'];
  const cards = words.map((word) => [word, `what a ${word} is said to be`]);
  const text = cards.map(([q, a], at) => `${q}-${at % 4 === 3 ? '' : ' '}${a}`).join('\n');
  expect(pairs(text)).toEqual(cards);
});

test('a dictionary’s entries keep their readings and examples below the answer', () => {
  const text = `* F
    *fog* [fɒɡ] (n) niebla
    - Can you see in this fog? (¿Ves con esta niebla?)
    *ford* (n) vado
    - We crossed at the ford.
* H
    *hinge* [hɪndʒ] (n) bisagra
    - Is the hinge loose?
    *heath* [hiːθ] (n) brezal`;
  expect(cardsOf(text)).toMatchObject([
    { question: 'fog', answer: '(n) niebla', extra: expect.stringMatching(/^\[fɒɡ]\nCan you/) },
    { question: 'ford', answer: '(n) vado', extra: expect.stringMatching(/at the ford\.$/) },
    { question: 'hinge', answer: '(n) bisagra' },
    { question: 'heath', answer: '(n) brezal', extra: '[hiːθ]' },
  ]);
});

test('a reading that is kept in an attribute stands above its letters', () => {
  const text = ['山', '川', '空']
    .map(
      (word, at) => `Q: Word ${at}?\nA: <ruby><span>${word}</span><rt data-rt="よみ"></rt></ruby>`,
    )
    .join('\n\n');
  expect(pairs(text).map(([, answer]) => answer)).toEqual(['山', '川', '空']);
});

test('two long maps with the same keys are two lists', () => {
  const mapOf = (name) =>
    Object.fromEntries(Array.from({ length: 70 }, (_, at) => [`sign ${at}`, `${name} ${at}`]));
  const cards = cardsOf(JSON.stringify({ Round: mapOf('round'), Square: mapOf('square') }));
  expect(cards).toHaveLength(140);
  expect(cards[70]).toMatchObject({ subject: 'Square', question: 'sign 0', answer: 'square 0' });
});

test('YAML’s blocks of text are answers, and one in front matter is not', () => {
  expect(pairs(listOf((q, a) => `${q}: >\n  ${a}\n`))).toEqual(WORDS);
  const matter = '---\ntitle: Words\ndescription: >\n  For my class\n---\n\n';
  expect(pairs(matter + listOf((q, a) => `${q} - ${a}`))).toEqual(WORDS);
});

test('a listed term’s meaning may run on in the lines below', () => {
  const meaningOf = (word) =>
    `This is the word that is used for what we call ${word}.\nIt is common.`;
  expect(pairs(listOf((q, a) => `- ${q}: ${meaningOf(a)}\n`))).toEqual(
    WORDS.map(([q, a]) => [q, meaningOf(a)]),
  );
});

test.each(['Vocabulary,Info', 'Pitanje,Odgovor', 'Въпрос,Отговор'])('%s is a header', (names) => {
  expect(pairs(`${names}\n${listOf((q, a) => `${q},${a}`)}`)).toEqual(WORDS);
});

test('a meaning that is wrapped onto an indented line is whole', () => {
  const start = 'this is the word that is used for';
  expect(pairs(listOf((q, a) => `- ${q}: ${start}\n  ${a} and its like`))).toEqual(
    WORDS.map(([q, a]) => [q, `${start} ${a} and its like`]),
  );
});

test('sentences that are cut at their commas are doubted', () => {
  expect(remarksOn(listOf((q, a) => `If you say ${q}, you mean ${a}.`))).toContain('punctuation');
});

test('a word without its quotes in JSON is named by its line', () => {
  const text = `[\n${listOf((q, a, at) => `{"front": "${q}", "back": ${at === 3 ? a : `"${a}"`}},`)}\n]`;
  expect(() => pairs(text)).toThrow('near line 5');
});

test('three names with no rows below are no card', () => {
  expect(pairs('Number,Italian,English\n')).toEqual([]);
  expect(pairs('English,inglés\n')).toEqual([['English', 'inglés']]);
});

test('a wrapped line that opens with half a compound is no card', () => {
  const rest = listOf((q, a) => `${q} - ${a}`);
  const text = `isotope - an atom with other neutrons, of which there are\nshort- and long-lived kinds\n${rest}`;
  expect(pairs(text)).toEqual([
    ['isotope', 'an atom with other neutrons, of which there are short- and long-lived kinds'],
    ...WORDS,
  ]);
});

test('a form’s questions may name the columns', () => {
  const rows = listOf((q, a) => `${q},${a}`);
  const text = `What is the word?,What does it mean?\n${rows}`;
  expect(pairs(text)).toEqual(WORDS);
  expect(remarksOn(text)).toContain('but it could be a card');
  expect(pairs(`¿Qué tal?,How are you?\n${rows}`)).toHaveLength(WORDS.length + 1);
});
