import { compareText } from '../../collection/fact';
import { readFigures, type Figures } from '../../storage/card-figures';
import { ORDER_END, parseEntry, type CatalogEntry } from '../../storage/catalog';
import { withConnection, type Database } from '../../storage/database';

const FIRST_TURN_NOTES = 100;
const NOTES_PER_TURN = 2500;
const MS_BETWEEN_PAUSES = 12;
const NO_FIGURES: Figures = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

export interface CatalogNote {
  text: string;
  /** Sorts notes as they were written. */
  order: string;
  page: number;
  offset: number;
  /** Read and parsed when first needed, since most searches need few. */
  entry?: CatalogEntry;
  /** JSON until it is first needed. */
  figures?: string | Figures[];
}

/** A card that a search is looking at. */
export interface Candidate {
  note: CatalogNote;
  entry: CatalogEntry;
  card: CatalogEntry['cards'][number];
}

/** Call `loadFigures` first. */
export function parsedFigures(note: CatalogNote): Figures[] | undefined {
  if (typeof note.figures === 'string')
    note.figures = JSON.parse(note.figures || '[]') as Figures[];
  return note.figures;
}

export const figuresOf = ({ note, entry, card }: Candidate): Figures =>
  parsedFigures(note)?.[entry.cards.indexOf(card)] ?? NO_FIGURES;

export function lineOf({ text }: CatalogNote, line: number | undefined): string {
  if (line === undefined) return '';
  let start = 0;
  for (let passed = 0; passed < line; passed++) start = text.indexOf('\n', start) + 1;
  const end = text.indexOf('\n', start);
  return text.slice(start, end < 0 ? undefined : end);
}

/** A timer would add 4 ms to each turn. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resume) => (port1.onmessage = () => (port1.close(), resume())));
}

/** The catalog in memory: all its text at once, and its entries as they are asked for. */
export class CachedCatalog {
  #db: Database;
  #notes: Promise<CatalogNote[]> | undefined;
  #hasFigures = false;
  #pages = new Map<number, string[]>();

  constructor(db: Database) {
    this.#db = db;
  }

  /** In the order in which they were written, which is the same on every device. */
  async notes(): Promise<CatalogNote[]> {
    const read = async (): Promise<CatalogNote[]> => {
      const notes = (await this.#db.texts.toArray()).flatMap(({ page, texts }) =>
        texts.map((listed, offset): CatalogNote => {
          // A page that an earlier release wrote has no order until it is derived again.
          const end = listed.indexOf(ORDER_END);
          const [order, text] = [listed.slice(0, Math.max(0, end)), listed.slice(end + 1)];
          return { text, order, page, offset, entry: undefined, figures: undefined };
        }),
      );
      return notes.sort((a, b) => compareText(a.order, b.order));
    };
    try {
      return await (this.#notes ??= withConnection(this.#db, read));
    } catch (error) {
      this.#notes = undefined;
      throw error;
    }
  }

  async loadFigures(): Promise<void> {
    if (this.#hasFigures) return;
    const pages = await withConnection(this.#db, () => readFigures(this.#db));
    for (const note of await this.notes()) note.figures ??= pages.get(note.page)?.[note.offset];
    this.#hasFigures = true;
  }

  /** `notes` with their entries, a part at a time, with pauses for other work and for `urgent`. */
  async *inTurns(
    notes: readonly CatalogNote[],
    urgent?: () => Promise<unknown>,
  ): AsyncGenerator<readonly CatalogNote[]> {
    yield this.withEntries(notes.slice(0, FIRST_TURN_NOTES));
    let pausedMs = -Infinity;
    for (let start = FIRST_TURN_NOTES; start < notes.length; start += NOTES_PER_TURN) {
      if (performance.now() - pausedMs > MS_BETWEEN_PAUSES) {
        await nextTask();
        await urgent?.();
        pausedMs = performance.now();
      }
      yield this.withEntries(notes.slice(start, start + NOTES_PER_TURN));
    }
  }

  /** Gives each note its entry. One that has been joined to another has none. */
  async withEntries(notes: readonly CatalogNote[]): Promise<readonly CatalogNote[]> {
    const lacking = notes.filter(({ entry }) => !entry);
    const unread = [...new Set(lacking.map(({ page }) => page))].filter(
      (page) => !this.#pages.has(page),
    );
    if (unread.length > 0) {
      for (const row of await withConnection(this.#db, () => this.#db.catalog.bulkGet(unread))) {
        if (row) this.#pages.set(row.page, row.entries);
      }
    }
    for (const note of lacking) {
      const json = this.#pages.get(note.page)?.[note.offset];
      if (json) note.entry ??= parseEntry(json);
    }
    return notes;
  }
}
