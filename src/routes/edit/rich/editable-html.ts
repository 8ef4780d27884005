import { hashId } from '$lib/collection/ids';
import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import { Parser } from 'htmlparser2';

/*
 * A field's HTML is untrusted, and holds markup that no editor knows. So the editor never gets the
 * HTML itself. It gets harmless stand-ins, each of which names the source that it stands for, and
 * that source is what is written back.
 */

/** The source before and after an element's content, by a hash, so that a paste finds it too. */
const sources = new Map<string, [open: string, close: string]>();

/** Shown as themselves. Any other element is shown as a `span` or a `div`. */
const SHOWN =
  /^(a|b|i|u|s|su[bp]|br|hr|img|p|div|[uod]l|li|d[td]|h[1-6]|pre|code|kbd|small|blockquote|table|t(head|body|foot|[rdh])|ruby|r[tp])$/;
const SHOWN_AS: Record<string, string> = { strong: 'b', em: 'i', strike: 's', del: 's', ins: 'u' };
const BLOCK =
  /^(p|div|[uod]l|li|d[td]|h[1-6]|pre|blockquote|t(able|head|body|foot|[rdh])|center|section|article|details|summary|figure|header|footer)$/;
/** Their content is not text to edit, so each is one piece. */
const WHOLE =
  /^(script|style|svg|math|audio|video|iframe|object|embed|canvas|template|textarea|select|input|link|meta|title|noscript|col|colgroup|xmp)$/;
