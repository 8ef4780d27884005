import { describe, expect, test } from 'vitest';
import { cardsOf, pairs, remarksOn } from '../../../../../tests/support/reading';

const TESTS = [
  ['Which one swims?', ['Otter', 'Mole', 'Wren'], 0],
  ['Which one digs?', ['Trout', 'Mole', 'Swift'], 1],
  ['Which one sings?', ['Vole', 'Pike', 'Wren'], 2],
  ['Which one hunts?', ['Hare', 'Stoat', 'Snail'], 1],
  ['Which one hops?', ['Hare', 'Eel', 'Slug'], 0],
];
const CARDS = TESTS.map(([q, all, right]) => [
  [q, ...all.map((text, at) => `${'ABC'[at]}. ${text}`)].join('\n'),
  all[right],
]);
const lettered = (all, sign = ') ') => all.map((text, at) => 'ABC'[at] + sign + text);
const each = (write, tests = TESTS) =>
  tests.map(([q, all, right], at) => write(q, all, right, at + 1)).join('\n\n');
const marked = (asRight, asWrong) =>
  each((q, all, right) =>
    [q, ...all.map((text, at) => (at === right ? asRight : asWrong)(text, 'abc'[at]))].join('\n'),
  );
const answered = (write) =>
  each(
    (q, all, right, n) =>
      `${n}. ${q}\n${lettered(all).join('\n')}\n${write('ABC'[right], all[right])}`,
  );
const unanswered = (tests) =>
  each((q, all, _, n) => `${n}. ${q}\n${lettered(all).join('\n')}`, tests);
const keyOf = (tests) => tests.map(([, , right], at) => `${at + 1}. ${'abc'[right]}`).join('\n');

test.each(
  Object.entries({
    'ticks and crosses': marked(
      (x) => `- ✅ ${x}`,
      (x) => `- ❌ ${x}`,
    ),
    'GitHub’s name for a tick': marked(
      (x) => `- ${x} :white_check_mark:`,
      (x) => `- ${x}`,
    ),
    'a plus among dashes': marked(
      (x) => `+ ${x}`,
      (x) => `- ${x}`,
    ),
    'a star and no bullets': marked(
      (x) => `*${x}`,
      (x) => x,
    ),
    'round boxes': marked(
      (x) => `(x) ${x}`,
      (x) => `( ) ${x}`,
    ),
    'signs of the author’s own, after Word’s bullets': marked(
      (x) => `\uf0b7\t${x} ##`,
      (x) => `\uf0b7\t${x}`,
    ),
    'starred boxes': marked(
      (x) => `[*] ${x}`,
      (x) => `[] ${x}`,
    ),
    'a sign before the letter': marked(
      (x, a) => `$${a}) ${x}`,
      (x, a) => `${a}) ${x}`,
    ),
    'a remark within bold': marked(
      (x, a) => `- **${a}) ${x} (Resposta Correta)**`,
      (x, a) => `- ${a}) ${x}`,
    ),
    'a label in another language': answered((letter) => `**Poprawna odpowiedź:** ${letter}`),
    'a hidden label': answered((letter) => `<!-- Answer: ${letter} -->`),
    'a key set as code': answered((letter, text) => `Answer: \`${letter}. ${text}\``),
    'a Japanese full stop': answered((letter) => `**解答: ${letter}**。そうです。`),
    'a sentence': answered(
      (letter) => `Answer: Think of rivers. La respuesta correcta es la ${letter}.`,
    ),
    'a letter that opens a fold': answered(
      (letter) => `<details><summary>Answer</summary>\n\n**${letter}.** So it is.\n</details>`,
    ),
    'broken lines': each(
      (q, all, right) => `### ${q}\n${lettered(all, '. ').join('\\\n')}\n\nAnswer: ${'ABC'[right]}`,
    ),
    'two choices a line': each(
      (q, all, right) =>
        `${q}\n- ${lettered(all).join('  ').replace('  C', '\nC')}\nAnswer: ${'ABC'[right]}`,
    ),
    'Chinese commas': each(
      (q, all, right, n) => `${n}. ${q}\n${lettered(all, '、').join('\n')}\n答案：${'ABC'[right]}`,
    ),
    'bare lines and the answer’s text': each(
      (q, all, right) => `${q}\n${all.join('\n')}\nAnswer: ${all[right]}`,
    ),
    'a key with no title': `${unanswered(TESTS)}\n\n---\n\n${keyOf(TESTS)}`,
    'a key with an unknown title': `${unanswered(TESTS)}\n\n# Majibu\n\n${keyOf(TESTS)}`,
    'a key across a table': `${unanswered(TESTS)}\n\n## Answers\n\n| 1 | 2 | 3 | 4 | 5 |\n|-|-|-|-|-|\n| A | B | C | B | A |`,
    'a key for each part, after both': `## Part A\n\n${unanswered(TESTS.slice(0, 3))}\n\n## Part B\n\n${unanswered(TESTS.slice(3))}\n\n## Answers\n\n### Part A\n${keyOf(TESTS.slice(0, 3))}\n\n### Part B\n${keyOf(TESTS.slice(3))}`,
    'lists and keys in another language': JSON.stringify(
      TESTS.map(([tresc, odp, right]) => ({ tresc, odp, dobra: 'ABC'[right] })),
    ),
    'a field for each choice': JSON.stringify(
      TESTS.map(([question, all, right]) => ({
        question,
        ...Object.fromEntries(all.map((text, at) => ['abc'[at], { text, correct: at === right }])),
      })),
    ),
    'each choice’s letter beside it': JSON.stringify(
      TESTS.map(([question, all, right]) => ({
        question,
        correct_answer: 'ABC'[right],
        answers: all.map((value, at) => ({ option: 'ABC'[at], value })),
      })),
    ),
    'names that say nothing': [
      'soal,pil1,pil2,pil3,kunci',
      ...TESTS.map(([q, all, right]) => [q, ...all, 'ABC'[right]].join()),
    ].join('\n'),
    'one question that lacks its number': each(
      (q, all, right, n) =>
        `${n < 5 ? `Question ${n}: ` : ''}${q}\n\n${lettered(all).join('\n')}\nAnswer: ${'ABC'[right]}`,
    ),
    'a break after each': marked(
      (x, a) => `**${a}. ${x}** <br>`,
      (x, a) => `${a}. ${x} <br>`,
    ),
    'doubled bars': TESTS.map(([q, all, right]) => [q, ...all, right + 1].join('||')).join('\n'),
    'a key of any name': JSON.stringify(TESTS.map(([q, opts, c]) => ({ q, opts, c }))),
    'flags of any name': JSON.stringify(
      TESTS.map(([txt, all, right]) => ({
        txt,
        ans: all.map((one, at) => ({ mark: at === right, txt: one })),
      })),
    ),
    'both a number and a text': JSON.stringify(
      TESTS.map(([question, options, right]) => ({
        question,
        correct_option: 1,
        correct_answer: options[right],
        options,
      })),
    ),
    'a header in Spanish': [
      'pregunta,opcion1,opcion2,opcion3,correcta',
      ...TESTS.map(([q, all, right]) => [q, ...all, all[right]].join()),
    ].join('\n'),
  }),
)('a test with %s gives its choices and the right ones', (_, text) => {
  expect(pairs(text)).toEqual(CARDS);
});

