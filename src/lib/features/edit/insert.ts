import type { Note } from '../../collection/note';
import { clozeNumbers } from '../../content/cloze';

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

/** Makes the selection the next cloze deletion. Gives nothing if no text is selected. */
export function hideSelection(note: Note, { key, start, end }: Caret): Note | undefined {
  const text = note.text[key] ?? '';
  // A double click also selects the space after a word.
  const words = text.slice(start, end).trim();
  if (words === '') return undefined;
  const from = text.indexOf(words, start);
  const number = Math.max(0, ...Object.values(note.text).flatMap(clozeNumbers)) + 1;
  const hidden = `${text.slice(0, from)}{{c${number}::${words}}}${text.slice(from + words.length)}`;
  return { ...note, text: { ...note.text, [key]: hidden } };
}

/** Markdown that shows as `plain` did. */
function asMarkdown(plain: string): string {
  return plain
    .replace(/[\\`*_[\]$~|&]/g, '\\$&')
    .replace(/^(\s*)([#>+=-])/gm, '$1\\$2')
    .replace(/^(\s*\d+)([.)] )/gm, '$1\\$2');
}

/** Plain text cannot hold media, so a plain note becomes Markdown that looks the same. */
export function withAttachment(note: Note, { key, end }: Caret, file: Attachment): Note {
  const convert = note.format === 'plain' ? asMarkdown : (text: string): string => text;
  const picture = note.format === 'html' ? `<img src="${file.name}">` : `![](${file.name})`;
  const mark = file.kind === 'picture' ? picture : `[sound:${file.name}]`;

  const field = note.text[key] ?? '';
  const parts = [convert(field.slice(0, end)), mark, convert(field.slice(end))];
  const text = Object.fromEntries(Object.entries(note.text).map(([k, one]) => [k, convert(one)]));
  return {
    ...note,
    format: note.format === 'html' ? 'html' : 'markdown',
    text: { ...text, [key]: parts.filter((part) => part !== '').join('\n') },
    media: { ...note.media, [file.name]: file.hash },
  };
}
