import { describe, expect, test } from 'vitest';
import { cardsOf, pairs, read } from '../../../../tests/support/reading';
import { LIMITS } from '../limits';

const written = (cards, write, between = '\n\n') =>
  cards.map(([q, a], at) => write(q, a, at + 1)).join(between);
const inChat = (text) =>
  `Sure! Here are 3 flashcards, as you asked:\n\n${text}\n\nWould you like more, or a quiz?`;

const ASKED = [
  ['What do bees make?', 'Honey, and wax'],
  ['Name the red planet.', 'Mars'],
  ['When is noon?', '12:00 - midday'],
  ['Who wrote Emma?', 'Jane Austen'],
];
const WORDS = [
  ['la niebla', 'fog'],
  ['el hervidor', 'kettle'],
  ['pulir', 'to polish'],
  ['la bisagra', 'hinge'],
];

test.each(
  Object.entries({
    'bold through the question': (q, a, n) => `**Q${n}: ${q}**\nA: ${a}`,
    'labels with dots': (q, a, n) => `Q${n}. ${q}\nAns. ${a}`,
    'labels on one line': (q, a, n) => `${n}. **Q:** ${q} **A:** ${a}`,
    'labels and a bar': (q, a) => `Front: ${q} | Back: ${a}`,
    'labels as bullets': (q, a, n) => `**Flashcard ${n}**\n- **Front:** ${q}\n- **Back:** ${a}`,
    'labels above their text': (q, a, n) => `Card ${n}\nQuestion:\n${q}\nAnswer:\n${a}\n\n---`,
    'labels as headings': (q, a) => `## Question\n${q}\n## Answer\n${a}`,
    'labels with pictures': (q, a) => `❓ **Question:** ${q}\n> ✅ **Answer:** ${a}`,
    German: (q, a) => `Frage: ${q}\nAntwort: ${a}`,
    'Spanish initials': (q, a) => `**P:** ${q}\n**R:** ${a}`,
    'French initials': (q, a) => `Q : ${q}\nR : ${a}`,
    Chinese: (q, a) => `问题：${q}\n答案：${a}`,
    'unknown labels': (q, a) => `Ceist: ${q}\nFreagra: ${a}`,
    'only the answer labelled': (q, a, n) => `${n}. ${q}\nAnswer: ${a}`,
    'only the question labelled': (q, a, n) => `### Q${n}: ${q}\n\n${a}`,
    'an arrow': (q, a, n) => `**${n}. ${q}**\n→ ${a}`,
    'a callout': (q, a) => `> [!question]- ${q}\n> ${a}`,
    'a fold on one line': (q, a) => `<details><summary>${q}</summary><p>${a}</p></details>`,
    'a line between the sides': (q, a) => `${q}\n\n???\n\n${a}\n\n---`,
    'RemNote’s items within': (q, a) => `- ${q} >>>\n    - ${a}`,
    'START and END': (q, a) => `START\nBasic\n${q}\nBack: ${a}\nEND`,
    'a field of their own': (q, a) => `QUESTION: ${q}\nANSWER: ${a}\nCLASS: First`,
    'dots between the sides': (q, a) => `${q}\n\n. . .\n\n${a}\n\n---`,
    'rules between sides and cards': (q, a) => `${q}\n\n---\n\n${a}\n\n---`,
    'numbers as keys': (q, a, n) => `### ${n}\ufe0f\u20e3 ${q}\n${a}`,
    'nested bullets': (q, a) => `- ${q}\n  - ${a}`,
    'two lines each': (q, a) => `${q}\n${a}`,
    'the answer after a bold question': (q, a, n) => `${n}. **${q}** ${a}`,
  }),
)('questions with %s are read, also from a chat', (_, write) => {
  expect(pairs(written(ASKED, write))).toEqual(ASKED);
  expect(pairs(inChat(written(ASKED, write)))).toEqual(ASKED);
});

