import { asks } from '../asking';
import { joinLines } from '../markup';
import { KEY_TITLE, TEST_PART } from '../section-titles';
import { share } from '../share';
import { isFilled, type Line } from './lines';

/** An answer from a list that follows the questions. */
export interface KeyEntry {
  number: number;
  line: number;
  text: string;
  /** The line on which its key begins. */
  keyLine?: number;
}

const ENTRY =
  /^[\s|#*>-]{0,8}(?:(?:Q|A|Question|Answer) ?)?(\d{1,4})\**(?:\s?[.):|–—-]|\s(?=[A-Ha-h]\b))\**\s*/i;
const RUN = /(\d{1,4})\**\s?[.):|–-]?\s?\**\(?([A-Ha-h](?:, ?[A-H])*)(?![\p{L}\d])/gu;

const cellsOf = ({ text }: Line): string[] => text.split(/[|\t]/).map((cell) => cell.trim());

/** A table with the numbers in one row and their letters in the next, as lines of `1 B 2 C`. */
function withRowsPaired(lines: readonly Line[]): Line[] {
  const rows = lines.filter(({ text }) => !/^\s*\|[\s|:-]*$/.test(text));
  const isNumbers = (line?: Line): boolean =>
    !!line && /^[^\d]{0,20}(\d+[\s*]*[|\t][\s*]*){2,}\d*\s*$/.test(line.text.slice(0, 1000));
  return rows.flatMap((line, at) => {
    const above = rows[at - 1];
    if (!above || !isNumbers(above)) return isNumbers(line) ? [] : line;
    const letters = cellsOf(line);
    const pairs = cellsOf(above).flatMap((cell, i) =>
      /\d/.test(cell) ? `${cell} ${letters[i]}` : [],
    );
    return { ...line, text: pairs.join(' ') };
  });
}

/** A key with no numbers may have a line for each question. */
function withNumbers([title, ...lines]: readonly Line[], asked: number): Line[] {
  const filled = lines.filter(({ kind }) => kind === 'text');
  const isBare =
    asked > 3 &&
    !title?.label?.rest &&
    filled.length === asked &&
    !filled.some(({ text }) => ENTRY.test(text));
  const own = isBare
    ? filled.map((line, at) => ({ ...line, text: `${at + 1}. ${line.text}` }))
    : lines;
  return title ? [title, ...own] : [];
}

/** `Q1–Q20` heads a part of the key. */
const isRange = ({ kind, text }: Line): boolean =>
  kind === 'heading' && /\d\s*[–-]\s*Q?\d/.test(text);

function entriesOf(
  lines: readonly Line[],
  hasParts: boolean,
  titles: ReadonlySet<string>,
): KeyEntry[] {
  const entries: (Omit<KeyEntry, 'text'> & { parts: string[] })[] = [];
  const hasHeadings = lines.some(
    (line) => line.kind === 'heading' && ENTRY.test(line.text) && !isRange(line),
  );
  let highest = 0;
  // Each part of a test may count from 1. So may a list within an answer.
  const mayRestart = (line: Line): boolean =>
    hasParts && (isLetterEntry(line) || entries.at(-1)?.number === 0);
  for (const source of withRowsPaired(lines)) {
    const { text, number: line, isCode, kind, role } = source;
    const run = [...text.matchAll(RUN)];
    const [start, number] = (!isCode && !isRange(source) && ENTRY.exec(text)) || [];
    if (run.length > 1 && !/\p{L}/u.test(text.replace(RUN, '').replace(/^[^:]{3,30}:/, ''))) {
      for (const [, at, letter = ''] of run)
        entries.push({ number: Number(at), line, parts: [letter] });
      highest = entries.at(-1)?.number ?? 0;
    } else if (start && (Number(number) > highest || (number === '1' && mayRestart(source)))) {
      highest = Number(number);
      let rest = text.slice(start.length);
      if (rest.split('**').length % 2 === 0) rest = rest.replace('**', '');
      const cells = /^\s*\||^\d+\t/.test(text)
        ? rest.split(/[|\t]/).map((cell) => cell.trim())
        : [rest];
      entries.push({ number: Number(number), line, parts: cells });
    } else if (
      ((kind === 'heading' && !role && !hasHeadings) ||
        (titles.has(source.bare) && !role) ||
        (TEST_PART.test(source.bare) && source.bare.length < 30)) &&
      entries.length > 0
    ) {
      // Below a title of its own, text belongs to no entry above.
      entries.push({ number: 0, line, parts: [text] });
    } else if (kind !== 'rule') entries.at(-1)?.parts.push(text);
  }
  return entries.map(({ parts, ...entry }) => ({ ...entry, text: joinLines(parts) }));
}

/** The number of a line that surely begins a question, as an item of a list need not. */
const questionNumber = (line: Line): number | undefined =>
  line.role === 'question' ? line.label?.number : line.kind === 'heading' ? line.count : undefined;

/** `next` is the number of the question that would follow those above. */
function endOfKey(lines: readonly Line[], start: number, next: number): number {
  const level = lines[start]?.level || 6;
  // A key may name the test's parts again.
  const isOfKey = ({ bare }: Line): boolean => {
    const [part] = TEST_PART.exec(bare) ?? [];
    return (
      !!part &&
      lines
        .slice(Math.max(0, start - 2000), start)
        .some((above) => TEST_PART.exec(above.bare)?.[0] === part)
    );
  };
  for (let at = start + 1; at < lines.length; at++) {
    const line = lines[at] as Line;
    const isNextPart =
      line.kind === 'heading' && line.level <= level && !ENTRY.test(line.text) && !isOfKey(line);
    const number = questionNumber(line);
    const isNextCard = number === undefined ? line.role === 'question' : number === next;
    const isLastRule =
      line.kind === 'rule' &&
      at > start + 2 &&
      !lines.slice(at, at + 40).some(({ text }) => ENTRY.test(text));
    if (
      isNextPart ||
      isLastRule ||
      isNextCard ||
      line.kind === 'fold-end' ||
      KEY_TITLE.test(line.bare)
    )
      return at;
  }
  return lines.length;
}

/** Where no entry has a second paragraph, what follows the last one after a gap is not its own. */
function withoutClosing(lines: readonly Line[], start: number, end: number): number {
  const key = lines.slice(start, end);
  const isEntry = ({ text }: Line): boolean => ENTRY.test(text);
  const first = key.findIndex(isEntry);
  const gap = key.findIndex(
    (line, at) => at > first && line.bare && !isEntry(line) && key[at - 1]?.kind === 'blank',
  );
  // Further questions may follow below a title, and count from 1 again.
  const next = key.slice(gap + 1, gap + 3).find(isEntry);
  const isOver = next?.count === 1 && asks(next.bare);
  const last = (isOver ? key.slice(0, gap) : key).findLastIndex(isEntry);
  return gap > last && last > first + 1 ? start + gap : end;
}

/** Whether a line gives only a question's number and letter, whatever follows those. */
const isLetterEntry = ({ text, isCode }: Line): boolean =>
  !isCode &&
  ENTRY.test(text) &&
  /^\**\(?[A-Ea-e]\**([.)|]|\s*$|\s[-–—|(])/.test(text.replace(ENTRY, ''));

/** A key needs no title if it starts the count again and gives a letter on each line. */
function opensKey(lines: readonly Line[], at: number, asked: ReadonlySet<number>): boolean {
  const line = lines[at] as Line;
  if (asked.size < 3 || !isLetterEntry(line) || !asked.has(Number(ENTRY.exec(line.text)?.[1])))
    return false;
  const next = lines.slice(at, at + 6).filter(({ kind }) => kind !== 'blank');
  return next.length > 2 && next.slice(0, 3).every(isLetterEntry);
}

/** Nor does one that starts the count again below nothing but numbered questions. */
function followsQuestions(line: Line, body: readonly Line[]): boolean {
  if (line.count !== 1 || asks(line.bare) || body.length > 2000 || body.at(-1)?.kind === 'text')
    return false;
  const above = body.filter(({ kind }) => kind === 'text');
  return above.length > 3 && share(above, ({ count, bare }) => count && asks(bare)) > 0.8;
}

/** `答案：B` answers one question, though the same word may head a key. */
const givesAnswer = ({ role, label }: Line): boolean =>
  role === 'answer' && /[:：]/.test(label?.sign ?? '') && /^\W{0,3}\p{L}/u.test(label?.rest ?? '');

const isQuestion = (line?: Line): boolean => !!line && questionNumber(line) !== undefined;

/** Takes out the numbered answers that a test lists under a title such as "Answer key". */
export function splitKeys(lines: readonly Line[]): { body: Line[]; keys: KeyEntry[] } {
  const body: Line[] = [];
  const keys: KeyEntry[] = [];
  const asked = new Set<number>();
  const titles = new Set<string>();
  const hasChoices = lines.some(({ text }) => /(^|\s)\(?[Bb][.)] /.test(text));
  const hasOwnAnswers = lines.filter(givesAnswer).length > 1;
  let [last, ones, ownLabels] = [NaN, 0, 0];
  let fold: string | undefined;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as Line;
    const least = /^answers? key\W*$/i.test(line.bare) ? Math.min(2, asked.size) : 2;
    const isItem =
      line.kind === 'text' && (line.count !== undefined || /^\s*[-*+•] /.test(line.text));
    // A fold that is named as the one above was holds one question's answer too.
    const isOwnFold = line.kind === 'summary' && line.bare === fold;
    // Where other questions have such a label right below them, `Answers:` there is one more.
    const isOwnLabel =
      ownLabels > 1 && line.role === 'answer' && isQuestion(body.slice(-3).findLast(isFilled));
    const isTitle =
      !isItem &&
      !isOwnLabel &&
      !isOwnFold &&
      !(hasOwnAnswers && givesAnswer(line)) &&
      least > 0 &&
      asked.size >= least &&
      !line.isCode &&
      KEY_TITLE.test(line.bare);
    const isBare =
      !isTitle && (hasChoices ? opensKey(lines, at, asked) : followsQuestions(line, body));
    const end = isTitle || isBare ? withoutClosing(lines, at, endOfKey(lines, at, last + 1)) : at;
    const entries = entriesOf(withNumbers(lines.slice(at, end), asked.size), ones > 1, titles);
    if (end > at && entries.filter(({ number }) => asked.has(number)).length >= least) {
      for (const entry of entries) keys.push({ ...entry, keyLine: line.number });
      // The line above a key with no known title is its title.
      const title = body.findLastIndex(({ kind }) => kind !== 'blank');
      const isNamed = isBare && /^(heading|summary)$/.test(body[title]?.kind ?? '');
      const [own = line] = isNamed
        ? body.splice(title)
        : isBare
          ? [{ ...line, text: '', bare: '' }]
          : [];
      body.push({ ...own, kind: 'heading', level: 1, role: undefined, count: undefined });
      const firstLine = entries[0]?.line ?? 0;
      for (const above of lines.slice(at + 1, end)) if (above.number < firstLine) body.push(above);
      asked.clear();
      ones = 0;
      at = end - 1;
    } else {
      const number = line.count ?? line.label?.number;
      if (number !== undefined) asked.add(number);
      if (number === 1) ones++;
      if (line.role === 'answer') ownLabels++;
      if (line.kind === 'heading' && number === undefined && line.bare) titles.add(line.bare);
      if (line.kind === 'summary') fold = line.bare;
      last = questionNumber(line) ?? last;
      body.push(line);
    }
  }
  return { body, keys };
}
