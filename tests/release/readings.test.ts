import { readFileSync } from 'node:fs';
import { IDBFactory } from 'fake-indexeddb';
import { expect } from 'vitest';
import { release, releaseTest, today } from './products';

const fixture = (name) => readFileSync(new URL(`../fixtures/files/${name}`, import.meta.url));
const expected = JSON.parse(fixture('expected.json').toString());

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
    const indexedDB = new IDBFactory();
    const old = release.testStore({ indexedDB });
    const { added } = await release.importFile(old, fixture(name));
    old.db.close();
    const store = today.testStore({ indexedDB, author: old.author });
    await today.rederiveStale(store);
    const result = await today.importFile(store, fixture(name));
    expect(added.count).toBeGreaterThan(1);
    expect(added.count + result.added.count).toBe(expected[name].cards.length);
    const cards = await today.liveCards(store);
    const sides = (all) => all.map(({ question, answer }) => `${question} → ${answer}`).sort();
    expect(sides(cards)).toEqual(sides(expected[name].cards));
  });
}
