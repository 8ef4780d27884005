import type { Reading } from '../reading';
import { markdownLines, type MarkdownLine } from './markdown';
import { formatOf } from './markup';

const FOOTNOTE = /^(\[\^[\w-]{1,20}\]): *(\S.*)$/;
const MARK = /`[^`]*`|\[\^[\w-]{1,20}\](?!:)/g;
const TOUCHING = /(?<=[^\s`])\[\^[\w-]{1,20}\]/g;
const isAddress = (text: string): boolean => /^<?https?:\S+\s*$/.test(text);

interface Footnote {
  line: MarkdownLine;
  text: string;
}

/** Those of one line, by their marks. A mark that is given twice names none. */
function footnotesOf(lines: readonly MarkdownLine[]): Map<string, Footnote> {
  const all = new Map<string, Footnote>();
  const unsure: string[] = [];
  for (const [at, line] of lines.entries()) {
    const [, mark, text] = (!line.isCode && FOOTNOTE.exec(line.text)) || [];
    if (!mark || !text) continue;
    const goesOn = /^[ \t]+\S/.test(lines[at + 1]?.text || (lines[at + 2]?.text ?? ''));
    if (!isAddress(text) && (goesOn || all.has(mark))) unsure.push(mark);
    all.set(mark, { line, text: text.trim() });
  }
  // A mark touches the text before it. `[^aeiou]` by itself is a class of letters.
  const touching = new Set(
    all.size > 0 ? lines.flatMap(({ text }) => text.match(TOUCHING) ?? []) : [],
  );
  for (const [mark, { text }] of all)
    if (!touching.has(mark) && !/^\[\^\d/.test(mark) && !isAddress(text)) unsure.push(mark);
  for (const mark of unsure) all.delete(mark);
  return all;
}

/** Takes the footnotes out of the card that they happen to follow. The mark of one that is only an address goes too. */
export function withoutFootnotes(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const footnotes = footnotesOf(lines);
  if (footnotes.size === 0) return lines;
  const plain = (text: string): string =>
    footnotes.has(FOOTNOTE.exec(text)?.[1] ?? '')
      ? ''
      : text.replace(MARK, (mark) => (isAddress(footnotes.get(mark)?.text ?? '') ? '' : mark));
  return lines.map((line) => (line.isCode ? line : { ...line, text: plain(line.text) }));
}

/** Puts each footnote below the answer of the card that has its mark. The others are text on no card. */
export function placeFootnotes(reading: Reading, text: string): void {
  if (!/^\[\^/m.test(text)) return;
  const footnotes = footnotesOf(markdownLines(text));
  const placed = new Set<Footnote>();
  for (const note of reading.deck.notes) {
    const own = new Set<Footnote>();
    const unmarked = (side = ''): string =>
      side.replace(MARK, (mark) => {
        const footnote = footnotes.get(mark);
        if (footnote) own.add(footnote);
        return footnote ? '' : mark;
      });
    const [question = '', answer = '', extra] = ['question', 'answer', 'extra'].map((side) =>
      unmarked(note.text[side]).trim(),
    );
    if (own.size === 0 || !question || (!answer && note.text.answer)) continue;
    const texts = [...own].map((footnote) => footnote.text).filter((one) => !isAddress(one));
    note.text = { question, answer, extra: [extra, ...texts].join('\n\n').trim() };
    if (note.format === 'plain') note.format = formatOf(...texts);
    for (const footnote of own) if (!isAddress(footnote.text)) placed.add(footnote);
  }
  const lines = new Set([...footnotes.values()].map(({ line }) => line.number));
  reading.unused = reading.unused.filter(({ line }) => !lines.has(line));
  for (const footnote of footnotes.values())
    if (!placed.has(footnote))
      reading.unused.push({ line: footnote.line.number, text: footnote.line.text, isAside: true });
}
