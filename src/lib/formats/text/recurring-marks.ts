import type { DeckNote } from '../deck';
import { outsideCode } from './side-text';

/** Signs that prose seldom has. */
const SIGNS =
  /\|+|(?<=\S)@+|@{2,}|(?<!^#*)#{2,}|(?<= )#(?=[(（ ])|>>+|~{2,}|(?<=\S ?)\t|;(?=[^\s;])|(?<!\w)::|::(?!\w)|<(?!br|\/?(?:ruby|rt|mark)>)\/?[a-z]\w*>|^[=^!#&~\u25a0-\u25ff☐☑☒]{1,3}(?= )/gmu;
/** A name that opens a line, as `OPTION:` does. */
const LABEL =
  /(?<=(?:^(?!\W{0,4}[a-z])|\n)\W{0,4})\p{L}[\p{L} _/-]{1,20}(?=(?: ?\d)?\**[:：](?!\/\/))/gu;
/** The same words in brackets at the end. */
const REMARK = /[([][\p{L} ]{6,30}[)\]]$/gu;

/** A sign with a word, as in `\card`, or the id before a text. */
const OPENING = /^[\\[{%] ?\p{L}{2,20}|^#{2,}/gu;
const ID = /^[A-Z]{1,4}\d{3,6}[A-Z]? (?=\S+ \S)/;

const FEWEST_CARDS = 5;
const USUAL_PART = 0.6;

/**
 * What a reader does not know stays on the cards, and a layout's marks differ from text by being on
 * nearly all of them. Gives the commonest such mark, with its side.
 */
export function recurringMark(
  notes: readonly DeckNote[],
): { side: string; mark: string } | undefined {
  const own = notes.filter(
    ({ format, text }) => format !== 'html' && !text.question?.includes('{{c'),
  );
  if (own.length < FEWEST_CARDS) return undefined;
  for (const side of ['question', 'answer']) {
    const counts = new Map<string, number>();
    for (const { text } of own) {
      const shown = outsideCode(text[side]);
      const marks = [SIGNS, LABEL, OPENING, ...(side === 'answer' ? [REMARK] : [])].flatMap(
        // A question may open with a request, as in `Translate:`.
        (one) =>
          (side === 'question' && one === LABEL ? shown.replace(/^.*/, '') : shown).match(one) ??
          [],
      );
      for (const mark of new Set(marks))
        if (!/^(hint|scenario)$/i.test(mark)) counts.set(mark, (counts.get(mark) ?? 0) + 1);
    }
    const [[mark, count] = ['', 0]] = [...counts].sort((a, b) => b[1] - a[1]);
    if (count >= own.length * USUAL_PART) return { side, mark };
  }
  const ids = own.flatMap(({ text }) => ID.exec(text.question ?? '')?.[0] ?? []);
  return ids.length >= own.length * USUAL_PART
    ? { side: 'question', mark: ids[0] ?? '' }
    : undefined;
}
