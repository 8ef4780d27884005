import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { importFile } from '../../../../tests/support/decks';
import { hasShared, sharedPath } from '../../../../tests/support/shared';
import { testStore } from '../../../../tests/support/store';
import { getSubjectTree } from '../../storage/things';
import { draftOfRow, saveDraft } from './editing';

const packages = hasShared
  ? readdirSync(sharedPath('decks')).filter((name) => /^(?!empty).*pkg$/.test(name))
  : ['a real package'];

test.skipIf(!hasShared).each(packages)(
  'opening and saving each note of %s changes nothing',
  async (name) => {
    const store = testStore();
    await importFile(store, readFileSync(sharedPath('decks', name)));
    const [rows, tree] = [await store.db.notes.toArray(), await getSubjectTree(store.db)];
    const written = [];
    const watched = { ...store, write: async (facts) => written.push(...facts) };
    for (const row of rows) {
      const card = row.cards.find(({ status }) => status !== 'gone');
      if (card) await saveDraft(watched, draftOfRow(row.id, row, card, tree));
    }
    expect(rows.length).toBeGreaterThan(0);
    expect(written).toEqual([]);
  },
);
