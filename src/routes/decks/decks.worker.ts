import { describeNote } from '$lib/content/describe';
import type { AnkiOptions } from '$lib/decks/anki/options';
import { DeckError } from '$lib/decks/deck';
import { readFile, type Contents } from '$lib/decks/read-file';
import { readChoicesOf } from '$lib/decks/reading';
import { backUp, restore } from '$lib/storage/transfer/backups';
import { changeCards } from '$lib/storage/manage/change-cards';
import { exportCsv, type Exported } from '$lib/storage/transfer/export-cards';
import { applyImport, type ImportChoices } from '$lib/storage/transfer/import-deck';
import { planImport } from '$lib/storage/transfer/import-plan';
import { previewDeck, type Preview } from '$lib/storage/transfer/import-preview';
import type { ImportResult } from '$lib/storage/transfer/import-result';
import { openStore } from '$lib/storage/wiring';
import { serveTasks, type TaskContext } from '$lib/storage/worker-calls';
import { checkDecks, settleRemoval, type FollowParts } from '$lib/sync/follow/check';
import { realNetwork } from '$lib/sync/follow/download';
import { unfollow } from '$lib/sync/follow/unfollow';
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
  const readChoices = readChoicesOf(choices);
  const key = JSON.stringify([fileId, readChoices]);
  if (last?.key !== key)
    last = { key, contents: readFile(file, readChoices, ankiOptions(context)) };
  return last.contents;
}

const NOT_A_DECK = 'This is a backup, which cannot be followed. Download it and import the file.';

const following: FollowParts = {
  store,
  network: realNetwork,
  async readZip(file, choices) {
    const contents = await readFile(file, choices, { sqlWasmUrl });
    if ('backup' in contents) throw new DeckError(NOT_A_DECK);
    return contents.reading.deck;
  },
};

const tasks = {
  start: async () => void (await store.db.open()),

  async preview(request: ImportRequest, context: TaskContext): Promise<Preview> {
    const contents = await read(request, context);
    if ('backup' in contents && request.choices.addressId) throw new DeckError(NOT_A_DECK);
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

  checkDecks: (which: 'all' | 'due') => checkDecks(following, which),
  settleRemoval: ({ deckId, removal }: { deckId: string; removal: 'remove' | 'keep' }) =>
    settleRemoval(following, deckId, removal),
  unfollow: ({ deckId, cards }: { deckId: string; cards: 'keep' | 'delete' }) =>
    unfollow(store, deckId, cards),

  bringBack: async (cardIds: string[]) =>
    void (await changeCards(store, cardIds, { kind: 'restore' })),
  csv: (subjectKey: string | undefined, context: TaskContext) =>
    exportCsv(store, subjectKey, context),
  async apkg(subjectKey: string | undefined, context: TaskContext): Promise<Exported> {
    const { exportPackage } = await import('$lib/storage/transfer/export-package');
    return exportPackage(store, subjectKey, { ...context, sqlWasmUrl });
  },
  backUp: (_: undefined, context: TaskContext) => backUp(store, context),
};

export type DeckTasks = typeof tasks;

serveTasks(tasks);
