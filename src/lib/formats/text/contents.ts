import { share } from './share';
import type { Unwrapped } from './wrapping';

/** An item or a numbered row that is only a link to a place on a page. */
const ENTRY =
  /^(?:[ \t]*(?:[-*+]|\d+\.) +|\| *\d*\.? *\| *)\**\[.{1,3000}\]\((?<page>https?:[^\s#]{1,500})?#(?<place>[^\s(]{0,3000})\)[* |\t]*$/;
const FEWEST_ENTRIES = 5;
const LONGEST_TEXT = 3_000_000;

const slugOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** A link with a full address may lead to another page, unless this one has its heading. */
function areOwnPlaces(entries: readonly string[], lines: readonly string[]): boolean {
  const headings = new Set(lines.filter((line) => line.startsWith('#')).map(slugOf));
  const isOwn = (entry: string): boolean => {
    const { page, place = '' } = ENTRY.exec(entry)?.groups ?? {};
    return !page || headings.has(slugOf(place));
  };
  return share(entries, isOwn) > 0.5;
}

/** Without a table of contents, which may be longer than the sample that the readers see. */
export function withoutContents({ text, wrapping }: Unwrapped): Unwrapped {
  if (text.length > LONGEST_TEXT || !/\]\((#|http)/.test(text)) return { text, wrapping };
  const lines = text.split('\n');
  const entries = lines.flatMap((line, at) => (ENTRY.test(line) ? at : []));
  // Further down or below a question, such links may be an answer.
  const end = entries.findIndex((at, place) => at - (entries[place - 1] ?? at) > FEWEST_ENTRIES);
  const own = end < 0 ? entries : entries.slice(0, end);
  const above = lines.slice(0, own[0]).join('\n').trimEnd();
  const isAtTop = above.length < text.length / 5 && !/[?？]\W{0,3}$/.test(above.slice(-4));
  if (own.length < FEWEST_ENTRIES || !isAtTop) return { text, wrapping };
  const aside = own.map((at) => ({ line: at + 1, text: lines[at] ?? '', isAside: true }));
  if (
    !areOwnPlaces(
      aside.map(({ text }) => text),
      lines,
    )
  )
    return { text, wrapping };
  for (const at of own) lines[at] = '';
  return { text: lines.join('\n'), wrapping: wrapping.concat(aside) };
}
