import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { hasRelease, releaseSource } from '../../scripts/release.js';

/** Where each thing is today, and where it was in the release. */
const MODULES = [
  'tests/support/store',
  'tests/support/decks',
  'tests/convergence/device',
  'tests/convergence/relay',
  'src/lib/collection/edits',
  'src/lib/collection/note',
  'src/lib/collection/trash',
  'src/lib/storage/database',
  'src/lib/storage/media',
  'src/lib/storage/things',
  ['src/lib/storage/rederive', 'src/lib/storage/upkeep'],
  ['src/lib/formats/read-file', 'src/lib/decks/read-file'],
  ...['backups', 'export-cards', 'export-package'].map((name) => [
    `src/lib/features/export/${name}`,
    `src/lib/storage/transfer/${name}`,
  ]),
  ...['import-deck', 'import-plan', 'import-preview'].map((name) => [
    `src/lib/features/import/${name}`,
    `src/lib/storage/transfer/${name}`,
  ]),
  ...['change-cards', 'change-subject', 'editing', 'trash-media'].map((name) => [
    `src/lib/features/edit/${name}`,
    `src/lib/storage/manage/${name}`,
  ]),
  ...['check', 'download', 'start'].map((name) => [
    `src/lib/features/follow/${name}`,
    `src/lib/sync/follow/${name}`,
  ]),
  ['src/lib/features/follow/followed-decks', 'src/lib/storage/transfer/followed-decks'],
  ['src/lib/features/export/safety', 'src/lib/storage/manage/safety'],
  ['src/lib/features/search/search', 'src/lib/storage/manage/search'],
];
const ONLY_TODAY = ['repair/repair', 'import/merge-decks', 'edit/erase-notes'];

async function load(root, paths) {
  const product = {};
  for (const path of paths)
    Object.assign(product, await import(/* @vite-ignore */ resolve(root, `${path}.ts`)));
  return product;
}

/** Today's code, with all that the tests call in one object. */
export const today = await load(resolve(import.meta.dirname, '../..'), [
  ...MODULES.map((paths) => [paths].flat()[0]),
  ...ONLY_TODAY.map((path) => `src/lib/features/${path}`),
]);

/** The same for the release of format 1, which does nothing where it had nothing to offer. */
export const release = hasRelease() && (await loadRelease());

async function loadRelease() {
  const old = await load(
    releaseSource(),
    MODULES.map((paths) => [paths].flat().at(-1)),
  );
  const nothing = async () => [];
  const renamed = {
    rederiveStale: old.settle,
    decideRemoval: old.settleRemoval,
    CardSearch: old.Finder,
  };
  return {
    ...old,
    ...renamed,
    repairNotes: nothing,
    findMergeOffers: nothing,
    eraseNotes: nothing,
  };
}

export const releaseTest = (name, run) =>
  release ? test(name, run) : test.skip(`${name} (the git history is absent)`, run);

/** A test that passes today, and is shown to fail one of its assertions on the release. */
export function mended(name, run) {
  test(name, () => run(today));
  releaseTest(`${name}: not so in the release`, async () => {
    await expect(run(release)).rejects.toMatchObject({ name: 'AssertionError' });
  });
}
