import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { importFaults } from '../../scripts/import-rules.js';

const faults = (file, text) => importFaults(resolve(file), text).map(({ message }) => message);

test.each([
  ['src/lib/storage/new.ts', "import { store } from '../app/store';", /storage may not import app/],
  ['src/lib/study/new.ts', "await import('../storage/store');", /study may not import storage/],
  ['src/lib/features/edit/new.ts', "import { tick } from 'svelte';", /may not import Svelte/],
  ['src/lib/sync/new.ts', "import Dexie from 'dexie';", /Only storage/],
  ['src/lib/collection/fact.ts', "import type { Fields } from './fields';", /closes a circle/],
  [
    'src/lib/ui/New.svelte',
    `<p>it's</p><script lang="ts">import '../../routes/NavBar.svelte';</script>`,
    /ui may not import routes/,
  ],
])('the linter refuses in %s: %s', (file, text, message) => {
  expect(faults(file, text)).toEqual([expect.stringMatching(message)]);
});

test('the linter lets an import run downwards', () => {
  expect(faults('src/lib/features/edit/new.ts', "import '../../storage/store';")).toEqual([]);
});
