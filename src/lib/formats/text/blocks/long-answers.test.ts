import { expect, test } from 'vitest';
import { cardsOf, pairs, read, remarksOn } from '../../../../../tests/support/reading';
import { ASKED, WORDS } from '../../../../../tests/support/sample-pairs';

const pageOf = (write) => ASKED.map(([q, a], at) => write(q, a, at + 1)).join('\n\n');
const questionsOf = (text) => pairs(text).map(([question]) => question);
const QUESTIONS = ASKED.map(([question]) => question);

test('numbered questions are the cards, though rules and headings part their answers', () => {
  const text = pageOf(
    (q, a, n) =>
      `# ⭐ **${n}. ${q}**\n\n## In short ${n}\n\n${a}\n\n---\n\n## In the field ${n}\n\nLook at dawn.\n\n---`,
  );
  expect(questionsOf(text)).toEqual(QUESTIONS);
  for (const [, answer] of pairs(text)) expect(answer).toContain('Look at dawn.');
});

test('the second question may have a smaller heading than the rest', () => {
  const text = pageOf((q, a, n) => `${n === 2 ? '####' : '###'} ${n}. ${q.slice(0, -1)}\n\n${a}`);
  expect(pairs(text).map(([, answer]) => answer)).toEqual(ASKED.map(([, answer]) => answer));
});

test('an item that is named like a field stays in an answer that goes on to another list', () => {
  const answer = '**Waders**\n\n- Long legs\n- Examples: herons\n\n**Divers**\n\n- Webbed feet';
  const text = pageOf((q, a, n) => `### ${n}. ${q}\n\n**Answer:**\n\n${n === 1 ? answer : a}`);
  expect(cardsOf(text)[0]).toMatchObject({ answer: expect.stringMatching(/herons[^]*Webbed/) });
});

test('a numbered explanation below a Chinese answer is no key to the first questions', () => {
  const text = pageOf(
    (q, a, n) =>
      `#### ${n}. ${q}\n\n- A. Nobody knows\n- B. ${a}\n- C. None\n\n**答案：B**\n\n**詳解：**\n${n === 4 ? '1. 先看\n2. 再听' : '看书'}`,
  );
  expect(pairs(text).map(([, answer]) => answer)).toEqual(ASKED.map(([, answer]) => answer));
});

test('another word for a question, within a quoted answer, begins no card', () => {
  const text = pageOf((q, a, n) => `**Q${n}：${q}**\n\n> ${a}${n === 3 ? '\n> 问题：太小' : ''}`);
  expect(questionsOf(text)).toEqual(QUESTIONS);
  expect(pairs(text)[2][1]).toContain('问题：太小');
});

test('fields that were never filled in are on no card', () => {
  const text = pageOf((q, a, n) => `${n}. ${q}\n\nYour answer: ${a}\n\nResearched answer:`);
  expect(pairs(text)).toEqual(ASKED);
  expect(cardsOf(text).filter(({ extra }) => extra)).toEqual([]);
});

test.each([
  ['a link back, in any language', (a) => `[Powrót do spisu](#spis)\n\n${a}`, ''],
  ['an arrow back', (a) => `${a}\n\n**[[⬆]](#toc)**`, ''],
  ['a chatbot’s numbered sources', (a, n) => `${a}[^1_${n}]`, ''],
  ['a footnote with an address', (a) => `${a}[^1]`, '\n\n[^1]: https://example.org/birds'],
])('%s is no part of an answer', (_, write, end) => {
  expect(pairs(pageOf((q, a, n) => `## ${q}\n\n${write(a, n)}`) + end)).toEqual(ASKED);
});

test('links back and footnotes are shown as text on no card', () => {
  const note = '[^1]: https://example.org/birds';
  const text = `${pageOf((q, a) => `## ${q}\n\n${a}[^1]\n\n[Spis](#spis)`)}\n\n${note}`;
  expect(read(text).unused.map(({ text }) => text)).toEqual([
    ...ASKED.map(() => '[Spis](#spis)'),
    note,
  ]);
  expect(remarksOn(text)).toBe('');
});

test('a class of letters in code is no footnote', () => {
  const text = `${pageOf((q, a) => `## ${q}\n\n${a}, or \`[^1]\``)}\n\n[^1]: https://example.org`;
  expect(pairs(text)[0][1]).toBe('The heron, or [^1]');
});

test('a table of contents may link by the file’s own name', () => {
  const entries = QUESTIONS.map(
    (q, at) => `${at + 1}. [${q}](./birds.md#${at + 1}-${q.replace(/\W+/g, '-')})`,
  );
  const text = `### Birds\n\n${entries.join('\n')}\n\n${pageOf((q, a, n) => `### ${n}. ${q}\n\n${a}`)}`;
  expect(pairs(text)).toEqual(ASKED);
});

