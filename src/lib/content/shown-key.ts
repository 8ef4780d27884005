import type { CardFaces, FieldText } from './card';
import { formulaKeyOf } from './formula-line';
import { FORMULA_EDGE } from './html-text';

/** What one side of a card shows once its scripts have run. */
export interface ShownSide {
  /** One line a block, with `FORMULA_EDGE` around formulas. */
  text: string;
  /** How many pictures and drawings can be seen. */
  pictures: number;
}

type Key = Pick<CardFaces, 'answerKey' | 'answerFields' | 'answerFormula' | 'isKeyUnsure'>;

/** Scripts draw markup and split lists, so only letters and digits are sure to survive. */
const letters = (text: string): string =>
  text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase() || text.trim();
const withoutEdges = (text: string): string => text.replaceAll(FORMULA_EDGE, '');

/** The back's lines that the front lacked. Of a line that a script has added to, the new part. */
function addedLines(front: string[], back: string[]): string[] {
  const known = new Set(front);
  return back.flatMap((line) => {
    if (known.has(line)) return [];
    const start = front.find((one) => line.startsWith(`${one} `) && !back.includes(one));
    return line.slice(start?.length ?? 0).trim();
  });
}

/**
 * Whether the front lists several lines cut from one field, or several short fields. The back may
 * then mark the right one by colour alone.
 */
function offersChoices(frontLines: string[], fields: FieldText[]): boolean {
  const lines = [...new Set(frontLines.map(letters))].filter((line) => line !== '');
  const texts = fields.map(({ text }) => letters(text));
  // A choice may have its letter or number before it.
  const isIn = (text: string, line: string): boolean =>
    text.includes(line) || text === line.slice(1);
  return (
    texts.some((text) => lines.filter((line) => isIn(text, line)).length > 1) ||
    lines.filter((line) => texts.some((text) => isIn(text, line))).length > 2
  );
}

/** The key of a scripted card: what its back adds from the note's fields, and not from its template. */
export function shownKey(front: ShownSide, back: ShownSide, fields: FieldText[]): Key {
  const [frontLines = [], backLines = []] = [front, back].map(({ text }) => text.split('\n'));
  const fieldLines = fields.flatMap(({ text }) => text.split('\n')).map(letters);
  const isOfField = (line: string): boolean =>
    line !== '' &&
    fieldLines.some((one) => one.includes(line) || (one.length > 1 && line.includes(one)));
  const key = addedLines(frontLines, backLines)
    .filter((line) => isOfField(letters(line)))
    .join('\n');

  const [inKey, onBack] = [letters(key), letters(back.text)];
  const isAsked = (text: string): boolean => letters(front.text).includes(letters(text));
  const answers = fields.flatMap(({ text, reading }) => [
    ...(inKey.includes(letters(text)) && !isAsked(text) ? [text] : []),
    ...(reading && onBack.includes(letters(text)) && !isAsked(reading) ? [reading] : []),
  ]);
  return {
    answerKey: withoutEdges(key || answers.join('\n')),
    answerFields: answers.map(withoutEdges),
    answerFormula: formulaKeyOf(key),
    isKeyUnsure:
      offersChoices(frontLines, fields) ||
      answers.length === 0 ||
      (front.pictures > 0 && back.pictures > 0),
  };
}
