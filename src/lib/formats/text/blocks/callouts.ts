import type { MarkdownLine } from '../markdown';

const FOLDED = /^> ?\[!(\w+)\][-+] *(.*)$/;

/** Obsidian's `> [!faq]- Title` hides its lines below the title, just as `<details>` does. */
export function calloutsAsFolds(lines: readonly MarkdownLine[]): MarkdownLine[] {
  let isOpen = false;
  return lines.map((line, at) => {
    const [, kind, title] = (!line.isCode && FOLDED.exec(line.text)) || [];
    if (!kind && !isOpen) return line;
    const own = kind
      ? `<details><summary>${title || kind}</summary>`
      : line.text.replace(/^> ?/, '');
    const next = lines[at + 1]?.text ?? '';
    isOpen = next.startsWith('>') && !FOLDED.test(next);
    return { ...line, text: isOpen ? own : `${own} </details>` };
  });
}