test('a title may stand right above a question whose answer follows a gap', () => {
  const text = pageOf((q, a, n) => `${n === 4 ? 'Migrations and Hibernations\n' : ''}${q}\n\n${a}`);
  expect(pairs(text)).toEqual(ASKED);
});

test('where prompts and answers take turns, a prompt need not ask', () => {
  const cards = ASKED.map(([q, a], at) => [
    at % 3 === 0 ? `The habits of bird ${at}.` : q,
    `${a}, as anyone may see who waits by the water for an hour or two at dawn.`,
  ]);
  expect(pairs(cards.flat().join('\n\n'))).toEqual(cards);
});

test('a word that counts the cards may have a line of its own', () => {
  expect(pairs(pageOf((q, a, n) => `Riddle ${n}:\n${q}\nAnswer:\n${a}`))).toEqual(ASKED);
});

test('among headings that are words to learn, one may also be a label', () => {
  const words = 'fog ford heath hinge rationale kiln lapel loam wasp weir bog moor'.split(' ');
  const text = words.map((word) => `## ${word}\nn. 意思`).join('\n');
  expect(questionsOf(text)).toEqual(words);
  expect(remarksOn(text)).not.toContain('on no card');
});

test('a numbered task keeps its answer above the questions that follow from it', () => {
  const below = ASKED.map(([q, a], at) => `### 1-${at + 1}. ${q}\n\n${a}`).join('\n\n');
  expect(pairs(`## 1. Describe a bird.\n\nIt has feathers.\n\n${below}`)).toEqual([
    ['Describe a bird.', 'It has feathers.'],
    ...ASKED,
  ]);
});

test('riddles on every second line need not all ask', () => {
  const cards = Array.from({ length: 18 }, (_, at) => [
    `I have ${at + 2} legs and never walk${at % 3 === 1 ? '.' : '. What am I?'}`,
    `A table for ${'many '.repeat(at % 4)}guests`,
  ]);
  expect(pairs(cards.flat().join('\n'))).toEqual(cards);
});

test('a link that is all of an answer stays, however often it comes', () => {
  const text = pageOf((q) => `## ${q}\n\n[Heron](#heron)`);
  expect(pairs(text)).toEqual(QUESTIONS.map((question) => [question, 'Heron']));
});

test('a hint above an answer with no label is on the front', () => {
  const text = pageOf((q, a) => `Q: ${q}\n> Hint: Think of wings\n\n${a}`);
  expect(pairs(text)).toEqual(ASKED.map(([q, a]) => [`${q}\nHint: Think of wings`, a]));
});

test('before a number, “>” compares, unless the answers are quoted', () => {
  const answerOf = (mark) =>
    pairs(pageOf((q, a, n) => `Q: ${q}\n${n === 2 ? '> 38 C' : mark + a}`));
  expect(answerOf('')[1][1]).toBe('> 38 C');
  expect(answerOf('> ')[1][1]).toBe('38 C');
});

test.each([
  ['in a box', '<div align="right">\n  <b><a href="#top">⬆ Up</a></b>\n</div>'],
  ['on a box’s line', '<p align="right"><a href="#top">Hoch</a></p>'],
])('a link back may be HTML %s', (_, link) => {
  expect(pairs(pageOf((q, a) => `## ${q}\n\n${a}\n\n${link}`))).toEqual(ASKED);
});