const LOOKS = ['font-weight', 'font-style', 'text-decoration-line', 'text-align', 'vertical-align'];
const FORMULA = /(\\\((?:(?!\{\{c\d)[^]){1,5000}?\\\)|\\\[(?:(?!\{\{c\d)[^]){1,5000}?\\\])/;
const NEW_BREAK = '\u0000';

export interface Editable {
  content: DocumentFragment;
  /** How the source spelled each text and each escaped sign. */
  spellings: Map<string, string>;
}

function standFor(element: HTMLElement, open: string, close = ''): void {
  const key = hashId(open, close);
  sources.set(key, [open, close]);
  element.dataset.source = key;
  // Squire joins neighbours that have the same class.
  element.className ||= `source-${key}`;
}

/** A picture with no address, which the editor treats as one character. */
function piece(name: string, source: string): HTMLElement {
  const element = Object.assign(document.createElement('img'), { alt: `‹${name}›` });
  standFor(element, source);
  return element;
}

/** Black, white and grey are left out, as they would vanish in one of the two colour schemes. */
function isColourful(colour: string): boolean {
  const parts = (colour.match(/[\d.]+/g) ?? []).slice(0, 3).map(Number);
  if (parts.length < 3) return !/^$|black|white|gr[ae]y|silver/.test(colour);
  return Math.max(...parts) - Math.min(...parts) > 40;
}

function standIn(name: string, attributes: Record<string, string>): HTMLElement {
  const tag = SHOWN_AS[name] ?? (SHOWN.test(name) ? name : BLOCK.test(name) ? 'div' : 'span');
  const element = document.createElement(tag);
  const value = (attribute: string): string => decodeHTMLAttribute(attributes[attribute] ?? '');
  const { style } = document.createElement('span');
  style.cssText = value('style');
  style.color ||= value('color');
  for (const look of LOOKS) element.style.setProperty(look, style.getPropertyValue(look));
  if (isColourful(style.color)) element.style.color = style.color;
  // Squire replaces a colour only on a span of this class.
  if (tag === 'span' && style.length === 1 && style.color) element.className = 'color';
  if (tag === 'img') {
    element.dataset.file = value('data-file') || value('src');
    element.setAttribute('alt', 'Picture');
  }
  if (tag === 'a' && /^(https?:|mailto:)/i.test(value('href')))
    element.setAttribute('href', value('href'));
  return element;
}

/** Of pasted HTML, only the formatting that the bar could have made is kept. */
function pastedStandIn(name: string, attributes: Record<string, string>): HTMLElement {
  const key = attributes['data-source'] ?? '';
  const isOurs = sources.has(key) || attributes.class === 'color';
  const { href = '', src = '' } = attributes;
  const element = standIn(
    name === 'p' && !isOurs ? 'div' : name,
    isOurs ? attributes : { href, src },
  );
  if (sources.has(key)) standFor(element, ...(sources.get(key) ?? ['', '']));
  if (sources.has(key) && name === 'img') element.setAttribute('alt', attributes.alt ?? '');
  return element;
}

/** Nothing in the result runs or loads. Lines outside any block are put in plain `div`s. */
export function toEditable(html: string, isPasted = false): Editable {
  const content = document.createDocumentFragment();
  const spellings = new Map<string, string>();
  const open: { element: HTMLElement; source: string }[] = [];
  let line: HTMLElement | undefined;
  let whole: { name: string; start: number; depth: number } | undefined;
  let read = 0;

  function add(node: Node): void {
    const parent = open.at(-1)?.element;
    if (parent || isPasted) return void (parent ?? content).append(node);
    if (BLOCK.test(node.nodeName.toLowerCase())) {
      line = undefined;
      return content.append(node);
    }
    (line ??= content.appendChild(document.createElement('div'))).append(node);
  }

  /** What the parser passed over, such as a closing tag with no opening one. */
  function addSkipped(end: number): void {
    if (end > read && !whole && !isPasted) add(piece('tag', html.slice(read, end)));
    read = Math.max(read, end);
  }

  function take(): string {
    addSkipped(parser.startIndex);
    return html.slice(read, (read = Math.max(read, parser.endIndex + 1)));
  }

  function addText(source: string, index: number): void {
    const text = decodeHTML(source);
    spellings.set(text, source);
    for (const sign of source.match(/&#?\w+;/g) ?? []) spellings.set(decodeHTML(sign), sign);
    if (text === '') return;
    if (index % 2 === 0) return add(document.createTextNode(text));
    const formula = Object.assign(document.createElement('span'), { className: 'formula' });
    formula.setAttribute('contenteditable', 'false');
    formula.append(text);
    add(formula);
  }

  function addOther(): void {
    const source = take();
    if (!whole && !isPasted) add(piece('comment', source));
  }

  const parser = new Parser(
    {
      onopentag(name, attributes, isImplied) {
        const source = isImplied ? '' : take();
        if (WHOLE.test(name)) whole ??= { name, start: read - source.length, depth: 0 };
        if (whole) return void whole.depth++;
        const element = (isPasted ? pastedStandIn : standIn)(name, attributes);
        add(element);
        open.push({ element, source });
      },
      onclosetag(name, isImplied) {
        const source = isImplied ? '' : take();
        if (whole) {
          if (--whole.depth > 0) return;
          if (!isPasted) add(piece(whole.name, html.slice(whole.start, read)));
          return void (whole = undefined);
        }
        const closed = open.pop();
        if (!closed || isPasted) return;
        standFor(closed.element, closed.source, source);
        if (name !== 'br' || open.length > 0 || !line) return;
        line.dataset.end = closed.element.dataset.source;
        closed.element.replaceWith(
          ...(line.childNodes.length > 1 ? [] : [document.createElement('br')]),
        );
        line = undefined;
      },
      ontext() {
        const source = take();
        if (!whole) source.split(FORMULA).forEach(addText);
      },
      oncomment: addOther,
      onprocessinginstruction: addOther,
    },
    { decodeEntities: false },
  );
  parser.end(html);
  addSkipped(html.length);
  if (content.lastChild instanceof HTMLElement) content.lastChild.dataset.wasLast = '';
  return { content, spellings };
}

const ESCAPED: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '\u00a0': '&nbsp;',
};

const escaped = (text: string): string =>
  text.replace(/[&<>]/g, (sign) => ESCAPED[sign] ?? sign).replaceAll('"', '&quot;');

const isLine = (node: Node | null): boolean =>
  node instanceof HTMLElement && node.localName === 'div' && !node.dataset.source;

/** The HTML of what `toEditable` made, and of what has been typed into it since. */
export function fromEditable(root: Node, spellings: Editable['spellings']): string {
  function textSource(text: string): string {
    const spelled = (sign: string): string => {
      // An escaped backslash or bracket would keep a new formula or sound from being one.
      return (!'\\['.includes(sign) && spellings.get(sign)) || (ESCAPED[sign] ?? sign);
    };
    // The editor holds the caret in empty formatting with a space of no width.
    return spellings.get(text) ?? text.replaceAll('\u200b', '').replace(/[^\w ]/gu, spelled);
  }

  /** A break at the end of a block only keeps an empty line open. */
  const withoutLastBreak = (html: string): string =>
    html.replace(new RegExp(`${NEW_BREAK}((?:</\\w+>)*)$`), '$1');
  const inside = (node: Node): string => Array.from(node.childNodes, sourceOf).join('');

  function sourceOf(node: Node): string {
    if (!(node instanceof HTMLElement)) return textSource(node.textContent ?? '');
    const { localName: tag, dataset, style } = node;
    const content = inside(node);
    const [open, close] = sources.get(dataset.source ?? '') ?? [];
    if (isLine(node)) {
      const text = withoutLastBreak(content);
      const isBlank = text === '' && node.nextSibling !== null;
      const end = isLine(node.nextSibling) || isBlank ? '<br>' : '';
      // A break must not outlast the lines that followed it.
      const keepsEnd = node.nextSibling !== null || 'wasLast' in dataset;
      return text + ((keepsEnd && sources.get(dataset.end ?? '')?.join('')) || end);
    }
    const shown = (BLOCK.test(tag) && withoutLastBreak(content)) || content;
    if (open !== undefined) return open + shown + close;
    if (tag === 'br') return NEW_BREAK;
    if (tag === 'hr') return '<hr>';
    if (tag === 'img') return dataset.file ? `<img src="${escaped(dataset.file)}">` : '';
    if (tag === 'a') return `<a href="${escaped(node.getAttribute('href') ?? '')}">${shown}</a>`;
    if (shown !== '' && style.color) return `<span style="color: ${style.color};">${shown}</span>`;
    return SHOWN.test(tag) && shown !== '' ? `<${tag}>${shown}</${tag}>` : shown;
  }

  return inside(root).replaceAll(NEW_BREAK, '<br>');
}

/** Whether the HTML comes back from the editor letter for letter. If not, it is edited as source. */
export function isEditable(html: string): boolean {
  try {
    const { content, spellings } = toEditable(html);
    return fromEditable(content, spellings) === html;
  } catch {
    // Tags nested thousands deep overflow the stack.
    return false;
  }
}
