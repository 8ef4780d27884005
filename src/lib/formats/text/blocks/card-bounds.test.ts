import { expect, test } from 'vitest';
import { pairs, read, remarksOn } from '../../../../../tests/support/reading';

const CARDS = [
  ['Who wrote Emma?', 'Austen'],
  ['Where is Lima?', 'Peru'],
  ['How is tea made?', 'Boil, then steep'],
  ['What is Sn?', 'Tin'],
];
const withThird = (answer) => CARDS.with(2, [CARDS[2][0], answer]);
const each = (cards, write) => cards.map((card, at) => write(...card, at + 1)).join('\n\n');
const framed = (cards, start = 'START\nBasic', end = 'END') =>
  each(cards, (q, a) => `${start}\n${q}\nBack:\n${a}\n${end}`);
const sides = (text) => read(text).deck.notes.map(({ text }) => [text.question, text.answer]);

test('a numbered list in one question’s fold is no key to the others', () => {
  const cards = withThird('Two steps:\n1. Boil\n2. Steep');
  const write = (q, a, n) =>
    `**Q${n}: ${q}**\n\n<details>\n<summary>Answers</summary>\n\n${a}\n\n</details>`;
  expect(sides(each(cards, write))).toEqual(cards);
});

test.each([
  ['START\n\nBasic', 'END'],
  ['START\n Basic', 'END '],
])('%j and %j are no part of a card', (start, end) => {
  expect(pairs(framed(CARDS, start, end))).toEqual(CARDS);
});

test.each(['## Steps\nBoil, then steep', 'Boil.\n\n---\n\nSteep.'])(
  'an answer may be %j',
  (answer) => {
    expect(sides(framed(withThird(answer)))).toEqual(withThird(answer));
  },
);

test('another word for a question within a fold begins no card', () => {
  const cards = withThird('Boil.\n\nQuestion: too hot?\n\nThen wait.');
  const write = (q, a) => `Q: ${q}\n\n<details>\n<summary>Show</summary>\n\n${a}\n\n</details>`;
  expect(sides(each(cards, write))).toEqual(cards);
});

test('clozes below their sources are the cards', () => {
  const text = each(CARDS, (q, a, n) => `- From lesson ${n}\n  - ${q} {{c1::${a}}}`);
  expect(pairs(text)).toEqual(CARDS.map(([q, a]) => [`${q} [...]`, a]));
});

test('a model in an opening comment is no card', () => {
  const comment = '# ====\n# Format:\n#   Q: the question\n#   A: its answer\n# ====';
  expect(pairs(`${comment}\n\n${each(CARDS, (q, a) => `Q: ${q}\nA: ${a}`)}`)).toEqual(CARDS);
});

test('a remark below a cloze is on its back', () => {
  const text = 'Lima is in {{c1::Peru}}.\nExtra: On the coast\n\nSn is {{c1::tin}}.';
  expect(read(text).deck.notes[0].text).toEqual({
    question: 'Lima is in {{c1::Peru}}.',
    answer: '',
    extra: 'On the coast',
  });
});

test.each([
  ['**Erklärung:** An der Küste', 'An der Küste'],
  ['Back Extra: On the coast', 'On the coast'],
  ['Why: It was founded\nby the sea', 'It was founded\nby the sea'],
])('%j below a cloze is on its back, as below an answer', (remark, extra) => {
  const text = `Lima is in {{c1::Peru}}.\n${remark}\n\nSn is {{c1::tin}}.`;
  expect(read(text).deck.notes[0].text).toMatchObject({
    question: 'Lima is in {{c1::Peru}}.',
    extra,
  });
});

test('a rule below a cloze is no part of it', () => {
  const text =
    'Q: What is Sn?\nA: Tin\n\nC: Lima is in [Peru].\n\n---\n\n## More\n\nQ: Fe?\nA: Iron';
  expect(pairs(text)[1]).toEqual(['Lima is in [...].', 'Peru']);
});

test('hashtags that recur after the questions are their tags', () => {
  const { notes } = read(each(CARDS, (q, a) => `Q: ${q} #quiz #term/1\nA: ${a}`)).deck;
  expect(notes.map(({ text, tags }) => [text.question, tags])).toEqual(
    CARDS.map(([q]) => [q, ['quiz', 'term/1']]),
  );
});

test('hashtags that differ are what is asked', () => {
  const cards = ['main', 'menu', 'logo', 'news'].map((id) => [
    `What does this select? #${id}`,
    `The ${id}`,
  ]);
  expect(pairs(each(cards, (q, a) => `Q: ${q}\nA: ${a}`))).toEqual(cards);
});

