import { describe, expect, test } from 'vitest';
import { ankiPackage, CREATED_SECONDS } from '../../../../tests/support/anki-package';
import { DAY_MS, studyDay } from '../../collection/study-day';
import { openZip } from '../zip';
import { readAnkiPackage } from './read';
import { unzstd } from './zstd';

const FIRST_DAY = Date.UTC(2024, 0, 1) / DAY_MS;
const ONE_NOTE = [{ fields: ['a', 'b'] }];

async function read(contents, options) {
  return readAnkiPackage(await openZip(new Blob([await ankiPackage(contents)])), options);
}

async function readCard(card, rest = {}) {
  const deck = await read({ notes: [{ fields: ['a', 'b'], cards: [card] }], ...rest });
  return deck.notes[0].cards[0];
}

/** A zstd frame that states no size, of `count` blocks that each repeat a byte 128 kB times. */
function zstdRuns(count) {
  const blocks = Array.from({ length: count }, (_, n) => [n === count - 1 ? 3 : 2, 0, 0x10, 65]);
  return Uint8Array.from([0x28, 0xb5, 0x2f, 0xfd, 0, 0x58, ...blocks.flat()]);
}

describe('schedules', () => {
  test('a review card keeps its date, and its interval stands for its memory', async () => {
    const { due } = await readCard({ type: 2, queue: 2, due: 40, ivl: 30, factor: 1300 });
    expect(studyDay(due.atMs)).toBe(FIRST_DAY + 40);
    expect(due).toMatchObject({ isLearning: false, known: { stability: 30, difficulty: 10 } });
    expect(studyDay(due.known.lastReviewMs)).toBe(FIRST_DAY + 10);
  });

  test('days count from the date in the place where the collection was made', async () => {
    const config = { schedVer: 2, creationOffset: 8 * 60 };
    const { due } = await readCard({ type: 2, queue: 2, due: 40 }, { config });
    expect(studyDay(due.atMs)).toBe(FIRST_DAY + 39);
  });

  test("FSRS's own state is preferred to an estimate", async () => {
    const data = '{"s":12.5,"d":3.25,"lrt":1710000000}';
    const { due } = await readCard({ type: 2, queue: 2, due: 90, ivl: 30, data });
    expect(due.known).toEqual({ stability: 12.5, difficulty: 3.25, lastReviewMs: 1.71e12 });
  });

  test('a suspended card that was being learned keeps its moment', async () => {
    const card = await readCard({ type: 1, queue: -1, due: CREATED_SECONDS + 600 });
    const due = { atMs: (CREATED_SECONDS + 600) * 1000, isLearning: true };
    expect(card).toMatchObject({ suspended: true, due });
  });

  test('a buried card is not suspended', async () => {
    expect((await readCard({ type: 2, queue: -2, due: 5 })).suspended).toBeUndefined();
  });

  test('a card in a filtered deck goes home, with its own date', async () => {
    const card = await readCard({ type: 2, queue: 2, did: 2, due: -100000, odid: 1, odue: 7 });
    expect(card.subject).toEqual(['Made']);
    expect(studyDay(card.due.atMs)).toBe(FIRST_DAY + 7);
  });

  test('cramming and moves are no reviews, and a reset is one only after a review', async () => {
    const log = [
      { id: 1, ease: 0, type: 4, factor: 0 },
      { id: 2, ease: 3, type: 0, factor: 0 },
      { id: 3, ease: 3, type: 3, factor: 0 },
      { id: 4, ease: 0, type: 4 },
      { id: 5, ease: 0, type: 4, factor: 0 },
    ];
    expect((await readCard({ type: 2, queue: 2, log })).history).toEqual([
      { kind: 'review', atMs: 2, rating: 3, durationMs: 4000 },
      { kind: 'reset', atMs: 5 },
    ]);
  });

  test('a new card with reviews stays new', async () => {
    const { history, due } = await readCard({ log: [{ id: 9, ease: 1 }] });
    expect([history.map((event) => event.kind), due]).toEqual([['review', 'reset'], undefined]);
  });

  test("the first scheduler's three learning buttons are read as Again, Good and Easy", async () => {
    const learning = [1, 2, 3].map((ease) => ({ id: ease, ease, type: 0 }));
    const log = [...learning, { id: 4, ease: 2, type: 1 }];
    const { history } = await readCard({ type: 2, queue: 2, log }, { config: {} });
    expect(history.map((event) => event.rating)).toEqual([1, 3, 4, 2]);
  });
});

