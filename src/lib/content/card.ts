import type { Note } from '../collection/note';
import type { NoteType } from '../collection/note-type';

/** A card as plain text, for lists, search and `offhand inspect`. */
export interface CardText {
  key: string;
  /** What the front shows, and nothing that it hides. */
  question: string;
  /** What the back adds to the front. */
  answer: string;
  /** The rest of the back, such as a reading or an example. It is no part of the key. */
  extra?: string;
  /** Present if the question has formulas: the same, with each as a line of text, for lists. */
  listed?: string;
}

/** The cards that a note yields. `type` is absent for built-in types, or has not arrived yet. */
export type CardTexts = (note: Note, type: NoteType | undefined) => CardText[];

export type Face =
  | { kind: 'text'; text: string }
  | {
      kind: 'html';
      /** Not yet sanitised. */
      html: string;
      css: string;
      /** The classes that the note type's CSS expects around the card, such as `card card1`. */
      classes: string;
      /** File name to SHA-256. */
      media: Record<string, string>;
      /** Its words, if it is Markdown that is only running text, and so is laid out as plain text is. */
      text?: string;
    };

/** A key that has formulas. */
export interface FormulaKey {
  /** The key with a line of text in place of each one's TeX. */
  line: string;
  /** It is one formula and no words, so brackets and slashes mean what they do in maths. */
  isAlone: boolean;
}

/** A multiple-choice card's choices, in their written order. */
export interface Choices {
  /** The question without its choices. */
  question: Face;
  options: { text: string; isRight: boolean }[];
  /** One refers to the others, as "All of the above" does, so they are not shuffled. */
  keepsOrder: boolean;
}

export interface FieldText {
  text: string;
  /** The same with its furigana in place of the characters below them. */
  reading?: string;
}

/** What running a card's scripts takes. Its styles and media are those of its front. */
export interface ScriptedCard {
  /** Each side whole, as Anki shows it, and the HTML of each sound that its buttons play. */
  front: { html: string; sounds: string[] };
  back: { html: string; sounds: string[] };
  typeId: string;
  /** Absent if only the note's fields have scripts. */
  scriptsHash?: string;
  hasFieldScripts: boolean;
  /** A cloze or a `type:` field gives the key, whatever the scripts draw. */
  namesKey: boolean;
  fields: FieldText[];
  allFields: Face;
}

/** A card ready to be studied. */
export interface CardFaces {
  front: Face;
  back: Face;
  /** The back shows the question too, as a cloze's does, so it takes the front's place. */
  backReplacesFront?: boolean;
  isCloze?: boolean;
  /** It asks what the first card of its note answers. */
  isReversed?: boolean;
  /** The words of a front that is HTML. */
  questionText?: string;
  /** What a typed answer is checked against; empty if the card asks for no text. */
  answerKey: string;
  /** Where the key is all that an Anki card's back adds, or has readings: the text and the reading of each field in it. */
  answerFields?: string[];
  answerFormula?: FormulaKey;
  /** The answer may be elsewhere, as in a picture, so an answer unlike the key may be right. */
  isKeyUnsure?: boolean;
  /** Shown below the answer, where `back` does not hold it already. */
  extra?: Face;
  choices?: Choices;
  /** Present if the card has scripts. The other members are then the card without them. */
  scripted?: ScriptedCard;
}

export interface CardSource {
  note: Note;
  type: NoteType | undefined;
  key: string;
  /** The path of the card's subject, joined by `::`. */
  subject: string;
}
