import type { FormulaKey } from './card';
import { FORMULA_EDGE } from './html-text';

export type ShowFormula = (tex: string, edge: string) => string;

function table(pairs: string): Map<string, string> {
  const words = pairs.trim().split(/\s+/);
  return new Map(words.map((pair) => pair.split(':') as [string, string]));
}

const SIGNS = table(`
  alpha:α beta:β gamma:γ delta:δ epsilon:ε varepsilon:ε zeta:ζ eta:η theta:θ iota:ι kappa:κ
  lambda:λ mu:μ nu:ν xi:ξ pi:π rho:ρ sigma:σ tau:τ phi:φ varphi:φ chi:χ psi:ψ omega:ω
  Gamma:Γ Delta:Δ Theta:Θ Lambda:Λ Pi:Π Sigma:Σ Phi:Φ Psi:Ψ Omega:Ω
  times:× cdot:· div:÷ pm:± mp:∓ circ:∘ otimes:⊗ oplus:⊕ sqrt:√ sum:∑ prod:∏ int:∫ partial:∂
  nabla:∇ infty:∞ le:≤ leq:≤ ge:≥ geq:≥ ne:≠ neq:≠ approx:≈ equiv:≡ cong:≅ sim:∼ propto:∝
  in:∈ notin:∉ subset:⊂ subseteq:⊆ cup:∪ cap:∩ emptyset:∅ forall:∀ exists:∃ neg:¬ land:∧ lor:∨
  wedge:∧ vee:∨ to:→ rightarrow:→ leftarrow:← mapsto:↦ Rightarrow:⇒ implies:⇒ iff:⇔
  Leftrightarrow:⇔ angle:∠ perp:⊥ mid:| langle:⟨ rangle:⟩ dots:… ldots:… cdots:…`);
const RAISED = table('0:⁰ 1:¹ 2:² 3:³ 4:⁴ 5:⁵ 6:⁶ 7:⁷ 8:⁸ 9:⁹ +:⁺ -:⁻ n:ⁿ i:ⁱ x:ˣ ∘:°');
const LOWERED = table('0:₀ 1:₁ 2:₂ 3:₃ 4:₄ 5:₅ 6:₆ 7:₇ 8:₈ 9:₉ n:ₙ i:ᵢ');
/** These change how a formula looks, and not what it says. */
const STYLE =
  /^(ce|pu|left|right|[bB]igg?[lr]?|text\w*|math\w+|mbox|operatorname|displaystyle|limits)$/;
const TOKEN = /\\(?:begin|end)\{\w+\*?\}|\\[a-z]+|\\[^]|[^]/giu;
const MIXED_NUMBER = /(?<=\d)(?=\\[dt]?frac)/g;
const FORMULA = new RegExp(`(${FORMULA_EDGE}{1,2})([^${FORMULA_EDGE}]+)\\1`, 'g');
/** More would not fit a list, and this also bounds the nesting. */
const MOST_TOKENS = 300;

const grouped = (text: string): string => (/^([\d.]+|\p{L}+|.?)$/u.test(text) ? text : `(${text})`);

function shifted(text: string, sign: string): string {
  const small = [...text].map((letter) => (sign === '^' ? RAISED : LOWERED).get(letter));
  return small.includes(undefined) ? sign + grouped(text) : small.join('');
}

function readArgument(tokens: string[]): string {
  while (tokens[0]?.trim() === '') tokens.shift();
  return readOne(tokens).trim();
}

function readCommand(name: string, tokens: string[]): string {
  if (/^[dt]?frac$/.test(name))
    return `${grouped(readArgument(tokens))}/${grouped(readArgument(tokens))}`;
  if (name === 'sqrt' && tokens[0] !== '[') return `√${grouped(readArgument(tokens))}`;
  if (/^(begin|end)\{/.test(name)) return name.startsWith('begin') ? '[' : ']';
  if (/^(q?quad|[\s,;:!])$/.test(name)) return ' ';
  if (name === '\\') return '; ';
  if (STYLE.test(name)) return '';
  // A function or an unknown command reads as its name, apart from a letter that follows.
  const isTouching = name.length > 1 && /^[{\\]/.test(tokens[0] ?? '');
  return SIGNS.get(name) ?? (isTouching ? `${name} ` : name);
}

function readOne(tokens: string[]): string {
  const token = tokens.shift() ?? '';
  if (token === '^' || token === '_') return shifted(readArgument(tokens), token);
  if (token.startsWith('\\')) return readCommand(token.slice(1), tokens);
  if (token !== '{') return token.replace(/[&~}]/, ' ');
  let text = '';
  while (tokens.length > 0 && tokens[0] !== '}') text += readOne(tokens);
  tokens.shift();
  return text;
}

/** TeX as one readable line, for a list: `\frac{x^2}{2}` gives `(x²)/2`. */
export function formulaLine(tex: string): string {
  const all = tex.replace(MIXED_NUMBER, ' ').match(TOKEN) ?? [];
  const tokens = all.slice(0, MOST_TOKENS);
  let line = '';
  while (tokens.length > 0) line += readOne(tokens);
  return line.replace(/\s+/g, ' ').trim() + (all.length > MOST_TOKENS ? '…' : '');
}

/** Text from `readHtml`, with each of its formulas as `show` gives it. */
export function withFormulas(text: string, show: ShowFormula = formulaLine): string {
  return text
    .replace(FORMULA, (_, edge: string, tex: string) => show(tex, '$'.repeat(edge.length)))
    .replaceAll(FORMULA_EDGE, '$');
}

/** Nothing if `text`, from `readHtml`, has no formula. */
export function formulaKeyOf(text: string): FormulaKey | undefined {
  if (!text.includes(FORMULA_EDGE)) return undefined;
  return { line: withFormulas(text), isAlone: /^#\.?$/.test(withFormulas(text, () => '#')) };
}
