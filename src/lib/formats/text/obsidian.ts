import { MOST_CHOICES, writeChoices } from '../../content/choices';
import { VERBATIM } from '../../content/verbatim';
import { readingOf, type Reading } from '../reading';
import { isQuestionLike } from './asking';
import { EXPLANATION, isSideLabel, labelOf } from './blocks/labels';
import { indentOf } from './blocks/lines';
import { bracesAsDeletions } from './brackets';
import {
  frontMatterOf,
  isFence,
  markdownLines,
  withDeletions,
  type MarkdownLine,
} from './markdown';
import { joinLines, withoutListSign } from './markup';
import { share } from './share';
import { addNote, type TextCard } from './text-note';
import { withoutLinks } from './wiki-links';

export const DECK_TAG = /(?<=^|\s)#flashcards((?:\/[^\s/]+)*)(?=\s|$)/;
const OBSIDIAN_SIGNS = /:::?/;
const REMNOTE_SIGNS = /:::?|>>>? *$|(?<!>)>>(?!>)| <> | ;; |↔|(?<=\S)→(?=\S)/;
/** A sign after a question mark or between spaces is surer than one within a name such as `std::move`. */
const CLEAR_SIGNS = /(?<=[?？]):::?|(?<= ):::?(?= )/;
const signsOf = (line: string, usual: RegExp): RegExp =>
  /^[^:]*(?::[^:]+)?\w::[A-Za-z_~]/.test(line) && oneLineCard(line, CLEAR_SIGNS)
    ? CLEAR_SIGNS
    : usual;
