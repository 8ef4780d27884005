import { expect, test } from 'vitest';
import { cardsOf, pairs, remarksOn } from '../../../../../tests/support/reading';

const ANIMALS = ['Otter', 'Heron', 'Trout', 'Wasp'];
const TESTS = 'has fur,wades,has gills,stings,holds hands,has a beak,spawns,builds with paper'
  .split(',')
  .map((trait, at) => ({ question: `Which of these ${trait}?`, right: at % 4, number: at + 1 }));
const LETTERED = ANIMALS.map((text, at) => `${'ABCD'[at]}. ${text}`).join('\n');
const EXPECTED = TESTS.map(({ question, right }) => [`${question}\n${LETTERED}`, ANIMALS[right]]);
const each = (write, between = '\n\n') => TESTS.map(write).join(between);
const listed = (right, write) => ANIMALS.map((text, at) => write(text, at === right)).join('\n');

test.each([
  [
    'the key beside each number',
    each(
      ({ question, right, number }) =>
        `Z2B0${number} (${'ABCD'[right]}) [4.1]\n${question}\n${LETTERED}\n~~`,
    ),
  ],
  [
    'a sign in the margin',
    each(
      ({ question, right }) =>
        `${question}\n\n${listed(right, (text, is) => `${is ? 'R' : ' '}   ${text}`)}`,
    ),
  ],
  [
    'points between a question and its choices',
    each(
      ({ question, right, number }) =>
        `${number}.Question ${number}\n${question}\n\n1 / 1 point\n\n${listed(right, (text, is) => `${text}${is ? ' *' : ''}\n`)}`,
    ),
  ],
  [
    'labels within styled elements',
    each(
      ({ question, right, number }) =>
        `${number}) ${question}\n\n${LETTERED}\n\n<div class="hidden">Answer: ${ANIMALS[right]}</div>`,
    ),
  ],
  [
    'the key given twice',
    each(
      ({ question, right, number }) =>
        `### ${number}. ${question}\n${LETTERED}\n\n**Answer:** ${'ABCD'[right]}\n**Correct Index:** ${right + 1}`,
    ),
  ],
  [
    'YAML that names the right one',
    each(
      ({ question, right }) =>
        `-\n  q: ${question}\n  a:\n${listed(right, (text, is) => `    - ${is ? 'correct: ' : ''}${text}`)}`,
    ),
  ],
  [
    'YAML with each dash on its own line',
    `questions:\n${each(
      ({ question, right }) =>
        `    -\n        question: '${question}'\n        answers:\n${listed(right, (text, is) => `            -\n                value: ${text}\n                correct: ${is}`)}`,
      '\n',
    )}`,
  ],
  [
    'one name for all the choices',
    `question|options|answer\n${each(({ question, right }) => [question, ...ANIMALS, 'ABCD'[right]].join('|'), '\n')}`,
  ],
  [
    'cells that repeat their column’s name',
    `Question,A,B,C,D,Answer\n${each(({ question, right }) => [`Question: ${question}`, ...ANIMALS, 'ABCD'[right]].join(), '\n')}`,
  ],
  [
    'a small letter in backticks',
    each(
      ({ question, right, number }) =>
        `## Question ${number}: ${question}\n${LETTERED}\n\n### Answer: (\`${'abcd'[right]}\`)`,
    ),
  ],
  [
    'keys such as choice_2',
    each(
      ({ question, right }) =>
        JSON.stringify({ question, choices: ANIMALS, answer: `choice_${right + 1}` }),
      '\n',
    ),
  ],
  [
    'flags in words',
    JSON.stringify(
      TESTS.map(({ question, right }) => ({
        question,
        answers: ANIMALS.map((text, at) => ({
          correctness: at === right ? 'correct' : 'incorrect',
          text,
        })),
      })),
    ),
  ],
  [
    'a flag for each choice in one cell',
    `question,options,correct\n${each(({ question, right }) => [question, ANIMALS.join(';'), ANIMALS.map((_, at) => Number(at === right)).join(';')].join(), '\n')}`,
  ],
  [
    'unused choices filled in',
    `Question,A,B,C,D,E,F,Answer\n${each(({ question, right }) => [question, ...ANIMALS, 'N/A', 'N/A', 'ABCD'[right]].join(), '\n')}`,
  ],
  [
    'JSON in its cells',
    `Question,Options (JSON),Answer\n${each(({ question, right }) => [question, ANIMALS, ['ABCD'[right]]].map((cell, at) => (at ? `"${JSON.stringify(cell).replaceAll('"', '""')}"` : cell)).join(), '\n')}`,
  ],
  [
    'one name over merged cells',
    `question,options,,,,answer\n${each(({ question, right }) => [question, ...ANIMALS, ANIMALS[right]].join(), '\n')}`,
  ],
  [
    'a key that names a counted column',
    `pregunta;r1;r2;r3;r4;correcta\n${each(({ question, right }) => [question, ...ANIMALS, `r${right + 1}`].join(';'), '\n')}`,
  ],
  [
    'points below each heading',
    each(
      ({ question, right, number }) =>
        `### ${number}. ${question}\n1 / 1 point\n\n${listed(right, (text, is) => `- [${is ? 'x' : ' '}] ${text}`)}`,
    ),
  ],
  [
    'YAML that names the wrong ones too',
    each(
      ({ question, right }) =>
        `- q: ${question}\n  a:\n${listed(right, (text, is) => `    - ${is ? 'correct' : 'wrong'}: ${text}`)}`,
    ),
  ],
])('a test with %s is read', (_, text) => {
  expect(pairs(text)).toEqual(EXPECTED);
  expect(cardsOf(text).filter(({ extra }) => extra)).toEqual([]);
  expect(remarksOn(text)).toBe('');
});

