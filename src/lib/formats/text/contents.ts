import { share } from './share';
import type { Unwrapped } from './wrapping';

/** An item or a numbered row that is only a link to a place on a page. */
const ENTRY =
  /^(?:[ \t]*(?:[-*+]|\d+\.) +|\| *\d*\.? *\| *)\**\[.{1,3000}\]\((?<page>https?:[^\s#]{1,500}|[^\s#()]{1,200}\.md)?#(?<place>[^\s(]{0,3000})\)[* |\t]*$/;
const FEWEST_ENTRIES = 5;
const MOST_TABLES = 3;
const LONGEST_TEXT = 3_000_000;

const slugOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** A link with an address or a file's name may lead to another page, unless this one has its heading. */
function areOwnPlaces(entries: readonly string[], lines: readonly string[]): boolean {
  const headings = new Set(lines.filter((line) => line.startsWith('#')).map(slugOf));
  const isOwn = (entry: string): boolean => {
    const { page, place = '' } = ENTRY.exec(entry)?.groups ?? {};
    return !page || headings.has(slugOf(place));
  };
  return share(entries, isOwn) > 0.5;
}

/** The places of the entries that stand together. A long page may have a table for each of its parts. */
function runsOf(lines: readonly string[]): number[][] {
  const runs: number[][] = [];
  for (const [at, line] of lines.entries()) {
    if (!ENTRY.test(line)) continue;
    if (at - (runs.at(-1)?.at(-1) ?? -Infinity) > FEWEST_ENTRIES) runs.push([]);
    runs.at(-1)?.push(at);
  }
  return runs.filter((run) => run.length >= FEWEST_ENTRIES).slice(0, MOST_TABLES);
}

/** Further down or below a question, such links may be an answer. */
function isAtTop(lines: readonly string[], at: number, length: number): boolean {
  const above = lines
    .slice(0, at)
    .filter((line) => !ENTRY.test(line))
    .join('\n')
    .trimEnd();
  return above.length < length / 5 && !/[?？]\W{0,3}$/.test(above.slice(-4));
}

/** Without a table of contents, which may be longer than the sample that the readers see. */
export function withoutContents({ text, wrapping }: Unwrapped): Unwrapped {
  if (text.length > LONGEST_TEXT || !/\]\((#|http)|\.md#/.test(text)) return { text, wrapping };
  const lines = text.split('\n');
  const places = runsOf(lines)
    .filter((run) => isAtTop(lines, run[0] ?? 0, text.length))
    .filter((run) =>
      areOwnPlaces(
        run.map((at) => lines[at] ?? ''),
        lines,
      ),
    )
    .flat();
  if (places.length === 0) return { text, wrapping };
  const aside = places.map((at) => ({ line: at + 1, text: lines[at] ?? '', isAside: true }));
  for (const at of places) lines[at] = '';
  return { text: lines.join('\n'), wrapping: wrapping.concat(aside) };
}
