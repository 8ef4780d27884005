import { readingOf, type Reading } from '../reading';
import { cutBlocks, passagesOf } from './blocks/blocks';
import { indentOf, isFilled, linesOf, type Line } from './blocks/lines';
import { cardOf } from './blocks/sides';
import { formatOf } from './markup';
import { share } from './share';
import { addNote } from './text-note';

const ENTRY =
  /^\s*(?:[-*+•]\s+|\d+[.)]\s+(?:- ?)?)?(?:\*\*(?:\d+[.)] )?([^*].{0,300}?)\*\*|(`[^`]{1,200}`))(\s?[*_]{0,2}[([][^)\]]{0,80}[)\]][*_]{0,2}|(?: `[^`]{1,30}`){1,3}(?= ?:))?\s*(::|[:：=→]|[-=]>|[-–—]{1,2}(?= )|(?<= )-(?=\p{Lu})|[–—])?\s*(\S.*)$/u;

/** What parts two terms that share a meaning, as in `**Key** or **Name**: …`. */
const SECOND_TERM =
  /^(\W{0,4}\*\*[^*]{1,60})\*\*((?:,| [\p{Ll}&/]{1,4}\.?) )\*\*(?=[^*]{1,60}\*\* ?(:| [-–—] ))/u;

const UNANSWERED = /^\*\*[^*]{1,80}\*\* ?[-–—:=]\s*$/;
const LONE_TERM = /^\*\*[^*]{1,80}\*\*\s*$/;

function entryOf(line: Line): { term: string; meaning: string } | undefined {
  if (line.isCode || line.kind !== 'text' || line.role === 'answer' || line.role === 'extra')
    return undefined;
  const text = line.text.replace(SECOND_TERM, '$1$2');
  const [, bold, code, remark = '', sign, meaning = ''] = ENTRY.exec(text) ?? [];
  const term = bold ?? code;
  if (
    !term ||
    /^\d+\.$/.test(term) ||
    !/[^:：]/.test(meaning) ||
    !(sign || /[:：?？.]$| [-–—] ?$/.test(term))
  )
    return undefined;
  return { term: term.replace(/([:：]| [-–—]) ?$/, '').trim() + remark, meaning };
}

const PLAIN_ENTRY = /^(\p{Lu}[\p{L} ()-]{1,40}?)(?= [-–—] \S)/u;

/** Among many lines of `**Delta** - flat land`, the rare one whose term is not bold is an entry too. */
function withMissedBold(lines: readonly Line[]): readonly Line[] {
  const entries = lines.filter(({ text }) => /^\*\*[^*]{1,80}\*\* [-–—] /.test(text));
  const plain = new Set(
    lines.filter(({ text, isCode, role }) => !isCode && !role && PLAIN_ENTRY.test(text)),
  );
  if (plain.size === 0 || plain.size * 10 > entries.length) return lines;
  const first = entries[0]?.number ?? 0;
  return lines.map((line) =>
    plain.has(line) && line.number > first
      ? { ...line, text: line.text.replace(PLAIN_ENTRY, '**$1**') }
      : line,
  );
}

const LISTED_ENTRY = /^([-*+•] )(\p{L}[^:*`]{0,40}):(?= +\S.{40})/u;

/** A list with no bold is read line by line elsewhere, unless its meanings run on in the lines below. */
function withListedTerms(lines: readonly Line[]): readonly Line[] {
  const texts = lines.filter(({ kind, isCode }) => kind === 'text' && !isCode);
  const items = new Set(texts.filter(({ text }) => /^[-*+•] /.test(text)));
  const goesOn = (line: Line, at: number): boolean =>
    items.has(lines[at - 1] as Line) &&
    line.kind === 'text' &&
    /^\p{L}/u.test(line.text) &&
    !line.role;
  const areEntries =
    items.size > 3 &&
    share([...items], ({ text, role }) => !role && LISTED_ENTRY.test(text)) > 0.8 &&
    lines.filter(goesOn).length > items.size * 0.3;
  if (!areEntries) return lines;
  return lines.map((line) =>
    items.has(line) ? { ...line, text: line.text.replace(LISTED_ENTRY, '$1**$2**:') } : line,
  );
}

/** In small letters it is a name in Python, as `__init__` is. */
const UNDERSCORED = /^(\s*(?:[-*+•] |\d+[.)] )?)__(\p{Lu}[^_]{0,80})__/u;

/** A whole glossary may write its bold with underscores. */
function withStarredBold(lines: readonly Line[]): readonly Line[] {
  const texts = lines.filter(({ kind, isCode }) => kind === 'text' && !isCode);
  return share(texts, ({ text }) => UNDERSCORED.test(text)) > 0.8
    ? lines.map((line) => ({ ...line, text: line.text.replace(UNDERSCORED, '$1**$2**') }))
    : lines;
}

/** A page may first show, as code, how its entries are written. */
const withoutModel = (entries: Line[]): Line[] =>
  /^\W{0,2}`\*\*\p{L}+\*\*`/u.test(entries[0]?.text ?? '') &&
  share(entries, ({ text }) => /^[^`]{0,6}\*\*/.test(text)) > 0.8
    ? entries.slice(1)
    : entries;

