import { parseEntry, type CatalogEntry } from '../catalog';
import { withConnection, type Database } from '../database';

export interface Listed {
  text: string;
  page: number;
  offset: number;
  /** Read and parsed when first needed, since most searches need few. */
  entry?: CatalogEntry;
}

/** The catalog in memory: all its text at once, and its entries as they are asked for. */
export class KeptCatalog {
  #db: Database;
  #notes: Promise<Listed[]> | undefined;
  #pages = new Map<number, string[]>();

  constructor(db: Database) {
    this.#db = db;
  }

  async notes(): Promise<Listed[]> {
    const read = async (): Promise<Listed[]> => {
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

  /** In the order of `notes`, less any that have been joined to another. */
  async entries(notes: readonly Listed[]): Promise<CatalogEntry[]> {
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
