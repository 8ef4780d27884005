import type { Note } from '../collection/note';
import type { NoteType } from '../collection/note-type';
import type { CardText } from './card';

const LABEL_LENGTH = 140;

/** A template's instruction begins every card alike, so in a list it goes after the card's own words. */
function ownWordsFirst(question: string, note: Note, type: NoteType): string {
  const lines = question.split('\n');
  const isInstruction = (line: string): boolean =>
    type.templates.some(({ front }) => front.includes(line)) &&
    !Object.values(note.text).some((field) => field.includes(line));
  const start = lines.findIndex((line) => !isInstruction(line));
  return start > 0
    ? `${lines.slice(start).join(' ')} · ${lines.slice(0, start).join(' ')}`
    : question;
}

function shortened(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  if (line.length <= LABEL_LENGTH) return line;
  return `${line.slice(0, LABEL_LENGTH).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** What each card of a note is called in lists, by its key. */
export function labelsOf(
  texts: readonly CardText[],
  note: Note,
  type: NoteType | undefined,
): Map<string, string> {
  return new Map(
    texts.map((text) => {
      const question = text.listed ?? text.question;
      return [text.key, shortened(type ? ownWordsFirst(question, note, type) : question)];
    }),
  );
}
