import type { ReadChoices, Reading } from '../../reading';
import { readYaml } from './yaml';

const SIDES = [/^[ -]+(front|question|q):/m, /^[ -]+(back|answer|a):/m];
const LONGEST_NOTE = 300_000;

/** A note may list its cards in its front matter. The text below is then what they are about. */
export function readFrontMatter(text: string, choices: ReadChoices): Reading | undefined {
  const isOpen = (choices.layout ?? 'yaml') === 'yaml' && !choices.separator;
  if (!isOpen || !text.startsWith('---\n') || text.length > LONGEST_NOTE) return undefined;
  const lines = text.split('\n');
  const end = lines.indexOf('---', 1);
  const start = lines.findIndex((line) => /^(flash)?cards: *$/.test(line));
  const isNote = lines.slice(end + 1).some((line) => /^#+ |^\p{Lu}\S* \S/u.test(line));
  if (start < 0 || start > end || !isNote) return undefined;
  const after = lines.findIndex((line, at) => at > start && /^(\w|---$)/.test(line));
  const list = lines.slice(start, after).join('\n');
  // Such a key may also hold settings, or the tiles of a web page.
  if (!SIDES.every((side) => side.test(list))) return undefined;
  const reading = readYaml(list, choices);
  if (reading.deck.notes.length === 0 || reading.doubts.length > 0) return undefined;
  reading.deck.warnings.push('The cards are those of its front matter. The text below is on none.');
  const rest = lines.flatMap((line, at) =>
    at > end && line.trim() ? { line: at + 1, text: line, isAside: true } : [],
  );
  return { ...reading, unused: reading.unused.concat(rest) };
}
