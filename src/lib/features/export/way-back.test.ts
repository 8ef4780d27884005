import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ankiPackage, CREATED_SECONDS } from '../../../../tests/support/anki-package';
import { importFile, liveCards } from '../../../../tests/support/decks';
import { hasShared, sharedPath } from '../../../../tests/support/shared';
import { reviewCard, testStore } from '../../../../tests/support/store';
import { DAY_MS } from '../../collection/study-day';
import { optionOf } from '../../collection/subject-options';
import { parseExactly, stringifyExactly } from '../../formats/anki/config-json';
import { listMedia } from '../../formats/anki/media';
import { readSetup } from '../../formats/anki/setup';
import { dropAnkiCollation, openDatabase } from '../../formats/anki/sqlite';
import { isZstd, unzstd } from '../../formats/anki/zstd';
import { openZip } from '../../formats/zip';
import { editThing } from '../../storage/settings';
import { getSubjectTree } from '../../storage/things';
import { changeCards } from '../edit/change-cards';
import { exportPackage } from './export-package';

async function tablesIn(file) {
  const zip = await openZip(new Blob([file]));
  const name = ['anki21b', 'anki21', 'anki2']
    .map((ending) => `collection.${ending}`)
    .find((one) => zip.has(one));
  const bytes = await zip.get(name).read();
  const db = await openDatabase({}, isZstd(bytes) ? unzstd(bytes, 2 ** 30, '') : bytes);
  dropAnkiCollation(db);
  function rows(table) {
    const [{ columns, values } = { columns: [], values: [] }] = db.exec(
      `select * from ${table} order by id`,
    );
    return values.map((row) => Object.fromEntries(columns.map((column, at) => [column, row[at]])));
  }
  const media = ((await listMedia(zip, name.endsWith('b'))) ?? []).map((one) => one.name);
  const tables = {
    notes: rows('notes'),
    cards: rows('cards'),
    revlog: rows('revlog'),
    setup: readSetup(db),
    media,
  };
  db.close();
  return tables;
}

async function imported(file) {
  const store = testStore();
  store.clock.nowMs = Date.UTC(2027, 0, 1);
  await importFile(store, file);
  return store;
}

const exported = async (store) => tablesIn((await exportPackage(store)).file);
const without = (row, ...names) =>
  Object.fromEntries(Object.entries(row).filter(([name]) => !names.includes(name)));
const fixture = (name) =>
  readFileSync(new URL(`../../../../tests/fixtures/anki/${name}.apkg`, import.meta.url));

const packages = hasShared
  ? readdirSync(sharedPath('decks')).filter(
      (name) => /\.(apkg|colpkg)$/.test(name) && !name.startsWith('empty'),
    )
  : [];

describe.skipIf(!hasShared)('a real package that is imported and exported', () => {
  test.each(packages)(
    '%s has the same rows, but for the differences that the manual lists',
    async (name) => {
      const file = readFileSync(sharedPath('decks', name));
      const store = await imported(file);
      const [before, after] = [await tablesIn(file), await exported(store)];
      expect(after.cards).toHaveLength((await liveCards(store)).length);
      const sent = (table, id = 'id') => {
        const ids = new Set(after[table].map((row) => row.id));
        return (row) => ids.has(row[id]);
      };
      const note = (row) => ({
        ...without(row, 'usn', 'sfld', 'csum'),
        tags: [...new Set(row.tags.match(/\S+/g))].sort(),
      });
      expect(after.notes.map(note)).toEqual(before.notes.filter(sent('notes')).map(note));

      const filtered = new Set(before.cards.filter(({ odid }) => odid).map(({ id }) => id));
      const card = (row) =>
        without(
          row,
          'usn',
          ...(filtered.has(row.id) ? ['did', 'odid', 'due', 'odue', 'queue'] : []),
        );
      expect(after.cards.map(card)).toEqual(before.cards.filter(sent('cards')).map(card));

      const hadThreeButtons = !(Number(before.setup.config.schedVer) >= 2);
      const review = (row) => without(row, 'usn', ...(hadThreeButtons ? ['ease'] : []));
      expect(after.revlog.map(review)).toEqual(
        before.revlog.filter(sent('cards', 'cid')).map(review),
      );

      for (const [id, { model }] of after.setup.noteTypes)
        expect(model).toMatchObject(without(before.setup.noteTypes.get(id).model, 'id'));
      for (const id of new Set(after.cards.map(({ did }) => String(did)))) {
        const [was, is] = [before, after].map(({ setup }) => setup.decks.get(id));
        expect(is).toMatchObject({ path: was.path, config: without(was.config, 'conf') });
        expect(after.setup.presets.get(String(is.config.conf))).toMatchObject(
          before.setup.presets.get(String(was.config.conf)) ?? {},
        );
      }
    },
  );
});

