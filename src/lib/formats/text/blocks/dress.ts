import { groupBy } from '../../../collection/group-by';
import { signOf } from './habits';
import type { Line } from './lines';

export const USUAL_PART = 0.7;

/** How a line is set, whatever it says. Nothing for plain text. */
export function dressOf(line: Line | undefined): string {
  if (!line) return 'end';
  if (line.role === 'answer' || line.kind === 'summary') return 'label';
  return [
    line.level || '',
    /^(\t|\s\s)/.test(line.text) ? 'indented' : '',
    signOf(line) ?? '',
    line.count === undefined || !line.bare ? '' : 'counted',
    /^\W{0,4}\*\*[^*]+\*\*\s*$/.test(line.text) ? 'bold' : '',
    line.isCode ? 'code' : '',
  ].join('');
}

export function usualOf<Value extends string | number>(
  values: readonly Value[],
  part = USUAL_PART,
): Value | undefined {
  const groups = [...groupBy(values, (value) => value).values()];
  return groups.find(({ length }) => length >= values.length * part)?.[0];
}

/** Plain text at the margin, with plain or numbered text indented below it. */
export const opensIndented = (line?: Line, next?: Line): boolean =>
  /^\S/.test(line?.text ?? '') &&
  dressOf(line) === '' &&
  /^indented(counted)?$/.test(dressOf(next));
