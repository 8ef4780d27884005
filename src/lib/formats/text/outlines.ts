import { counted } from '../../collection/counted';
import { groupBy } from '../../collection/group-by';
import { readingOf, type Reading } from '../reading';
import { asks } from './asking';
import { indentOf } from './blocks/lines';
import { bracketsAsDeletions } from './brackets';
import { clozeDeletion, markdownLines, type MarkdownLine } from './markdown';
import { formatOf, joinLines, withoutListSign } from './markup';
import { orgAsMarkdown } from './org-markup';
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

function readOutline(text: string, style: Style): Reading {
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
const ORG_TAG = /(?<=\s):(\w+:){0,9}(drill|fc):(\w+:){0,9}(?= *$)/m;
export const ORG_SIGNS = new RegExp(`${ORG_TAG.source}|:ANKI_NOTE_TYPE:`, 'm');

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

/** Org-fc writes a deletion as `{{text}@0}`, or with a hint as `{{text}{hint}@0}`. */
const fcAsDeletions = (text: string): string =>
  text.replace(/\{\{([^@]{1,1000}?)\}@(\d{1,3})\}/g, (_, inner: string, number: string) =>
    clozeDeletion(Number(number) + 1, inner.replace(/^([^{}]*)\}\{[^{}]*$/, '$1')),
  );

/** Org-drill lets an author choose the signs round a deletion, and `<[…]>` spares code its brackets. */
const withPlainBrackets = (text: string): string => text.replace(/<(\[[^[\]]{1,2000}\])>/g, '$1');

/** Org-drill has a deletion's hint after two bars: `[North||which island]`. */
const withHints = (text: string): string =>
  text.replace(/(\{\{c\d+::[^{}|]{0,500}[^\s{}|])\|\|(?=[^\s{}|][^{}|]{0,200}\}\})/g, '$1::');

/** Anki-editor marks a note in the drawer below its heading. */
const withDrillTags = (text: string): string =>
  text.replace(
    /^\*+ .*(?=\n(?:[ \t]*:(?!END:)\w+:.*\n){1,9}[ \t]*:ANKI_NOTE_TYPE:)/gm,
    '$& :drill:',
  );

/** A two-sided item's text is only an instruction, and its first subheading holds the question. */
const withNamedFronts = (text: string): string =>
  text.replace(/(:DRILL_CARD_TYPE: +(?:two|multi)sided.*\n(?:(?!\*).*\n){1,20}\*+ ).*/g, '$1Front');

/** Subheadings such as `Front` and `Back` name a note's fields. */
function fieldsOf(children: readonly string[]): string[] {
  const [, stars] = /^(\*+) (Front|Text|Question)\s*$/i.exec(children[0] ?? '') ?? [];
  const fields: string[][] = [];
  for (const line of stars ? children : []) {
    if (line.startsWith(`${stars} `)) fields.push(['']);
    else fields.at(-1)?.push(line);
  }
  return fields.map(joinLines);
}

/** A subheading above what is no part of the key. */
const ORG_REMARK = /^\*+ (notes?|examples?|example sentences?|explanation|source)\s*$/i;

const EXAMPLE = /^\W{0,3}(example|ex|e\.g|note)[.:]/i;

/** Remarks are the answer where there is no other, and nothing to hide. */
function withRemarksApart(
  children: string[],
  isCloze: boolean,
): { key: string[]; remarks: string[] } {
  const [key, remarks]: [string[], string[]] = [[], []];
  let own = key;
  for (const line of children) {
    if (/^\*+ /.test(line)) own = ORG_REMARK.test(line) ? remarks : key;
    own.push(line);
  }
  return key.length > 0 || isCloze ? { key, remarks } : { key: children, remarks: [] };
}

const textBelow = (lines: readonly string[]): string =>
  joinLines(['', ...lines.filter((line) => !/^\*+ /.test(line))]);

/** Subheadings that differ from card to card are their answers. One that comes again only names them. */
function areAnswersHeadings(text: string): boolean {
  const titles = [
    ...text.slice(0, 30_000).matchAll(/:(?:drill|fc):.*\n(?:(?!\*+ ).*\n){0,40}\*{2,9} (.*)/g),
  ].map(([, title = '']) => title.replace(/\d/g, '').trim());
  return titles.length > 3 && new Set(titles).size > titles.length * 0.8;
}

/** The text of an item tagged `:drill:` is the question, and its subheadings hold the answer. */
export function readOrg(text: string): Reading {
  const areTitled = areAnswersHeadings(text);
  return readOutline(withNamedFronts(withDrillTags(text)), {
    format: 'org-drill',
    tag: ORG_TAG,
    asMarkdown: orgAsMarkdown,
    depthOf: (line) => /^(\*+) /.exec(line.text)?.[1]?.length,
    noise:
      /^\s*(:[A-Z_]+:|SCHEDULED:|DEADLINE:|\[\d{4}-\d\d-\d\d \S{2,4} \d\d:\d\d\]\s*$|#\+|\|[-+]+\|$|\| position \| (ease|due)|\|.*\| \d{4}-[\d-]+T[\d:]+Z \|$)/i,
    sides(head, own, children) {
      const [front, ...fields] = fieldsOf(children);
      const [back = '', ...more] = fields.filter(Boolean);
      if (front) return { question: front, answer: back, extra: more.join('\n') };
      const title = head.replace(/^\*+ /, '').trim();
      const question = joinLines(['', ...own]) || title;
      const { key, remarks } = withRemarksApart(
        children,
        /(^|[\s<])\[/.test(question) && !asks(question),
      );
      const [heading = '', ...below] = key.map((line) => line.replace(/^\*+ /, ''));
      const isExample = areTitled && EXAMPLE.test(joinLines(below));
      const answer = isExample
        ? heading.trim()
        : (!areTitled && textBelow(key)) || joinLines([heading, ...below]);
      const extra = textBelow(isExample ? [...key, ...remarks] : remarks);
      if (question.includes('}@')) return { question: fcAsDeletions(question), answer, extra };
      // With nothing to hide and no subheading, the heading is the question.
      if (!answer && !question.includes('['))
        return { question: title, answer: joinLines(['', ...own]), extra };
      return {
        question: answer ? question : withHints(bracketsAsDeletions(withPlainBrackets(question))),
        answer,
        extra,
      };
    },
  });
}