test.each(
  Object.entries({
    dashes: (q, a, n) => `${n}. ${q} – ${a}`,
    bullets: (q, a) => `- ${q}: ${a}`,
    bold: (q, a, n) => `${n}. **${q}** - ${a}`,
    'bold and italics': (q, a) => `* **${q}** → *${a}*`,
    'bold and tabs': (q, a) => `**${q}**\t${a}`,
    commas: (q, a) => `${q},${a}`,
    'named languages': (q, a) => `Spanish: ${q}\nEnglish: ${a}\n`,
    terms: (q, a) => `**Term:** ${q}\n**Definition:** ${a}\n`,
    headings: (q, a) => `## ${q}\n${a}`,
  }),
)('words with %s are read, also from a chat', (_, write) => {
  const text = written(WORDS, write, '\n');
  for (const whole of [text, inChat(text), inChat(`\`\`\`\n${text}\n\`\`\``)])
    expect(pairs(whole)).toEqual(WORDS);
});

describe('a multiple-choice test', () => {
  const CARDS = [
    ['Which is a mammal?\nA. Trout\nB. Otter\nC. Newt', 'Otter'],
    ['Pick the metal\nA. Tin\nB. Salt\nC. Glass', 'Tin'],
    ['Which is a gas?\nA. Sand\nB. Oil\nC. Neon', 'Neon'],
  ];
  const ITEMS = CARDS.map(([front, answer], at) => {
    const [q, ...lines] = front.split('\n');
    const options = lines.map((line) => line.slice(3));
    const right = options.indexOf(answer);
    const list = (write, between = '\n') =>
      options.map((text, at) => write('ABC'[at], text, at === right)).join(between);
    return { q, options, answer, right, letter: 'ABC'[right], n: at + 1, list };
  });
  const each = (write, between = '\n\n') => ITEMS.map(write).join(between);
  const lettered = ({ n, q, list }) => `${n}. ${q}\n${list((l, text) => `   ${l}) ${text}`)}`;
  const json = (write) => JSON.stringify({ title: 'Quiz', questions: ITEMS.map(write) });

  test.each(
    Object.entries({
      'an answer line': each((item) => `${lettered(item)}\n**Answer: ${item.letter}**`),
      'a fold': each(
        (item) => `${lettered(item)}\n<details><summary>Show</summary>${item.letter}</details>`,
      ),
      'a key': `${each(lettered)}\n\n## Answer key\n${each((i) => `${i.n}. ${i.letter}`, '\n')}`,
      'a key on a line': `${each(lettered)}\n\nAnswers: ${each((i) => `${i.n}-${i.letter}`, ', ')}`,
      ticks: each((i) => `### ${i.q}\n${i.list((_, text, is) => `- [${is ? 'x' : ' '}] ${text}`)}`),
      bold: each(
        (i) =>
          `**${i.n}. ${i.q}**\n${i.list((l, t, is) => (is ? `**${l}) ${t}**` : `${l}) ${t}`))}`,
      ),
      Aiken: each((i) => `${i.q}\n${i.list((l, text) => `${l}. ${text}`)}\nANSWER: ${i.letter}`),
      colons: each((i) => `Q: ${i.q}\n${i.list((l, t) => `${l}: ${t}`)}\nCorrect: ${i.letter}`),
      'choices on a line': each(
        (i) => `Q: ${i.q}\n${i.list((l, t) => `${l}) ${t}`, ' ')}\nA: ${i.answer}`,
      ),
      'bullets and a text': each((i) => `Q: ${i.q}\n${i.list((_, t) => `- ${t}`)}\nA: ${i.answer}`),
      'Quizlet’s tab': each(
        (i) => `${i.q}\n${i.list((l, text) => `${l}. ${text}`)}\t${i.letter}`,
        '\n',
      ),
      'bullets and a number': each(
        (i) =>
          `${i.n}. ${i.q}\n${i.list((_, t) => `   - ${t}`)}\n   Correct answer: ${i.right + 1}`,
      ),
      'a page’s heading': `<div>\n<img src="a.png">\n</div>\n\n${each((i) => `${lettered(i)}\nAnswer: ${i.letter}`)}`,
      'no header': each((i) => [i.q, ...i.options, i.letter].join(), '\n'),
      'one cell': `question,options,answer\n${each((i) => `${i.q},${i.options.join('|')},${i.answer}`, '\n')}`,
      'numbers from one': `q;opt1;opt2;opt3;correct\n${each((i) => [i.q, ...i.options, i.right + 1].join(';'), '\n')}`,
      'columns out of order': `C,B,A,Question,Answer\n${each((i) => [...i.options.toReversed(), i.q, i.letter].join(), '\n')}`,
      flags: json((i) => ({
        text: i.q,
        answers: i.options.map((text) => ({ text, correct: text === i.answer })),
      })),
      'keys for choices': json(({ q, options: [a, b, c], letter }) => {
        return { question: q, a, b, c, correct: letter.toLowerCase() };
      }),
    }),
  )('with %s gives its choices and the right one', (_, text) => {
    expect(pairs(text)).toEqual(CARDS);
  });

  test('may have several right choices and an explanation', () => {
    const text = '1. Metals?\na) Tin\nb) Salt\nc) Iron\nAnswer: a, c\nExplanation: Salt is not.';
    expect(cardsOf(text)).toMatchObject([{ answer: 'Tin\nIron', extra: 'Salt is not.' }]);
  });

  test('with no answers gives no card whose answer is its choices', () => {
    expect(read(each(lettered)).deck.notes).toEqual([]);
  });
});