function pointsOf(filled: readonly Line[]): Line[] {
  let isBelowEntry = false;
  return filled.filter((line) => {
    const isItem = /^\s*[-*+•] /.test(line.text);
    if (!isItem) isBelowEntry = !!entryOf(line);
    return isItem && isBelowEntry;
  });
}

/** Lines such as `- **Delta**: flat land`. Lines that follow at once or are indented go on with it. */
export function readGlossary(text: string): Reading {
  const lines = withListedTerms(withMissedBold(withStarredBold(linesOf(text))));
  const entries = withoutModel(lines.filter(entryOf));
  // Among terms that open paragraphs, one on a line of its own has its meaning below it.
  const filled = lines.filter(({ kind }) => kind !== 'blank');
  const areParagraphs = share(entries, ({ text }) => text.startsWith('**')) > 0.8;
  const isLone = (line: Line, next?: Line): boolean =>
    LONE_TERM.test(line.text) &&
    !line.isCode &&
    !line.role &&
    next?.kind === 'text' &&
    !entryOf(next);
  // So has the rare item whose answer is indented.
  const isAbove = (line: Line, next?: Line): boolean =>
    /^[-*+] \*\*[^*]+\?\*\*\s*$/.test(line.text) && !line.isCode && !!next && indentOf(next) > 1;
  const lone = filled.filter((line, at) =>
    (areParagraphs ? isLone : isAbove)(line, filled[at + 1]),
  );
  const indent = entries.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
  // Where entries are paragraphs, the items below one are part of its meaning.
  const points = new Set(areParagraphs ? pointsOf(filled) : []);
  const starts = new Set(
    [...entries, ...lone].filter((line) => indentOf(line) <= indent + 1 && !points.has(line)),
  );
  const { blocks, outside } = cutBlocks(lines, starts);
  const reading = readingOf({ format: 'markdown' });
  const areLines =
    blocks.length > 4 && share(blocks, (block) => block.filter(isFilled).length === 1) > 0.75;
  for (const [start, ...below] of blocks) {
    if (!start) continue;
    const { term, meaning } = entryOf(start) ?? { term: start.bare, meaning: '' };
    const isList = /^\s*([-*+•]|\d+[.)])\s/.test(start.text);
    const end = below.findIndex(
      (line, at) =>
        (line.kind === 'text' || (isList && line.kind === 'heading' && !line.role)) &&
        !line.isCode &&
        indentOf(line) <= indentOf(start) &&
        (isList
          ? /^\s*([-*+•]|\d+[.)]|#+)\s/.test(line.text) || below[at - 1]?.kind === 'blank'
          : areLines &&
            meaning !== '' &&
            (UNANSWERED.test(line.text) ||
              (below[at - 1]?.kind === 'blank' &&
                !/[.。]$/.test(line.bare) &&
                !/^[-*+•] /.test(line.text)))),
    );
    if (end >= 0) for (const line of below.splice(end)) outside.push(line);
    const side = (role: 'question' | 'answer', rest: string): Line => {
      return { ...start, role, label: { word: role, sign: ':', rest } };
    };
    const card = cardOf([side('question', term), side('answer', meaning), ...below]);
    const format = formatOf(card.question, card.answer, card.extra);
    addNote(reading.deck, `Line ${start.number}`, {
      ...card,
      format,
      subject: [],
      line: start.number,
    });
  }
  return {
    ...reading,
    unused: passagesOf(outside),
    trust: lone.length > entries.length * 2 ? 0.7 : 0.98,
  };
}
