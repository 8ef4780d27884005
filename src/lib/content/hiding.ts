/** Just enough of CSS to tell, with no DOM, which of a card's text is hidden. */

import { cached } from './cached';

export interface Element {
  name: string;
  attributes: Record<string, string>;
  parent: Element | undefined;
}

/** For each property that can hide text and that is set, whether it does. */
export type Hiding = Partial<Record<Property, boolean>>;
type Property = 'display' | 'opacity' | 'visibility' | 'color' | 'font-size';

interface Step {
  /** A tag name, `.class` or `#id`. */
  tests: string[];
  /** The next step must match the parent, not just any ancestor. */
  isChild: boolean;
}

export interface Rule {
  /** From the element upward. */
  steps: Step[];
  weight: number;
  hiding: Hiding;
}

const IMPORTANT = 1e7;
const INLINE = 1e6;
const HIDING_VALUES = new Map<string, RegExp>([
  ['display', /^none$/],
  ['opacity', /^0(\.0+)?%?$/],
  ['visibility', /^(hidden|collapse)$/],
  ['color', /^(transparent|#0000|#[\da-f]{6}00|(rgb|hsl)a?\([^,]*(,[^,]*,[^,]*,|\/) ?0\))$/],
  ['font-size', /^0(px|pt|r?em|%)?$/],
]);

/** The usual declarations, then the important ones. */
function readDeclarations(block: string): [Hiding, Hiding] {
  const found: [Hiding, Hiding] = [{}, {}];
  const values = new Map<string, string>();
  for (const declaration of block.toLowerCase().split(';')) {
    const [name = '', value = '', important] = declaration.split(/[:!]/).map((part) => part.trim());
    values.set(name, value);
    const hides = HIDING_VALUES.get(name)?.test(value);
    if (hides === undefined || value === 'inherit') continue;
    found[important === 'important' ? 1 : 0][name as Property] = hides;
  }
  const background = values.get('background-color') ?? values.get('background');
  if (background && background !== 'inherit' && background === values.get('color')) {
    found[0].color = true;
  }
  // Text that fades in, or that is painted with its background, is shown.
  if (values.has('animation') || values.has('animation-name')) delete found[0].opacity;
  if (block.includes('background-clip')) delete found[0].color;
  return found;
}

/** Selectors that depend on a state, an attribute or a sibling give nothing. */
function readSelector(selector: string): Step[] {
  const plain = selector.replace(/:not\(:(hover|active|focus)\)/g, '').trim();
  if (/[:[+~@\\]/.test(plain)) return [];
  const words = plain.match(/>|[^\s>]+/g)?.reverse() ?? [];
  return words.flatMap((word, index) => {
    const tests = word.match(/[.#]?[^.#*]+/g) ?? [];
    return word === '>' ? [] : [{ tests, isChild: words[index + 1] === '>' }];
  });
}

function specificity(steps: Step[]): number {
  const weights: Record<string, number> = { '#': 10_000, '.': 100 };
  const tests = steps.flatMap((step) => step.tests);
  return tests.reduce((sum, test) => sum + (weights[test.charAt(0)] ?? 1), 0);
}

function readRules(css: string): Rule[] {
  const rules: Rule[] = [];
  let depth = 0;
  let selectors = '';
  let text = '';
  for (const token of css.replace(/\/\*[^]*?(\*\/|$)/g, '').split(/([{}])/)) {
    if (token === '{' && depth++ === 0) selectors = text.slice(text.lastIndexOf(';') + 1);
    if (token === '}' && depth > 0 && --depth === 0 && !selectors.includes('@')) {
      const declarations = readDeclarations(text);
      for (const steps of selectors.split(',').map(readSelector)) {
        declarations.forEach((hiding, isImportant) => {
          if (steps.length === 0 || Object.keys(hiding).length === 0) return;
          rules.push({ steps, hiding, weight: specificity(steps) + isImportant * IMPORTANT });
        });
      }
    }
    text = token;
  }
  // Only a property that hides something somewhere can matter.
  const used = rules.flatMap(({ hiding }) => Object.entries(hiding).filter(([, hides]) => hides));
  const names = new Set(['display', 'visibility', ...used.map(([name]) => name)]);
  return rules.filter(({ hiding }) => Object.keys(hiding).some((name) => names.has(name)));
}

const CACHE_SIZE = 200;

export const hidingRules = cached(CACHE_SIZE, readRules);

function fits({ name, attributes }: Element, { tests }: Step): boolean {
  return tests.every((test) => {
    if (test.startsWith('#')) return attributes.id === test.slice(1);
    if (test.startsWith('.')) return attributes.class?.split(/\s+/).includes(test.slice(1));
    return name === test.toLowerCase();
  });
}

function matches(element: Element, steps: Step[]): boolean {
  let candidate: Element | undefined = element;
  let isExact = true;
  for (const step of steps) {
    while (!isExact && candidate && !fits(candidate, step)) candidate = candidate.parent;
    if (!candidate || !fits(candidate, step)) return false;
    candidate = candidate.parent;
    isExact = step.isChild;
  }
  return true;
}

/** What the rules and its own style say of `element`, leaving aside what it inherits. */
export function hidingOf(element: Element, rules: readonly Rule[]): Hiding {
  const { style, hidden } = element.attributes;
  const matched: Omit<Rule, 'steps'>[] = rules.filter((rule) => matches(element, rule.steps));
  if (hidden !== undefined) matched.push({ weight: -1, hiding: { display: true } });
  if (style) {
    const [usual, important] = readDeclarations(style);
    matched.push({ weight: INLINE, hiding: usual });
    matched.push({ weight: INLINE + IMPORTANT, hiding: important });
  }
  matched.sort((a, b) => a.weight - b.weight);
  return matched.reduce<Hiding>((all, rule) => Object.assign(all, rule.hiding), {});
}
