import { groupBy } from '../../../collection/group-by';
import type { MarkdownLine } from '../markdown';
import { share } from '../share';

/* Writes the lines that authors put between a card's sides as Obsidian's `?`. */

/** Where two kinds of rule take turns, the one below the questions parts a card's sides. */
export function withInnerRules(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const filled = lines.filter(({ text }) => text.trim() !== '');
  const rules = filled.flatMap((line, at) =>
    !line.isCode && /^(-{3}|={3}|\*{3})\s*$/.test(line.text)
      ? { line, sign: line.text[0], isAsked: /[?？]\s*$/.test(filled[at - 1]?.text ?? '') }
      : [],
  );
  const turns = rules.filter(({ sign }, at) => at > 0 && sign !== rules[at - 1]?.sign);
  if (rules.length < 8 || turns.length < rules.length * 0.85) return lines;
  const inner = [...groupBy(rules, ({ sign }) => sign).values()].filter(
    (own) => share(own, ({ isAsked }) => isAsked) > 0.5,
  );
  const dividers = new Set(inner.length === 1 ? inner.flat().map(({ line }) => line) : []);
  return lines.map((line) => (dividers.has(line) ? { ...line, text: '?' } : line));
}

const OWN_DIVIDER = /^\w?[?!%@&^]{2,4}\w?$/;

/** Obsidian lets people choose the line between the sides, and one that ends the card, which may mirror it. */
export function withPlainDividers(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  const isSign = (at: number): boolean =>
    !lines[at]?.isCode && OWN_DIVIDER.test(lines[at]?.text.trim() ?? '');
  const signs = lines.flatMap(({ text }, at) => (isSign(at) ? { at, sign: text.trim() } : []));
  const [divider = '', end] = new Set(signs.map(({ sign }) => sign));
  const places = signs.filter(({ sign }) => sign === divider).map(({ at }) => at);
  const isBelowQuestion = (at: number): boolean => /[?？]\s*$/.test(lines[at - 1]?.text ?? '');
  if (/^\W+$/.test(divider) || places.length < 3 || share(places, isBelowQuestion) < 0.6)
    return lines;
  // An answer may begin on the divider's line.
  const parted = lines.flatMap((line) =>
    line.text.startsWith(`${divider} `) && line.text.trim() !== divider
      ? [divider, line.text.slice(divider.length + 1)].map((text) => ({ ...line, text }))
      : line,
  );
  return parted.map((line, at) => {
    if (parted[at + 1]?.text.trim() === divider)
      return { ...line, text: line.text.replace(/^:\w /, '') };
    const text = line.text.trim() === divider ? '?' : line.text;
    return { ...line, text: end && text.endsWith(end) ? text.slice(0, -end.length) : text };
  });
}
