import { expect, test } from 'vitest';
import { cardsOf, pairs, read, remarksOn } from '../../../../../tests/support/reading';

const TESTS = [
  ['What powers the cell?', ['The nucleus', 'The mitochondrion', 'The ribosome', 'The wall'], 1],
  ['Who wrote Emma?', ['Jane Austen', 'George Eliot', 'Mary Shelley', 'Anne Bronte'], 0],
  ['Where is the Atacama?', ['Peru', 'Mexico', 'Chile', 'Spain'], 2],
  ['Which planet has rings?', ['Mars', 'Venus', 'Mercury', 'Saturn'], 3],
  ['Which metal is liquid?', ['Iron', 'Tin', 'Mercury', 'Lead'], 2],
];
const LETTERS = 'ABCD';
const lettered = (texts, sign = '. ') => texts.map((text, at) => LETTERS[at] + sign + text);
const cardOf = ([q, texts, right]) => [[q, ...lettered(texts)].join('\n'), texts[right]];
const each = (write, between = '\n\n') =>
  TESTS.map((one, at) =>
    write(...one, at + 1)
      .flat()
      .join('\n'),
  ).join(between);
const unmarked = each((q, texts, _, n) => [`${n}. ${q}`, lettered(texts, ') ')]);
const rowsOf = (write) =>
  TESTS.flatMap(([q, texts, right]) => texts.map((text, at) => write(q, text, at, at === right)));

test.each(
  Object.entries({
    'a row for each choice': [
      'question,option,is_correct',
      ...rowsOf((q, text, _, isRight) => `${q},${text},${isRight}`),
    ].join('\n'),
    'a row for each choice, and the question in the first': [
      'Question;Letter;Answer;Correct',
      ...rowsOf(
        (q, text, at, isRight) => `${at ? '' : q};${LETTERS[at]};${text};${isRight ? 'x' : ''}`,
      ),
    ].join('\n'),
    'the numbers of the right choices in a line above': `2, 1, 3, 4, 3\n\n${unmarked}`,
    'their letters in a line below': `${unmarked}\n\nKey: B A C D C`,
    'a star in brackets': each((q, texts, right, n) => [
      `${n}. ${q}`,
      lettered(texts.with(right, `${texts[right]} (*)`), ') '),
    ]),
    'numbered choices, and a sentence that names one': each((q, texts, right, n) => [
      `## Question ${n}:\n${q}\n`,
      texts.map((text, at) => `${at + 1}. ${text}`),
      '\nChoose the correct answer.\n\n<details>\n<summary>Response:</summary>\n',
      `The correct answer is **${right + 1}. ${texts[right]}**\n`,
      '1. **Correct** or not, each has a remark.\n</details>',
    ]),
    'a page’s buttons': each((q, texts, right, n) => [
      `<div class="question">\n  <p>${n}. ${q}</p>`,
      texts.map(
        (text, at) =>
          `  <label><input type="radio" value="${at === right ? 'correct' : 'wrong'}"> ${text}</label>`,
      ),
      '</div>',
    ]),
    'a chatbot’s sources after the choices': each((q, texts, right, n) => [
      `${n}. ${q}`,
      lettered(texts.with(3, `${texts[3]} ([Site][${n}])`), ') '),
      `Answer: ${LETTERS[right]}`,
    ]),
  }),
)('a test with %s', (_, text) => {
  expect(pairs(text)).toEqual(TESTS.map(cardOf));
  expect(read(text).doubts).toEqual([]);
});

test('the number may stand above bare choices, though the questions end in no sign', () => {
  const text = each((q, texts, right, n) => [`${n}.${q.slice(0, -1)}`, right + 1, texts], '\n');
  expect(pairs(text)).toEqual(TESTS.map(([q, ...rest]) => cardOf([q.slice(0, -1), ...rest])));
});

test('a line of keys is not used for another count of questions', () => {
  expect(() => read(`2, 1, 3, 4, 3, 1\n\n${unmarked}`)).toThrow(/^This seems to be/);
});

test('a remark on each choice’s row is kept', () => {
  const rows = rowsOf((q, text, _, isRight) => `${q},${text},${+isRight},About ${text}`);
  const [card] = cardsOf(['question,choice,correct,feedback', ...rows].join('\n'));
  expect(card.extra).toBe(`feedback: ${TESTS[0][1].map((text) => `About ${text}`).join('\n')}`);
});

test('bare choices may have several marked with a plus', () => {
  const text = each((q, texts, right) => [
    q,
    texts.map((text, at) => (at === right || at === (right + 2) % 4 ? `+${text}` : text)),
  ]);
  expect(pairs(text)[0]).toEqual([cardOf(TESTS[0])[0], 'The mitochondrion\nThe wall']);
});

