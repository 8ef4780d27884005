import { DeckError } from '../deck';
import type { Unwrapped } from './wrapping';

const ROW = /^(\|? ?)(\d{1,2})[.)] (.+?)( ?[|\t] ?)([A-Za-z])[.)] (.+?)( ?\|?\s*)$/;
const PAIR = /(\d{1,2})\**\s?[.):–→-]?\s?\**([A-Za-z])(?![\p{L}\d])/gu;
const KEY_TITLE = /^\W*answers?( key)?\W*$/i;
const FEWEST_ROWS = 4;
const LONGEST_TEXT = 50_000;

const isKey = (line: string): boolean =>
  line.search(PAIR) >= 0 && !/[\p{L}\d]/u.test(line.replace(PAIR, '').replace(/^[^:]{3,20}:/, ''));

/** A matching exercise has its right column shuffled. Gives each row the text that its key names. */
export function withMatchesPaired(source: Unwrapped): Unwrapped {
  if (source.text.length > LONGEST_TEXT || !/[|\t] ?[Bb][.)] /.test(source.text)) return source;
  const lines = source.text.split('\n');
  const rows = lines
    .map((line) => (line.length < 1000 ? ROW.exec(line) : null))
    .filter((row) => !!row);
  const areCounted = rows.every(
    ([, , number, , , letter = '', right = ''], at) =>
      Number(number) === at + 1 && parseInt(letter, 36) === at + 10 && !/[|\t]/.test(right),
  );
  if (rows.length < FEWEST_ROWS || !areCounted) return source;
  const pairs = lines.filter(isKey).flatMap((line) => [...line.matchAll(PAIR)]);
  const texts = new Map(
    pairs.map(([, number, letter = '']) => [number, rows[parseInt(letter, 36) - 10]?.[6]]),
  );
  if (pairs.length !== rows.length || !rows.every(([, , number]) => texts.get(number))) {
    throw new DeckError(
      'This seems to be a matching exercise, and no key was found for it. Put each answer beside its question.',
    );
  }
  const wrapping = [...source.wrapping];
  const paired = lines.map((line, at) => {
    const [, start, number, left, between, , , end] = (line.length < 1000 && ROW.exec(line)) || [];
    if (left) return `${start}${left}${between}${texts.get(number)}${end}`;
    if (!isKey(line) && !KEY_TITLE.test(line)) return line;
    wrapping.push({ line: at + 1, text: line, isAside: true });
    return '';
  });
  return { text: paired.join('\n'), wrapping };
}
