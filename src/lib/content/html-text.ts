import { Parser } from 'htmlparser2';
import { escapeHtml } from './escape';
import { hidingOf, hidingRules, type Element, type Hiding, type Rule } from './hiding';
import { CardError, HTML_NESTING } from './limits';
import { replaceMarks } from './media-tags';

/** What a piece of card HTML puts before the learner. */
export interface VisibleText {
  /** One line a block, with `FORMULA_EDGE` around formulas. */
  text: string;
  /** The text that is there but cannot be seen. */
  hidden: string;
  /** The first thing shown that is not text. */
  media?: 'Picture' | 'Sound' | 'Video';
}

export interface Look {
  css: string;
  classes: string;
}

/** Unicode keeps this code point out of all text. */
export const FORMULA_EDGE = '\ufdd0';

const words = (list: string): Set<string> => new Set(list.split(' '));
const BLOCKS = words(
  'address article aside blockquote br center dd details div dl dt figcaption figure footer ' +
    'h1 h2 h3 h4 h5 h6 header hr li main ol p pre section summary table tr ul',
);
const NOT_TEXT = words('script style title template rt rp button select textarea iframe object');
const MEDIA = new Map<string, VisibleText['media']>([
  ['img', 'Picture'],
  ['svg', 'Picture'],
  ['audio', 'Sound'],
  ['video', 'Video'],
]);
const STYLE = /<style\b[^<>]*>([^]*?)(?:<\/style>|$)/gi;
/** Stands for a space in code until other spaces have been collapsed. */
const KEPT_SPACE = '\ufdd1';

interface Open extends Element {
  parent: Open | undefined;
  depth: number;
  inherited: Hiding;
  isGone: boolean;
  isText: boolean;
  isCode: boolean;
}

function open(
  name: string,
  attributes: Record<string, string>,
  parent: Open | undefined,
  rules: readonly Rule[],
): Open {
  const depth = (parent?.depth ?? 0) + 1;
  if (depth > HTML_NESTING) {
    throw new CardError(`This card's HTML nests deeper than the limit of ${HTML_NESTING} levels.`);
  }
  // A card that hides itself whole is waiting for a script, and the app shows it regardless.
  const own = depth > 3 ? hidingOf({ name, attributes, parent }, rules) : {};
  const isLabel = name === 'summary' && parent?.attributes.class === 'hint';
  const isFoldedAway = name !== 'summary' && isFolded(parent);
  return {
    name,
    attributes,
    parent,
    depth,
    inherited: { ...parent?.inherited, ...own },
    isGone: Boolean(parent?.isGone || own.display || own.opacity || isFoldedAway),
    isText: (parent?.isText ?? true) && !NOT_TEXT.has(name) && !isLabel,
    isCode: parent?.isCode || name === 'pre',
  };
}

function isFolded(element: Open | undefined): boolean {
  return element?.name === 'details' && element.attributes.open === undefined;
}

function hidesText(element: Open): boolean {
  const { visibility, color, 'font-size': size } = element.inherited;
  return Boolean(element.isGone || visibility || color || size || isFolded(element));
}

export function tidy(text: string): string {
  return text
    .replace(/[^\S\n\u3000]+/g, ' ')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '')
    .join('\n')
    .replaceAll(KEPT_SPACE, ' ');
}

function withoutMarks(html: string): string {
  return replaceMarks(html, (mark) => {
    if (mark.kind === 'sound' || mark.kind === 'speech') return '<audio></audio>';
    const isText = mark.kind === 'latex' && mark.source === mark.tex;
    const edge = isText ? '' : FORMULA_EDGE.repeat(mark.isBlock ? 2 : 1);
    return edge + escapeHtml(mark.tex) + edge;
  });
}

/** Throws a `CardError` past the nesting limit. */
export function readHtml(
  source: string,
  { css, classes }: Look = { css: '', classes: '' },
): VisibleText {
  const html = withoutMarks(source);
  if (!/[<&]/.test(html)) return { text: tidy(html.replaceAll('\n', ' ')), hidden: '' };

  const sheets = [css, ...Array.from(html.matchAll(STYLE), (match) => match[1] ?? '')];
  const rules = sheets.flatMap(hidingRules);
  const body = open('body', { class: classes }, open('html', {}, undefined, rules), rules);
  let current = open('div', { id: 'qa' }, body, rules);
  const shown: VisibleText = { text: '', hidden: '' };

  function separate(name: string): void {
    const gap = name === 'td' || name === 'th' ? ' ' : BLOCKS.has(name) ? '\n' : '';
    shown.text += gap;
    shown.hidden += gap;
  }

  new Parser({
    onopentag(name, attributes) {
      current = open(name, attributes, current, rules);
      if (!current.isGone && !current.inherited.visibility) shown.media ??= MEDIA.get(name);
      separate(name);
    },
    onclosetag(name) {
      if (current.name === name && current.parent) current = current.parent;
      separate(name);
    },
    ontext(text) {
      if (!current.isText) return;
      const kept = current.isCode ? text.replaceAll(' ', KEPT_SPACE) : text.replaceAll('\n', ' ');
      if (hidesText(current)) shown.hidden += kept;
      else shown.text += kept;
    },
  }).end(html);
  return { ...shown, text: tidy(shown.text), hidden: tidy(shown.hidden) };
}

/** The styles of `html` and the tags that it leaves open: all that what follows it depends on. */
export function frameOf(html: string): string {
  const unclosed: string[] = [];
  const parser: Parser = new Parser({
    onopentag: () => unclosed.push(html.slice(parser.startIndex, parser.endIndex + 1)),
    onclosetag: () => unclosed.pop(),
  });
  parser.write(html);
  return (html.match(STYLE) ?? []).join('') + unclosed.join('');
}
