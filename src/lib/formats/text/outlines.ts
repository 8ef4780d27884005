import { counted } from '../../collection/counted';
import { groupBy } from '../../collection/group-by';
import { readingOf, type Reading } from '../reading';
import { indentOf } from './blocks/lines';
import { clozeDeletion, markdownLines, type MarkdownLine } from './markdown';
import { formatOf, joinLines, withoutListSign } from './markup';
import { share } from './share';
import { addNote, placeOf } from './text-note';
import { withBlocksQuoted, withoutPageLinks } from './wiki-links';

/** How an outliner marks a card, and what it writes beside the text. */
interface Style {
  format: string;
  tag: RegExp;
  /** Of a line that opens an item. */
  depthOf(line: MarkdownLine): number | undefined;
  noise: RegExp;
  asMarkdown?: (text: string) => string;
  sides(
    head: string,
    own: string[],
    children: string[],
  ): { question: string; answer: string; extra?: string };
}

/** Where nearly every item of a level is a card, one with items of its own and no tag was likely meant as one. */
function forgottenFinder(lines: readonly MarkdownLine[], style: Style): (at: number) => boolean {
  const items = lines.flatMap((line, at) => {
    const depth = line.isCode ? undefined : style.depthOf(line);
    return depth === undefined ? [] : { at, depth, isCard: style.tag.test(line.text) };
  });
  const parents = items.filter(({ depth, isCard }, at) => {
    const next = items[at + 1];
    return isCard || (next && next.depth > depth && !next.isCard);
  });
  const levels = [...groupBy(parents, ({ depth }) => depth).values()].filter(
    (level) => share(level, ({ isCard }) => isCard) > 0.8,
  );
  const places = new Set(levels.flat().map(({ at }) => at));
  return (at) => places.has(at);
}

const LISTED_PAIR = /^[\s*+-]{0,9}\p{L}.{0,40} [-–—=] \S/u;

export function readOutline(text: string, style: Style): Reading {
  const reading = readingOf({ format: style.format });
  const lines = markdownLines(text).filter((line) => line.isCode || !style.noise.test(line.text));
  const isCard = (line: MarkdownLine): boolean => !line.isCode && style.tag.test(line.text);
  const isForgotten = forgottenFinder(lines, style);
  for (let at = 0; at < lines.length;) {
    const start = lines[at++] as MarkdownLine;
    if (!isCard(start)) {
      if (isForgotten(at - 1)) {
        const where = placeOf(`Line ${start.number}`, start.text.replace(/^[\s*#-]+/, ''));
        reading.deck.leftOut.push({ where, why: 'It lacks the tag that the other cards have.' });
      }
      // An outline is notes, of which only some are cards.
      if (/\w/.test(start.text))
        reading.unused.push({ line: start.number, text: start.text, isAside: true });
      continue;
    }
    const depth = style.depthOf(start) ?? indentOf(start) - 1;
    const [own, children]: [string[], string[]] = [[], []];
    for (let line = lines[at]; line && !isCard(line); line = lines[++at]) {
      const level = line.isCode ? undefined : style.depthOf(line);
      if (level !== undefined && level <= depth) break;
      (level === undefined && children.length === 0 ? own : children).push(line.text);
    }
    const written = style.sides(start.text.replace(style.tag, ''), own, children);
    const { asMarkdown = String } = style;
    const sides = {
      question: asMarkdown(written.question),
      answer: asMarkdown(written.answer),
      extra: asMarkdown(written.extra ?? ''),
    };
    const card = {
      ...sides,
      format: formatOf(...Object.values(sides)),
      subject: [],
      tags: [],
      isBothWays: /#card[-/]reverse/.test(start.text),
    };
    if (!addNote(reading.deck, `Line ${start.number}`, { ...card, line: start.number }))
      reading.unused.push({ line: start.number, text: start.text });
  }
  // A list of words among the notes was meant to be learned too.
  const pairs = reading.unused.filter(({ text }) => LISTED_PAIR.test(text));
  if (pairs[0] && pairs.length > Math.max(9, reading.unused.length * 0.4))
    reading.doubts.push(
      `${counted(pairs.length, 'line')} of words with their meanings, from ${placeOf(`line ${pairs[0].line}`, pairs[0].text)} on, lack the cards’ tag and are left out. Paste them by themselves to make cards of them.`,
    );
  return { ...reading, trust: 1.4 };
}

export const LOGSEQ_TAG =
  /(?<![\w(=&"'`#])#(card(\/[\w/-]+|-reverse)?|flashcard|\[\[card\]\])(?![\w/-]| [{.>])|\[\[card\]\]/i;

/** Logseq can keep its pages as Org, whose stars count the levels. */
const starsAsBullets = (text: string): string =>
  /^[ \t]*- /m.test(text)
    ? text
    : text.replace(/^(\*{1,9}) /gm, (_, stars: string) => `${'  '.repeat(stars.length - 1)}- `);

/** A block tagged `#card` is the question, and its children the answer. */
export const readLogseq = (text: string): Reading =>
  readOutline(withBlocksQuoted(starsAsBullets(text)), {
    format: 'logseq',
    tag: LOGSEQ_TAG,
    depthOf: (line) => (/^\s*[-*]( |$)|^#+ /.test(line.text) ? indentOf(line) : undefined),
    noise:
      /^\s*([\w-]+:: |:PROPERTIES:|:(card-[\w-]+|id): |:LOGBOOK:|CLOCK: |:END:|<!--(ID|SR):|\^[\w-]{6,20}\s*$)/,
    sides(head, own, children) {
      let count = 0;
      const first = head.replace(/^\s*([-*] )?(#+ )?|(?<!\S)#[\w/-]+(?= *$| #)/g, '');
      // With no children, as Obsidian's other plug-in has it, the answer is the text below.
      const [front, back] = children.length > 0 ? [[first, ...own], children] : [[first], own];
      const question = withoutPageLinks(joinLines(front)).replace(
        /\{\{cloze ([^{}]*)\}\}/g,
        (_, inner: string) => clozeDeletion(++count, inner),
      );
      const answer = joinLines(['', ...back.map((line) => line.replaceAll('\t', '  '))]).replace(
        /\n\n-{3,}$/,
        '',
      );
      return { question, answer: withoutListSign(withoutPageLinks(answer)) };
    },
  });
