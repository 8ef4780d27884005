import { readingOf, type Reading } from '../reading';
import { isSideLabel, labelOf } from './blocks/labels';
import { indentOf, isQuestionLike } from './blocks/lines';
import {
  clozeDeletion,
  frontMatterOf,
  markdownLines,
  VERBATIM,
  type MarkdownLine,
} from './markdown';
import { joinLines, withoutListSign } from './markup';
import { addNote, type TextCard } from './text-note';

const DECK_TAG = /(?<=^|\s)#flashcards((?:\/[^\s/]+)*)(?=\s|$)/;
const OBSIDIAN_SIGNS = /:::?/;
const REMNOTE_SIGNS = /:::?|>>>? *$|(?<!>)>>(?!>)| <> | ;; /;
const END_MARKER = /^\s*\+\+\+\s*$/;
const SIDES_LINE = /^\s*(\?\??)\s*$/;
const HIGHLIGHT = /==(?=[^\s=])((?:[^=\n]|=(?!=)){1,1000})==/;
const SKIPPED = `${VERBATIM.source}|\\{\\{c\\d+::[^}\\n]{0,500}\\}\\}`;

/** Marks that no table has. */
export const isSurelyObsidian = (text: string): boolean =>
  DECK_TAG.test(text) || /\S[ \t]*\n\?\??[ \t]*\n[ \t]*\S/.test(text) || text.includes('<!--SR:');

