const SPELLED: Record<string, string> = {
  sqrt: '√',
  pi: 'π',
  '<=': '≤',
  '>=': '≥',
  '!=': '≠',
};

/** Two formulas are written alike when these are equal. It does no algebra. */
export function formulaForm(text: string): string {
  return (
    text
      .replace(/[⁰¹²³⁴-⁹⁺⁻ⁿⁱˣ]+/g, '^($&)')
      .replace(/[₀-₉ₙᵢ]+/g, '_($&)')
      .normalize('NFKC')
      .replace(/sqrt|(?<![a-z])pi(?![a-z])|[<>!]=/g, (sign) => SPELLED[sign] ?? sign)
      .replace(/[*⋅×]/g, '·')
      .replace(/[−–]/g, '-')
      .replace(/\s+/g, ' ')
      // A space between digits parts a mixed number.
      .replace(/\$|(?<!\d) | (?!\d)|\. ?$/g, '')
      // Brackets round one number or name, and round a numerator that is no sum, change nothing.
      .replace(/(?<=[/^_√])\(([\d.]+(?=\)(?!\d))|\p{L}+(?=\)(?!\p{L})))\)/gu, '$1')
      .replace(/(?<=^|[-+=(])\(([^-+=()]+)\)(?=\/)/g, '$1')
  );
}

/** Puts the sides of an equation, and the terms of a plain sum or product, in one order. */
export function inOneOrder(form: string): string {
  const sorted = (text: string, sign: string, inner = (part: string): string => part): string => {
    const parts = text.split(sign);
    return parts.includes('') ? text : parts.map(inner).sort().join(sign);
  };
  if (/[()<>!-]/.test(form)) return form;
  const product = (term: string): string => (term.includes('/') ? term : sorted(term, '·'));
  return sorted(form.replaceAll('*', '·'), '=', (side) => sorted(side, '+', product));
}