test('the letter in a question’s gap is its key, and is not shown', () => {
  const text = each(
    (q, all, right, n) => `${n}. ${q} (${'ABC'[right]})\n${lettered(all).join('\n')}`,
  );
  expect(pairs(text)[1]).toEqual(['Which one digs? ( )\nA. Trout\nB. Mole\nC. Swift', 'Mole']);
});

test('a score table after the key is on no card', () => {
  const text = `${unanswered(TESTS)}\n\nAnswers\n${keyOf(TESTS)}\n\nYour score\n- 5 right: well done`;
  expect(cardsOf(text).at(-1)).toEqual(expect.not.objectContaining({ extra: expect.anything() }));
});

test('a choice may be wrapped, and one that is code keeps its lines', () => {
  const code = (text) => `\`\`\`py\nif x:\n    ${text}\n\`\`\``;
  const text = `Question 1: Which swims?
A. The otter, which lives
by rivers
B. The mole
Answer: A

Question 2: Which stops the loop?
A.
${code('pass')}
B.
${code('break')}
Answer: B`;
  const [wrapped, coded] = pairs(text);
  expect(wrapped[1]).toBe('The otter, which lives by rivers');
  expect(coded[1]).toMatch(/^if x:\s+break$/);
  expect(coded[0]).toMatch(/pass[^]*break/);
});

test('an answer in bold above its remarks is no choice', () => {
  const text = each((q, all) => `${q}\n- **${all[0]}**\n- See ${all[1]}\n- See ${all[2]}`);
  expect(pairs(text)[0]).toEqual(['Which one swims?', 'Otter\nSee Mole\nSee Wren']);
});

describe('the preview names', () => {
  test('lists that may be choices with none marked', () => {
    expect(remarksOn(each((q, all) => [q, ...all].join('\n')))).toMatch(/may be choices/);
    expect(remarksOn(JSON.stringify(TESTS.map(([a, l]) => ({ a, l }))))).toMatch(
      /nothing says which/,
    );
  });

  test('one question among many that was cut off', () => {
    const text = `${answered((letter) => `Answer: ${letter}`)}\n\n6. Which one flies?\na) Bat\nb) Cod\nc`;
    expect(remarksOn(text)).toMatch(/not read as multiple choice, as in “Which one flies/);
  });
});

