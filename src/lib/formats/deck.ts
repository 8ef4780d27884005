import type { Grade, Json, Memory } from '../collection/fact';
import type { TextFormat } from '../collection/note';
import type { NoteType } from '../collection/note-type';

/** What a reader makes of a file, before any of it is compared with the collection. */
export interface Deck {
  /** As `offhand inspect` prints it: csv, tsv, anki-package and so on. */
  format: string;
  noteTypes: DeckNoteType[];
  notes: DeckNote[];
  /** What release 19eeb16 made of the file, where it cut it in other places. */
  formerNotes?: DeckNote[];
  media: DeckMedia[];
  /** What will not work, in whole sentences with counts. */
  warnings: string[];
  /** Rows that gave no card. */
  leftOut: { where: string; why: string }[];
  /** Offhand wrote this file, so its notes may be the learner's own. */
  isOwnExport?: boolean;
  /** Options for the subjects at these paths in the file. */
  subjects?: { path: string[]; values: Record<string, Json> }[];
}

/** Field and template keys are their names in this file; importing maps them to the known keys. */
export interface DeckNoteType extends Omit<NoteType, 'media'> {
  modifiedMs?: number;
  mediaNames: string[];
  /** More fields to store on it as they are. */
  values?: Record<string, Json>;
}

export interface DeckNote {
  /** An Anki guid or one of our exported ids: the same note in every deck. */
  guid?: string;
  /** The value of an id column: the same note within this deck only. */
  rowId?: string;
  /** In our own CSV: the note of which this is one card as plain text. */
  copyOf?: string;
  /** In our own CSV: the `textVersion` of the note when it was exported. */
  exportedVersion?: string;
  modifiedMs?: number;
  /** A built-in type, or the id of one of the deck's. */
  typeId: string;
  format: TextFormat;
  /** By field key. */
  text: Record<string, string>;
  /** Where it begins in a text. */
  line?: number;
  /** The sides that release 19eeb16 made of the same row, where they differ. */
  formerly?: { question: string; answer: string };
  tags: string[];
  /** The names of the deck's media that its text uses. */
  mediaNames: string[];
  /** What its text calls those of them that it has another name for. */
  mediaAliases?: Record<string, string>;
  cards: DeckCard[];
  /** Cards that it no longer yields but that have reviews, which are kept. */
  emptyCards?: DeckCard[];
  /** More fields to store on it as they are. */
  values?: Record<string, Json>;
}

export interface DeckCard {
  key: string;
  /** From the top down. Empty if the file names no subject. */
  subject: string[];
  /** Its place among the deck's new cards, where that is not the file's order. */
  position?: number;
  suspended?: boolean;
  /** Oldest first. */
  history?: DeckEvent[];
  due?: DeckDue;
  /** More fields to store on it as they are. */
  values?: Record<string, Json>;
}

export type DeckEvent =
  | {
      kind: 'review';
      atMs: number;
      rating: Grade;
      durationMs: number;
      unrated?: true;
      /** The card was new again before it, though the log has no reset. */
      startsAfresh?: true;
      /** The log lacks the card's beginning, so its schedule starts from this, after the review. */
      leaves?: Memory;
      /** What the source's log said beyond that, kept for the way back. */
      logged?: Json;
    }
  | { kind: 'reset'; atMs: number };

export interface DeckDue {
  /** For a card due on a day and not at a moment, noon of that day as the source counts days. */
  atMs: number;
  isLearning: boolean;
  /** What the source knew of the card, for when it has no rated reviews. */
  known?: Memory & { lastReviewMs: number };
}

export interface DeckMedia {
  name: string;
  /** Reads this one file. Rejects if it is damaged. */
  read(): Promise<Uint8Array<ArrayBuffer>>;
}

/** A file that cannot be read. The message names the cause and the way out. */
export class DeckError extends Error {
  override name = 'DeckError';
}