test('a large bank may count its questions by ids, and have the right choice first in bold', () => {
  const bank = Array.from({ length: 50 }, (_, n) => [
    `In case ${n} the pilot must first call:`,
    [`tower ${n}`, `ground ${n}`, `radar ${n}`, `nobody ${n}`],
    0,
  ]);
  const text = bank.map(
    ([q, [right, ...wrong]], n) =>
      `## Question PL10-0${n}\n${q}\n* **${right}**\n* ${wrong.join('\n* ')}`,
  );
  expect(pairs(text.join('\n\n'))).toEqual(bank.map(cardOf));
});

test('two choices in Chinese may share a line', () => {
  const text = ['水会结冰。', '鱼会飞。', '鸟有羽毛。']
    .map((q, at) => `${at + 1}、${q}\nA.正确 B.错误\n正确答案：${'ABA'[at]}`)
    .join('\n');
  expect(pairs(text)[1]).toEqual(['鱼会飞。\nA. 正确\nB. 错误', '错误']);
});

test('a first question in a layout of its own is not taken for a preface', () => {
  const text = each((q, texts, right, n) => [
    n === 1 ? `[Biology] ${q}` : `## ${n}. ${q}`,
    lettered(texts, ') '),
    `Answer: ${LETTERS[right]}`,
  ]);
  expect(pairs(text).map(([, answer]) => answer)).toEqual(TESTS.map((one) => cardOf(one)[1]));
});

const MNEMONICS = [
  ['What does ABC stand for?', 'A - Airway\nB - Breathing\nC - Circulation'],
  ['What does FAST stand for?', 'F - Face\nA - Arms\nS - Speech\nT - Time'],
  ['What is CPR?', 'Resuscitation'],
];
const LISTS = [
  ['Name three noble gases.', 'a) Helium\nb) Neon\nc) Argon'],
  ['List the states of matter.', 'A) Solid\nB) Liquid\nC) Gas'],
  ['What is water made of?', 'Hydrogen and oxygen'],
];
const PARTS = [1, 2, 3].map((n) => [
  `a. What is ${n} + 1?\nb. What is ${n} + 2?\nc. What is ${n} + 3?`,
  `a. It is ${n + 1}.\nb. It is ${n + 2}.\nc. It is ${n + 3}.`,
]);

test.each([
  ['a mnemonic below a heading', MNEMONICS, (q, a) => `## ${q}\n${a}`],
  ['a mnemonic below a label', MNEMONICS, (q, a) => `Q: ${q}\n${a}`],
  ['a list that was asked for', LISTS, (q, a, n) => `${n}. ${q}\n${a}`],
  ['an answer in parts', PARTS, (q, a) => `Front:\n${q}\nBack:\n${a}`],
])('the letters of %s are no choices', (_, cards, write) => {
  const text = cards.map((card, at) => write(...card, at + 1)).join('\n\n');
  expect(pairs(text)).toEqual(cards);
  expect(remarksOn(text)).toBe('');
});

test('choices that begin with their letters are choices if an answer follows', () => {
  const text = 'Q: Which is yellow?\nA - Apple\nB - Banana\nC - Cherry\nAnswer: B';
  expect(pairs(text)).toEqual([['Which is yellow?\nA. Apple\nB. Banana\nC. Cherry', 'Banana']]);
});

test.each([
  ['letter', (right) => LETTERS[right]],
  ['number', (right) => String(right + 1)],
])('choices with colons may have a bare %s for their key', (_, keyOf) => {
  const text = each((q, texts, right) => [q, lettered(texts, ': '), keyOf(right)]);
  expect(pairs(text)).toEqual(TESTS.map(cardOf));
});

test.each(
  Object.entries({
    'a question that holds its choices, each with an id and a letter': (q, texts, right, id) => ({
      pergunta: {
        pergunta: q,
        respostas: texts.map((resposta, at) => ({
          id: at + 1,
          letra: LETTERS[at],
          resposta,
          correta: at === right,
        })),
      },
      id,
    }),
    'choices by letter, deep within topics': (problem, texts, right) => ({
      Science: {
        Basics: [
          {
            problem,
            choices: Object.fromEntries(texts.map((text, at) => [LETTERS[at], text])),
            correctAnswer: LETTERS[right],
          },
        ],
      },
    }),
  }),
)('JSON may have %s', (_, write) => {
  const text = JSON.stringify(TESTS.map((one, at) => write(...one, at + 1)));
  expect(pairs(text)).toEqual(TESTS.map(cardOf));
});

test('choices in data may have their letters in square brackets', () => {
  const items = TESTS.map(([question, texts, right]) => ({
    question,
    options: texts.map((text, at) => `[${LETTERS[at]}] ${text}`),
    correct: LETTERS[right],
  }));
  expect(pairs(JSON.stringify(items))).toEqual(TESTS.map(cardOf));
});

