import type { Deck, DeckNote } from './deck';

export const COLUMN_ROLES = ['question', 'answer', 'subject', 'tags', 'id'] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** Columns count from 0; `null` is no column. */
export type Columns = Record<ColumnRole, number | null>;

/** The ways in which a text can hold cards, as the preview names them. Followed decks store the keys. */
export const LAYOUTS = {
  table: 'A table or a list',
  hashcards: 'Labelled questions and answers',
  obsidian: 'Notes with :: or ? between the sides',
  tables: 'Markdown tables',
  details: 'Questions that unfold',
  headings: 'Headings with answers below',
  bold: 'Bold lines with answers below',
  numbered: 'Numbered questions',
  bullets: 'A list with answers indented',
  apart: 'Terms with meanings set off below',
  questions: 'Questions with answers below',
  paragraphs: 'A card in each paragraph',
  sections: 'Cards between rules',
  lines: 'A question and its answer on each line',
  alternating: 'Questions and answers on lines in turn',
  glossary: 'Bold terms with their meanings',
  dictionary: 'Words with a reading and a meaning on one line',
  terms: 'Terms with definitions after a colon',
  readings: 'Words with a reading and a meaning below',
  records: 'Named fields, one a line',
  stacked: 'A test with each choice on a line',
  gift: 'Moodle’s GIFT',
  logseq: 'Blocks tagged #card',
  org: 'Org-drill',
  yaml: 'YAML',
} as const;
export type Layout = keyof typeof LAYOUTS;

/** How to read a file. What is absent is detected. Plain JSON, so that it can be stored. */
export interface ReadChoices {
  /** 1 detects layout and columns as release 19eeb16 did, for a deck that was followed with it. */
  rules?: 1 | 2;
  encoding?: string;
  layout?: Layout;
  /** How many further layouts gave cards, in what the first one left. */
  otherLayouts?: number;
  separator?: string;
  cardSeparator?: string;
  /** A table has a card in each column. */
  isTurned?: boolean;
  hasHeader?: boolean;
  columns?: Partial<Columns>;
  /** Of the columns with no role, those that are not imported. The others go below the answer. */
  skipped?: number[];
  html?: boolean;
}

/** Leaves out the choices that have no bearing on how a file is read. */
export function readChoicesOf(choices: ReadChoices): ReadChoices {
  const { rules = 2, encoding, layout, separator, cardSeparator } = choices;
  const { otherLayouts, isTurned, hasHeader, columns, skipped, html } = choices;
  return {
    rules,
    encoding,
    layout,
    otherLayouts,
    separator,
    cardSeparator,
    isTurned,
    hasHeader,
    columns,
    skipped,
    html,
  };
}

export interface TableColumn {
  /** From the header, or `Column 3`. */
  name: string;
  /** Its first few cells that are filled. */
  sample: string[];
  /** It holds choices of a multiple-choice question. */
  isChoice?: boolean;
}

/** Text that is on no card. */
export interface Passage {
  line: number;
  text: string;
  /** A title, a heading or a chat's opening or closing words, which nobody would miss. */
  isAside?: boolean;
}

/** Another way to read a doubtful file. */
export interface Alternative {
  name: string;
  choices: ReadChoices;
  sample: { question: string; answer: string };
}

export interface Reading {
  deck: Deck;
  /** The choices that apply to this file, as they were made or detected. */
  used: ReadChoices;
  /** What a followed deck stores, so that its later editions are read in the same way. */
  kept: ReadChoices;
  columns: TableColumn[];
  /** Why the file could be read in another way, in whole sentences. */
  doubts: string[];
  alternatives: Alternative[];
  /** Those that are unlike the rest, which a warning names. */
  oddNotes?: DeckNote[];
  unused: Passage[];
  /** The part of the file's text that `unused` is, from 0 to 1. */
  unusedPart: number;
  /** How surely the signs that the reader went by mark cards: about 1 for `Q:`, less for a comma. */
  trust: number;
}

export function readingOf(deck: Partial<Deck> & Pick<Deck, 'format'>): Reading {
  const empty = { noteTypes: [], notes: [], media: [], warnings: [], leftOut: [] };
  return {
    deck: { ...empty, ...deck },
    used: {},
    kept: {},
    columns: [],
    doubts: [],
    alternatives: [],
    unused: [],
    unusedPart: 0,
    trust: 1,
  };
}
