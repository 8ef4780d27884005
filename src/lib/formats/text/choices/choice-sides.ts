import { MOST_CHOICES } from '../../../content/choices';
import { foldName } from '../column-names';
import { cellAt, rewrite, type Row } from '../rows';
import { FLAGS, NUMBERS, numbersIn, optionsIn, type ChoiceColumns } from './choice-cells';
import { testSides, type Sides } from './choice-text';
import { findRight } from './right-choices';

/** A row whose answer names none of its choices keeps them on the front, and its answer as it is. */
export function choiceSides(row: Row, found: ChoiceColumns, sides: Sides): Sides {
  const given = optionsIn(row, found);
  // In the order of the alphabet, so that the right one is not always the first.
  const texts = found.areWrong ? [sides.answer, ...given].sort() : given;
  // A question with a single choice has that for its answer.
  const [only] = given.length === 1 && found.options.length === 1 ? given : [];
  const isOnly = sides.answer === '' || sides.answer === String(found.base);
  if (only && isOnly && !cellAt(row, found.plain)) return { ...sides, answer: only };
  if (sides.answer === 'A' && given[0] && !given.slice(1).some(Boolean) && !found.areWrong)
    return { ...sides, answer: given[0] };
  if (texts.filter(Boolean).length < 2 || texts.length > MOST_CHOICES)
    return { ...sides, answer: sides.answer || cellAt(row, found.plain) };
  const { base } = found;
  const names = found.areLetters ? [...'abcdefgh'.slice(0, texts.length)] : found.names;
  const named =
    names?.indexOf(found.areLetters ? sides.answer.toLowerCase() : foldName(sides.answer)) ?? -1;
  const isFlagged = FLAGS.test(sides.answer) && numbersIn(sides.answer).length === texts.length;
  const flags = isFlagged && !texts.includes(sides.answer) && numbersIn(sides.answer);
  const isNumbered = named >= 0 || !!flags || (base !== undefined && NUMBERS.test(sides.answer));
  const numbers =
    named < 0 ? numbersIn(sides.answer).map((number) => number - (base ?? 0)) : [named];
  const right = flags ? flags.flatMap((flag, at) => (flag ? at : [])) : isNumbered ? numbers : [];
  const options = texts.map((text, at) => ({ text, isRight: right.includes(at) }));
  const test = { question: sides.question, options, after: '' };
  const listed = texts.filter(Boolean).map((text) => `• ${text}`);
  // Beside choices, an answer in words explains them.
  const worded = cellAt(row, found.plain);
  const extra = findRight(worded, texts)?.rest === '' ? sides.extra : `${worded}\n${sides.extra}`;
  const made = sides.question && testSides(test, isNumbered ? '' : sides.answer, extra.trim());
  return made || { ...sides, question: sides.question && [sides.question, ...listed].join('\n') };
}

/** A row with too many or too few empty choices has its key in another column. Gives it the header's width. */
export function realigned(row: Row, found: ChoiceColumns, width: number): Row {
  const [shift, last] = [row.cells.length - width, Math.max(...found.options)];
  if (shift === 0 || found.options.length < 3 || found.answer <= last || found.areWrong) return row;
  const own = row.cells.slice(0, Math.min(last, last + shift) + 1);
  const spare = row.cells.slice(last + 1, last + 1 + shift);
  const gap = Array.from({ length: Math.max(0, -shift) }, () => '');
  const moved = rewrite(row, [...own, ...gap, ...row.cells.slice(last + 1 + shift)]);
  const names = (one: Row): boolean =>
    !!cellAt(one, found.answer) && !!findRight(cellAt(one, found.answer), optionsIn(one, found));
  return !spare.join('').trim() && !names(row) && names(moved) ? moved : row;
}
