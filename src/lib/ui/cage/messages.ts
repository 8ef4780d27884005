import type { ShownSide } from '../../content/shown-key';

export type SideName = 'front' | 'back';
export type Items = Record<string, string>;

export interface Theme {
  isDark: boolean;
  /** Those of the page's root, such as `mobile`. */
  platformClasses: string;
  /** The learner's text size over the usual one. */
  zoom: number;
}

export interface CardSetup {
  css: string;
  classes: string;
  /** File name to SHA-256. */
  media: Record<string, string>;
  jquery: string;
  local: Items;
  session: Items;
}

export interface Formula {
  tex: string;
  isBlock: boolean;
}

export interface DrawnFormulas {
  html: string[];
  css: string;
  font?: ArrayBuffer;
}

export type ToCard =
  | { type: 'setUp'; card: CardSetup }
  | { type: 'theme'; theme: Theme }
  | { type: 'show'; side: SideName; html: string }
  | { type: 'key'; name: string; init: KeyboardEventInit }
  | { type: 'ping' }
  | { type: 'reply'; id: number; value: unknown };

export interface Report extends ShownSide {
  side: SideName;
  /** `threw`: a script failed, and others did their work. `failed`: none drew anything. */
  outcome: 'drawn' | 'threw' | 'failed' | 'blank';
}

/** A script can forge any of these, so none may do more than the card could ask the learner to. */
export type FromCard =
  | ({ type: 'shown' } & Report)
  | { type: 'pong' }
  | { type: 'reveal' }
  | { type: 'tap' }
  | { type: 'leave' }
  | { type: 'link'; url: string }
  | { type: 'play'; side: SideName; index: number }
  | { type: 'store'; area: 'local' | 'session'; items: Items }
  | { type: 'file'; id: number; name: string }
  | { type: 'formulas'; id: number; formulas: Formula[] };

/** Of each of a note type's two stores, as JSON. */
export const MOST_STORED_CHARACTERS = 50_000;