test('results that mark no choice are refused as questions with no answers', () => {
  const text = each(
    ({ question, number }) =>
      `${number}.\nQuestion ${number}\n${question}\n1 / 1 point\n${ANIMALS.join('\n')}\nCorrect`,
  );
  expect(() => pairs(text)).toThrow(/no answers were found/);
});

test.each([
  ['Pytanie,Wariant 1,Wariant 2,Wariant 3,Dobry wariant', (key, texts) => [...texts, key]],
  ['question,answer,p1,p2,p3', (key, texts) => [key, ...texts]],
])('counted columns are choices below %s', (header, cells) => {
  const rows = TESTS.map(({ question, number }) => [
    question,
    ...cells(
      (number % 3) + 1,
      ['oak', 'elm', 'ash'].map((tree) => tree + number),
    ),
  ]);
  const answers = pairs([header, ...rows].join('\n')).map(([, answer]) => answer);
  expect(answers.slice(0, 3)).toEqual(['elm1', 'ash2', 'oak3']);
});

test('counted examples beside a level are no choices', () => {
  const rows = TESTS.map(({ number: n }) => `word${n},sense${n},a${n},b${n},c${n},${(n % 3) + 1}`);
  const text = ['Word,Meaning,Example 1,Example 2,Example 3,Stars', ...rows].join('\n');
  expect(pairs(text)[0]).toEqual(['word1', 'sense1']);
});

test('a lettered cell of two lines has its letter once', () => {
  const text = 'Question,Option 1,Option 2,Answer\nWhich swims?,"A. An\notter",B. A wasp,A';
  expect(pairs(text)).toEqual([['Which swims?\nA. An otter\nB. A wasp', 'An otter']]);
});

