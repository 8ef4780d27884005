import { markdownLines, type MarkdownLine } from '../markdown';
import { tagsAsMarkdown, withoutEmphasis } from '../markup';
import { asMarkdown } from './dialects';
import { isAnswerLabel, isQuestionLabel, labelOf, type LabelRole } from './labels';
import type { Line } from './line';
import { assignRoles } from './line-roles';

export type { Line };

const RULE =
  /^\s*([-*_=—─━]\s?){3,200}\s*$|^\s*[⸻⸺]{1,9}\s*$|^\s*<hr ?\/?>\s*$|^#[-=]{5,200}# *$|^([#%@~+A-Z])\2{4,99}$|^(START|END) *$/;
const FOLD_TAG = /(<\/?(?:details|summary)(?: [^<>]{0,200})?>)(?![^`]{0,20}`(?:\s|$|[.,?]))/i;
const BLOCK_TAGS =
  /<\/?(?:p|div|ul|ol|blockquote)(?: [^<>]{0,200})?>|<\/li>|^\s*(<br ?\/?>\s*)?(<\/?b>\s*)?$/gi;
const INVISIBLE =
  /^\s*(<!--.*-->|<a (name|id)=[^<>]*>(<\/a>)?|<\/?br ?\/?>|&nbsp;|\[\d+\]: https?:\S+( ".*")?|id: [\da-f-]{8,36}|\[ ?id=[\w-]{1,80} ?\]|\^\w{4,20})\s*$/;
const ENDS_HIDDEN = /<\/(style|script)>|-->/;
const BACK_TO_TOP =
  /^\W{0,8}(\w{1,30}:\W{0,2})?(back to top|top|volver|voltar)\W{0,4}\]\((https?:[^\s#]{1,300})?#|^<p[^>]*>\W?<a href=.#[^<]*top<\/a>/i;
const COUNT =
  /^(?:#|No\. ?|\((?=\d+\)))?(?:\d{1,2}\.(?=\d+[.)] )|\d{1,2}-(?=\d{1,2}\. \p{L}))?(\d{1,5})(?:\.\d+)?(?:\)\.|\.[)-]|\\?[.)、．:](?![\d:])| [-–—] (?![\d.]+$)|-(?= )|\s*$)\s*/u;

/** An editor goes on with the list above, and puts its bullet before the next heading. */
const HEADING_BULLET = /^[-*] (?=#{2,6} \S)/;
const TIGHT_BULLET = /^ {0,3}-(?=\*\*\p{L})/u;
const LOOSE_BOLD = /^\*\*(?= |[^*]{1,80} \*\*) ?([^*]{1,80}?) ?\*\* ?$/;
const BOLD_WORDS = /^\*\*(\p{L}{1,30})\*\* \*\*(\p{L}{1,30})\*\*$/u;
const STRAY_BOLD = /^(?:(\s*\d+[.)] )\*\* |(#{1,6} )\*\*(?=\d+[.、] ?\D))(?=[^*]*$)/;
/** The number may be within the bold title that opens a question. */
const COUNT_IN_BOLD = /^\*\*(\d+[.)]) (?=[^*]{1,120}\*\* [^*].*[?？]$)/;
const EMPTY_BOLD = /^\*{4}(?=\p{L}[^*]*$)/u;
/** An emoji before a counter, as chatbots write. */
const ORNAMENT = /^(\p{Extended_Pictographic}\ufe0f?|\/\/|--) +(?=(\*\*)?\d+[.)])/u;
/** A heading's closing signs, or the name or id by which it is linked. */
const HEADING_END = /(?:\s|(?<=\?)(?=##))(#{2,6}|\{#[\w-]{1,80}\}|\([\da-f]{8}-[\da-f-]{27}\))$/;
const KEYCAPS = /^(?:(?:\d\ufe0f?\u20e3)+|🔟)/u;
const asNumber = (keycaps: string): string => `${keycaps.replace(/\D/g, '') || 10}. `;

function lineOf(source: MarkdownLine, kind?: Line['kind']): Line {
  const text = source.isCode
    ? source.text
    : tagsAsMarkdown(source.text)
        .replace(HEADING_BULLET, '')
        .replace(TIGHT_BULLET, '$& ')
        .replace(LOOSE_BOLD, '**$1**')
        .replace(BOLD_WORDS, '**$1 $2**')
        .replace(STRAY_BOLD, '$1$2')
        .replace(EMPTY_BOLD, '');
  const { number, isCode } = source;
  const line: Line = { number, isCode, text, kind: kind ?? 'text', level: 0, bare: text.trim() };
  if (source.isCode || kind === 'fold-end') return line;
  if (line.bare === '' || INVISIBLE.test(text) || BACK_TO_TOP.test(text))
    return Object.assign(line, { text: '', kind: kind ?? 'blank', bare: '' });
  if (RULE.test(text)) return { ...line, kind: 'rule' };
  const [marks = '', hashes = ''] =
    /^(#{1,6})(?:\s+|(?<=##)(?=[\p{L}\d]))|^[-*+•]\s+/u.exec(line.bare) ?? [];
  if (hashes && !kind) Object.assign(line, { kind: 'heading', level: hashes.length });
  const own = line.bare
    .slice(marks.length)
    .replace(ORNAMENT, '')
    .replace(/^•\s+|^- (?=\d+\. )/, '')
    .replace(COUNT_IN_BOLD, '$1 **')
    .replace(/^(\d+\. ) {0,3}#{2,6} /, '$1');
  const inner = withoutEmphasis(hashes ? own.replace(HEADING_END, '') : own).replace(
    KEYCAPS,
    asNumber,
  );
  const [prefix = '', count] = COUNT.exec(inner.replace(/^\*\*(\d+[.)])\*\*/, '$1    ')) ?? [];
  line.bare = withoutEmphasis(inner.slice(prefix.length).trim());
  line.count = count ? Number(count) : undefined;
  line.label = labelOf(hashes ? text.trimEnd().replace(HEADING_END, '') : text);
  return line;
}

/** Obsidian's plug-in for Anki names the note type below `START`, and above its first field. */
function namesType({ text }: MarkdownLine, next?: MarkdownLine): boolean {
  const field = labelOf(next?.text ?? '');
  return (
    /^\s*(Basic|Cloze)/.test(text) ||
    isQuestionLabel(field) ||
    (field?.sign === ':' && !isAnswerLabel(field) && !/[:?]/.test(text))
  );
}

/** Gives the tags of `<details>` lines of their own, however the author broke the lines, and drops what a page hides. */
function unfold(sources: readonly MarkdownLine[]): Line[] {
  const lines: Line[] = [];
  let summary: MarkdownLine | undefined;
  let depth = 0;
  const closed = (sources.findLast(({ text }) => ENDS_HIDDEN.test(text))?.number ?? 0) + 1;
  let isHidden = false;
  for (const [place, source] of sources.entries()) {
    isHidden ||=
      !source.isCode && /^<(style|script)[ >]|^<!--/.test(source.text) && closed > source.number;
    const isBelowStart =
      sources[place - (sources[place - 1]?.text ? 1 : 2)]?.text.trimEnd() === 'START';
    if (isBelowStart && namesType(source, sources[place + 1])) continue;
    if (isHidden) {
      isHidden = !ENDS_HIDDEN.test(source.text);
      continue;
    }
    const pieces = source.isCode ? [source.text] : source.text.split(FOLD_TAG);
    for (const [at, piece] of pieces.entries()) {
      const tag = at % 2 === 1 ? /\/?\w+/.exec(piece.toLowerCase())?.[0] : undefined;
      if (tag === 'details') depth++;
      else if (tag === 'summary' && depth > 0) summary = { ...source, text: '' };
      else if (tag === '/summary' && summary) {
        lines.push(lineOf(summary, 'summary'));
        summary = undefined;
      } else if (tag === '/details') {
        depth = Math.max(0, depth - 1);
        summary = undefined;
        lines.push(lineOf({ ...source, text: '' }, 'fold-end'));
      } else if (summary) summary.text = `${summary.text} ${piece.replace(BLOCK_TAGS, '')}`.trim();
      else if (pieces.length === 1 || piece.trim() !== '') {
        const isHtml = depth > 0 && !source.isCode && !piece.includes('`');
        const text = isHtml ? piece.replace(BLOCK_TAGS, '').replace(/<li>/gi, '- ') : piece;
        const line = lineOf(text === source.text ? source : { ...source, text });
        line.isFolded = depth > 0;
        lines.push(line);
      }
    }
  }
  return lines;
}

/** Between `START` and `END`, a rule is part of the card. */
function withFramesWhole(lines: Line[]): Line[] {
  let rules: Line[] | undefined;
  const all = lines.filter(({ kind }) => kind === 'rule');
  // With no `START`, the word may be an answer, or close a program's block.
  const ends = all.some(({ bare }) => bare === 'START')
    ? []
    : all.filter(({ bare }) => bare === 'END');
  const [above, last] = lines.filter(({ kind }) => kind !== 'blank').slice(-2);
  const isAnswer = ends.length === 1 && (ends[0] !== last || /[?:]$/.test(above?.bare ?? ''));
  if (isAnswer || (ends.length > 0 && lines.some(({ text }) => /^\s*(BEGIN|CASE)\b/.test(text))))
    for (const line of ends) line.kind = 'text';
  for (const line of all) {
    if (line.bare === 'START') rules = [];
    else if (line.bare === 'END') {
      for (const rule of rules ?? []) rule.kind = 'text';
      rules = undefined;
    } else rules?.push(line);
  }
  return lines;
}

const INLINE_LABEL = /(?<=\s|::)[*_]{0,2}\p{L}{1,12}\d{0,4}[*_]{0,2} ?[:：]/gu;

/** Parts `Q: … A: …` or `Q: …?::…` on one line, unless the answer has a line of its own. */
function splitInline(line: Line, next: Line | undefined, roles: Map<string, LabelRole>): Line[] {
  if (line.role !== 'question' || next?.role === 'answer' || !line.label) return [line];
  const { rest } = line.label;
  for (const { index } of rest.matchAll(INLINE_LABEL)) {
    const answer = lineOf({ ...line, text: rest.slice(index) });
    if (roles.get(answer.label?.word ?? '') !== 'answer') continue;
    const before = rest.slice(0, index).trimEnd();
    const question = before.replace(/( [-–—/→|]|[,;|]|<br>|::)$/, '').trim();
    return [
      { ...line, label: { ...line.label, rest: question } },
      { ...answer, role: 'answer' },
    ];
  }
  const [, question, answer] = /^([^`]{8,500}\?) ?:: ?(\S.*)$/.exec(rest) ?? [];
  if (!question || !answer) return [line];
  return [
    { ...line, label: { ...line.label, rest: question } },
    { ...line, role: 'answer', label: { word: 'answer', sign: ':', rest: answer } },
  ];
}

/** Longer than the sample that the readers compete on. */
const LONGEST_KEPT = 50_000;
let last: { text: string; lines: Line[] } | undefined;

/** The lines of a Markdown text with what each could mark. Readers in turn ask for the same text. */
export function linesOf(text: string): readonly Line[] {
  if (last?.text === text) return last.lines;
  const lines = withFramesWhole(unfold(asMarkdown(markdownLines(text))));
  const filled = lines.filter((line) => line.kind !== 'blank');
  const roles = assignRoles(filled);
  const following = new Map(filled.map((line, at) => [line, filled[at + 1]]));
  const split = lines.flatMap((line) => splitInline(line, following.get(line), roles));
  last = text.length < LONGEST_KEPT ? { text, lines: split } : undefined;
  return split;
}

/** A number alone leaves nothing bare, and may still be an answer. */
export const isFilled = ({ bare, count }: Line): boolean => bare !== '' || count !== undefined;

export const indentOf = ({ text }: MarkdownLine): number => text.length - text.trimStart().length;

/** An item of a numbered list that opens with a heading: `1. ### Why?` */
export const isTitledItem = ({ text }: MarkdownLine): boolean => /^\d+\. +#{2,6} /.test(text);