export const mayBeObsidian = (text: string): boolean =>
  /(?<!\{\{c\d{1,3})::/.test(text) || HIGHLIGHT.test(text);

const subjectOf = (path = ''): string[] => path.split('/').filter((name) => name !== '');

function oneLineCard(
  text: string,
  between: RegExp,
): Pick<TextCard, 'question' | 'answer' | 'isBothWays'> | undefined {
  if (!/::|>>|<>|;;/.test(text)) return undefined;
  for (const match of text.matchAll(new RegExp(`(${between.source})|${SKIPPED}`, 'g'))) {
    if (!match[1]) continue;
    const question = text.slice(0, match.index).replace(/^\s*([-*+]|\d+\.) +/, '');
    const answer = text.slice(match.index + match[1].length);
    return {
      question: question.trim(),
      answer: answer.trim(),
      isBothWays: /:::|<>/.test(match[1]),
    };
  }
  return undefined;
}

function unlabelled(side: string): string {
  const label = side.includes(':') ? labelOf(side) : undefined;
  return (
    (isSideLabel(label) && label?.sign === ':' && !/^:/.test(label.rest) && label.rest) || side
  );
}

function withDeletions(text: string): string {
  let count = 0;
  return text.replace(
    new RegExp(`${HIGHLIGHT.source}|${SKIPPED}`, 'g'),
    (found: string, inner?: string) => (inner ? clozeDeletion(++count, inner) : found),
  );
}

/** With an end marker, an answer runs on over blank lines until it. */
function paragraphsOf(lines: readonly MarkdownLine[]): MarkdownLine[][] {
  const paragraphs: MarkdownLine[][] = [[]];
  const marks = lines.filter(({ text }) => END_MARKER.test(text) || SIDES_LINE.test(text));
  const ended = new Set(marks.filter((_, at) => END_MARKER.test(marks[at + 1]?.text ?? '')));
  let isOpen = false;
  /** An item that ends at its sign, whose answer is all that is indented below it. */
  let item: MarkdownLine | undefined;
  for (const line of lines) {
    const text = line.isCode ? line.text : line.text.replace(/<!--SR:[^<>]*-->/g, '');
    if (item && text.trim() && indentOf(line) <= indentOf(item)) {
      paragraphs.push([]);
      item = undefined;
    }
    if (!line.isCode && /^\s*[-+] .* ::$/.test(text.trimEnd())) item ??= line;
    const isEnd = END_MARKER.test(text) || (!isOpen && !item && /^\s*(-{3,}\s*)?$/.test(text));
    if (!line.isCode && isEnd) paragraphs.push([]);
    else paragraphs.at(-1)?.push({ ...line, text });
    isOpen = !END_MARKER.test(text) && (isOpen || ended.has(line));
  }
  return paragraphs.map(unquoted);
}

/** Cards may be set off as a quotation. */
function unquoted(paragraph: MarkdownLine[]): MarkdownLine[] {
  const isQuoted = ({ text, isCode }: MarkdownLine): boolean =>
    !isCode && (/^>(?!>)/.test(text) || text.replace(DECK_TAG, '').trim() === '');
  if (!paragraph.every(isQuoted)) return paragraph;
  return paragraph.map((line) => ({ ...line, text: line.text.replace(/^> ?/, '') }));
}

const join = (lines: readonly MarkdownLine[]): string =>
  lines
    .map((line) => line.text)
    .join('\n')
    .trim();

/** The style of Obsidian's Spaced Repetition plug-in, and of RemNote. Other text is the note's prose. */
export function readObsidian(text: string): Reading {
  const reading = readingOf({ format: 'obsidian' });
  const isRemNote = /^\s*- [^`\n]{1,500}[^>]>>([^>]|>$)/m.test(text) && !isSurelyObsidian(text);
  const between = isRemNote ? REMNOTE_SIGNS : OBSIDIAN_SIGNS;
  let subject = subjectOf(/\bflashcards((?:\/[^\s/,"'\]]+)*)/.exec(frontMatterOf(text))?.[1]);
  const skip = (lines: readonly MarkdownLine[]): void => {
    for (const { number, text } of lines) {
      if (text.trim())
        reading.unused.push({ line: number, text, isAside: /^#+ |^- \S+$/.test(text) });
    }
  };
  const add = (
    lines: MarkdownLine[],
    card: Omit<TextCard, 'format' | 'subject' | 'tags'>,
  ): void => {
    const line = lines[0]?.number;
    const note = { ...card, format: 'markdown' as const, subject, tags: [], line };
    if (!addNote(reading.deck, `Line ${line}`, note)) skip(lines);
  };

  for (const paragraph of paragraphsOf(markdownLines(text))) {
    let waiting: MarkdownLine[] = [];
    const addCloze = (): void => {
      const question = withDeletions(join(waiting));
      if (/\{\{c\d+::/.test(question)) add(waiting, { question, answer: '' });
      else skip(waiting);
      waiting = [];
    };
    const sidesAt = paragraph.findIndex((line) => !line.isCode && SIDES_LINE.test(line.text));
    let taken = 0;
    for (const [at, line] of paragraph.entries()) {
      if (at < taken) continue;
      const tag = line.isCode ? null : DECK_TAG.exec(line.text);
      if (tag) subject = subjectOf(tag[1]);
      const own = tag ? line.text.replace(new RegExp(DECK_TAG, 'g'), '') : line.text;
      const card = line.isCode ? undefined : oneLineCard(own, between);
      const isQuestion = at + 1 === sidesAt;
      if (at === sidesAt) {
        const answer = paragraph.slice(at + 1);
        const sides = { question: join(waiting).replace(/^#+ /, ''), answer: join(answer) };
        add([...waiting, ...answer], { ...sides, isBothWays: own.includes('??') });
        waiting = [];
        break;
      } else if (card && !isQuestion) {
        addCloze();
        // In an outline, the items within one that ends at its sign are its answer.
        const isWithin = (next?: MarkdownLine): boolean =>
          !!next && (indentOf(next) > indentOf(line) || next.text === '');
        for (taken = at + 1; card.answer === '' && isWithin(paragraph[taken]);) taken++;
        const within = paragraph.slice(at + 1, taken);
        const answer = card.answer || withoutListSign(joinLines(within.map(({ text }) => text)));
        const formerly = { question: card.question, answer };
        const bare = { question: unlabelled(card.question), answer: unlabelled(answer) };
        add([line, ...within], { ...card, ...bare, formerly });
      } else if (line.isCode || isQuestion || !/^#+ /.test(own)) {
        if (!tag || /[^\s#]/.test(own.replace(/#\S+/g, ''))) waiting.push({ ...line, text: own });
      } else skip([line]);
    }
    addCloze();
  }
  // An outline, or a note that is tagged for the plug-in, may be mostly prose.
  const isTagged = DECK_TAG.test(text) || text.includes('<!--SR:');
  if (isRemNote || isTagged)
    reading.unused = reading.unused.map((passage) => ({
      ...passage,
      isAside: !isQuestionLike(passage.text),
    }));
  reading.trust = isTagged ? 1.5 : isRemNote || isSurelyObsidian(text) ? 1.25 : 1;
  return reading;
}
