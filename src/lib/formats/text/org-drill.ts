import { groupBy } from '../../collection/group-by';
import { clozeNumbers } from '../../content/cloze';
import type { Reading } from '../reading';
import { asks } from './asking';
import { isAnswerLabel, labelOf } from './blocks/labels';
import { bracketsAsDeletions } from './brackets';
import { clozeDeletion } from './markdown';
import { joinLines } from './markup';
import { orgRewriter, withLinksRewritten } from './org-markup';
import { readOutline } from './outlines';
import { mentions } from './side-text';

const ORG_TAG = /(?<=\s):(\w+:){0,9}(drill|fc):(\w+:){0,9}(?= *$)/m;
export const ORG_SIGNS = new RegExp(`${ORG_TAG.source}|:ANKI_NOTE_TYPE:`, 'm');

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

/** A line that opens with `# ` is a comment, unless it is all that an answer has. */
const withHashesKept = (text: string): string =>
  text.replace(/^(\*+ (?:Answer|Back) *\n)(?=# .*(?:\n+\*+ |\n*$(?![^])))/gm, '$1\\');

/** A two-sided item's text is only an instruction, and its first subheading holds the question. */
const withNamedFronts = (text: string): string =>
  text.replace(/(:DRILL_CARD_TYPE: +(?:two|multi)sided.*\n(?:(?!\*).*\n){1,20}\*+ ).*/g, '$1Front');

/** A template's field that is empty, or only points to another note. */
const NO_SOURCE = /^(- )?\w+: *(\[\[id:[^[\]]*\]\])?$/;

/** Subheadings such as `Front` and `Back` name a note's fields. One named `Extra` is never the answer. */
function fieldsOf(
  children: readonly string[],
): Record<'front' | 'back' | 'extra', string> | undefined {
  const [, stars] = /^(\*+) (Front|Text|Question)\s*$/i.exec(children[0] ?? '') ?? [];
  if (!stars) return undefined;
  const fields: { isExtra: boolean; lines: string[] }[] = [];
  for (const line of children) {
    if (line.startsWith(`${stars} `))
      fields.push({ isExtra: /^\S+ (Back )?Extra\s*$/i.test(line), lines: [''] });
    else fields.at(-1)?.lines.push(line);
  }
  const [front, ...rest] = fields.map(({ isExtra, lines }) => ({
    isExtra,
    text: joinLines(lines),
  }));
  const back = rest.find(({ isExtra, text }) => text && !isExtra);
  const extras = rest.filter((field) => field.text && field !== back).map(({ text }) => text);
  return {
    front: front?.text ?? '',
    back: back?.text ?? '',
    extra: extras.join('\n').replace(NO_SOURCE, ''),
  };
}

/** Deletions count from 1, but an editor may begin at 0. Those get the next number. */
const withZerosCounted = (text: string): string =>
  text.includes('{{c0::')
    ? text.replaceAll('{{c0::', `{{c${Math.max(0, ...clozeNumbers(text)) + 1}::`)
    : text;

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

const asCloze = (text: string): string =>
  withHints(bracketsAsDeletions(withPlainBrackets(withLinksRewritten(text))));

const hidesWords = (text: string): boolean =>
  /(^|\s)\[\p{L}{3}[\p{L} ]*\](?=[\s.,])/u.test(text) && /\.$/.test(text) && !asks(text);

/** The words, such as `Item` or `Sentence`, that head card after card. */
function kindsOf(text: string): Set<string> {
  const titles = text.match(/(?<=^\*{1,9} )\p{L}+(?= +:(\w+:){0,9}drill:)/gmu) ?? [];
  const groups = [...groupBy(titles, (title) => title)];
  return new Set(groups.flatMap(([title, all]) => (all.length > 4 ? title : [])));
}

/** Whether a heading sets the task for the text below it. Others name the card, and may give its answer away. */
function leadsUpTo(title: string, body: string, answer: string): boolean {
  const isCopy = body.replace(/\s+/g, ' ').toLowerCase().includes(title.slice(0, 20).toLowerCase());
  // One word with a capital is a kind of card, as `Noun` is, and a number counts it.
  const isWorded = /^\p{Ll}\D*$|^\D+ \D+$/u.test(title) || title.split(' ').length > 4;
  const tells = title.includes(answer) || (answer.length < 30 && mentions(title, answer));
  const isNeeded = isWorded && !asks(body) && !tells;
  return body !== '' && !isCopy && (asks(title) || isNeeded);
}

/** The text of an item tagged `:drill:` is the question, and its subheadings hold the answer. */
export function readOrg(text: string): Reading {
  const areTitled = areAnswersHeadings(text);
  const kinds = kindsOf(text);
  return readOutline(withNamedFronts(withDrillTags(withHashesKept(text))), {
    format: 'org-drill',
    tag: ORG_TAG,
    asMarkdown: orgRewriter(text),
    depthOf: (line) => /^(\*+) /.exec(line.text)?.[1]?.length,
    noise:
      /^\s*(:[A-Z_]+:|SCHEDULED:|DEADLINE:|\[\d{4}-\d\d-\d\d \S{2,4} \d\d:\d\d\]\s*$|#[+ ]|\|[-+]+\|$|\| position \| (ease|due)|\|.*\| \d{4}-[\d-]+T[\d:]+Z \|$)/i,
    sides(head, own, children) {
      const title = head.replace(/^\*+ /, '').trim();
      const fields = fieldsOf(children);
      // A note whose fields are still to be written is named by its heading.
      if (fields && (fields.front || !own.join('').trim()))
        return {
          question: withZerosCounted(fields.front) || title,
          answer: fields.back,
          extra: fields.extra,
        };
      const body = joinLines(['', ...own]);
      const question = body || title;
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
      // Such a heading asks nothing, though the text to hide may have slipped below a subheading.
      if (kinds.has(title) && (!body || (!answer && !body.includes('['))))
        return { question: asCloze(body || answer), answer: '', extra };
      // With nothing to hide and no subheading, the heading is the question.
      const hides = (asks(title) ? /(^|[\s<])\[\p{L}/u : /\[/).test(question);
      if (!answer && !hides) return { question: title, answer: body, extra };
      if (!answer) return { question: asCloze(question), answer, extra };
      // Below words to hide, a subheading that is not named as the answer holds a remark.
      if (!areTitled && hidesWords(body) && !isAnswerLabel(labelOf(`${heading.trim()}:`)))
        return { question: asCloze(body), answer: '', extra: `${answer}\n${extra}`.trim() };
      const isTask = !kinds.has(title) && leadsUpTo(title, body, answer);
      return { question: isTask ? `${title}\n${body}` : question, answer, extra };
    },
  });
}
