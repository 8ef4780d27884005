import sqlWasmUrl from 'sql.js/dist/sql-wasm-browser.wasm?url';
import type { TaskContext } from '../../collection/task-context';
import { applyImport, type ImportChoices } from '../../features/import/import-deck';
import { planImport } from '../../features/import/import-plan';
import { previewDeck, type Preview } from '../../features/import/import-preview';
import type { ImportResult } from '../../features/import/import-result';
import { columnNames, lastRoles, type Roles } from '../../features/import/last-columns';
import { restore } from '../../features/import/restore';
import { previewRestore } from '../../features/import/update-preview';
import type { AnkiOptions } from '../../formats/anki/options';
import { NOT_A_DECK } from '../../formats/backup';
import { DeckError } from '../../formats/deck';
import { pastedRows, type PastedRows } from '../../formats/pasted-rows';
import { readFile, type Contents } from '../../formats/read-file';
import { readChoicesOf, type Reading } from '../../formats/reading';
import { store } from '../store';

export interface ImportRequest {
  /** The same for as long as `file` is. */
  fileId: number;
  file: Blob;
  /** What a new deck is called. */
  name: string;
  choices: ImportChoices;
}

function ankiOptions({ signal, progress }: TaskContext): AnkiOptions {
  return { sqlWasmUrl, signal, onProgress: (done, total) => progress({ done, total }) };
}

/** The deck stays here between its preview and its import, and never goes to the page. */
let last: { key: string; contents: Promise<Contents> } | undefined;

function read({ fileId, file, choices }: ImportRequest, context: TaskContext): Promise<Contents> {
  const readChoices = readChoicesOf(choices);
  const key = JSON.stringify([fileId, readChoices]);
  if (last?.key !== key)
    last = { key, contents: readFile(file, readChoices, ankiOptions(context)) };
  return last.contents;
}

export const tasks = {
  start: async () => void (await store.db.open()),

  /** For the editor, which adds pasted cards as rows that can still be changed. */
  rows: async (text: string): Promise<PastedRows> => pastedRows(text),

  async preview(request: ImportRequest, context: TaskContext): Promise<Preview> {
    const contents = await read(request, context);
    if ('backup' in contents && request.choices.addressId) throw new DeckError(NOT_A_DECK);
    if ('backup' in contents) {
      const update = await previewRestore(store.db, contents.backup);
      return { kind: 'backup', ...contents.backup.summary, update };
    }
    const { name, choices } = request;
    const readWith = async (roles?: Roles): Promise<Reading | undefined> => {
      const again = await read({ ...request, choices: { ...choices, ...roles } }, context);
      return 'reading' in again ? again.reading : undefined;
    };
    const isChosen = choices.columns ?? choices.skipped;
    const roles = isChosen
      ? undefined
      : await lastRoles(store.db, contents.reading, (one) => readWith(one).catch(() => undefined));
    const reading = (roles && (await readWith(roles))) ?? contents.reading;
    return { ...(await previewDeck(store.db, reading, name, choices)), lastRoles: roles };
  },

  /** `choices.deckId` is the preview's. */
  async import(request: ImportRequest, context: TaskContext): Promise<ImportResult> {
    const contents = await read(request, context);
    if ('backup' in contents) return restore(store, contents.backup, context, request.choices);
    const { choices, name } = request;
    const plan = await planImport(
      store,
      contents.reading.deck,
      choices.deckId ?? '',
      context.signal,
    );
    const named = { ...choices, name, columnNames: columnNames(contents.reading) };
    return applyImport(store, plan, named, context);
  },
};