test('a first choice may stand on its question’s line', () => {
  const text = each(
    CARDS,
    (q, a, n) => `${n}. ${q}${n === 2 ? ' ' : '\n'}a) Salt\nb) ${a} ✓\nc) Wool`,
  );
  expect(pairs(text)).toEqual(CARDS.map(([q, a]) => [`${q}\nA. Salt\nB. ${a}\nC. Wool`, a]));
});

test('an answer’s parts may begin on its label’s line', () => {
  const text = each(CARDS, (q, a) => `Q: ${q}\nA: a) ${a}\nb) Nothing else`);
  expect(pairs(text)).toEqual(CARDS.map(([q, a]) => [q, `a) ${a}\nb) Nothing else`]));
});

test('a card that is left out does not hide other lines that are on no card', () => {
  const [first, last, ...rest] = Array.from(
    { length: 40 },
    (_, n) => `Q: What is twice ${n}?\nA: It is ${n * 2}`,
  );
  const remarks = (...parts) => remarksOn([first, ...parts, ...rest, 'Q: Why?', last].join('\n\n'));
  expect(remarks()).toBe('');
  expect(remarks('---', 'Lead melts at 327 degrees.', '---')).toMatch(/on no card, from line 6/);
});

test.each([
  ['For water, give:\na) the formula\nb) the boiling point', 'a) H2O\nb) 100 °C'],
  ['Solve:\n(a) 2x = 6\n(b) x + 1 = 5', '(a) 3, (b) 4'],
])('the parts of %j, each with its answer, are no choices', (question, answer) => {
  expect(pairs(`Q: ${question}\nA: ${answer}`)).toEqual([[question, answer]]);
});

test.each(['', '\nExtra: So it is.'])('a sentence may open with its deletion%j', (below) => {
  const text = each(CARDS, (q, a) => `{{c1::${a}}} answers “${q}”.${below}`);
  expect(pairs(text)).toEqual(CARDS.map(([q, a]) => [`[...] answers “${q}”.`, a]));
  expect(remarksOn(text)).toBe('');
});

test('an example below a cloze stays on its front', () => {
  const text =
    'This is {{c1::a simile}}.\nExample: Like a rose.\n\nThis is {{c1::a pun}}.\nExample: A grave man.';
  expect(pairs(text)[0]).toEqual(['This is [...].\nExample: Like a rose.', 'a simile']);
});

test('a hashtag that a question points at is no tag, however often it comes', () => {
  const cards = ['do', 'search', 'need', 'paste'].map((verb) => [
    `What does this ${verb}? #include`,
    `A file to ${verb}`,
  ]);
  expect(pairs(each(cards, (q, a) => `Q: ${q}\nA: ${a}`))).toEqual(cards);
});

test('answers may all open with #', () => {
  const cards = [
    ['White in CSS?', '#fff'],
    ['Black in CSS?', '#000'],
    ['Red in CSS?', '#f00'],
    ['Blue in CSS?', '#00f'],
  ];
  expect(pairs(cards.map((card) => card.join(' ')).join('\n'))).toEqual(cards);
});

test.each([
  (q, a) =>
    `#### ${q}\n- A) Salt\n- B) ${a}\n\n{{< fold title="Answer" >}}\nB) ${a}\n{{< /fold >}}`,
  (q, a, n) =>
    `#### ${n}. ${q}\n\n<div class="letters" markdown>\n1. Salt\n2. ${a}\n</div>\n\n??? question "Show Answer"\n    The correct answer is **B**.`,
])('a site’s boxes are on no card (%#)', (write) => {
  expect(pairs(each(CARDS, write))).toEqual(CARDS.map(([q, a]) => [`${q}\nA. Salt\nB. ${a}`, a]));
});

test('rules round a folded answer are no part of it', () => {
  const write = (q, a) => `<details>\n<summary>${q}</summary>\n\n<hr>\n${a}\n<hr>\n</details>`;
  expect(pairs(each(CARDS, write))).toEqual(CARDS);
});

test('terms with long definitions after an equals sign are cards, and their titles are not', () => {
  const cards = Array.from({ length: 16 }, (_, n) => [
    `Rule ${n}`,
    `It says what the player in seat ${n} may do once the dealer has turned up the last card.`,
  ]);
  const lines = cards.map((card, n) => (n % 8 ? '' : `\n# Part ${n}\n`) + card.join('='));
  expect(pairs(lines.join('\n'))).toEqual(cards);
});

test('a key below choices with no letters may name several', () => {
  const text = CARDS.map(([q, a], n) => `${q}\n${a}\nSalt\nWool\n${n === 1 ? 'AC' : 'A'}`).join(
    '\n',
  );
  expect(pairs(text).map(([, answer]) => answer)).toEqual(
    CARDS.map(([, a], n) => (n === 1 ? `${a}\nWool` : a)),
  );
});