describe('media', () => {
  test('files are found however a note, a template or a stylesheet spells them', async () => {
    const names = ['a b.png', 'é.mp3', 'UP.JPG', 'cat.ogg', '_font.ttf', 'unused.png'];
    const sheet = '@font-face { src: url("_font.ttf") }';
    const deck = await read({
      front: '<link rel="stylesheet" href="_look.css">{{Front}}[sound:{{Back}}.ogg]',
      notes: [{ fields: ['<img src="a%20b.png"><img src=up.jpg>[sound:e\u0301.mp3]', 'cat'] }],
      media: { ...Object.fromEntries(names.map((name) => [name, name])), '_look.css': sheet },
    });
    expect(deck.notes[0].mediaNames.sort()).toEqual(names.slice(0, 4).sort());
    expect(deck.noteTypes[0]).toMatchObject({
      css: `\n${sheet}`,
      mediaNames: ['_font.ttf', '_look.css'],
    });
    expect(deck.warnings).toEqual([]);
  });

  test('a damaged list of media is a warning, and the cards still arrive', async () => {
    const deck = await read({ notes: ONE_NOTE, members: { media: '{"0": ' } });
    expect(deck.notes).toHaveLength(1);
    expect(deck.warnings[0]).toContain('list of media is damaged');
  });
});

test("new cards keep Anki's order, or the order of adding where that has ties", async () => {
  const notes = [1.7e12, 0, 0, 5].map((due) => ({ fields: ['a'], cards: [{ due }] }));
  expect((await read({ notes })).notes.map((note) => note.cards[0].position)).toEqual([3, 0, 1, 2]);
});

test('notes that share a guid stay apart', async () => {
  const deck = await read({ notes: ['x', 'y'].map((text) => ({ guid: 'g', fields: [text] })) });
  expect(new Set(deck.notes.map((note) => note.guid)).size).toBe(2);
});

test('reading reports its progress and can be cancelled', async () => {
  const controller = new AbortController();
  const seen = [];
  const onProgress = (done) => seen.push(done) === 2 && controller.abort();
  const notes = Array.from({ length: 2500 }, () => ONE_NOTE[0]);
  const reading = read({ notes }, { signal: controller.signal, onProgress });
  await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
  expect(seen).toEqual([0, 1000]);
});

test.each([
  ['a damaged collection', { members: { 'collection.anki21': 'x'.repeat(5000) } }, 'is damaged'],
  ['cut-off zstd', { members: { 'collection.anki21b': zstdRuns(2).slice(0, 12) } }, 'is damaged'],
  ['a zstd bomb', { members: { 'collection.anki21b': zstdRuns(9000) } }, 'limit of 1 GB'],
  ['a newer generation', { members: { meta: Uint8Array.of(8, 4) } }, 'newer Anki'],
  ['decks nested too deep', { deck: 'a::'.repeat(500) }, 'levels of decks'],
  ['endless nesting', { front: '{{#Front}}'.repeat(5000) }, 'limit of 100 levels'],
])('%s is refused with its cause', async (_, contents, cause) => {
  await expect(read({ notes: ONE_NOTE, ...contents })).rejects.toMatchObject({
    name: 'DeckError',
    message: expect.stringContaining(cause),
  });
});

test('zstd data right at its limit is unpacked', () => {
  expect(unzstd(zstdRuns(32), 4 << 20, 'It is').length).toBe(4 << 20);
});
