import type { Unwrapped } from './wrapping';

/** An item or a numbered row that is only a link to a place on its own page. */
const ENTRY =
  /^(?:[ \t]*(?:[-*+]|\d+\.) +|\| *\d*\.? *\| *)\**\[.{1,3000}\]\(#[^\s(]{0,3000}\)[* |\t]*$/;
const FEWEST_ENTRIES = 5;
const LONGEST_TEXT = 3_000_000;

/** Without a table of contents, which may be longer than the sample that the readers see. */
export function withoutContents({ text, wrapping }: Unwrapped): Unwrapped {
  if (text.length > LONGEST_TEXT || !text.includes('](#')) return { text, wrapping };
  const lines = text.split('\n');
  const entries = lines.flatMap((line, at) => (ENTRY.test(line) ? at : []));
  // Further down or below a question, such links may be an answer.
  const end = entries.findIndex((at, place) => at - (entries[place - 1] ?? at) > FEWEST_ENTRIES);
  const own = end < 0 ? entries : entries.slice(0, end);
  const above = lines.slice(0, own[0]).join('\n').trimEnd();
  const isAtTop = above.length < text.length / 5 && !/[?？]\W{0,3}$/.test(above.slice(-4));
  if (own.length < FEWEST_ENTRIES || !isAtTop) return { text, wrapping };
  const aside = own.map((at) => ({ line: at + 1, text: lines[at] ?? '', isAside: true }));
  for (const at of own) lines[at] = '';
  return { text: lines.join('\n'), wrapping: wrapping.concat(aside) };
}
