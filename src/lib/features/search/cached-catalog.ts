import { parseEntry, type CatalogEntry } from '../../storage/catalog';
import { withConnection, type Database } from '../../storage/database';

const FIRST_TURN_NOTES = 100;
const NOTES_PER_TURN = 4000;

export interface CatalogText {
  text: string;
  page: number;
  offset: number;
  /** Read and parsed when first needed, since most searches need few. */
  entry?: CatalogEntry;
}

/** The catalog in memory: all its text at once, and its entries as they are asked for. */
export class CachedCatalog {
  #db: Database;
  #notes: Promise<CatalogText[]> | undefined;
  #pages = new Map<number, string[]>();

  constructor(db: Database) {
    this.#db = db;
  }

  async notes(): Promise<CatalogText[]> {
    const read = async (): Promise<CatalogText[]> => {
      const pages = await this.#db.texts.toArray();
      return pages.flatMap(({ page, texts }) =>
        texts.map((text, offset) => ({ text, page, offset })),
      );
    };
    try {
      return await (this.#notes ??= withConnection(this.#db, read));
    } catch (error) {
      this.#notes = undefined;
      throw error;
    }
  }

  /** The entries of `notes`, a part at a time, with a pause for other work after each. */
  async *inTurns(notes: readonly CatalogText[]): AsyncGenerator<CatalogEntry[]> {
    yield this.entries(notes.slice(0, FIRST_TURN_NOTES));
    for (let start = FIRST_TURN_NOTES; start < notes.length; start += NOTES_PER_TURN) {
      await new Promise((resume) => setTimeout(resume));
      yield this.entries(notes.slice(start, start + NOTES_PER_TURN));
    }
  }

  /** In the order of `notes`, less any that have been joined to another. */
  async entries(notes: readonly CatalogText[]): Promise<CatalogEntry[]> {
    const unread = [...new Set(notes.map(({ page }) => page))].filter(
      (page) => !this.#pages.has(page),
    );
    for (const row of await withConnection(this.#db, () => this.#db.catalog.bulkGet(unread))) {
      if (row) this.#pages.set(row.page, row.entries);
    }
    const entries: CatalogEntry[] = [];
    for (const note of notes) {
      const json = this.#pages.get(note.page)?.[note.offset];
      if (json) entries.push((note.entry ??= parseEntry(json)));
    }
    return entries;
  }
}
