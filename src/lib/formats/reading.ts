import type { Deck } from './deck';

export const COLUMN_ROLES = ['question', 'answer', 'subject', 'tags', 'id'] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** Columns count from 0; `null` is no column. */
export type Columns = Record<ColumnRole, number | null>;

export type Layout = 'table' | 'hashcards' | 'obsidian';

/** How to read a file. What is absent is detected. Plain JSON, so that it can be stored. */
export interface ReadChoices {
  encoding?: string;
  layout?: Layout;
  separator?: string;
  cardSeparator?: string;
  hasHeader?: boolean;
  columns?: Partial<Columns>;
  html?: boolean;
}

/** Leaves out the choices that have no bearing on how a file is read. */
export function readChoicesOf(choices: ReadChoices): ReadChoices {
  const { encoding, layout, separator, cardSeparator, hasHeader, columns, html } = choices;
  return { encoding, layout, separator, cardSeparator, hasHeader, columns, html };
}

export interface Reading {
  deck: Deck;
  /** The choices that apply to this file, as they were made or detected. */
  used: ReadChoices;
  /** What to call each column of a table. */
  columnNames: string[];
  /** Why the file could be read in another way, in whole sentences. */
  doubts: string[];
}

export function readingOf(deck: Partial<Deck> & Pick<Deck, 'format'>): Reading {
  const empty = { noteTypes: [], notes: [], media: [], warnings: [], leftOut: [] };
  return { deck: { ...empty, ...deck }, used: {}, columnNames: [], doubts: [] };
}
