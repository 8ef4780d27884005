import { groupBy } from '../../../collection/group-by';
import { FLAGS, NO_KEY, NUMBERS, numbersIn, optionsIn, type ChoiceColumns } from './choice-cells';
import { listAndKey, misnamed, unnamed, UNSURE_KEY } from './unnamed-choices';
import { findRight } from './right-choices';
import type { Profile } from '../column-kinds';
import { columnNamed, foldName, withoutRemark, wordsOf } from '../column-names';
import { cellAt, type Row } from '../rows';
import { share } from '../share';

const OPTION_WORD =
  '(options?|opts?|op|choices?|answers?|ans|alternativas?|alternatives?|opcion(es)?|opcao|opcoes|optionen|antwort(en|moglichkeiten)?|respuestas?|reponses?|choix|propositions|opzion[ei]|opties?|antwoord(en)?|moznosti?|secenek|pilihan|вариант|选项|選項|選択肢)';
const ONE_OPTION = new RegExp(`^((answer )?${OPTION_WORD} ?([a-i]|\\d{1,2})|[a-i])$`);
const ALL_OPTIONS = new RegExp(`^(answer |possible |multiple )?(?!answer$|ans$)${OPTION_WORD}$`);
const WRONG = /^(wrong|incorrect|distractors?|false|falsch|errad|sbagliat|誤答|不正解|错误)/;
const RIGHT =
  /^(correct|right|richtig|correcta|correta|corretta|key|solution|soluzion|solucion|gabarito|spravn|poprawn|juist|правильн|正解|正答|答案|正确|正確)|^(answers?|ans|antwort|respuesta|resposta|reponse|a)( (index|idx|key|letter|id|number|correct|correcta|correta))?$/;

const NO_CHOICE =
  /^(tag|hint|clue|source|reference|note|example|sentence|synonym|image|step)s? ?\d$/;

export const NONE_MARKED = 'Its questions seem to have choices, but nothing says which is right.';

export const isChoiceName = (name: string): boolean => {
  const words = wordsOf(name).join(' ');
  return (
    /^(options?|choices?|alternativ)/.test(words) &&
    (ONE_OPTION.test(words) || ALL_OPTIONS.test(words))
  );
};

const LETTER = /^[a-h]$/i;

/** Finds how the answers name their choices. Numbers count from 0 or from 1, which only the extremes can prove. */
function withKeyKind(
  found: ChoiceColumns,
  rows: readonly Row[],
  name: string,
  isData: boolean,
): ChoiceColumns {
  const answers = rows
    .map((row) => ({ cell: cellAt(row, found.answer), texts: optionsIn(row, found) }))
    .filter(({ cell, texts }) => cell !== '' && texts.length > 1);
  const isLetter = ({ cell, texts }: (typeof answers)[number]): boolean =>
    LETTER.test(cell) && !texts.some((text) => text.toLowerCase() === cell.toLowerCase());
  if (answers.length > 3 && share(answers, isLetter) > 0.7) return { ...found, areLetters: true };
  if (share(answers, ({ cell }) => NUMBERS.test(cell) && !FLAGS.test(cell)) < 0.8) return found;
  const isIndex = /ind(ex|ic)|idx/.test(name);
  const areValues = ({ cell, texts }: (typeof answers)[number]): boolean =>
    texts.includes(cell) || numbersIn(cell).every((number) => texts.includes(String(number)));
  if (!isIndex && answers.every(areValues)) {
    const mayCount = (base: number): boolean =>
      answers.every(({ cell, texts }) => numbersIn(cell).every((one) => texts[one - base])) &&
      answers.some(({ cell, texts }) =>
        numbersIn(cell).some((one) => texts[one - base] !== String(one)),
      );
    const doubt =
      'The answers are numbers that are among the choices, but they could also count them. Check an answer.';
    return mayCount(1) || (isData && mayCount(0)) ? { ...found, doubt } : found;
  }
  if (answers.some(({ cell }) => numbersIn(cell).includes(0))) {
    const isLastUsed = answers.some(({ cell, texts }) =>
      numbersIn(cell).includes(texts.length - 1),
    );
    const doubt =
      'A column of numbers was taken to name the right choices, but never names the last. Check an answer.';
    return name || isLastUsed || answers.length < 8
      ? { ...found, base: 0 }
      : { ...found, base: 0, doubt };
  }
  if (answers.some(({ cell, texts }) => numbersIn(cell).includes(texts.length)))
    return { ...found, base: 1 };
  const base = (isIndex || isData) && /^\d/.test(answers[0]?.cell ?? '') ? 0 : 1;
  const doubt = `The right choices are given as numbers, and the first choice was taken to be ${base}. Check an answer.`;
  return { ...found, base, doubt };
}

