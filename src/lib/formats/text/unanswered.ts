import type { Reading } from '../reading';
import { asks } from './asking';
import { optionOf } from './choices/options';
import { share, spread } from './share';

/** Whether the text of a poor reading is little else than questions and their choices. */
export function isUnanswered({ deck, unused }: Reading): boolean {
  const texts = [
    ...unused.filter(({ isAside }) => !isAside).map(({ text }) => text),
    ...deck.notes.flatMap(({ text }) => Object.values(text)),
  ];
  const lines = spread(texts, 200)
    .flatMap((text) => text.split('\n', 200))
    .filter((line) => /\p{L}/u.test(line));
  const isAsked = (line: string): boolean => asks(line.trim().replace(/^[\W\d]{1,8}(?=[A-Z])/, ''));
  return lines.length > 3 && share(lines, (line) => isAsked(line) || optionOf(line)) > 0.75;
}
