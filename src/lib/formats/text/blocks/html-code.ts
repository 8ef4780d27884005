import { decodeHTMLStrict } from 'entities/decode';
import type { MarkdownLine } from '../markdown';

const OPENING = /^([ \t]{0,8})<pre\b[^<>]{0,200}>(<code\b[^<>]{0,200}>)?/;
const CLOSING = /(?:<\/code>)?<\/pre> *$/;
const COLOURING = /<span (?:class|style)=[^<>]{0,200}>|<\/span>/g;
const MOST_LINES = 200;

/** Markdown on the web may have its code between `<pre>` tags, with more tags that colour it. */
export function withFencedCode(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const fenced: MarkdownLine[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as MarkdownLine;
    const [opening, indent = '', code] = (!line.isCode && OPENING.exec(line.text)) || [];
    const below = opening ? lines.slice(at, at + MOST_LINES) : [];
    const end = below.findIndex(
      ({ text, isCode }, step) =>
        isCode || text.includes('</pre>') || (step > 0 && OPENING.test(text)),
    );
    const last = below[end];
    // On one line, the tags may be what the card is about. Round the whole text, they only keep its lines.
    const isCode = (end > 0 || code) && end < Math.max(8, lines.length * 0.7);
    if (!opening || !last || last.isCode || !CLOSING.test(last.text) || !isCode) {
      fenced.push(line);
      continue;
    }
    const html = below
      .slice(0, end + 1)
      .map(({ text }) => text)
      .join('\n');
    const inner = html.slice(opening.length).replace(CLOSING, '');
    const plain = /<span class="(token|hljs|pl-)/.test(inner)
      ? inner.replace(COLOURING, '')
      : inner;
    const texts = decodeHTMLStrict(plain).replace(/^ *\n/, '').trimEnd().split('\n');
    const fence = `${indent}\`\`\``;
    for (const [step, text] of [fence, ...texts, fence].entries())
      fenced.push({ number: Math.min(line.number + step, last.number), text, isCode: true });
    at += end;
  }
  return fenced;
}
