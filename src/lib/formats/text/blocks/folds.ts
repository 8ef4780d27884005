import type { MarkdownLine } from '../markdown';

const FOLDED = /^> ?>? ?\[!(\w+)\][-+] *(.*)$/;

/** Obsidian's `> [!faq]- Title` hides its lines below the title, just as `<details>` does. */
export function calloutsAsFolds(lines: readonly MarkdownLine[]): MarkdownLine[] {
  let isOpen = false;
  return lines.map((line, at) => {
    const [, kind, title] = (!line.isCode && FOLDED.exec(line.text)) || [];
    if (!kind && !isOpen) return line;
    const own = kind
      ? `<details><summary>${title || kind}</summary>`
      : line.text.replace(/^> ?(> ?(?=\S))?/, '');
    const next = lines[at + 1]?.text ?? '';
    isOpen = next.startsWith('>') && !FOLDED.test(next);
    return { ...line, text: isOpen ? own : `${own} </details>` };
  });
}

const ADMONITION = /^\?{3}\+? (\w+)(?: "(.*)")?\s*$/;

/** MkDocs' `??? note "Title"` hides the lines that are indented below it. */
export function admonitionsAsFolds(lines: readonly MarkdownLine[]): MarkdownLine[] {
  let isOpen = false;
  return lines.flatMap((line) => {
    if (isOpen && /^( {2}|\t|\s*$)/.test(line.text))
      return { ...line, text: line.text.replace(/^( {2,4}|\t)/, '') };
    const end = isOpen ? [{ ...line, text: '</details>', isCode: false }] : [];
    const [, kind, title = kind] = (!line.isCode && ADMONITION.exec(line.text)) || [];
    isOpen = kind !== undefined;
    return [...end, isOpen ? { ...line, text: `<details><summary>${title}</summary>` } : line];
  });
}

const CONTAINER = /^:{3,4} ?(?:details|spoiler|dropdown)\b\[?\s*(.*?)\]?\s*$/;

/** VitePress and HackMD fold what stands between `::: details Title` and `:::`. */
export function containersAsFolds(lines: readonly MarkdownLine[]): MarkdownLine[] {
  let isOpen = false;
  return lines.map((line) => {
    if (line.isCode || !line.text.startsWith(':::')) return line;
    const [, title] = CONTAINER.exec(line.text.slice(0, 2000)) ?? [];
    const closes = isOpen && /^:+\s*$/.test(line.text);
    isOpen = title !== undefined || (isOpen && !closes);
    if (title === undefined) return closes ? { ...line, text: '</details>' } : line;
    return { ...line, text: `<details><summary>${title}</summary>` };
  });
}
