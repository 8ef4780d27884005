const HASHTAG = /#(?![\da-f]{3,6}\b|endif|else)\p{L}[\p{L}\d/_-]*/u;
const WHOLE_LINE = new RegExp(`^\\s*(${HASHTAG.source}(\\s+|$))+$`, 'u');
const AFTER_SENTENCE = new RegExp(`(?<=[?？.])( ${HASHTAG.source}){1,9}(?=$| \\()`, 'mu');
const POINTS_AT_ONE = /\b(this|these|following)\b[^\n]{0,40}[?.] #\S+$/;

/** On a site, each links to the page of its tag. */
export const withoutTagLinks = (line: string): string =>
  line.replace(/\[(#[^\s\]]{1,60})\]\([^\s)]{1,200}\)/g, '$1');

/** Below a colon they are what was announced, and a link right below a sentence is part of it. */
export const isHashtags = (line: string, above = ''): boolean =>
  !above.endsWith(':') && WHOLE_LINE.test(above === '' ? withoutTagLinks(line) : line);

/** Hashtags after a question are its tags if they recur. Otherwise they may be what it asks about. */
export function withTagsApart<Card extends { question: string; tags: string[] }>(
  cards: Card[],
): Card[] {
  const found = cards.map(
    ({ question }) => AFTER_SENTENCE.exec(question)?.[0].split(' #').slice(1) ?? [],
  );
  const all = found.flat();
  const areAsked = cards.some(
    ({ question }, at) => found[at]?.length && POINTS_AT_ONE.test(question),
  );
  if (areAsked || all.length < 4 || new Set(all).size * 4 > all.length) return cards;
  return cards.map((card, at) => ({
    ...card,
    question: card.question.replace(AFTER_SENTENCE, ''),
    tags: [...new Set([...card.tags, ...(found[at] ?? [])])],
  }));
}
