import { describeNote } from '$lib/content/describe';
import type { AnkiOptions } from '$lib/decks/anki/options';
import { readFile, type Contents } from '$lib/decks/read-file';
import { backUp, restore } from '$lib/storage/backups';
import { changeCards } from '$lib/storage/change-cards';
import { exportCsv, type Exported } from '$lib/storage/export-cards';
import { applyImport, type ImportChoices } from '$lib/storage/import-deck';
import { planImport } from '$lib/storage/import-plan';
import { previewDeck, type Preview } from '$lib/storage/import-preview';
import type { ImportResult } from '$lib/storage/import-result';
import { openStore } from '$lib/storage/wiring';
import { serveTasks, type TaskContext } from '$lib/storage/worker-calls';
import sqlWasmUrl from 'sql.js/dist/sql-wasm-browser.wasm?url';

export interface ImportRequest {
  /** The same for as long as `file` is. */
  fileId: number;
  file: Blob;
  /** What a new deck is called. */
  name: string;
  choices: ImportChoices;
}

const store = openStore(async () => describeNote);

function ankiOptions({ signal, progress }: TaskContext): AnkiOptions {
  return { sqlWasmUrl, signal, onProgress: (done, total) => progress({ done, total }) };
}

/** The deck stays here between its preview and its import, and never goes to the page. */
let last: { key: string; contents: Promise<Contents> } | undefined;

function read({ fileId, file, choices }: ImportRequest, context: TaskContext): Promise<Contents> {
  const { encoding, layout, separator, cardSeparator, hasHeader, columns, html } = choices;
  const readChoices = { encoding, layout, separator, cardSeparator, hasHeader, columns, html };
  const key = JSON.stringify([fileId, readChoices]);
  if (last?.key !== key)
    last = { key, contents: readFile(file, readChoices, ankiOptions(context)) };
  return last.contents;
}

const tasks = {
  start: async () => void (await store.db.open()),

  async preview(request: ImportRequest, context: TaskContext): Promise<Preview> {
    const contents = await read(request, context);
    if ('backup' in contents) return { kind: 'backup', ...contents.backup.summary };
    return previewDeck(store.db, contents.reading, request.name, request.choices);
  },

  /** `choices.deckId` is the preview's. */
  async import(request: ImportRequest, context: TaskContext): Promise<ImportResult> {
    const contents = await read(request, context);
    if ('backup' in contents) return restore(store, contents.backup, context);
    const { choices, name } = request;
    const plan = await planImport(
      store,
      contents.reading.deck,
      choices.deckId ?? '',
      context.signal,
    );
    return applyImport(store, plan, { ...choices, name }, context);
  },

  bringBack: async (cardIds: string[]) =>
    void (await changeCards(store, cardIds, { kind: 'restore' })),
  csv: (subjectKey: string | undefined, context: TaskContext) =>
    exportCsv(store, subjectKey, context),
  async apkg(subjectKey: string | undefined, context: TaskContext): Promise<Exported> {
    const { exportPackage } = await import('$lib/storage/export-package');
    return exportPackage(store, subjectKey, { ...context, sqlWasmUrl });
  },
  backUp: (_: undefined, context: TaskContext) => backUp(store, context),
};

export type DeckTasks = typeof tasks;

serveTasks(tasks);
