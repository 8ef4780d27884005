import { isBuiltIn, type Note } from '../../collection/note';
import { clozeNumbers } from '../../content/cloze';
import { escapeHtml } from '../../content/escape';
import { asText } from '../../content/simple-html';

export interface Attachment {
  kind: 'picture' | 'audio';
  name: string;
  hash: string;
}

/** The selection in one field. */
export interface Caret {
  key: string;
  start: number;
  end: number;
}

export type Style = 'bold' | 'italic' | 'underline' | 'subscript' | 'superscript';

/** What a button of the formatting bar does to the selection. */
export type Format =
  | { kind: Style | 'bullets' | 'numbers' | 'clear' }
  /** With no colour, the text takes the card's again. */
  | { kind: 'colour'; colour?: string }
  | { kind: 'link'; address: string }
  | { kind: 'formula'; tex: string; isBlock: boolean }
  | { kind: 'cloze'; number: number }
  | { kind: 'file'; file: Attachment };

export const nextClozeNumber = (note: Note): number =>
  Math.max(0, ...Object.values(note.text).flatMap(clozeNumbers)) + 1;

const TAGS = { bold: 'b', italic: 'i', underline: 'u', subscript: 'sub', superscript: 'sup' };

/** `words` and the result are HTML. */
export function inHtmlSource(words: string, format: Format): string {
  switch (format.kind) {
    case 'bullets':
    case 'numbers': {
      const tag = format.kind === 'bullets' ? 'ul' : 'ol';
      return `<${tag}><li>${words.split(/<br ?\/?>|\n/).join('</li><li>')}</li></${tag}>`;
    }
    case 'clear':
      return words.replace(/<\/?(?:b|i|u|em|strong|su[bp]|span|font)\b[^<>]*>/gi, '');
    case 'colour':
      return format.colour ? `<span style="color:${format.colour}">${words}</span>` : words;
    case 'link':
      return `<a href="${escapeHtml(format.address)}">${words || escapeHtml(format.address)}</a>`;
    case 'formula': {
      // Two closing braces in a row would end a cloze deletion around the formula.
      const tex = escapeHtml(format.tex).replace(/\}(?=\})/g, '} ');
      return format.isBlock ? `\\[${tex}\\]` : `\\(${tex}\\)`;
    }
    case 'cloze':
      return `{{c${format.number}::${words}}}`;
    case 'file': {
      const { kind, name } = format.file;
      return words + (kind === 'picture' ? `<img src="${name}">` : `[sound:${name}]`);
    }
    default:
      return `<${TAGS[format.kind]}>${words}</${TAGS[format.kind]}>`;
  }
}

function inMarkdown(words: string, format: Format): string {
  switch (format.kind) {
    case 'bold':
      return `**${words}**`;
    case 'italic':
      return `*${words}*`;
    case 'bullets':
    case 'numbers':
      return words.replace(/^/gm, format.kind === 'bullets' ? '- ' : '1. ');
    case 'link':
      return `[${words || format.address}](<${format.address}>)`;
    case 'formula':
      return format.isBlock ? `$$${format.tex}$$` : `$${format.tex}$`;
    case 'file':
      if (format.file.kind === 'picture') return `${words}\n![](${format.file.name})`;
  }
  return inHtmlSource(words, format);
}

/** Formats the selection of a field that is edited as its source: Markdown, HTML, or a cloze. */
export function withFormat(note: Note, { key, start, end }: Caret, format: Format): Note {
  const text = note.text[key] ?? '';
  // A double click also selects the space after a word.
  const words = text.slice(start, end).trim();
  const from = words === '' ? end : text.indexOf(words, start);
  const formatted = (note.format === 'markdown' ? inMarkdown : inHtmlSource)(words, format);
  const whole = text.slice(0, from) + formatted + text.slice(from + words.length);
  return { ...note, text: { ...note.text, [key]: whole } };
}

/** Formulas and sounds, which HTML writes with no tag. */
export const hasMarks = (html: string): boolean =>
  /\\[([]|\[(?:sound:|latex\]|\$|anki:)/i.test(html);

/** A built-in note whose formatting has all been taken out again is plain text, as it began. */
export function plainIfSimple(note: Note): Note {
  if (note.format !== 'html' || !isBuiltIn(note.typeId)) return note;
  const text: Note['text'] = {};
  for (const [key, html] of Object.entries(note.text)) {
    const plain = hasMarks(html) ? undefined : asText(html);
    if (plain === undefined) return note;
    text[key] = plain.replaceAll('\u00a0', ' ');
  }
  return { ...note, format: 'plain', text };
}
