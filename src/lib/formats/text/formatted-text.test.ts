import { expect, test } from 'vitest';
import { cardsOf, pairs, read, remarksOn } from '../../../../tests/support/reading';
import { ASKED } from '../../../../tests/support/sample-pairs';

/* Which signs are formatting, and which are the card's own. */

const pageOf = (write) => ASKED.map(([q, a], at) => write(q, a, at)).join('\n\n');
const answerTo = (answer) =>
  pairs(`${pageOf((q, a) => `## ${q}\n\n${a}`)}\n\n## How?\n\n${answer}`).at(-1)[1];

test.each([
  'x**2 + y**2',
  '2**3和2**4不同',
  '2**n or 3**n or 4**n',
  'a==b and c==d',
  'a == b == c',
  '2**3**2',
  'a**3 + 3*a**2*b',
  'in ==>mill==> out',
  'x ==y or y== z',
])('%s keeps its signs', (answer) => {
  expect(answerTo(answer)).toBe(answer);
});

test.each([
  ['H**2**O', 'H2O'],
  ['**1**2 and **3**', '12 and 3'],
  ['It is ==very== shy', 'It is very shy'],
  ['Type `==this==`', 'Type ==this=='],
])('%s reads as %s', (typed, shown) => {
  expect(answerTo(typed)).toBe(shown);
});

test('a highlight in every answer is no cause for doubt', () => {
  expect(remarksOn(pageOf((q, a) => `## ${q}\n\nIt is ==${a}==.`))).toBe('');
});

test('paragraphs that only set the direction of their text are plain', () => {
  const text = pageOf((q, a) => ` <h2 dir="rtl"> ${q} </h2>\n <p dir="rtl">\n${a}\n </p>\n\n---`);
  expect(pairs(text)).toEqual(ASKED);
});

test.each([
  ['a fold', '<details><summary>In full</summary>\n\n   More words\n\n   </details>'],
  ['a label', '**Correct:**\n   More words'],
])('%s that is rare in a page adds to an answer that has begun', (_, more) => {
  const start = 'It is the one that waits in the shallows all day.';
  const text = pageOf(
    (q, a, at) => `${at + 1}. ### ${q}\n\n   ${at ? a : `${start}\n\n   ${more}`}`,
  );
  const [[question, answer]] = pairs(text);
  expect(question).toBe(ASKED[0][0]);
  expect(answer).toMatch(/^It is the one[^]*\nMore words$/);
});

const rowsOf = (write) =>
  Array.from({ length: 12 }, (_, at) => `Task ${at + 5}?\t${write(at)}`).join('\n');

test('backticks within a table’s sentences are code, and round a whole cell are not', () => {
  expect(pairs(rowsOf((at) => `You call \`f(${at})\` for **this** one`))[0][1]).toBe(
    'You call f(0) for this one',
  );
  expect(pairs(rowsOf((at) => `\`f(${at})\``))[0][1]).toBe('`f(0)`');
});

const dataWith = (last) =>
  JSON.stringify([...ASKED.map(([question, answer]) => ({ question, answer })), last]);

test('one record may have words in bold', () => {
  const answer = '1. **Moss**: soft\n2. **Twigs**: firm';
  expect(pairs(dataWith({ question: 'With what?', answer })).at(-1)[1]).toMatch(
    /Moss: soft\n.*Twigs: firm/,
  );
});

test('a field that is escaped for a page keeps its lines', () => {
  const text = dataWith({ question: 'if a &lt; b:\n    stop()', answer: 'It stops' });
  expect(cardsOf(text, { html: true }).at(-1).question).toMatch(/^if a < b:\n\s*stop\(\)$/);
  expect(read(text, { html: true }).deck.notes.at(-1).text.question).toContain('<br>&nbsp;');
});

test('a line in bold may have a space before its closing stars', () => {
  expect(answerTo('**By ear: **\nIt listens')).toBe('By ear:\nIt listens');
});

test('letters that count the parts of an exercise are taken off, and parts of speech are not', () => {
  const lettered = (letters) => pairs(pageOf((q, a, at) => `### (${letters[at]}) ${q}\n\n${a}`));
  expect(lettered('abcdef')).toEqual(ASKED);
  expect(lettered('nvnavn')[0][0]).toBe(`(n) ${ASKED[0][0]}`);
});

test('headings that are numbered as answers, and ask, are the questions', () => {
  expect(pairs(pageOf((q, a, at) => `## Answer ${at + 1} – ${q}\n\n${a}`))).toEqual(ASKED);
});

test('a front with no back hides what it has in double braces, unless it asks', () => {
  const text = `${pageOf((q, a) => `Front: ${q}\nBack: ${a}`)}\n\nFront: Wrens use {{moss}}.\n\nFront: What is {{name}}?`;
  expect(pairs(text)).toEqual([...ASKED, ['Wrens use [...].', 'moss']]);
});

test('a glossary’s model of an entry is none', () => {
  const entries = ASKED.map(([q, a]) => `- **${a}** — ${q.replace('?', '.')}`).join('\n');
  const text = `## Format\n\n\`**term**\` — what it means.\n\n## Terms\n\n${entries}`;
  expect(pairs(text).map(([term]) => term)).toEqual(ASKED.map(([, a]) => a));
});

test('cards about the signs themselves keep them', () => {
  const rows = rowsOf((at) => `It runs echo \`date\` for ${at} days`);
  expect(pairs(rows)[0][1]).toBe('It runs echo `date` for 0 days');
  const cards = ['**text**', '`code`', 'Put **it** in stars'].map((a) => [`Markdown for ${a}?`, a]);
  expect(pairs(JSON.stringify(cards.map(([q, a]) => ({ q, a }))))).toEqual(cards);
});

test('a page of numbered answers may give each a topic', () => {
  const text = pageOf((q, a, at) => `## Answer ${at + 1} – ${a}\n\nThis is told on page ${at}.`);
  expect(pairs(text)).toEqual(ASKED.map(([, a], at) => [a, `This is told on page ${at}.`]));
});

test.each([
  ['a heading’s answer', (q, a, more) => `## ${q}\n${a}.\n\n${more}`],
  ['a fold', (q, a, more) => `<details><summary>${q}</summary>\n\n${a}.\n\n${more}\n</details>`],
])('a fold with more, after %s, stays on the back', (_, write) => {
  const more = '<details><summary>More</summary>\nIt is shy.\n</details>';
  const all = pairs(pageOf((q, a, at) => write(q, a, at % 3 ? '' : more)));
  expect(all.map(([question]) => question)).toEqual(ASKED.map(([question]) => question));
  expect(all[0][1]).toMatch(/^The heron\.[^]*It is shy\.$/);
});

test('an answer may be one paragraph with a direction', () => {
  expect(pairs(pageOf((q, a) => `## ${q}\n<p dir="rtl">${a}</p>`))).toEqual(ASKED);
});
