import { readingOf, type Reading } from '../../reading';
import { clozeDeletion, type MarkdownLine } from '../markdown';
import { DECK_TAG, join, oneLineCard, SIDES_LINE, SKIPPED, subjectOf } from '../obsidian';
import { addNote, type TextCard } from '../text-note';
import { setAside, splitMarkdown } from './markdown';

const HIGHLIGHT = /==(?=[^\s=])([^=\n]{1,1000})==/;

export const mayBeObsidian = (text: string): boolean =>
  /(?<!\{\{c\d{1,3})::/.test(text) || HIGHLIGHT.test(text);

function withDeletions(text: string): string {
  let count = 0;
  return text.replace(
    new RegExp(`${HIGHLIGHT.source}|${SKIPPED}`, 'g'),
    (found: string, inner?: string) => (inner ? clozeDeletion(++count, inner) : found),
  );
}

function paragraphsOf(lines: readonly MarkdownLine[]): MarkdownLine[][] {
  const paragraphs: MarkdownLine[][] = [[]];
  for (const line of lines) {
    const text = line.isCode ? line.text : line.text.replace(/<!--SR:[^<>]*-->/g, '');
    if (!line.isCode && /^\s*(-{3,}\s*)?$/.test(text)) paragraphs.push([]);
    else paragraphs.at(-1)?.push({ ...line, text });
  }
  return paragraphs;
}

/** The style of Obsidian's Spaced Repetition plug-in. Text that marks no card is the note's prose. */
export function readObsidian(text: string): Reading {
  const { frontMatter, lines } = splitMarkdown(text);
  const reading = readingOf({ format: 'obsidian' });
  let subject = subjectOf(/\bflashcards((?:\/[^\s/,"'\]]+)*)/.exec(frontMatter)?.[1]);
  const add = (own: MarkdownLine[], card: Omit<TextCard, 'format' | 'subject' | 'tags'>): void => {
    const line = own[0]?.number;
    const note = addNote(reading.deck, `Line ${line}`, {
      ...card,
      format: 'markdown',
      subject,
      tags: [],
      line,
    });
    if (!note) setAside(reading, own);
  };
  for (const paragraph of paragraphsOf(lines)) {
    let waiting: MarkdownLine[] = [];
    const addCloze = (): void => {
      const question = withDeletions(join(waiting));
      if (/\{\{c\d+::/.test(question)) add(waiting, { question, answer: '' });
      else setAside(reading, waiting);
      waiting = [];
    };
    for (const [at, line] of paragraph.entries()) {
      const tag = line.isCode ? null : DECK_TAG.exec(line.text);
      if (tag) subject = subjectOf(tag[1]);
      const own = tag ? line.text.replace(DECK_TAG, '') : line.text;
      const sides = line.isCode ? null : SIDES_LINE.exec(own);
      const card = line.isCode ? undefined : oneLineCard(own, /:::?/);
      const isQuestion = SIDES_LINE.test(paragraph[at + 1]?.text ?? '');
      if (sides) {
        const answer = join(paragraph.slice(at + 1));
        add([...waiting, ...paragraph.slice(at)], {
          question: join(waiting),
          answer,
          isBothWays: sides[1] === '??',
        });
        waiting = [];
        break;
      } else if (card && !isQuestion) {
        addCloze();
        add([line], card);
      } else if (line.isCode || isQuestion || !/^#+ /.test(own)) {
        waiting.push({ ...line, text: own });
      } else setAside(reading, [line]);
    }
    addCloze();
  }
  return reading;
}