test('a note type keeps its settings, and a script file survives', async () => {
  const [{ model }] = (
    await exported(await imported(fixture('export-settings')))
  ).setup.noteTypes.values();
  expect(model).toMatchObject({
    latexsvg: true,
    sortf: 1,
    originalStockKind: 1,
    latexPre: expect.stringContaining('tikz-cd'),
  });
  expect((await exported(await imported(fixture('masks-by-media-script')))).media).toContain(
    '_cover.js',
  );
});

test('a 64-bit id is not rounded', () => {
  const json = '{"id":-9007199254740993123,"css":"\\"id\\":12345678901234567890,"}';
  expect(stringifyExactly(parseExactly(json))).toBe(json);
});

test('a card studied here goes back with its id, ease, flag and old log, and its new review', async () => {
  const log = [{ id: CREATED_SECONDS * 1000, ease: 3, ivl: 40, factor: 1850 }];
  const cards = [{ type: 2, queue: 2, due: 40, ivl: 40, factor: 1850, log }];
  const store = await imported(await ankiPackage({ notes: [{ fields: ['Peru', 'Lima'], cards }] }));
  const [{ id }] = await liveCards(store);
  store.clock.nowMs += DAY_MS;
  await reviewCard(store, id, 3);
  await changeCards(store, [id], { kind: 'flag', flag: 4 });
  const tables = await exported(store);
  expect(tables.notes).toMatchObject([{ mod: 1 }]);
  expect(tables.cards).toMatchObject([{ id: 1, factor: 1850, flags: 4, type: 2 }]);
  expect(tables.cards[0].due).toBeGreaterThan(1100);
  expect(tables.revlog).toMatchObject([
    { id: log[0].id, ivl: 40, type: 1 },
    { id: store.clock.nowMs, type: 1, factor: 1850 },
  ]);
  expect(await liveCards(await imported((await exportPackage(store)).file))).toMatchObject([
    { flag: 4 },
  ]);
});

test('a deck’s limits, order, burying and target arrive, and go back as changed here', async () => {
  const preset = {
    id: 5,
    name: 'Hard',
    desiredRetention: 0.95,
    new: { perDay: 7, order: 0, bury: true },
    rev: { perDay: 80 },
  };
  const moreDecks = {
    1: { name: 'Top', conf: 5 },
    3: { name: 'Top::Inner', conf: 5, newLimit: 3 },
  };
  const store = await imported(
    await ankiPackage({
      notes: [{ fields: ['a', 'b'], cards: [{ did: 3 }] }],
      moreDecks,
      presets: { 5: preset },
    }),
  );
  const names = ['newPerDay', 'reviewsPerDay', 'targetRecall', 'newOrder', 'siblingsTogether'];
  const subjectIn = async ({ db }, key) => (await getSubjectTree(db)).byKey.get(key);
  const optionsIn = async (where, key) =>
    Promise.all(names.map(async (name) => optionOf(await subjectIn(where, key), name)));
  expect(await optionsIn(store, 'top')).toEqual([7, 80, 0.95, 'shuffled', false]);
  expect(await optionsIn(store, 'top::inner')).toEqual([3, 80, 0.95, 'shuffled', false]);

  await editThing(store, (await subjectIn(store, 'top')).stored[0].about, {
    reviewsPerDay: 50,
    newOrder: 'written',
  });
  const again = await imported((await exportPackage(store)).file);
  expect(await optionsIn(again, 'top::inner')).toEqual([3, 50, 0.95, undefined, false]);
});