test('letters in square brackets stay where the choices are about them', () => {
  const options = ['[A] rises', '[B] falls', '[C] stays'];
  const items = [0, 1, 2].map((answer) => ({ question: `Step ${answer}?`, options, answer }));
  expect(pairs(JSON.stringify(items)).map(([, answer]) => answer)).toEqual(options);
});

const letterOf = (right) => LETTERS[right];
test.each(
  Object.entries({
    'its choices in one pair of brackets': each(
      (q, texts, right) => [`${q}[${lettered(texts, ') ').join(', ')}]`, letterOf(right)],
      '\n',
    ),
    'its key after tabs': each((q, texts, right, n) => [
      `${n}. ${q}`,
      `${texts.map((text, at) => `${'abcd'[at]}) ${text}`).join(' ')}\t\t${letterOf(right)}`,
    ]),
    'its key before the question': each(
      (q, texts, right, n) => [[n, right + 1, q, ...texts].join(';')],
      '\n',
    ),
    'points between its choices and its key': each(
      (q, texts, right, n) => [[q, ...texts, n * 100, right + 1].join(';')],
      '\n',
    ),
    'a key by letter, and no letters on its choices': each((q, texts, right) => [
      q,
      texts,
      `Answer: ${letterOf(right)}`,
    ]),
    'small points before its key': each(
      (q, texts, right, n) => [[q, ...texts, (n % 2) + 1, right + 1].join(';')],
      '\n',
    ),
    'a title, and an explanation below each key': `Science\n${each((q, texts, right, n) => [
      `${n}. ${q}`,
      texts,
      right + 1,
      `See page ${n}.`,
    ])}`,
  }),
)('a test may have %s', (_, text) => {
  expect(pairs(text)).toEqual(TESTS.map(cardOf));
});

test('a line below each key goes on the back', () => {
  const text = each((q, texts, right, n) => [q, texts, right + 1, `See page ${n}.`]);
  expect(cardsOf(text).map(({ extra }) => extra)).toEqual(
    TESTS.map((_, at) => `See page ${at + 1}.`),
  );
});

test('levels that rise before the questions are no key', () => {
  const text = each((q, texts, _, n) => [[Math.min(n, 4), q, ...texts].join(';')], '\n');
  expect(pairs(text).map(([question]) => question)).toEqual(TESTS.map(([question]) => question));
});

test('sentences that their choices end may have a plus before the right one', () => {
  const stemOf = (q) => `${q.slice(0, -1)} is...`;
  const text = each(
    (q, texts, right) => [stemOf(q), texts.map((text, at) => (at === right ? `+${text}` : text))],
    '\n',
  );
  expect(pairs(text)).toEqual(TESTS.map(([q, ...rest]) => cardOf([stemOf(q), ...rest])));
});

test('a second key by letter is not shown, as shuffling makes it wrong', () => {
  const header = 'pergunta;certa;texto_a;texto_b;texto_c;texto_d;texto_certo';
  const rows = each(
    (q, texts, right) => [[q, 'abcd'[right], ...texts, texts[right]].join(';')],
    '\n',
  );
  const cards = cardsOf(`${header}\n${rows}`);
  expect(cards.map(({ question, answer }) => [question, answer])).toEqual(TESTS.map(cardOf));
  expect(cards.filter(({ extra }) => extra)).toEqual([]);
});

test('a last question whose letters are mistyped is named', () => {
  const text = each(
    (q, texts, right, n) => [
      `${q} ${texts.map((text, at) => `${(n === 5 ? 'cbcd' : 'abcd')[at]}.${text}`).join(' ')}`,
      'abcd'[right],
    ],
    '\n',
  );
  expect(remarksOn(text)).toMatch(/on no card.*Which metal/);
});

test('a last choice that is always a year stays a choice', () => {
  const tests = TESTS.map(([q, texts, right], at) => [q, texts.with(3, `${1984 + at}`), right]);
  const rows = tests.map(([q, texts, right]) => [q, ...texts, letterOf(right)].join(';'));
  expect(pairs(rows.join('\n'))).toEqual(tests.map(cardOf));
});

test('choices above a key keep their plus signs', () => {
  const charges = ['+1', '-1', '0', '-2'];
  const tests = TESTS.map(([q, , right], at) => [
    q,
    charges.toSpliced(0, 1).toSpliced(at % 4, 0, '+1'),
    right,
  ]);
  const text = tests.map(([q, texts, right]) =>
    [q, ...texts, `Answer: ${letterOf(right)}`].join('\n'),
  );
  expect(pairs(text.join('\n\n'))).toEqual(tests.map(cardOf));
});

test('lines of code above a letter are no choices', () => {
  const question = "What is printed?\nx = 'A'\ny = 'B'\nprint(y)";
  expect(pairs(`Q: ${question}\nAnswer: B\n\nQ: Why?\nAnswer: So`)[0]).toEqual([question, 'B']);
});