test('a long test whose questions have titles finds its key', () => {
  const numbers = Array.from({ length: 150 }, (_, at) => at + 1);
  const asked = numbers.map(
    (n) =>
      `### Question ${n} — Rivers\n\n**Difficulty**: Easy\n\n**Question**:\nWhich of these animals was seen most often on the bank of the river on day ${n} of the count?\n\n${LETTERED}\n\n---`,
  );
  const key = numbers.map((n) => `| ${n} | ${'ABCD'[n % 4]} | ${'It was seen often. '.repeat(5)}|`);
  const text = `${asked.join('\n\n')}\n\n## Answer Key\n\n| Q | Answer | Why |\n|-|-|-|\n${key.join('\n')}`;
  expect(pairs(text).map(([, answer]) => answer)).toEqual(numbers.map((n) => ANIMALS[n % 4]));
});

test('a single “None” is a choice', () => {
  const text = 'Question,A,B,C,Answer\nWhat does it return?,Zero,One,None,C';
  expect(pairs(text)).toEqual([['What does it return?\nA. Zero\nB. One\nC. None', 'None']]);
});

test('a column of letters is not taken for the choices beside it', () => {
  const rows = each(
    ({ question, right }) => [question, 'A;B;C;D', ANIMALS.join(';'), 'ABCD'[right]].join(),
    '\n',
  );
  expect(pairs(`question,options,option_values,answer\n${rows}`)).toEqual(EXPECTED);
});

test.each(['tag', 'hint', 'source'])('a number beside %s1, 2 and 3 is the answer', (name) => {
  const rows = TESTS.map(
    ({ number: n }) => `How many has number ${n}?,${(n % 3) + 1},oak ${n},elm ${n},ash ${n}`,
  );
  const text = [`question,answer,${name}1,${name}2,${name}3`, ...rows].join('\n');
  expect(pairs(text)[0]).toEqual(['How many has number 1?', '2']);
});

test('with no choices, an answer in JSON stays as it is', () => {
  const text = 'question,answer\nchr(65),"""A"""\nchr(66),"""B"""\nchr(67),"""C"""';
  expect(pairs(text)[0]).toEqual(['chr(65)', '"A"']);
});

test('an explanation in paragraphs of HTML is shown as their text', () => {
  const explanation = '<p><strong>Fur</strong> &amp; whiskers</p><p>Not <b>scales</b></p>';
  const items = TESTS.map(({ question, right }) => ({
    question,
    options: ANIMALS,
    answer: ANIMALS[right],
    explanation,
  }));
  expect(cardsOf(JSON.stringify(items))[0].extra).toBe('Fur & whiskers\nNot scales');
});

test('a question that has lost its number does not take the key above', () => {
  const text = each(
    ({ question, right, number }) =>
      `${number === 6 ? '' : `Z2B0${number} (${'ABCD'[right]})\n`}${question}\n${LETTERED}\n~~`,
  );
  expect(pairs(text)).toEqual(EXPECTED.toSpliced(5, 1));
});

test.each([
  ['an empty column', 'question,options,,answer', (key) => `,${key}`],
  ['a last column with no name', 'question,options,answer', (key) => `${key},As we saw`],
])('choices in one cell stay there beside %s', (_, header, rest) => {
  const rows = each(
    ({ question, right }) => `${question},${ANIMALS.join('|')},${rest(ANIMALS[right])}`,
    '\n',
  );
  expect(pairs(`${header}\n${rows}`).map(([question]) => question)).toEqual(
    EXPECTED.map(([question]) => question),
  );
});

test('counted choices keep their places where one column is all digits', () => {
  const rows = TESTS.map(
    ({ number: n }) => `What is sum ${n}?,${n},1${n},2${n},3${n},${(n % 4) + 1}`,
  );
  const answers = pairs(['question,p1,p2,p3,p4,answer', ...rows].join('\n')).map(
    ([, answer]) => answer,
  );
  expect(answers.slice(0, 4)).toEqual(['11', '22', '33', '4']);
});

test('a single “EMPTY” is a choice', () => {
  expect(pairs('Question,A,B,C,Answer\nWhich state?,FULL,HALF,EMPTY,C')[0][1]).toBe('EMPTY');
});
