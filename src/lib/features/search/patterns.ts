import { searchForm } from '../../collection/fold';
import { SearchError } from './parse';

export type TextTest = (folded: string) => boolean;

const ESCAPED = /\\([\\"*_():-])/g;
export const quoted = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** The source of a regular expression for text in which `*` is any signs and `_` any one. */
function globSource(glob: string): string {
  return searchForm(glob).replace(/\\([\\"*_():-])|\*+|[^]/gu, (sign, escaped?: string) => {
    if (escaped) return quoted(escaped);
    return sign.startsWith('*') ? '.*' : sign === '_' ? '.' : quoted(sign);
  });
}

function testOf(source: string): TextTest {
  const pattern = new RegExp(source, 'u');
  return (text) => pattern.test(text);
}

export function holds(glob: string): TextTest {
  const bare = glob.replace(/^\*+|(?<!\\)\*+$/g, '');
  if (/[*_]/.test(bare.replace(ESCAPED, ''))) return testOf(globSource(bare));
  const words = searchForm(bare.replace(ESCAPED, '$1'));
  return (text) => text.includes(words);
}

export const isWhole = (glob: string): TextTest => testOf(`^${globSource(glob)}$`);

/** A subject or a tag, or one under it. */
export const isWithin = (glob: string): TextTest => testOf(`^${globSource(glob)}(?:$|::)`);

export const holdsWord = (glob: string): TextTest =>
  testOf(`(?<![\\p{L}\\p{N}])${globSource(glob)}(?![\\p{L}\\p{N}])`);

export function matches(source: string, at: number): TextTest {
  try {
    // The text that is searched has no accents, so the letters of the pattern must have none.
    const pattern = new RegExp(source.replace(/[^\p{ASCII}]+/gu, searchForm), 'im');
    return (text) => pattern.test(text);
  } catch {
    throw new SearchError('The regular expression', at, 'cannot be read.');
  }
}
