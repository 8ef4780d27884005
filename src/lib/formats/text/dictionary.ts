import { readingOf, type Reading } from '../reading';
import { cutBlocks, passagesOf } from './blocks/blocks';
import { indentOf, linesOf, type Line } from './blocks/lines';
import { formatOf, joinLines } from './markup';
import { addNote } from './text-note';

export const DICTIONARY_SIGNS = /\* [[/][^\]/\n]{0,60}[ˈˌːəɪʊʃʒŋθðæɔʌɑɒɜɛ]/;

/** Where an entry has no reading, its part of speech marks it. */
const ENTRY =
  /^\s*(?:[-+•] |\d{1,5}[.)] )?(\*\*?)(\p{L}[^*]{0,80})\1 (\[[^\]]{1,80}\]|\/[^/]{1,80}\/|(?=\(\p{L}{1,6}[.)/])) *(?:[-–—:] +)?(\S.*)$/u;

const entryOf = ({ text, isCode }: Line): string[] =>
  isCode ? [] : (ENTRY.exec(text) ?? []).slice(2);

/** Lines such as `*fog* [fɒɡ] niebla`. The reading, and the examples right below the line, go below the answer. */
export function readDictionary(text: string): Reading {
  const lines = linesOf(text);
  const { blocks, outside } = cutBlocks(
    lines,
    new Set(lines.filter((line) => entryOf(line).length > 0)),
  );
  const reading = readingOf({ format: 'markdown' });
  for (const [start, ...below] of blocks) {
    if (!start) continue;
    const [question = '', sound = '', answer = ''] = entryOf(start);
    const end = below.findIndex((line) => line.kind !== 'text' || indentOf(line) < indentOf(start));
    if (end >= 0) for (const line of below.splice(end)) outside.push(line);
    const extra = joinLines([
      sound,
      ...below.map((line) => line.text.slice(indentOf(start))),
    ]).trim();
    const place = {
      format: formatOf(question, answer, extra),
      subject: [],
      tags: [],
      line: start.number,
    };
    addNote(reading.deck, `Line ${start.number}`, { question, answer, extra, ...place });
  }
  return { ...reading, unused: passagesOf(outside), trust: 0.95 };
}
