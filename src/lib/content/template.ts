import { cached } from './cached';
import { CardError, checkLength, TEMPLATE_NESTING } from './limits';

export interface Tag {
  /** As written, without spaces at its ends. */
  source: string;
  field: string;
  /** In the order that they apply: from the field outward. */
  filters: string[];
}

interface Section {
  field: string;
  ifFilled: boolean;
  nodes: Node[];
}
type Node = string | Tag | Section;

export interface Filler {
  isFilled(field: string): boolean;
  fill(tag: Tag): string;
}

const CACHE_SIZE = 500;
const TAG = /\{\{\{([^{}]*)\}\}\}|\{\{([^{}]*)\}\}|<!--/g;

/** Throws a `CardError` past the nesting limit. Any other slip is read as leniently as it can be. */
export const parseTemplate = cached(CACHE_SIZE, (source) => parse(withUsualBraces(source)));

/** Old templates can switch to `<% %>` part of the way through. */
function withUsualBraces(source: string): string {
  const [before = '', ...after] = source.split('{{=<% %>=}}');
  return before + after.join('').replaceAll('<%', '{{').replaceAll('%>', '}}');
}

function parse(source: string): Node[] {
  const root: Node[] = [];
  const open: Section[] = [];
  let from = 0;
  let commentEnd = 0;
  const lastCommentEnd = source.lastIndexOf('-->');
  for (const match of source.matchAll(TAG)) {
    // As in Anki, a tag inside an HTML comment is text.
    if (match.index < commentEnd) continue;
    if (match[0] === '<!--') {
      if (match.index < lastCommentEnd) commentEnd = source.indexOf('-->', match.index);
      continue;
    }
    const nodes = open.at(-1)?.nodes ?? root;
    nodes.push(source.slice(from, match.index));
    from = match.index + match[0].length;
    const inside = (match[1] ?? match[2] ?? '').trim();
    const field = inside.slice(1).trim();
    if (inside.startsWith('#') || inside.startsWith('^')) {
      const section = { field, ifFilled: inside.startsWith('#'), nodes: [] };
      nodes.push(section);
      if (open.push(section) > TEMPLATE_NESTING) {
        throw new CardError(
          `A template nests deeper than the limit of ${TEMPLATE_NESTING} levels.`,
        );
      }
    } else if (inside.startsWith('/')) open.pop();
    else if (!inside.startsWith('!')) nodes.push(tagOf(inside));
  }
  (open.at(-1)?.nodes ?? root).push(source.slice(from));
  return root;
}

function tagOf(source: string): Tag {
  const [field = '', ...filters] = source
    .split(':')
    .map((part) => part.trim())
    .reverse();
  return { source, field, filters };
}

export function fillTemplate(source: string, filler: Filler): string {
  let html = '';
  function add(nodes: Node[]): void {
    for (const node of nodes) {
      if (typeof node === 'string') html += node;
      else if ('filters' in node) html = checkLength(html + filler.fill(node));
      else if (filler.isFilled(node.field) === node.ifFilled) add(node.nodes);
    }
  }
  add(parseTemplate(source));
  return html;
}
