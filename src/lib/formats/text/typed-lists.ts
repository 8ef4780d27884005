import { asks } from './asking';
import { optionOf } from './choices/options';
import { profilesOf } from './column-kinds';
import { isFence } from './markdown';
import { cellAt, isOtherAlphabet, rewrite, SAMPLE_ROWS, type Row } from './rows';
import { commonestWidth } from './separators';
import { share } from './share';
import { sharedMarkRemover } from './shared-marks';
import { isPlaceholder } from './side-text';

/* Lists whose lines are cut at a sign of the author's choice, such as `cat - gato`. */

export const pairsIn = (rows: readonly Row[]): Row[] =>
  rows.slice(0, SAMPLE_ROWS).filter(({ cells }) => cells.length === 2);

const BULLET = /^\s*[-*+•]\s/;

/** Takes out the headings, lone links and fences of a list in Markdown, and its prose if the cards have bullets. */
export function splitProse(rows: Row[], separator: string): { cards: Row[]; prose: Row[] } {
  const pairs = pairsIn(rows);
  const opens = (pattern: RegExp) => (row: Row) => pattern.test(row.cells.join(separator));
  const isHeading = opens(/^#{1,6} /);
  const isLink = opens(/^\s*([-*+] )?\[[^[\]]*\]\(\S*\)\s*$/);
  const hasTexts = share(pairs, isLink) < 0.5;
  const hasTitles = share(pairs, isHeading) < 0.5;
  const hasBullets =
    share(
      pairs.filter((row) => !isHeading(row)),
      opens(BULLET),
    ) > 0.75;
  const isProse = (row: Row): boolean =>
    !row.cells.join().includes('\n') &&
    ((hasTitles && isHeading(row)) ||
      (hasTexts && isLink(row)) ||
      isFence(row.cells[0] ?? '') ||
      (hasBullets &&
        !opens(BULLET)(row) &&
        row.cells.join().length > 60 &&
        (row.cells[0] ?? '').length > 40 &&
        !optionOf(row.cells[0] ?? '')));
  const whole = (row: Row): Row => ({ line: row.line, cells: [row.cells.join(separator)] });
  return { cards: rows.filter((row) => !isProse(row)), prose: rows.filter(isProse).map(whole) };
}

const ANY_SIGN =
  /\s*(?:\t|[=-]+>|→| [-–—=]+ ?|[-–—=]+ |=|：|:(?= |\P{ASCII}|\p{Lu})|(?<=\P{ASCII})[ \u3000]{2})\s*/u;

const TOUCHING_COLON = /(?<!:):(?=\p{L})/u;

/** In a list that is typed by hand, some lines have another sign between their sides. */
export function withOtherSigns(rows: Row[], separator: string): Row[] {
  const areTranslated = changesAlphabet(pairsIn(rows));
  return rows.map((row, at) => {
    const [line = '', other] = row.cells;
    const isLone = other === undefined && line.length < 600 && !/^\s*(#|>|\/\/)|\n/.test(line);
    const [bullet = ''] = BULLET.exec(line) ?? [];
    const own = isLone ? line.slice(bullet.length).trim() : '';
    const found = ANY_SIGN.exec(own) ?? (separator === ': ' ? TOUCHING_COLON.exec(own) : null);
    // Where the alphabet changes, a space will do.
    const [, word, meaning] =
      (!found && areTranslated && at > 0 && WORD_AND_MEANING.exec(own)) || [];
    if (word && meaning && own === `${word} ${meaning}`)
      return rewrite(row, [bullet + word, meaning]);
    const [index, sign] = [found?.index ?? 0, found?.[0] ?? ''];
    const [first, rest] = [own.slice(0, index), own.slice(index + sign.length)];
    const isTerm = first.length < (rest.length > 70 || ANY_SIGN.test(rest) ? 30 : 60);
    const isPair = isTerm && [first, rest].every((cell) => /\p{L}/u.test(cell));
    // `Lesson 2: Food` is a title.
    const isTitle =
      /\d$|^(note|source|topic)$/i.test(first) ||
      ((at === 0 || at === rows.length - 1) && sign.includes(':') && !separator.includes(':'));
    return isPair && !isTitle ? rewrite(row, [bullet + first, rest]) : row;
  });
}

/** A word in our alphabet, and its reading in brackets or its meaning in a script that needs no space before it. */
const WORD_AND_MEANING =
  /^\s*((?:\\?\d{1,4}\. |[-*] )?[a-z][a-z' =-]{0,40}[a-z]) *((?:[\p{sc=Han}\p{sc=Hangul}]|\[[^\]]{0,40}(?:[ˈˌːəɪ]|\][,，])).*)$/iu;

/** In a list with only spaces between the sides, some lines have none, or have some before the word. */
export const withTouchingSides = (rows: readonly Row[]): Row[] =>
  rows.map((row) => {
    const line = row.cells.join(' ');
    const [, word, meaning] = WORD_AND_MEANING.exec(line) ?? [];
    // Chinese has capitals within its words, as in `T恤`.
    const [, own = word, capitals = ''] =
      (line.includes(`${word}${meaning}`) && /^(.+) ([A-Z]{1,4})$/.exec(word ?? '')) || [];
    return own && meaning && own !== row.cells[0] ? rewrite(row, [own, capitals + meaning]) : row;
  });

/** A mark that every pair has at one of its sides, as in `*cat* : → gato`. */
export function withoutMarks(rows: Row[]): Row[] {
  const pairs = pairsIn(rows);
  const isBlank = (cell = ''): boolean => cell.trim() === '""' || isPlaceholder(cell);
  const hasBlanks = rows.filter(({ cells }) => isBlank(cells[1])).length > 2;
  const removers = (['question', 'answer'] as const).map((side, at) =>
    sharedMarkRemover(
      pairs.map((row) => cellAt(row, at)),
      side,
    ),
  );
  return rows.map((row) => {
    // Among meanings, a pair of quotes that comes again and again is one that is still to be written.
    const cells = row.cells.map((cell, at) =>
      at === 1 && hasBlanks && isBlank(cell) ? '' : (removers[at]?.(cell.trim()) ?? cell),
    );
    return cells.every((cell, at) => cell === cellAt(row, at)) ? row : rewrite(row, cells);
  });
}

const READING = /^(.*?\S):? *([/[](?=[^/\]]*[ˈˌːəɪʊʃʒŋθðæɔʌɑɒɜɛ'])[^/\]]+[/\]])\s*$/u;
/** Once a file is known to give readings, one needs no phonetic letter. */
const ANY_READING = /^(.*?\S):? *(\[[^\]]+\]|\/[^/]+\/)\s*$/u;
const WORD_KIND = /^(.*\S) +((?:n|v[it]?|a|ad[jv]?|prep|conj|pron|num)\.)$/;

/** `fog /fɒɡ/ n.` asks only for the word. Its reading goes below the answer, and its kind before it. */
export function withBareWords(rows: Row[]): Row[] {
  const questions = pairsIn(rows).map((row) => cellAt(row, 0).slice(0, 200));
  const hasKinds = share(questions, (text) => WORD_KIND.test(text)) > 0.3;
  const withoutKind = (text: string): string[] =>
    (hasKinds && WORD_KIND.exec(text)?.slice(1)) || [text, ''];
  const hasReadings = share(questions, (text) => READING.test(withoutKind(text)[0] ?? '')) > 0.3;
  if (!hasKinds && !hasReadings) return rows;
  return rows.map((row) => {
    if (row.cells.length !== 2 || cellAt(row, 0).length > 200) return row;
    const [rest = '', kind] = withoutKind(cellAt(row, 0));
    const [, word = rest, reading = ''] = (hasReadings && ANY_READING.exec(rest)) || [];
    const cells = [word, `${kind} ${cellAt(row, 1)}`.trim()];
    return rewrite(row, hasReadings ? [...cells, reading] : cells);
  });
}

/** Whether the alphabet changes between the sides of nearly every line. */
export const changesAlphabet = (rows: readonly Row[]): boolean =>
  share(
    rows,
    ({ cells: [first = '', second] }) =>
      second &&
      /^\p{L}.{0,48}(?<![,;:：=–—-])$/u.test(first) &&
      /^[\p{L}(（【[]/u.test(second) &&
      /\p{L}/u.test(second) &&
      isOtherAlphabet(first, second),
  ) > 0.8;

/** Colons that part several words are in no time, address or line of code. */
export const areWordColumns = (rows: readonly Row[]): boolean =>
  share(pairsIn(rows), ({ cells }) =>
    /^(\p{L}[\p{L} '-]*:){3,9}\p{L}[\p{L} '-]*$/u.test(cells.join(':')),
  ) > 0.8;

/** A sign of the author's own that nearly every line has equally often parts columns. */
export function withEvenColumns(rows: Row[], separator: string): Row[] {
  const cut = ({ cells: [first = '', rest] }: Row): string[] => [
    first,
    ...(rest?.split(separator) ?? []),
  ];
  const pairs = rows.slice(0, SAMPLE_ROWS).filter(({ cells }) => cells.length === 2);
  const width = commonestWidth(pairs.map((row) => ({ ...row, cells: cut(row) })));
  // After a kind of card that comes again and again, some may have more cells than others.
  const areKinds = new Set(pairs.map((row) => cellAt(row, 0))).size * 3 < pairs.length;
  const fits = ({ length }: string[]): boolean => length === width || (areKinds && length > width);
  const areEven = pairs.length > 4 && width > 2 && share(pairs.map(cut), fits) > 0.9;
  return areEven
    ? rows.map((row) => (row.cells.length === 2 ? rewrite(row, cut(row)) : row))
    : rows;
}

/** In `niebla - /ˈnjeβla/ - fog`, the reading or the part of speech is a column of its own. */
export function withMiddleColumn(rows: Row[], separator: string): Row[] {
  const cut = (row: Row): Row => {
    const [first = '', rest] = row.cells;
    const [middle = '', ...last] = rest?.split(separator) ?? [];
    if (rest === undefined) return row;
    return rewrite(
      row,
      last.length > 0 ? [first, middle, last.join(separator)] : [first, '', rest],
    );
  };
  const sample = rows.slice(0, SAMPLE_ROWS).filter(({ cells }) => cells.length > 1);
  const [, middle] = profilesOf([], sample.map(cut));
  const isAside = middle && middle.filled > 0.8 && /reading|detail/.test(middle.kind);
  return isAside ? rows.map(cut) : rows;
}

const EXAMPLE =
  /^\W{0,8}(Examples?|Ex|E\.g\.|Beispiel|Bsp\.?|Exemple|Ejemplo|Exemplo|Esempio|Пример|例句|例文|예문)\W{0,2}[:：]/i;
const REMARK_SIGN = /^(\s{2,}|\t|\s*[|>~→*•-] +|\s*(?=["“(]|(e\.g\.|ex|example|bsp|z\.b\.)[.: ]))/i;

/** Where many pairs have a sentence right below them, or a line that is set off, it is more of their back. */
export function withLinesBelow(rows: Row[], separator: string): Row[] {
  const textOf = ({ cells }: Row): string => cells.join(separator);
  const signOf = (row: Row): string | undefined => REMARK_SIGN.exec(textOf(row))?.[0];
  const pairs = pairsIn(rows);
  const usual = pairs[0] && signOf(pairs[0]);
  const depthOf = (row: Row): number => textOf(row).search(/\S/);
  const depth = pairs[0] ? depthOf(pairs[0]) : 0;
  const isBelow = (row: Row, at: number): boolean => {
    if (EXAMPLE.test(textOf(row))) return true;
    if (rows[at - 1]?.line !== row.line - 1) return false;
    if (depthOf(row) > depth + 1) return true;
    const isAlike = signOf(row) === usual || signOf(row) === undefined;
    const isSentence = /\S \S+ \S+.*[.!?。"”]\s*$/.test(textOf(row).slice(0, 300));
    return row.cells.length < 2
      ? !isAlike || isSentence
      : !isAlike && /[|>~]/.test(signOf(row) ?? '');
  };
  const isExample = (row: Row, at: number): boolean =>
    isBelow(row, at) && rows[at - 1]?.cells.length === 2;
  const isTerm = ({ cells: [first = ''] }: Row): boolean => first.length < 40 && !asks(first);
  const count = rows.slice(0, SAMPLE_ROWS).filter(isExample).length;
  if (pairs.length < 5 || count < (pairs.length - count) * 0.2 || share(pairs, isTerm) < 0.9)
    return rows;
  const joined: Row[] = [];
  for (const [at, row] of rows.entries()) {
    const above = joined.at(-1);
    if (!above || above.cells.length < 2 || !isBelow(row, at)) joined.push(row);
    else {
      const own = textOf(row).trim().replace(REMARK_SIGN, '');
      joined[joined.length - 1] = { ...above, below: above.below ? `${above.below}\n${own}` : own };
    }
  }
  return joined;
}

/** A sign within brackets parts nothing, if the line has it again after them. */
export const withWholeBrackets = (rows: readonly Row[], separator: string): Row[] =>
  rows.map((row) => {
    const [first = '', rest = ''] = row.cells;
    const close =
      row.cells.length === 2 && first.lastIndexOf('(') > first.lastIndexOf(')')
        ? rest.indexOf(')')
        : -1;
    const at = close < 0 || close > 100 ? -1 : rest.indexOf(separator, close);
    if (at < 0 || at > close + 10) return row;
    return rewrite(row, [first + separator + rest.slice(0, at), rest.slice(at + separator.length)]);
  });

/** Not an example, which opens with its label or is a whole sentence. */
const INDENTED_WORDS = /^ {2,8}(?!e\.g\.|z\.b\.|\p{L}+[.:] )\p{Ll}/u;

/** The hyphen of `short- and long-lived` stands for the end of its word. */
const OPEN_COMPOUND = /^\s*\p{L}+- (and|or|to|und|oder|bzw\.|en|of|och|og) \p{L}/u;

/** A meaning that stops at a comma, or with no sign above an indented line, goes on in the line below. */
export function withWrapsJoined(rows: readonly Row[]): Row[] {
  const joined: Row[] = [];
  for (const [at, row] of rows.entries()) {
    const [question = '', answer = ''] = joined.at(-1)?.cells ?? [];
    const goesOn =
      row.cells.length === 1 &&
      rows[at - 1]?.line === row.line - 1 &&
      answer.length > 30 &&
      (answer.trimEnd().endsWith(',') ||
        (/\p{L} ?$/u.test(answer) &&
          [INDENTED_WORDS, OPEN_COMPOUND].some((start) => start.test(row.cells.join())))) &&
      /^\s*\p{Ll}/u.test(row.cells.join());
    joined.push(
      goesOn
        ? rewrite(joined.pop() as Row, [question, `${answer.trimEnd()} ${cellAt(row, 0)}`])
        : row,
    );
  }
  return joined;
}
