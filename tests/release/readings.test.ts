import { readFileSync } from 'node:fs';
import { IDBFactory } from 'fake-indexeddb';
import { expect } from 'vitest';
import { aboutDeck } from '../../src/lib/collection/target';
import { release, releaseTest, today } from './products';

const fixture = (name) => readFileSync(new URL(`../fixtures/files/${name}`, import.meta.url));
const expected = JSON.parse(fixture('expected.json').toString());

/** Has the release import a file, and opens what it stored with today's code. */
async function afterRelease(file) {
  const indexedDB = new IDBFactory();
  const old = release.testStore({ indexedDB });
  const { added } = await release.importFile(old, file);
  old.db.close();
  const store = today.testStore({ indexedDB, author: old.author });
  await today.rederiveStale(store);
  return { store, added };
}

for (const name of [
  'number-column.csv',
  'numbered-rows-no-header.csv',
  'word-part-of-speech-language.csv',
  'word-reading-english.csv',
  'pleco.txt',
  'numbered-list.txt',
  'comma-in-question.csv',
  'md-bullet-bold-term.md',
  'md-table-formatting.md',
  'q-a-with-headings-and-closing.md',
  'multiple-choice.csv',
  'multiple-choice.json',
  'multiple-choice-by-index.json',
  'language-pair-with-sentence.json',
]) {
  releaseTest(`the cards that the release made of ${name} become the right ones`, async () => {
    const { store, added } = await afterRelease(fixture(name));
    const result = await today.importFile(store, fixture(name));
    expect(added.count).toBeGreaterThan(1);
    expect(added.count + result.added.count).toBe(expected[name].cards.length);
    const cards = await today.liveCards(store);
    const sides = (all) => all.map(({ question, answer }) => `${question} → ${answer}`).sort();
    expect(sides(cards)).toEqual(sides(expected[name].cards));
  });
}

const WORDS = ['niebla fog', 'bisagra hinge', 'avispa wasp', 'dedal thimble', 'remo oar'].map(
  (row) => row.split(' '),
);

for (const [name, write] of Object.entries({
  'single quotes': (q, a) => `'${q}','${a}'`,
  'an example': (q, a) => `${q} = ${a} *I saw it there.*`,
  'a reading': (q, a) => `${q} /ˈfəʊ/ - ${a}`,
  'a third column': (q, a) =>
    `${q}@${a}@A sentence in which one may see how this word is used, at length`,
  'ticked boxes': (q, a) => `#flashcards\n- [x] ${q}::${a}\n`,
  'the blocks of YAML': (q, a) => `${q}: >\n  ${a}\n`,
  'colons that tabs line up': (q, a) => `${q}\t\t: ${a}`,
  arrows: (q, a) => `${q} --> ${a}`,
  'links to notes': (q, a) => `#flashcards\n[[${q}]]::${a}\n`,
})) {
  releaseTest(`the release’s cards of a list with ${name} are mended, not doubled`, async () => {
    const file = Buffer.from(WORDS.map(([q, a]) => write(q, a)).join('\n'));
    const { store, added } = await afterRelease(file);
    expect(added.count).toBe(WORDS.length);
    expect((await today.importFile(store, file)).added.count).toBe(0);
    const cards = await today.liveCards(store);
    expect(cards.map(({ question, answer }) => [question, answer]).sort()).toEqual(
      WORDS.toSorted(),
    );
  });
}

releaseTest(
  'of the cards that the release made of each line of YAML, the questions’ become the right ones',
  async () => {
    const file = Buffer.from(
      WORDS.map(([q, a]) => `- term: ${q}\n  definition: ${a}\n`).join('\n'),
    );
    const { store } = await afterRelease(file);
    const isTerm = ({ question }) => question.includes('term');
    const terms = (await today.liveCards(store)).filter(isTerm);
    expect(terms.length).toBeGreaterThan(3);
    const { added } = await today.importFile(store, file);
    expect(added.count).toBe(WORDS.length - terms.length);
    const cards = await today.liveCards(store);
    expect(cards.filter(isTerm)).toEqual([]);
    expect(cards.map(({ question, answer }) => [question, answer])).toEqual(
      expect.arrayContaining(WORDS),
    );
  },
);

for (const [name, text] of Object.entries({
  'codes that rise': `Code,Name,Description\n${WORDS.map(([q, a], at) => `${200 + at},${q},${a}`).join('\n')}`,
  'a column for each part of speech': `Word,Noun,Verb\n${WORDS.map(([q, a], at) => (at % 2 ? `${q},,${a}` : `${q},${a},`)).join('\n')}`,
  'words with examples': JSON.stringify(
    WORDS.map(([q, a]) => ({
      kanji: q,
      meaning: a,
      examples: [{ word: `${q}s`, meaning: `${a}s` }],
    })),
  ),
})) {
  releaseTest(`a deck with ${name} has one card a row after both have imported it`, async () => {
    const { store, added } = await afterRelease(Buffer.from(text));
    expect(added.count).toBeGreaterThan(1);
    await today.importFile(store, Buffer.from(text));
    // A header that the release took for a card stays until its owner removes it.
    const cards = (await today.liveCards(store)).filter(({ question }) => question !== 'Word');
    expect(cards).toHaveLength(WORDS.length);
  });
}

for (const [name, write] of Object.entries({
  'tags for emphasis': (q, a) => `Q: <b>${q}</b>\nA: <i>${a}</i>\n`,
  'tags for code': (q, a) => `Q: Run\n<pre>${q}()</pre>\nA:\n<pre><code>${a}</code></pre>\n`,
  'choices out of order': (q, a) => `Q: ${q}?\nB. ${a}\nC. ${q}s\nA. none\nA: B\n`,
  'a dash after each label': (q, a) => `Q: ${q}\nA: - ${a}\n`,
  'a comment on each card': (q, a) => `Q: ${q}\n<!-- from ${q} -->\nA: ${a}\n<!-- ${a} -->\n`,
})) {
  releaseTest(`the release’s labelled pairs with ${name} are not doubled`, async () => {
    const file = Buffer.from(WORDS.map(([q, a]) => write(q, a)).join('\n'));
    const { store, added } = await afterRelease(file);
    expect(added.count).toBe(WORDS.length);
    expect((await today.importFile(store, file)).added.count).toBe(0);
    expect(await today.liveCards(store)).toHaveLength(WORDS.length);
  });
}

releaseTest('a file of which the release made a few wrong cards is still its deck', async () => {
  const entries = WORDS.map(([q, a], at) => `## ${q}\n\n${a}${at % 2 ? ', or the like' : ''}\n`);
  const file = Buffer.from(entries.join('\n'));
  const { store, added } = await afterRelease(file);
  expect(added.count).toBeLessThan(WORDS.length);
  await today.importFile(store, file);
  expect(await today.getThings(store.db, aboutDeck(''))).toHaveLength(1);
});

for (const rules of [1, 2]) {
  releaseTest(
    `apostrophes that the release took for “í” are mended by rules ${rules}`,
    async () => {
      const rows = WORDS.map(([q, a]) => `The ${q}\x92s name?\tThe ${a}\x92s own`);
      const file = Buffer.from(rows.join('\n'), 'latin1');
      const { store } = await afterRelease(file);
      expect((await today.liveCards(store))[0].answer).toBe('The fogís own');
      expect((await today.importFile(store, file, { rules })).added.count).toBe(0);
      const answers = (await today.liveCards(store)).map(({ answer }) => answer);
      expect(answers).toEqual(WORDS.map(([, a]) => `The ${a}’s own`));
    },
  );
}
