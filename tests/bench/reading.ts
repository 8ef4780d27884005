import { previewDeck } from '../../src/lib/features/import/import-preview';
import { readTextDeck } from '../../src/lib/formats/text/read-text';
import { testStore } from '../support/store';
import { median } from './report';

const RUNS = 5;

const textOf = (count, write) =>
  Buffer.from(Array.from({ length: count }, (_, at) => write(at)).join('\n'));
const row = (at) => `What is item ${at}?,"It is answer ${at}, of course"`;
const pair = (at) => `**Q:** What is item ${at}?\n**A:** It is answer ${at}.\n`;

/** The median time of each preview. They take turns, so that a busy moment falls on all alike. */
async function timedPreviews(...previews) {
  const { db } = testStore();
  const samples = previews.map(() => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [at, [bytes, choices]] of previews.entries()) {
      const startMs = performance.now();
      await previewDeck(db, readTextDeck(bytes, choices), 'Deck', {});
      samples[at].push(performance.now() - startMs);
    }
  }
  return samples.map(median);
}

/** What it costs to let the readers compete, and how the time grows with the file. */
export async function benchReading(report) {
  const csv = textOf(100_000, row);
  const [freeMs, toldMs] = await timedPreviews([csv], [csv, { layout: 'table', separator: ',' }]);
  report.ratio('Previewing 100,000 rows', freeMs, 'with one reader', toldMs, 1.2);
  for (const [name, write] of Object.entries({ CSV: row, Markdown: pair })) {
    const [smallMs, largeMs] = await timedPreviews(
      [textOf(10_000, write)],
      [textOf(100_000, write)],
    );
    report.ratio(`Previewing 100,000 cards of ${name}`, largeMs, '10,000', smallMs, 12);
  }
}