/** Whether a column names one of the choices in nearly every row that has a key, and not always the same. */
function namesChoices(found: ChoiceColumns, rows: readonly Row[]): boolean {
  const keyed = rows.filter((row) => cellAt(row, found.answer));
  const keys = keyed.map((row) => cellAt(row, found.answer));
  const names = (row: Row): boolean => {
    const [cell, texts] = [cellAt(row, found.answer), optionsIn(row, found)];
    return /^\d$/.test(cell) ? Number(cell) <= texts.length : findRight(cell, texts)?.rest === '';
  };
  return new Set(keys).size > 1 && keyed.length > rows.length * 0.6 && share(keyed, names) >= 0.9;
}

/** Before the choices, a column of numbers with an unknown name is as likely a level. */
const mayBeKey = ({ answer, options }: ChoiceColumns, rows: readonly Row[]): boolean =>
  !options.includes(answer) &&
  (answer > Math.max(...options) || !rows.some((row) => /^\d$/.test(cellAt(row, answer))));

function isSameKey(row: Row, options: number[], ...keys: number[]): boolean {
  const [one, other] = keys.map((at) => findRight(cellAt(row, at), optionsIn(row, { options })));
  return !!one && one.right.join() === other?.right.join();
}

/** Columns of text with one name and a count, as `p1`, `p2`, `p3`, are choices if a key of that name or a known one names them. */
function counted(
  names: readonly string[],
  profiles: readonly Profile[],
  rows: readonly Row[],
): ChoiceColumns | undefined {
  const stemOf = (at: number): string => /^(.+?) ?(\d| [a-h])$/.exec(names[at] ?? '')?.[1] ?? '';
  // Another such group may hold only their letters.
  const isLetter = (at: number): boolean =>
    new Set(profiles[at]?.cells).size < 2 && /^\W?\w?\W?$/.test(profiles[at]?.cells[0] ?? '');
  for (const [stem, group] of groupBy([...names.keys()], stemOf)) {
    if (!stem || group.length < 3 || group.every(isLetter)) continue;
    const options = group.toSorted((a, b) => (names[a] ?? '').localeCompare(names[b] ?? ''));
    const isKey = (name: string, answer: number): boolean =>
      !options.includes(answer) &&
      (RIGHT.test(name) || (stem.length > 3 && name.includes(stem))) &&
      (namesChoices({ options, answer }, rows) ||
        share(rows, (row) => foldName(cellAt(row, answer)).replace(/\d$/, '') === stem) > 0.9);
    const answer = names.findIndex(isKey);
    const copies = [...names.keys()].filter(
      (at) =>
        at !== answer &&
        profiles[at]?.cells.every((cell) => /^[a-h]$/i.test(cell)) &&
        share(rows, (row) => isSameKey(row, options, at, answer)) > 0.9,
    );
    if (answer >= 0) return { options, answer, copies };
  }
  return undefined;
}

/** After a word and its forms, a letter may as well name its group. After three cells, a number may be a level. */
function withDoubtOfWords(
  found: ChoiceColumns | undefined,
  rows: readonly Row[],
): ChoiceColumns | undefined {
  const isWord = (row: Row): boolean =>
    /^\p{sc=Latin}+$/u.test(cellAt(row, 0)) && cellAt(row, found?.answer).length === 1;
  const isLevel = (row: Row): boolean => /^\d$/.test(cellAt(row, found?.answer));
  const isUnsure =
    (found?.options[0] === 1 && share(rows, isWord) > 0.8) ||
    (found?.options.length === 3 && share(rows, isLevel) > 0.8);
  return found && isUnsure ? { ...found, doubt: UNSURE_KEY } : found;
}

/** Beside the key, a column named as the answer has those of the rows with no choices. */
function otherAnswer(
  header: readonly string[] = [],
  taken: readonly (number | undefined)[],
): number | undefined {
  const at = columnNamed(header, 'answer');
  return at === null || taken.includes(at) ? undefined : at;
}

