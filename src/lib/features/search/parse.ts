/** A word, a quoted phrase, or `name:value`. Its quotes are gone, and its backslashes are not. */
export interface Term {
  kind: 'term';
  text: string;
  /** Where it starts in the search, from 0. */
  at: number;
}

export type Expression =
  Term | { kind: 'not'; part: Expression } | { kind: 'and' | 'or'; parts: Expression[] };

type Token = Term | { kind: '(' | ')' | '-' | 'and' | 'or'; at: number };

const DEEPEST_NESTING = 50;

export class SearchError extends Error {
  override name = 'SearchError';

  constructor(what: string, at: number, why: string) {
    super(`${what} at character ${at + 1} ${why}`);
  }
}

/** A bracket or a quote inside a word, as in `f(x)` or `5"`, is part of the word. */
function readTerm(search: string, at: number): { text: string; end: number } {
  let [text, depth, quoteAt, end] = ['', 0, -1, at];
  for (; end < search.length; end++) {
    const sign = search.charAt(end);
    if (sign === '\\') text += sign + search.charAt(++end);
    else if (sign === '"' && quoteAt >= 0) return { text, end: end + 1 };
    else if (sign === '"' && (end === at || text.endsWith(':'))) quoteAt = end;
    else if (quoteAt < 0 && (/\s/.test(sign) || (sign === ')' && depth === 0))) break;
    else {
      if (quoteAt < 0) depth += Number(sign === '(') - Number(sign === ')');
      text += sign;
    }
  }
  if (quoteAt >= 0) throw new SearchError('The quote', quoteAt, 'is not closed.');
  return { text, end };
}

function tokensOf(search: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < search.length;) {
    const sign = search.charAt(at);
    if (/\s/.test(sign)) at++;
    else if (sign === '(' || sign === ')') tokens.push({ kind: sign, at: at++ });
    else if (sign === '-' && /[^\s)-]/.test(search.charAt(at + 1)))
      tokens.push({ kind: sign, at: at++ });
    else {
      const { text, end } = readTerm(search, at);
      const word = search.slice(at, end).toLowerCase();
      tokens.push(
        word === 'and' || word === 'or' ? { kind: word, at } : { kind: 'term', text, at },
      );
      at = end;
    }
  }
  return tokens;
}

/** Reads a search as Anki does: terms side by side must all hold, and `or` binds more loosely. */
export function parseSearch(typed: string): Expression {
  // Phones put in curly quotes by themselves.
  const tokens = tokensOf(typed.replace(/[“”„]/g, '"'));
  let next = 0;
  const isAtEnd = (): boolean => [undefined, ')', 'or'].includes(tokens[next]?.kind);

  function one(depth: number): Expression {
    const token = tokens[next];
    if (token?.kind === 'term') return (next++, token);
    if (token?.kind === '-') return (next++, { kind: 'not', part: one(depth) });
    if (token?.kind !== '(') {
      const { kind, at } = (token?.kind === ')' ? undefined : token) ??
        tokens[next - 1] ?? { kind: ')', at: 0 };
      throw new SearchError(`The “${kind}”`, at, 'lacks something to search for beside it.');
    }
    if (depth >= DEEPEST_NESTING)
      throw new SearchError('The bracket', token.at, 'is nested too deep.');
    next++;
    const inside = either(depth + 1);
    if (tokens[next++]?.kind !== ')')
      throw new SearchError('The bracket', token.at, 'is not closed.');
    return inside;
  }

  function all(depth: number): Expression {
    const parts = [one(depth)];
    while (!isAtEnd()) {
      if (tokens[next]?.kind === 'and') next++;
      parts.push(one(depth));
    }
    return { kind: 'and', parts };
  }

  function either(depth: number): Expression {
    const first = all(depth);
    const parts = [first];
    while (tokens[next]?.kind === 'or') {
      next++;
      parts.push(all(depth));
    }
    return parts.length > 1 ? { kind: 'or', parts } : first;
  }

  if (tokens.length === 0) return { kind: 'and', parts: [] };
  const whole = either(0);
  const stray = tokens[next];
  if (stray) throw new SearchError('The bracket', stray.at, 'closes nothing.');
  return whole;
}
