import { expect, test } from 'vitest';
import { cardsOf, pairs, read, remarksOn } from '../../../../tests/support/reading';
import { ASKED } from '../../../../tests/support/sample-pairs';

const pageOf = (write) => ASKED.map(([q, a], at) => write(q, a, at)).join('\n\n');
const NOTES = ASKED.map((_, at) => `[^${at}]: See page ${at + 10} of the guide.`).join('\n');

test.each([
  ['headings', (q, a, at) => `## ${q}\n\n${a}[^${at}]`],
  ['labels', (q, a, at) => `Q: ${q}[^${at}]\nA: ${a}`],
])('with %s, a footnote goes below the answer of the card that has its mark', (_, write) => {
  const text = `${pageOf(write)}\n\n${NOTES}`;
  expect(pairs(text)).toEqual(ASKED);
  expect(cardsOf(text).map(({ extra }) => extra)).toEqual(
    ASKED.map((_, at) => `See page ${at + 10} of the guide.`),
  );
  expect(remarksOn(text)).toBe('');
  expect(read(text).unused).toEqual([]);
});

test('beside a table, a footnote goes to its row, and an address is shown as on no card', () => {
  const rows = ASKED.map(([q, a], at) => `| ${q} | ${a}${at < 2 ? `[^${at}]` : ''} |`).join('\n');
  const address = '[^1]: https://example.org/owls';
  const text = `| Question | Answer |\n|---|---|\n${rows}\n\n[^0]: A wader.\n${address}`;
  expect(pairs(text)).toEqual(ASKED);
  expect(cardsOf(text)[0].extra).toBe('A wader.');
  expect(read(text).unused.map(({ text }) => text)).toEqual([address]);
});

test('a footnote whose mark is on no card is shown with the text on no card', () => {
  const note = '[^a]: Drawn from life.';
  const text = `# Birds[^a]\n\n${pageOf((q, a) => `## ${q}\n\n${a}`)}\n\n${note}`;
  expect(pairs(text)).toEqual(ASKED);
  expect(read(text).unused.map(({ text }) => text)).toContain(note);
});

test.each([
  ['goes on below', '[^a]: Drawn\n    from life.'],
  ['is given twice', '[^a]: Drawn.\n\n[^a]: Painted from life.'],
])('a footnote that %s stays as it was typed', (_, note) => {
  const text = `${pageOf((q, a) => `## ${q}\n\n${a}[^a]`)}\n\n${note}`;
  expect(pairs(text)[0][1]).toBe('The heron[^a]');
  expect(pairs(text).at(-1)[1]).toMatch(/Drawn[^]*life/);
});

test('a class of letters that opens a line is no footnote', () => {
  const answer = 'It is negated.\n[^aeiou]: no vowel';
  const text = `${pageOf((q, a) => `Q: ${q}\nA: ${a}`)}\n\nQ: What is [^aeiou] for?\nA: ${answer}`;
  expect(pairs(text).at(-1)).toEqual(['What is [^aeiou] for?', answer]);
});