const END_MARKER = /^\s*\+\+\+\s*$/;
export const SIDES_LINE = /^\s*(\?\??)\s*$/;
const HIGHLIGHT = /==(?=[^\s=])((?:[^=\n]|=(?!=)){1,1000})==/;
/** What plug-ins write beside a card: its schedule, its id, and a block's name. */
const PLUG_IN_MARKS = /<!--(SR|ID):[^<>]*-->| \^[\w-]{6,20}(?= *$)/g;
/** A sentence may quote how a card is written: `Use "Term:: Definition"`. */
const QUOTED_MODEL = /^(?:(?!::)[^"“]){1,300} ["“][^"“”:]{1,30}::[^"“”:]{1,30}["”](?!.*::)/;
export const SKIPPED = `${VERBATIM.source}|\\{\\{c\\d+::[^}\\n]{0,500}\\}\\}`;

/** Marks that no table has. */
export const isSurelyObsidian = (text: string): boolean =>
  DECK_TAG.test(text) || /\S[ \t]*\n\?\??[ \t]*\n[ \t]*\S/.test(text) || text.includes('<!--SR:');

export const subjectOf = (path = ''): string[] => path.split('/').filter((name) => name !== '');

export function oneLineCard(
  text: string,
  between: RegExp,
): Pick<TextCard, 'question' | 'answer' | 'isBothWays'> | undefined {
  if (!/::|>>|<>|;;|↔|→/.test(text)) return undefined;
  for (const match of text.matchAll(new RegExp(`(${between.source})|${SKIPPED}`, 'g'))) {
    if (!match[1]) continue;
    const question = text.slice(0, match.index).replace(/^\s*([-*+]|\d+\.) +/, '');
    const answer = text.slice(match.index + match[1].length);
    return {
      question: question.trim(),
      answer: answer.trim(),
      isBothWays: /:::|<>|↔/.test(match[1]),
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

const DELETION = /\{\{c\d+::/;

/** Lines that each count their deletions from `c1` are notes of their own. Others are one note. */
function clozeNotesIn(lines: MarkdownLine[]): MarkdownLine[][] {
  const opens = ({ text, isCode }: MarkdownLine): boolean => !isCode && text.includes('{{c1::');
  const isItem = ({ text }: MarkdownLine): boolean => /^\s*([-*+]|\d+\.) /.test(text);
  const own = lines.filter(opens);
  const ended = share(own, ({ text }) => /[.。?!]\W{0,3}$/.test(text.slice(-9)));
  const areSentences = ended === 1 || (own.length > 7 && ended > 0.7);
  if (own.length === 0 || !(own.every(isItem) || (own.length > 1 && areSentences))) return [lines];
  const notes: MarkdownLine[][] = [[]];
  for (const line of lines) {
    if (opens(line) || isItem(line)) notes.push([]);
    notes
      .at(-1)
      ?.push(opens(line) ? { ...line, text: line.text.replace(/^\s*([-*+]|\d+\.) +/, '') } : line);
  }
  return notes;
}

/** An explanation below a cloze would give it away. An example or a note may be needed to answer it. */
function withExplanationApart(text: string): { question: string; answer: string; extra?: string } {
  const lines = text.split('\n');
  const from = lines.findLastIndex((line) => DELETION.test(line) || isFence(line)) + 1;
  for (let at = from; at < lines.length; at++) {
    const label = labelOf(lines[at] ?? '');
    if (!label || !/[:：]/.test(label.sign) || !EXPLANATION.includes(label.word)) continue;
    const extra = joinLines([label.rest, ...lines.slice(at + 1)]);
    return { question: lines.slice(0, at).join('\n'), answer: '', extra };
  }
  return { question: text, answer: '' };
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
    const text = line.isCode ? line.text : line.text.replace(PLUG_IN_MARKS, '');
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

export const join = (lines: readonly MarkdownLine[]): string =>
  lines
    .map((line) => line.text)
    .join('\n')
    .trim();

/** RemNote lists a question's choices below `>>A)`, the right one first. */
function testOf(
  question: string,
  items: readonly MarkdownLine[],
): Pick<TextCard, 'question' | 'answer'> {
  const texts = items.map(({ text }) => text.replace(/^\s*- /, '').trim()).filter(Boolean);
  const options = texts.toSorted().map((text) => ({ text, isRight: text === texts[0] }));
  return options.length > 1 && options.length <= MOST_CHOICES
    ? writeChoices({ question, options })
    : { question, answer: texts.join('\n') };
}

/** The style of Obsidian's Spaced Repetition plug-in, and of RemNote. Other text is the note's prose. */
export function readObsidian(text: string): Reading {
  const reading = readingOf({ format: 'obsidian' });
  const hasArrows = /^[ \t]*- [^`\n]{1,500}\S↔\S/m.test(text);
  const isRemNote =
    (hasArrows || /^[ \t]*- [^`\n]{1,500}[^>]>>([^>]|>$)/m.test(text)) && !isSurelyObsidian(text);
  const [listedTag, path] = /\bflashcards((?:\/[^\s/,"'\]]+)*)/.exec(frontMatterOf(text)) ?? [];
  const isTagged =
    DECK_TAG.test(text) || text.includes('<!--SR:') || (!!listedTag && isSurelyObsidian(text));
  const between = isRemNote ? REMNOTE_SIGNS : OBSIDIAN_SIGNS;
  let subject = subjectOf(path);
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
    const { question, answer } = card;
    const sides = isTagged
      ? { question: withoutLinks(question), answer: withoutLinks(answer) }
      : {};
    const note = { ...card, ...sides, format: 'markdown' as const, subject, tags: [], line };
    if (!addNote(reading.deck, `Line ${line}`, note)) skip(lines);
  };

  for (const paragraph of paragraphsOf(bracesAsDeletions(markdownLines(text)))) {
    let waiting: MarkdownLine[] = [];
    const addCloze = (): void => {
      for (const lines of clozeNotesIn(waiting)) {
        const question = withDeletions(join(lines), `${HIGHLIGHT.source}|${SKIPPED}`);
        if (DELETION.test(question)) add(lines, withExplanationApart(question));
        else skip(lines);
      }
      waiting = [];
    };
    const sidesAt = paragraph.findIndex((line) => !line.isCode && SIDES_LINE.test(line.text));
    let taken = 0;
    for (const [at, line] of paragraph.entries()) {
      if (at < taken) continue;
      const tag = line.isCode ? null : DECK_TAG.exec(line.text);
      if (tag) subject = subjectOf(tag[1]);
      const own = tag ? line.text.replace(new RegExp(DECK_TAG, 'g'), '') : line.text;
      const isProse = line.isCode || QUOTED_MODEL.test(own);
      const card = isProse ? undefined : oneLineCard(own, signsOf(own, between));
      const isQuestion = at + 1 === sidesAt;
      if (at === sidesAt) {
        const answer = paragraph.slice(at + 1);
        const sides = { question: join(waiting).replace(/^#+ /, ''), answer: join(answer) };
        const isBoxed = /^> ?\[!/.test(sides.answer);
        add([...waiting, ...answer], {
          ...sides,
          answer: isBoxed ? withoutListSign(sides.answer) : sides.answer,
          isBothWays: own.includes('??'),
        });
        waiting = [];
        break;
      } else if (card && !isQuestion) {
        addCloze();
        // In an outline, the items within one that ends at its sign are its answer.
        const isWithin = (next?: MarkdownLine): boolean =>
          !!next && (indentOf(next) > indentOf(line) || next.text === '');
        const isTest = isRemNote && card.answer === 'A)';
        for (taken = at + 1; (card.answer === '' || isTest) && isWithin(paragraph[taken]);) taken++;
        const within = paragraph.slice(at + 1, taken);
        if (isTest) {
          add([line, ...within], testOf(card.question, within));
          continue;
        }
        const answer = card.answer || withoutListSign(joinLines(within.map(({ text }) => text)));
        const isTicked = /^\s*([-*+]|\d+\.) +\[[ xX]\] /.test(own);
        const question = isTicked ? card.question.slice('[x] '.length) : card.question;
        const bare = { question: unlabelled(question), answer: unlabelled(answer) };
        add([line, ...within], { ...card, ...bare });
      } else if (line.isCode || isQuestion || !/^#+ /.test(own)) {
        if (!tag || /[^\s#]/.test(own.replace(/#\S+/g, ''))) waiting.push({ ...line, text: own });
      } else skip([line]);
    }
    addCloze();
  }
  // An outline, or a note that is tagged for the plug-in, may be mostly prose.
  if (isRemNote || isTagged)
    reading.unused = reading.unused.map((passage) => ({
      ...passage,
      isAside: !isQuestionLike(passage.text),
    }));
  reading.trust = isTagged
    ? 1.5
    : isRemNote || isSurelyObsidian(text)
      ? 1.25
      : text.includes('::')
        ? 1
        : 0.9;
  return reading;
}
