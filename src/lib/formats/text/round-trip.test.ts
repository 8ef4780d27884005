import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { readTextDeck } from './read-text';

const WORDS = ['river', 'niño', '猫', 'stone', '42', 'north wind', 'Öl'];
const SIGNS = [
  'a, b',
  'x; y',
  '1 - 2',
  'to: do',
  'C++',
  'i--',
  'x => y',
  '===',
  '&&',
  '50%',
  '"so"',
];
const CODE = ['`ls | wc`', '`a::b`', '`<b>`', '$21\\%$', '$x^2 + y_1$', '2*3*4', 'f(x) = 1'];

const text = (pieces) =>
  fc
    .tuple(fc.constantFrom(...WORDS), fc.array(fc.constantFrom(...pieces), { maxLength: 3 }))
    .map(([first, rest]) => [first, ...rest].join(' '));
const decks = fc
  .array(fc.tuple(text(WORDS), text([...WORDS, ...SIGNS, ...CODE])), { minLength: 3, maxLength: 9 })
  .map((cards) => cards.map(([q, answer], at) => ({ question: `Why ${q} ${at}?`, answer })));

const each =
  (write, between = '\n\n') =>
  (cards) =>
    cards.map(({ question, answer }, at) => write(question, answer, at + 1)).join(between);
const table = (delimiter, header) => (cards) => Papa.unparse(cards, { delimiter, header });
const escapeXml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const translation = (text) => `<translation><text>${escapeXml(text)}</text></translation>`;

const WRITERS = {
  CSV: table(',', true),
  'CSV with no header': table(',', false),
  'CSV with semicolons': table(';', false),
  TSV: each((q, a) => `${q}\t${a}`, '\n'),
  'Quizlet’s own signs': each((q, a) => `${q}##${a}`, '@@'),
  JSON: (cards) => JSON.stringify({ cards }),
  YAML: (cards) => stringify(cards),
  KVTML: (cards) =>
    `<kvtml><entries>${each((q, a) => `<entry>${translation(q)}${translation(a)}</entry>`)(cards)}</entries></kvtml>`,
  labels: each((q, a) => `Q: ${q}\nA: ${a}`),
  'bold labels': each((q, a, n) => `### Card ${n}\n**Front:** ${q}\n**Back:** ${a}`),
  headings: each((q, a) => `## ${q}\n\n${a}`),
  numbers: each((q, a, n) => `${n}. ${q}\n   ${a}`),
  details: each((q, a) => `<details>\n<summary>${q}</summary>\n\n${a}\n</details>`),
  glossary: each((q, a) => `- **${q}**: ${a}`, '\n'),
  'a Markdown table': (cards) =>
    `| Q | A |\n|---|---|\n${each((q, a) => `| ${q} | ${a.replaceAll('|', '\\|')} |`, '\n')(cards)}`,
  Obsidian: each((q, a) => `${q}\n?\n${a}`),
  RemNote: each((q, a) => `- ${q} >> ${a}`, '\n'),
  Logseq: each((q, a) => `- ${q} #card\n\t- ${a}`, '\n'),
  'org-drill': each((q, a) => `* Item :drill:\n${q}\n** Answer\n${a}`, '\n'),
};

test.each(Object.entries(WRITERS))('a deck written as %s is read back exactly', (_, write) => {
  const property = fc.property(decks, (cards) => {
    const { notes } = readTextDeck(Buffer.from(write(cards))).deck;
    expect(notes.map(({ text }) => text)).toEqual(cards.map((card) => ({ ...card, extra: '' })));
  });
  fc.assert(property, { seed: 17, numRuns: 60 });
});

test.each(
  Object.entries({ ...WRITERS, 'indented JSON': (cards) => JSON.stringify(cards, null, 2) }),
)('%s reads the same with a web page’s no-break spaces', (_, write) => {
  const property = fc.property(decks, (cards) => {
    const written = write(cards).replaceAll('\r', '');
    const copied = written.replace(/^ +|(?<=^\s*[-#]+) |^$/gm, (spaces) =>
      '\u00a0'.repeat(spaces.length || 1),
    );
    const { notes } = readTextDeck(Buffer.from(copied)).deck;
    expect(notes.map(({ text }) => text)).toMatchObject(cards);
  });
  fc.assert(property, { seed: 17, numRuns: 5 });
});