test.each([
  ['links to other pages', [1, 2, 3, 4, 5].map((n) => `[${n}](page${n}.md)`).join(' | ')],
  ['the signs of a heading', '####'],
])('%s may end the page', (_, end) => {
  expect(pairs(`${pageOf((q, a) => `## ${q}\n\n${a}`)}\n\n${end}`)).toEqual(ASKED);
});

test('a link back beside a table is shown as text on no card', () => {
  const text = pageOf((q, a) => `| Question | Answer |\n| - | - |\n| ${q} | ${a} |\n\n[Up](#up)`);
  expect(read(text).unused.map(({ text }) => text)).toEqual(ASKED.map(() => '[Up](#up)'));
});

test.each(
  Object.entries({
    'padded numbers': (q, a, n) => `### 000${n} ${q}\n\n${a}`,
    'bold that is never closed': (q, a, n) => `### ${n === 3 ? '**' : ''}${n}. ${q}\n${a}`,
    'terms in HTML, each on one line': (q, a) => `<dt>${q}<dd>${a}`,
    'links to other notes': (q, a) => `### ${q}\n${a.replace(/^\w+ .*/, '[[$&]]')}`,
  }),
)('a page may have %s', (_, write) => {
  expect(pairs(pageOf(write))).toEqual(ASKED);
});

test('a table of one cell frames an answer, though the page mentions HTML', () => {
  const text = pageOf(
    (q, a) =>
      `<details>\n<summary>${q}</summary>\n<table><tr><td>\n\n${a}\n\n</td></tr></table>\n</details>`,
  );
  expect(pairs(`# Birds in HTML\n\n${text}`)).toEqual(ASKED);
});

test('a labelled question keeps the ruled sections of its answer', () => {
  const text = pageOf(
    (q, a, n) => `## Question ${n}: ${q}\n\n### In short\n\n${a}\n\n---\n\n### More\n\nAt dawn.`,
  );
  expect(pairs(text).map(([q, a]) => [q, a.endsWith('At dawn.')])).toEqual(
    QUESTIONS.map((q) => [q, true]),
  );
});

test('an answer that is only ruled terms is named', () => {
  const termOf = (at) => `### ${WORDS[at][0]}\n\n${WORDS[at][1]}\n\n---`;
  const text = [0, 1, 2]
    .flatMap((at) => [`## ${at + 1}. ${QUESTIONS[at]}`, termOf(at), termOf(at + 3)])
    .join('\n\n');
  expect(remarksOn(text)).toContain('sections that may be cards of their own');
});

test('“Answers:” below the last question is its own label, and no key', () => {
  const list = '1. To rest\n2. To see\n3. To talk';
  const text = pageOf((q, a, n) => {
    const back = n < 3 ? a : n < 6 ? `Answer:\n${a}` : `Answers:\nIn short:\n\n${list}`;
    return `### Q${n}: ${q}\n${back}`;
  });
  expect(pairs(text).slice(0, 5)).toEqual(ASKED.slice(0, 5));
  expect(pairs(text)[5][1]).toContain('To talk');
});

test('a question that is only signs shows them', () => {
  const text = `${pageOf((q, a) => `### ${q}\n${a}`)}\n\n### >>\nShifts \`x\` right`;
  expect(questionsOf(text).at(-1)).toBe('>>');
});

test('“Answer here” is no answer, and nor is the emoji after its question', () => {
  const text = pageOf((q, a, n) => `**${q} 🚀**\n\n${n > 2 ? 'Answer here' : a}`);
  const more = pageOf((q, a) => `**${q.replace('?', ' now?')} 🚀**\n\n${a}`);
  expect(pairs(`${more}\n\n${text}`).slice(6)).toEqual(
    ASKED.slice(0, 2).map(([q, a]) => [`${q} 🚀`, a]),
  );
});

test('pairs of lines are cards, though most gaps between them are wide', () => {
  const rows = Array.from({ length: 12 }, (_, at) => [`term ${at}`, `what it means, part ${at}`]);
  const text = rows.map(([q, a], at) => `${q}\n${a}\n${at < 3 ? '' : '\n'}`).join('\n');
  expect(pairs(text)).toEqual(rows);
});

test('a ruled section below labelled questions with short answers is on no card', () => {
  const text = pageOf((q, a, n) => `## Question ${n}: ${q}\n\n${a}\n\n---`);
  expect(pairs(`${text}\n\n### Licence\n\nFree to copy.`)).toEqual(ASKED);
});

test('a library’s classes keep their three digits', () => {
  const rows = WORDS.map(([q, a], at) => [`00${at + 1} ${q}`, a]);
  expect(pairs(rows.map(([q, a]) => `### ${q}\n\n${a}`).join('\n\n'))).toEqual(rows);
});

test('a rule may have a hash at each end', () => {
  const text = pageOf((q, a) => `#--------#\nQuestion:\n${q}\n\nSolution:\n${a}\n#--------#`);
  expect(pairs(text)).toEqual(ASKED);
});

test('references go below the answer with their title', () => {
  const text = pageOf((q, a) => `### ${q}\n\n${a}\n\n###### Referências\n\n- https://example.org`);
  expect(pairs(text)).toEqual(ASKED);
});

test('a row of links may be the whole answer', () => {
  const links = [791, 792, 793, 768, 826].map((n) => `[${n}](https://example.org/${n})`);
  const text = pageOf((q, a, n) => `## ${q}\n\n${n === 3 ? links.join(', ') : a}`);
  expect(pairs(text)[2]).toEqual([QUESTIONS[2], '791, 792, 793, 768, 826']);
});

test('items that open with a heading are the cards, though a long preface has headings too', () => {
  const preface = ASKED.map(
    ([, a]) => `### Course: ${a}\n\n${'Read on, for it helps you learn. '.repeat(8)}`,
  ).join('\n\n');
  const items = pageOf((q, a, n) => `${n}. ### ${q}\n\n    ${a}\n\n    It is so\n    by habit.`);
  const { deck, used } = read(`${preface}\n\n${items}`);
  expect(used.layout).toBe('numbered');
  expect(deck.notes.slice(-6).map(({ text }) => text.question)).toEqual(ASKED.map(([q]) => q));
});
