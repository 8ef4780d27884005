import type { Passage } from '../../reading';
import { joinLines } from '../markup';
import type { Line } from './lines';

/** An answer from a list that follows the questions. */
export interface KeyEntry {
  number: number;
  line: number;
  text: string;
}

const TITLE =
  /^\W{0,6}((the |correct |quiz )?answers?( key| sheet| (and|&|with) \w+)|(the |correct |quiz )?answers|key(?! \p{L})|solutions|lösungen|antworten|réponses|corrigé|respuestas|soluciones|gabarito|respostas|risposte|ответы|答案|解答|đáp án)(?!\p{L})(.{0,30}$|\W{1,5}1\b)/iu;
const ENTRY =
  /^[\s|#*>-]{0,8}(?:(?:Q|A|Question|Answer) ?)?(\d{1,4})\**(?:\s?[.):|–—-]|\s(?=[A-Ha-h]\b))\**\s*/i;
const RUN = /(\d{1,4})\**\s?[.):|–-]?\s?\**([A-Ha-h])(?![\p{L}\d])/gu;

function entriesOf(lines: readonly Line[]): KeyEntry[] {
  const entries: (Omit<KeyEntry, 'text'> & { parts: string[] })[] = [];
  for (const { text, number: line, isCode, kind } of lines) {
    const run = [...text.matchAll(RUN)];
    const [start, number] = (!isCode && ENTRY.exec(text)) || [];
    if (run.length > 1 && !/\p{L}/u.test(text.replace(RUN, '').replace(/^[^:]{3,30}:/, ''))) {
      for (const [, at, letter = ''] of run)
        entries.push({ number: Number(at), line, parts: [letter] });
    } else if (start && Number(number) > (entries.at(-1)?.number ?? 0)) {
      let rest = text.slice(start.length);
      if (rest.split('**').length % 2 === 0) rest = rest.replace('**', '');
      const cells = /^\s*\|/.test(text) ? rest.split('|').map((cell) => cell.trim()) : [rest];
      entries.push({ number: Number(number), line, parts: cells });
    } else if (kind !== 'rule') entries.at(-1)?.parts.push(text);
  }
  return entries.map(({ parts, ...entry }) => ({ ...entry, text: joinLines(parts) }));
}

/** In a key that only repeats what the cards say, an entry is seldom longer. */
const REPEAT_LENGTH = 60;

/** The entries that are on no card, since their questions have answers already or are missing. */
export const unusedKeys = (keys: readonly KeyEntry[], used: ReadonlySet<KeyEntry>): Passage[] =>
  keys
    .filter((key) => !used.has(key))
    .map(({ line, text }) => ({ line, text, isAside: text.length < REPEAT_LENGTH }));

/** The number of a line that surely begins a question, as an item of a list need not. */
const questionNumber = (line: Line): number | undefined =>
  line.role === 'question' ? line.label?.number : line.kind === 'heading' ? line.count : undefined;

/** `next` is the number of the question that would follow those above. */
function endOfKey(lines: readonly Line[], start: number, next: number): number {
  const level = lines[start]?.level || 6;
  for (let at = start + 1; at < lines.length; at++) {
    const line = lines[at] as Line;
    const isNextPart = line.kind === 'heading' && line.level <= level && !ENTRY.test(line.text);
    const number = questionNumber(line);
    const isNextCard = number === undefined ? line.role === 'question' : number === next;
    if (isNextPart || isNextCard || line.kind === 'fold-end' || TITLE.test(line.bare)) return at;
  }
  return lines.length;
}

/** Takes out the numbered answers that a test lists under a title such as "Answer key". */
export function splitKeys(lines: readonly Line[]): { body: Line[]; keys: KeyEntry[] } {
  const body: Line[] = [];
  const keys: KeyEntry[] = [];
  const asked = new Set<number>();
  let last = NaN;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as Line;
    const least = /^answers? key\W*$/i.test(line.bare) ? Math.min(2, asked.size) : 2;
    const isItem =
      line.kind === 'text' && (line.count !== undefined || /^\s*[-*+•] /.test(line.text));
    const isTitle =
      !isItem && least > 0 && asked.size >= least && !line.isCode && TITLE.test(line.bare);
    const end = isTitle ? endOfKey(lines, at, last + 1) : at;
    const entries = entriesOf(lines.slice(at, end));
    if (isTitle && entries.filter(({ number }) => asked.has(number)).length >= least) {
      for (const entry of entries) keys.push(entry);
      body.push({ ...line, kind: 'heading', level: 1, role: undefined, count: undefined });
      const firstLine = entries[0]?.line ?? 0;
      for (const above of lines.slice(at + 1, end)) if (above.number < firstLine) body.push(above);
      asked.clear();
      at = end - 1;
    } else {
      const number = line.count ?? line.label?.number;
      if (number !== undefined) asked.add(number);
      last = questionNumber(line) ?? last;
      body.push(line);
    }
  }
  return { body, keys };
}
