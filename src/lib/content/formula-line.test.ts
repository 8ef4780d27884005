import { expect, test } from 'vitest';
import { BASIC } from '../collection/note';
import { cardTexts } from './card-texts';
import { formulaLine } from './formula-line';
import { labelsOf } from './label';

test.each([
  ['e^{i\\pi} + x_1^2', 'e^iπ + x₁²'],
  ['\\frac{a+b}{2} \\le \\sqrt{x^2}', '(a+b)/2 ≤ √(x²)'],
  ['\\frac{1}{2a}', '1/(2a)'],
  ['\\sin(30^\\circ) = 50\\%', 'sin(30°) = 50%'],
  ['\\left\\{ \\text{all } x \\right\\}', '{ all x }'],
  ['\\frac{', '/'],
])('%s is listed as %s', (tex, line) => expect(formulaLine(tex)).toBe(line));

test('deep nesting is cut short', () => {
  expect(formulaLine(`a${'{'.repeat(100_000)}`)).toBe('a…');
});

test.each([
  ['markdown', 'Is $x^2 \\ge 0$? $$y_1$$', 'Is x² ≥ 0? y₁'],
  ['html', '\\(x^2\\) costs $5 or $6', 'x² costs $5 or $6'],
  ['plain', '$x^2$', '$x^2$'],
])('a %s card that says %s is listed as %s', (format, question, label) => {
  const note = { id: 'n', typeId: BASIC, format, text: { question }, tags: [], media: {} };
  expect([...labelsOf(cardTexts(note), note).values()]).toEqual([label]);
});