describe('a table’s other columns', () => {
  const SHEET = 'No.,Word,Reading,Meaning,Example\n1,霧,きり,fog,霧が濃い\n2,梯子,はしご,ladder,';

  test('go below the answer, unless they count the rows or are not wanted', () => {
    expect(cardsOf(SHEET).map(({ extra }) => extra)).toEqual(['きり\n霧が濃い', 'はしご']);
    expect(cardsOf(SHEET, { skipped: [0, 2] })[0].extra).toBe('霧が濃い');
  });
});

describe('a deck from release 19eeb16', () => {
  const TEXT = 'Number,Italian,English\n1,scala,ladder\n2,nebbia,fog';

  test('is read as it was while it is followed', () => {
    expect(pairs(TEXT, { rules: 1 })[0]).toEqual(['1', 'scala']);
  });

  test('has the sides that it had, to be known by', () => {
    const formerly = (text) => read(text).deck.notes[0].formerly;
    expect(formerly(TEXT)).toEqual({ question: '1', answer: 'scala' });
    expect(formerly('1. uno - one\n2. dos - two').question).toBe('1. uno');
    expect(formerly('- **Delta**: flat land\n- **Oxbow**: a lake').question).toBe('- **Delta');
  });
});

test('a poor reading says so first, and offers another', () => {
  const { doubts, alternatives, unused } = read(
    `${written(ASKED, (q, a) => `Q: ${q}\nA: ${a}`)}\n\n## Words\n\n${written(WORDS.slice(0, 3), (q, a) => `- **${q}**: ${a}`, '\n')}`,
  );
  expect(doubts[0]).toMatch(/may not have been read right. \d+% of the text is on no card/);
  expect(unused.map(({ text }) => text)).toContain('- **pulir**: to polish');
  expect(alternatives.map(({ sample }) => sample.question)).toContain('la niebla');
});

test.each(
  [
    [`version https://git-lfs.github.com/spec/v1\noid sha256:${'a'.repeat(64)}\nsize 9`, /Git LFS/],
    ['<?xml version="1.0"?>\n<mnemosyne><item><Q>a</Q></item></mnemosyne>', /XML of a kind/],
    ['const cards = [\n  { q: "a", a: "b" },\n];', /program/],
    ['a,b\n'.repeat(LIMITS.cards + 2000), /limit of 500,000 cards/],
  ].map(([text, cause]) => ({ text, cause })),
)('what is not read is refused as $cause', ({ text, cause }) => {
  expect(() => read(text)).toThrow(cause);
});

test('a fence that is left open swallows none of the cards after it', () => {
  const text = 'Q: one\nA: a\n```\n\nQ: two\nA:\n```c\nb\n```\n\nQ: three\nA:\n```c\nc\n```';
  expect(pairs(text).map(([question]) => question)).toEqual(['one', 'two', 'three']);
});
