import { MOST_CHOICES } from '../../../content/choices';
import { isQuestionLike } from '../asking';
import { testSides, type Sides } from './choice-text';
import { optionOf } from './options';
import { findRight } from './right-choices';
import type { Profile } from '../column-kinds';
import { wordsOf } from '../column-names';
import { cellAt, rewrite, type Row } from '../rows';
import { share } from '../share';

/** Where a table of multiple-choice questions has their choices. */
export interface ChoiceColumns {
  options: number[];
  answer: number;
  /** Has the answers of the rows that have no choices. */
  plain?: number;
  /** The options are the wrong ones, and the answer is one more. */
  areWrong?: boolean;
  /** What the first choice is called, if the answers are numbers. */
  base?: 0 | 1;
  doubt?: string;
}

const OPTION_WORD =
  '(options?|opts?|op|choices?|answers?|ans|alternativas?|alternatives?|opcion(es)?|opcao|opcoes|optionen|antwort(en)?|respuestas?|reponses?|choix|propositions|вариант|选项|選択肢)';
const ONE_OPTION = new RegExp(`^(${OPTION_WORD} ?([a-h]|\\d{1,2})|[a-h])$`);
const ALL_OPTIONS = new RegExp(`^(answer |possible |multiple )?(?!answer$|ans$)${OPTION_WORD}$`);
const WRONG = /^(wrong|incorrect|distractors?|false|falsch|errad|sbagliat|誤答|不正解|错误)/;
const RIGHT =
  /^(correct|right|richtig|correcta|correta|corretta|key|solution|gabarito|正解|正答|答案|正确)|^(answers?|ans|antwort|respuesta|resposta|reponse|a)( (index|idx|key|letter|id|number|correcta|correta))?$/;

export const NONE_MARKED = 'Its questions seem to have choices, but nothing says which is right.';

export const isChoiceName = (name: string): boolean => {
  const words = wordsOf(name).join(' ');
  return (
    /^(options?|choices?|alternativ)/.test(words) &&
    (ONE_OPTION.test(words) || ALL_OPTIONS.test(words))
  );
};

const LISTED = /(["'])(.*?)\1(?=\s*[,\]])/g;
const KEYED = /["'][A-Ha-h1-8]["']\s*:\s*(["'])(.*?)\1(?=\s*[,}])/g;
const BETWEEN = [
  /\n|<br ?\/?>/,
  /\|\|(?= ?[B-Hb-h]\W)/,
  /\|/,
  /[,;]?\s(?=\(?[B-H][.)] )/,
  /;/,
  /,/,
];

/** A cell may hold all the choices, as a program's list or map, or with a sign between them. */
function splitCell(cell: string): string[] {
  const item = /^\[.*\]$/s.test(cell) ? LISTED : /^\{.*\}$/s.test(cell) && KEYED;
  const quoted = item ? [...cell.matchAll(item)] : [];
  if (quoted.length > 1) return quoted.map((match) => match[2] ?? '');
  const sign = BETWEEN.find((one) => one.test(cell));
  return sign
    ? cell.split(sign).map((part) => part.trim().replace(/^([a-h]) ?->/i, '$1)'))
    : [cell];
}

function optionsIn(row: Row, { options }: Pick<ChoiceColumns, 'options'>): string[] {
  const cells = options.map((column) => cellAt(row, column));
  const all = options.length === 1 ? splitCell(cells[0] ?? '') : cells;
  const texts = all.slice(0, all.findLastIndex(Boolean) + 1);
  const lettered = texts.map(optionOf);
  const isLettered = lettered.every((option, at) => option?.index === at);
  return isLettered ? lettered.map((option) => option?.text ?? '') : texts;
}

const NUMBERS = /^\d+(\s*[,;|\n ]\s*\d+)*$/;
const numbersIn = (cell: string): number[] => (cell.match(/\d+/g) ?? []).map(Number);

/** Answers such as `2` count from 0 or from 1, which only the extremes can prove. */
function withBase(
  found: ChoiceColumns,
  rows: readonly Row[],
  name: string,
  isData: boolean,
): ChoiceColumns {
  const answers = rows
    .map((row) => ({ cell: cellAt(row, found.answer), texts: optionsIn(row, found) }))
    .filter(({ cell, texts }) => cell !== '' && texts.length > 1);
  if (share(answers, ({ cell }) => NUMBERS.test(cell)) < 0.8) return found;
  const isIndex = /ind(ex|ic)|idx/.test(name);
  if (!isIndex && answers.every(({ cell, texts }) => texts.includes(cell))) return found;
  if (answers.some(({ cell }) => numbersIn(cell).includes(0))) return { ...found, base: 0 };
  if (answers.some(({ cell, texts }) => numbersIn(cell).includes(texts.length)))
    return { ...found, base: 1 };
  const base = isIndex || isData ? 0 : 1;
  const doubt = `The right choices are given as numbers, and the first choice was taken to be ${base}. Check an answer.`;
  return { ...found, base, doubt };
}