/** `isData` says that a program wrote the rows, and so would count from 0. */
export function findChoiceColumns(
  header: readonly string[] | undefined,
  profiles: readonly Profile[],
  rows: readonly Row[],
  isData: boolean,
): ChoiceColumns | undefined {
  if (profiles.length < 3) return undefined;
  const names = (header ?? []).map((name) =>
    wordsOf(withoutRemark(name.replace(/ ?\(json\)$/i, ''))).join(' '),
  );
  const named = (pattern: RegExp): number[] =>
    names.flatMap((name, at) => (pattern.test(name) && profiles[at]?.cells.length ? at : []));
  // In data, a further choice may first come below the rows that were looked at.
  const late = names.flatMap((name, at) => (isData && /^option \d$/.test(name) ? at : []));
  const [all, wrong] = [[...new Set([...named(ONE_OPTION), ...late])], named(WRONG)];
  // Beside `Option 1` and `Option 2`, a column named `c` is something else.
  const worded = all.filter((at) => names[at]?.length !== 1);
  const single = worded.length > 1 ? worded : all;
  // The answer's letter goes by the columns' names, wherever they stand.
  const place = (at: number): string =>
    names[at]?.replace(/^.*?(\d+|[a-i])$/, '$1').padStart(2) ?? '';
  // One column may list the letters, and the next their texts.
  const hasOnlyLetters = (at: number): boolean =>
    /^(opt|choice)/.test(names[at + 1] ?? '') &&
    share(profiles[at]?.cells ?? [], (cell) => /^\W?A\W{1,2}B(\W{1,2}[C-H])*\W*$/.test(cell)) > 0.9;
  const options =
    single.length > 1
      ? single.sort((a, b) => (place(a) < place(b) ? -1 : 1))
      : named(ALL_OPTIONS)
          .slice(0, 1)
          .map((at) => (hasOnlyLetters(at) ? at + 1 : at));
  // One column of single answers has no choices, whatever is counted beside it.
  const isLone = (row: Row): boolean => optionsIn(row, { options }).length < 2;
  if (
    options.length === 1 &&
    options[0] === columnNamed(header ?? [], 'answer') &&
    rows.every(isLone)
  )
    return undefined;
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
  const plain =
    [...answers, ...named(/^back$/)].find((at) => at !== answer && !isFilled(at)) ??
    (tests.length < rows.length
      ? (otherAnswer(header, [answer, ...options]) ?? named(/^back$/).find((at) => at !== answer))
      : undefined);
  const copies = keys.filter(
    (at) =>
      at !== answer && profiles[at]?.cells.every((cell) => /^[a-h\d]([,; ]+[a-h\d])*$/i.test(cell)),
  );
  let found: ChoiceColumns | undefined;
  if (!header) found = withDoubtOfWords(unnamed(profiles, rows), rows);
  else if (answer !== undefined && options.length > 0) found = { options, answer, plain, copies };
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
      .filter(({ answer }) => !NO_KEY.test(names[answer] ?? ''))
      .find((one) => mayBeKey(one, rows) && namesChoices(one, rows));
  found ??= counted(names, profiles, rows);
  found ??= listAndKey(profiles, rows) ?? (header && misnamed(profiles, rows, answers));
  if (found?.options.some((at) => NO_CHOICE.test(names[at] ?? ''))) return undefined;
  if (found) {
    const own = found.options.map((at) => foldName(names[at] ?? ''));
    const isNamed = (row: Row): boolean => own.includes(foldName(cellAt(row, found?.answer)));
    if (own.every((name) => name.length > 1) && share(rows, isNamed) > 0.8)
      return { ...found, names: own };
  }
  if (found && NO_KEY.test(names[found.answer] ?? '') && !RIGHT.test(names[found.answer] ?? ''))
    return undefined;
  // An answer that is never among the choices, nor a letter or a number, is one more of them.
  const isOther = (row: Row): boolean => {
    const cell = cellAt(row, found?.answer);
    return (
      cell.length > 2 &&
      !NUMBERS.test(cell) &&
      !FLAGS.test(cell) &&
      !!found &&
      !findRight(cell, optionsIn(row, found))
    );
  };
  // One that comes again and again is a key of an unknown kind.
  const asked = rows.filter((row) => cellAt(row, found?.options[0]) !== '');
  const keyCount = new Set(asked.map((row) => cellAt(row, found?.answer))).size;
  if (found && rows.length > 1 && share(asked, isOther) > 0.8 && keyCount > asked.length * 0.55)
    return { ...found, areWrong: true };
  return found && withKeyKind(found, rows, names[found.answer] ?? '', isData);
}
