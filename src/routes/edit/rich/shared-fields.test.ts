import { readdirSync, readFileSync } from 'node:fs';
import { JSDOM } from 'jsdom';
import { expect, onTestFinished, test, vi } from 'vitest';
import { hasShared, sharedPath } from '../../../../tests/support/shared';
import { readFile } from '../../../lib/formats/read-file';
import { fromEditable, toEditable } from './editable-html';

test.skipIf(!hasShared)(
  'adding a word to any formatted field of the real packages keeps the rest of it',
  async () => {
    const fields = new Set();
    for (const name of readdirSync(sharedPath('decks')).filter((name) =>
      /^(?!empty).*pkg$/.test(name),
    )) {
      const { reading } = await readFile(new Blob([readFileSync(sharedPath('decks', name))]), {});
      const texts = reading.deck.notes.flatMap(({ text }) => Object.values(text));
      for (const html of texts) if (/[<&]/.test(html)) fields.add(html);
    }
    const { window } = new JSDOM();
    for (const name of ['document', 'HTMLElement']) vi.stubGlobal(name, window[name]);
    onTestFinished(() => vi.unstubAllGlobals());

    const changed = [...fields].filter((html) => {
      const { content, spellings } = toEditable(html);
      content.firstChild.prepend('word');
      const typed = fromEditable(content, spellings);
      return (
        typed.length !== html.length + 4 ||
        ![...typed.matchAll(/word/g)].some(
          ({ index }) => typed.slice(0, index) + typed.slice(index + 4) === html,
        )
      );
    });
    expect(fields.size).toBeGreaterThan(1000);
    expect(changed).toEqual([]);
  },
);