/** Whether a column names one of the choices in nearly every row, and not always the same. */
function namesChoices(found: ChoiceColumns, rows: readonly Row[]): boolean {
  const keys = rows.map((row) => cellAt(row, found.answer));
  const names = (row: Row): boolean => {
    const [cell, texts] = [cellAt(row, found.answer), optionsIn(row, found)];
    return /^\d$/.test(cell)
      ? Number(cell) <= texts.length
      : !!cell && findRight(cell, texts)?.rest === '';
  };
  const isBeside =
    found.answer > Math.max(...found.options) || !keys.some((key) => /^\d$/.test(key));
  return isBeside && new Set(keys).size > 1 && share(rows, names) >= 0.9;
}

/** With no header: a question, its choices, and a column that names one of those in every row. */
function unnamed(profiles: readonly Profile[], rows: readonly Row[]): ChoiceColumns | undefined {
  const first = profiles.findIndex(({ kind }) => kind === 'text') + 1;
  const range = (from: number, to: number): number[] =>
    Array.from({ length: to - from }, (_, at) => from + at);
  const width = Math.min(profiles.findLastIndex(({ kind }) => kind !== 'empty') + 1, first + 8);
  const tries = range(first + 3, width).map((answer) => ({
    answer,
    options: range(first, answer),
  }));
  if (width - first > 3) tries.push({ answer: first, options: range(first + 1, width) });
  return tries.find((one) => {
    const names = (row: Row): unknown => {
      const [cell, texts] = [cellAt(row, one.answer), optionsIn(row, one)];
      const isNumber = /^\d$/.test(cell) && Number(cell) <= texts.length;
      const isAsked = /[?:？]$|__|…|\.{3}/.test(cellAt(row, first - 1));
      return cell && (isNumber ? isAsked : findRight(cell, texts)?.rest === '');
    };
    // Counts of reviews are numbers too, and the same in most rows.
    const keys = profiles[one.answer]?.cells ?? [];
    const isCount =
      rows.length > 5 &&
      new Set(keys).size < 2 &&
      one.options.some((at) => profiles[at]?.kind !== 'text');
    return share(rows, names) >= 0.8 && !isCount;
  });
}

/** The same below a header whose names say nothing. Two of its columns may be equal by design, so the key must move. */
function misnamed(
  profiles: readonly Profile[],
  rows: readonly Row[],
  answers: readonly number[],
): ChoiceColumns | undefined {
  const found = profiles.length > 4 ? unnamed(profiles, rows) : undefined;
  if (!found || (answers.length > 0 && !answers.includes(found.answer))) return undefined;
  const placeOf = (row: Row): unknown => {
    const key = cellAt(row, found.answer);
    return findRight(key, optionsIn(row, found))?.right[0] ?? (/^\d$/.test(key) && key);
  };
  const areTexts = found.options.every((at) => profiles[at]?.kind === 'text');
  const places = new Set(rows.map(placeOf).filter((place) => place !== false));
  return areTexts && places.size > 2 ? found : undefined;
}

/** Whatever their names: after the questions, a column of lists, and one that names an item of each. */
function listAndKey(profiles: readonly Profile[], rows: readonly Row[]): ChoiceColumns | undefined {
  const asked = profiles.findIndex(({ cells }) => share(cells, isQuestionLike) > 0.5);
  const found = { options: [asked + 1], answer: asked + 2 };
  if (asked < 0 || rows.length < 3) return undefined;
  const places = rows.map((row) => {
    const [key, texts] = [cellAt(row, found.answer), optionsIn(row, found)];
    // Any text with commas has a second part, so a letter names only a choice that has that letter.
    const isNamed = texts.includes(key) || optionOf(cellAt(row, asked + 1))?.index === 0;
    return isNamed && texts.length > 1 ? findRight(key, texts)?.right[0] : undefined;
  });
  // Where it is always the first, the list is of answers that are all right.
  const isTest = share(places, (at) => at !== undefined) >= 0.7 && places.some(Boolean);
  return isTest ? found : undefined;
}

