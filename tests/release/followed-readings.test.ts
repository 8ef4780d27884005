import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect } from 'vitest';
import { release, releaseTest, today } from './products';

/** What of a reading decides which cards a followed deck has. Nothing if the file is refused. */
async function cardsBy(product, content, choices) {
  const contents = await product.readFile(new Blob([content]), choices).catch((error) => {
    if (!/DeckError|LimitError/.test(error.name)) throw error;
  });
  return (contents?.reading.deck.notes ?? []).map(({ text, typeId, format, cards, tags }) => ({
    sides: [text.question, text.answer],
    typeId,
    format,
    cards,
    tags,
  }));
}

async function expectAlike(content) {
  const before = await cardsBy(release, content);
  if (before.length > 0) expect(await cardsBy(today, content, { rules: 1 })).toEqual(before);
  return before.length;
}

releaseTest('a sample that the release followed gives the cards that it gave then', async () => {
  const folder = new URL('../fixtures/files/', import.meta.url);
  let read = 0;
  for (const name of readdirSync(folder))
    read += Math.sign(await expectAlike(readFileSync(new URL(name, folder))));
  expect(read).toBeGreaterThan(30);
});

const WORDS = ['fog', 'el charco', '霧', 'Why so?', 'term', 'answer', '42', '<b>oar</b>', '[wren]'];
const SIGNS = [',', ', ', ';', '\t', '|', ' - ', ': ', ' ', '::', ' = ', '@@', '\n?\n', '\nA: '];
const OPENINGS = ['', '', '', 'Q: ', 'C: ', '- ', '# ', '1. ', '| ', '==', '"', '```\n'];
const ENDS = ['\n', '\n', '\n\n', '\n---\n', ';', '\n+++\n', '\n<!-- x -->\n'];

const one = (values) => fc.constantFrom(...values);
const mostly = (usual, values) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 6 }, { arbitrary: one(values), weight: 1 });
const texts = fc
  .tuple(one(OPENINGS), one(SIGNS), one(ENDS))
  .chain(([opening, sign, end]) =>
    fc
      .array(
        fc.tuple(
          mostly(opening, OPENINGS),
          fc.array(one(WORDS), { minLength: 1, maxLength: 4 }),
          mostly(sign, SIGNS),
          mostly(end, ENDS),
        ),
        { minLength: 2, maxLength: 12 },
      )
      .map((rows) =>
        rows.map(([from, cells, between, to]) => from + cells.join(between) + to).join(''),
      ),
  );

releaseTest('so does any text, however badly the release read it', async () => {
  await fc.assert(
    fc.asyncProperty(texts, async (text) => void (await expectAlike(text))),
    { seed: 19, numRuns: 1500 },
  );
});
