const HASHTAG = /#(?![\da-f]{3,6}\b|endif|else)\p{L}[\p{L}\d/_-]*/u;
const WHOLE_LINE = new RegExp(`^\\s*(${HASHTAG.source}(\\s+|$))+$`, 'u');
const AFTER_SENTENCE = new RegExp(`(?<=[?？.])( ${HASHTAG.source}){1,9}(?=$| \\()`, 'mu');

export const isHashtags = (line: string): boolean => WHOLE_LINE.test(line);

/** Hashtags after a question are its tags if they recur. Otherwise they may be what it asks about. */
export function withTagsApart<Card extends { question: string; tags: string[] }>(
  cards: Card[],
): Card[] {
  const found = cards.map(
    ({ question }) => AFTER_SENTENCE.exec(question)?.[0].split(' #').slice(1) ?? [],
  );
  const all = found.flat();
  if (all.length < 4 || new Set(all).size * 2 > all.length) return cards;
  return cards.map((card, at) => ({
    ...card,
    question: card.question.replace(AFTER_SENTENCE, ''),
    tags: [...new Set([...card.tags, ...(found[at] ?? [])])],
  }));
}
