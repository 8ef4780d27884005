import { expect, test } from 'vitest';
import { pairs, read, remarksOn } from '../../../../tests/support/reading';
import { ASKED } from '../../../../tests/support/sample-pairs';

const PAGE = 'https://example.com/birds/README.md';
const written = (write, between = '\n\n') =>
  ASKED.map(([q, a], at) => write(q, a, at + 1)).join(between);
const placeOf = (heading) => heading.toLowerCase().replace(/[:?]/g, '').replaceAll(' ', '-');

test.each(
  Object.entries({
    list: (q, link) => `* [${q}](${link})`,
    table: (q, link, n) => `| ${n} | [${q}](${link}) |`,
  }),
)('a %s of contents with full addresses makes no cards', (_, entry) => {
  const contents = written(
    (q, a, n) => entry(`Q${n}: ${q}`, `${PAGE}#${placeOf(`Q${n}: ${q}`)}`, n),
    '\n',
  );
  const text = `# Birds\n\n${contents}\n\n${written((q, a, n) => `### Q${n}: ${q}\n\n${a}`)}`;
  expect(pairs(text)).toEqual(ASKED);
  expect(remarksOn(text)).toBe('');
});

test('a page may have a table of contents for each of its parts', () => {
  const table = `| No. | Questions |\n| --- | --- |\n${written((q, a, n) => `| ${n} | [${q}](#${placeOf(q)}) |`, '\n')}`;
  const parts = [table, ...'ABC'].join('\n\n## Part ');
  const text = `${parts}\n\n${table}\n\n${written((q, a) => `### ${q}\n\n${a}`)}`;
  const { unused } = read(text.replaceAll('The heron', `The heron${' waits'.repeat(200)}`));
  expect(unused.filter(({ text, isAside }) => text.includes('](#') && isAside)).toHaveLength(12);
});

test('the folds of a glossary’s letters are no cards', () => {
  const words = ['heron', 'hawk', 'harrier', 'hobby', 'wren', 'wagtail', 'warbler', 'wigeon'];
  const cards = words.map((word) => [word, `A bird with ${word.length} letters.`]);
  const fold = (letter) =>
    `<details>\n<summary>${letter.toUpperCase()}</summary>\n\n${cards
      .filter(([word]) => word[0] === letter)
      .map(([q, a]) => `#### ${q}\n${a}`)
      .join('\n\n')}\n\n</details>`;
  expect(pairs([...'hw'].map(fold).join('\n\n'))).toEqual(cards);
});

test('a sentence right below a heading opens its answer, where the others have a gap', () => {
  const text = `${written((q, a) => `# ${q}\n\n${a}`)}\n\n# Moult\nOld feathers fall.\n\nNew ones grow.`;
  expect(pairs(text).at(-1)).toEqual(['Moult', expect.stringMatching(/^Old.*\n+New/)]);
});

test('links to the places of another page stay an answer', () => {
  const links = written((q, a, n) => `- [${a}](${PAGE}#part-${n})`, '\n');
  const text = `Q: Name six guides.\nA:\n${links}\n\n${written((q, a) => `Q: ${q}\nA: ${a}`)}`;
  expect(pairs(text)[0][1].split('\n')).toEqual(ASKED.map(([, answer]) => answer));
});

test.each(
  Object.entries({
    'closing signs after a label': (q, a, n) => `### Q${n}: ${q} ###\n\n${a}`,
    'a link to the top by its full address': (q, a) =>
      `### ${q}\n\n${a}\n\n**[Back to Top](${PAGE}#birds)**`,
    'a row of links that opens with an emoji’s name': (q, a) =>
      `### ${q}\n\n${a}\n\n> :arrow_up:[Top](#birds) :house:[Home](${PAGE})`,
    'a bullet before some': (q, a, n) => `${n % 3 ? '' : '* '}### ${q}\n* ${a}`,
  }),
)('headings are read with %s', (_, write) => {
  expect(pairs(written(write))).toEqual(ASKED);
});
