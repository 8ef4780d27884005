import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { decodeHTML } from 'entities/decode';
import { stripTags } from './escape';
import { spokenText } from './spoken';

/** What Anki writes between brackets in a card's HTML. */
export type Mark =
  | { kind: 'sound'; name: string }
  | { kind: 'speech'; text: string; options: string }
  | { kind: 'formula'; tex: string; isBlock: boolean }
  /** `source` is what Anki gave to LaTeX, and names the picture that came of it. */
  | { kind: 'latex'; tex: string; isBlock: boolean; source: string };

const OPENER =
  /<(script|style|pre|code)\b|<[a-z][^<>]*>|\\[([]|\[(?:sound:|latex\]|\$\$?\]|anki:tts\b)/gi;
const HAS_MARK = /\\[([]|\[(?:sound:|latex\]|\$|anki:tts)/i;

const CLOSERS: Record<string, RegExp> = {
  '<script': /<\/script/gi,
  '<style': /<\/style/gi,
  '<pre': /<\/pre/gi,
  '<code': /<\/code/gi,
  '\\(': /\\\)/g,
  '\\[': /\\\]/g,
  '[sound:': /\]/g,
  '[latex]': /\[\/latex\]/gi,
  '[$]': /\[\/\$\]/g,
  '[$$]': /\[\/\$\$\]/g,
  '[anki:tts': /\[\/anki:tts\]/g,
};

/** Leaves alone what is inside tags, scripts and styles, and formulas inside code. */
export function replaceMarks(html: string, show: (mark: Mark) => string): string {
  if (!HAS_MARK.test(html)) return html;
  const openers = new RegExp(OPENER);
  // Remembering these keeps a text full of openers from being searched to its end for each.
  const neverClosed = new Set<string>();
  let codeEnd = 0;
  let result = '';
  let from = 0;
  for (let match = openers.exec(html); match; match = openers.exec(html)) {
    const opener = match[0].toLowerCase();
    const closers = CLOSERS[opener];
    if (!closers || neverClosed.has(opener)) continue;
    if (match.index < codeEnd && !opener.startsWith('[')) continue;
    closers.lastIndex = openers.lastIndex;
    const closer = closers.exec(html);
    if (!closer) neverClosed.add(opener);
    else if (opener === '<pre' || opener === '<code') codeEnd = closer.index;
    else {
      const inside = html.slice(openers.lastIndex, closer.index);
      openers.lastIndex = closer.index + closer[0].length;
      if (opener.startsWith('<')) continue;
      result += html.slice(from, match.index) + show(markOf(opener, inside));
      from = openers.lastIndex;
    }
  }
  return result + html.slice(from);
}

function markOf(opener: string, inside: string): Mark {
  if (opener === '[sound:') return { kind: 'sound', name: decodeHTML(inside) };
  if (opener === '[anki:tts') {
    const split = inside.indexOf(']');
    return {
      kind: 'speech',
      options: inside.slice(0, split),
      text: spokenText(inside.slice(split + 1)),
    };
  }
  const text = decodeHTML(stripTags(inside.replace(/<br(?: \/)?>|<div>/gi, '\n')));
  const tex = text.replaceAll('\u00a0', ' ');
  if (opener.startsWith('\\')) return { kind: 'formula', tex, isBlock: opener === '\\[' };
  if (opener === '[$]') return { kind: 'latex', tex, isBlock: false, source: `$${tex}$` };
  const source = opener === '[$$]' ? `\\begin{displaymath}${tex}\\end{displaymath}` : tex;
  return { kind: 'latex', tex, isBlock: true, source };
}

/** The names that Anki may have given to its picture of a piece of LaTeX. */
export function latexNames(source: string): string[] {
  const hash = bytesToHex(sha1(utf8ToBytes(source)));
  return [`latex-${hash}.svg`, `latex-${hash}.png`];
}