test('bold marks the right one of four choices, but one of three is left as a list and doubted', () => {
  const text = (more) =>
    each((q, all, right) =>
      [q, ...[...all, ...more].map((x, at) => (at === right ? `- **${x}**` : `- ${x}`))].join('\n'),
    );
  expect(pairs(text(['Toad']))).toEqual(CARDS.map(([q, answer]) => [`${q}\nD. Toad`, answer]));
  expect(pairs(text([]))[0]).toEqual(['Which one swims?', 'Otter\nMole\nWren']);
  expect(remarksOn(text([]))).toMatch(/may be choices/);
});

const SWIMMERS = [
  ['Which of these swims best?', ['Bat', 'Otter', 'Mole', 'Hare'], 1],
  ['Which of these can fly?', ['Bat', 'Otter', 'Mole', 'Hare'], 0],
  ['Which of these digs most?', ['Bat', 'Otter', 'Mole', 'Hare'], 2],
  ['Which of these runs fastest?', ['Bat', 'Otter', 'Mole', 'Hare'], 3],
];

test.each([
  [
    'points below its number',
    SWIMMERS.map(([q, all, at]) => [q, ...all, at + 1, 5].join('\n')).join('\n'),
  ],
  [
    'a list of its places, under any name',
    JSON.stringify(
      SWIMMERS.map(([q, all, at]) => ({ kysymys: q, vaihtoehdot: all, oikein: [at] })),
    ),
  ],
  [
    'rows that have no choices',
    SWIMMERS.map(([q, all, at]) => [q, ...all, at + 1].join('|'))
      .concat('Who hoots?|||||Owl', 'Who howls?|||||Wolf')
      .join('\n'),
  ],
])('the right choice is found with %s', (_, text) => {
  expect(cardsOf(text).slice(0, 4)).toMatchObject(
    SWIMMERS.map(([q, all, at]) => ({
      question: `${q}\nA. Bat\nB. Otter\nC. Mole\nD. Hare`,
      answer: all[at],
    })),
  );
});

test.each([
  [
    'a flag before each',
    ([q, all, at]) => [q, ...all.map((one, place) => `${+(place === at)} ${one}`)].join('\n'),
  ],
  [
    'a tick, below a number on its own line',
    ([q, all, at], count) =>
      [`${count + 1}:`, q, '', ...all.with(at, `${all[at]} ✅`), ''].join('\n'),
  ],
  [
    'a number, among statements that have none',
    ([q, all, at]) => `${q}|${all.join(';')}|${at}\nIs “${q}” a question?|true`,
  ],
])('choices are known by %s', (_, write) => {
  const tests = cardsOf(SWIMMERS.map(write).join('\n')).filter(({ answer }) => answer !== 'true');
  expect(tests.map(({ answer }) => answer)).toEqual(SWIMMERS.map(([, all, at]) => all[at]));
  for (const { question } of tests) expect(question).toMatch(/\?\nA\. Bat\nB\. Otter/);
});

test('a truth table is no test', () => {
  const text = ['AND', 'OR', 'XOR']
    .map((gate) =>
      `What is the table of ${gate}?\n0 0 0\n0 1 ?\n1 0 ?\n1 1 1`.replaceAll(' ?', ' 1'),
    )
    .join('\n\n');
  expect(pairs(text).map(([, answer]) => answer)).toEqual(
    Array(3).fill('0 0 0\n0 1 1\n1 0 1\n1 1 1'),
  );
});

test('what 0 and 1 stand for is an answer', () => {
  const cards = ['sign', 'carry', 'parity'].map((bit) => [
    `What is the ${bit} bit?`,
    '0 clear\n1 set',
  ]);
  expect(pairs(cards.map((card) => card.join('\n')).join('\n\n'))).toEqual(cards);
});

test('numbers that are all among the choices name them by value', () => {
  const items = [
    { question: 'Which are even?', options: [1, 2, 3, 4], answer: [2, 4] },
    { question: 'Which are prime?', options: [2, 3, 4, 6], answer: [2, 3] },
    { question: 'Which are their own squares?', options: [2, 0, 1, 3], answer: [0, 1] },
  ];
  expect(pairs(JSON.stringify(items)).map(([, answer]) => answer)).toEqual([
    '2\n4',
    '2\n3',
    '0\n1',
  ]);
});

test('numbers that could be the choices or their places are doubted', () => {
  const quiz = (options, keys) =>
    JSON.stringify(keys.map((answer, at) => ({ question: `Sum ${at}?`, options, answer })));
  expect(remarksOn(quiz(['4', '3', '2', '1'], [1, 2, 4]))).toContain('could also count them');
  expect(remarksOn(quiz(['1', '2', '3', '4'], [1, 2, 4]))).toBe('');
  expect(remarksOn(quiz(['2', '4', '6', '8'], [2, 4, 8]))).toBe('');
});
