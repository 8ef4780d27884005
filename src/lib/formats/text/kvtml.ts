import type { ReadChoices, Reading } from '../reading';
import { walkXml } from '../xml';
import { addRow, type Row } from './rows';
import { readTable } from './table';

export const isKvtml = (start: string): boolean => /^\s*</.test(start) && /<kvtml[\s>]/.test(start);

const NOTES = ['pronunciation', 'example', 'comment', 'paraphrase'];

/** The vocabulary files of KDE's Parley and KWordQuiz. The first two languages are the sides. */
export function readKvtml(text: string, choices: ReadChoices): Reading {
  const rows: Row[] = [];
  let [words, notes]: [string[], string[]] = [[], []];
  walkXml(text, (name, _, own, within) => {
    const parent = within.at(-1);
    const isWord =
      parent === 'e' ? name === 'o' || name === 't' : name === 'text' && parent === 'translation';
    if (isWord) words.push(own);
    else if (parent === 'translation' && NOTES.includes(name)) notes.push(own);
    else if (name === 'e' || (name === 'entry' && parent === 'entries')) {
      const [question = '', answer = '', ...more] = words;
      const extra = [...more, ...notes].filter(Boolean).join('\n');
      addRow(rows, { line: rows.length + 1, cells: [question, answer, extra] });
      [words, notes] = [[], []];
    }
  });
  const header = ['Question', 'Answer', 'Notes'];
  return readTable({ format: 'kvtml', rows, header, rowName: 'Entry' }, choices);
}
