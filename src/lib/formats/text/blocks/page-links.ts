import { groupBy } from '../../../collection/group-by';
import type { Reading } from '../../reading';
import { markdownLines, type MarkdownLine } from '../markdown';
import { share } from '../share';

/* Links from one place on a page to another lead nowhere on a card. */

const OWN_LINK =
  /^\W{0,8}\[[^\n]{1,80}\]\(#[^\s()]{0,80}\)\W{0,4}$|^ {0,12}(<(div|p|b|strong)( [^<>]{0,40})?> ?){0,3}<a href=.#[^<>]{0,80}>[^<>]{1,80}<\/a>( ?<\/\w+>){0,3} *$/;
/** A row of links to the other pages of a site, each by its number or letter. */
const PAGE_ROW = /^\W{0,4}(\[\w{1,3}\]\([^\s()]{1,300}\)[ |·•,-]{0,3}){5,99}\W{0,4}$/;

/** In whatever language, the same link below card after card leads back to the contents. */
export function withoutBackLinks(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const links = lines.filter(({ text, isCode }) => !isCode && OWN_LINK.test(text));
  const rows = lines.filter(({ text, isCode }) => !isCode && PAGE_ROW.test(text));
  if (links.length + rows.length === 0) return lines;
  const groups = [...groupBy(links, ({ text }) => text.trim()).values()];
  const filled = lines.filter(({ text }) => text.trim() !== '');
  const isEdge = (line?: MarkdownLine): boolean =>
    !line || /^#|[?？:]\W{0,3}$/.test(line.text.slice(0, 1000));
  // Between one question and the next, a link by itself is the answer.
  const answers = new Set(
    filled.filter((_, at) => isEdge(filled[at - 1]) && isEdge(filled[at + 1])),
  );
  const isBackLink = (group: MarkdownLine[]): boolean =>
    group.length > 2 && share(group, (line) => answers.has(line)) < 0.5;
  const repeated = new Set(groups.filter(isBackLink).flat());
  // A box may hold nothing but the link, to set it on the right.
  const boxes = filled.flatMap((line, at) => {
    const box = [filled[at - 1], filled[at + 1]];
    const isBoxed = /^<(div|p)( [^<>]*)?><\/\1>$/.test(
      repeated.has(line) ? box.map((one) => one?.text.trim()).join('') : '',
    );
    return isBoxed ? box : [];
  });
  const dropped = new Set([...repeated, ...boxes, ...rows.filter((row) => !answers.has(row))]);
  return lines.map((line) => (dropped.has(line) ? { ...line, text: '' } : line));
}

/** The readers take such lines for blank, but the preview shows them with the other text on no card. */
export function showPageLinks(reading: Reading, text: string): void {
  if (!/\]\(|href=.#/.test(text)) return;
  const lines = markdownLines(text);
  const kept = withoutBackLinks(lines);
  for (const [at, { number, text }] of lines.entries())
    if (text !== '' && kept[at]?.text === '')
      reading.unused.push({ line: number, text, isAside: true });
}
