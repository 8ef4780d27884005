import type { TextFormat } from '../collection/note';
import { whyEmpty } from './check-reading';
import { DeckError } from './deck';
import { readTextDeck } from './text/read-text';

export interface PastedRow {
  question: string;
  answer: string;
  extra: string;
  /** Basic, both ways or cloze. */
  typeId: string;
  format: TextFormat;
  tags: string[];
}

export interface PastedRows {
  rows: PastedRow[];
  /** What is doubtful or gave no row, in whole sentences. With no rows, the first says why. */
  remarks: string[];
}

/** The notes that pasted text holds. Text that holds none gives no rows, and is no error. */
export function pastedRows(text: string): PastedRows {
  try {
    const { deck, doubts } = readTextDeck(new TextEncoder().encode(text));
    if (deck.notes.length === 0) return { rows: [], remarks: [whyEmpty(deck)] };
    const rows = deck.notes.map(({ text, typeId, format, tags }) => {
      const { question = '', answer = '', extra = '' } = text;
      return { question, answer, extra, typeId, format, tags };
    });
    const leftOut = deck.leftOut.map(({ where, why }) => `${where} is left out. ${why}`);
    return { rows, remarks: [...doubts, ...deck.warnings, ...leftOut] };
  } catch (error) {
    if (error instanceof DeckError) return { rows: [], remarks: [error.message] };
    throw error;
  }
}