/** `isData` says that a program wrote the rows, and so would count from 0. */
export function findChoiceColumns(
  header: readonly string[] | undefined,
  profiles: readonly Profile[],
  rows: readonly Row[],
  isData: boolean,
): ChoiceColumns | undefined {
  if (profiles.length < 3) return undefined;
  const names = (header ?? []).map((name) => wordsOf(name).join(' '));
  const named = (pattern: RegExp): number[] =>
    names.flatMap((name, at) => (pattern.test(name) && profiles[at]?.cells.length ? at : []));
  const [all, wrong] = [named(ONE_OPTION), named(WRONG)];
  // Beside `Option 1` and `Option 2`, a column named `c` is something else.
  const worded = all.filter((at) => names[at]?.length !== 1);
  const single = worded.length > 1 ? worded : all;
  // The answer's letter goes by the columns' names, wherever they stand.
  const place = (at: number): string =>
    names[at]?.replace(/^.*?(\d+|[a-h])$/, '$1').padStart(2) ?? '';
  const options =
    single.length > 1
      ? single.sort((a, b) => (place(a) < place(b) ? -1 : 1))
      : named(ALL_OPTIONS).slice(0, 1);
  const answers = named(RIGHT).filter((at) => !options.includes(at));
  const isSound = (answer: number): boolean =>
    share(profiles[answer]?.cells ?? [], (cell) => /^(true|false)$/i.test(cell)) < 1;
  const tests = rows.filter((row) => cellAt(row, options[0]) !== '');
  const isFilled = (answer: number): boolean => share(tests, (row) => cellAt(row, answer)) > 0.5;
  const keys = answers.filter((at) => isSound(at) && isFilled(at));
  // The right choice's text is surer than its number.
  const isText = (at: number): boolean =>
    share(tests, (row) => optionsIn(row, { options }).includes(cellAt(row, at))) > 0.9;
  const answer = keys.find(isText) ?? keys[0] ?? answers[0];
  const plain = answers.find((at) => at !== answer && !isFilled(at));
  let found: ChoiceColumns | undefined;
  if (!header) found = unnamed(profiles, rows);
  else if (answer !== undefined && options.length > 0) found = { options, answer, plain };
  else if (
    answer !== undefined &&
    wrong.some((at) => profiles[at]?.kind === 'text' && /\D/.test(profiles[at].cells.join('')))
  )
    return { options: wrong, answer, areWrong: true };
  // Beside named choices, the key may have any name.
  const keyOf = ({ column: answer }: Profile): ChoiceColumns => ({ options, answer });
  if (!found && options.length > 0)
    found = profiles
      .map(keyOf)
      .find((one) => !options.includes(one.answer) && namesChoices(one, rows));
  found ??= listAndKey(profiles, rows) ?? (header && misnamed(profiles, rows, answers));
  // An answer that is never among the choices, nor a letter or a number, is one more of them.
  const isOther = (row: Row): boolean => {
    const cell = cellAt(row, found?.answer);
    return (
      cell.length > 2 && !NUMBERS.test(cell) && !!found && !findRight(cell, optionsIn(row, found))
    );
  };
  if (found && rows.length > 1 && share(rows, isOther) > 0.8) return { ...found, areWrong: true };
  return found && withBase(found, rows, names[found.answer] ?? '', isData);
}

/** A row whose answer names none of its choices keeps them on the front, and its answer as it is. */
export function choiceSides(row: Row, found: ChoiceColumns, sides: Sides): Sides {
  const given = optionsIn(row, found);
  // In the order of the alphabet, so that the right one is not always the first.
  const texts = found.areWrong ? [sides.answer, ...given].sort() : given;
  if (texts.filter(Boolean).length < 2 || texts.length > MOST_CHOICES)
    return { ...sides, answer: sides.answer || cellAt(row, found.plain) };
  const { base } = found;
  const isNumbered = base !== undefined && NUMBERS.test(sides.answer);
  const right = isNumbered ? numbersIn(sides.answer).map((number) => number - base) : [];
  const options = texts.map((text, at) => ({ text, isRight: right.includes(at) }));
  const test = { question: sides.question, options, after: '' };
  const listed = texts.filter(Boolean).map((text) => `• ${text}`);
  const made = sides.question && testSides(test, isNumbered ? '' : sides.answer, sides.extra);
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
