import { ownEdit } from '../../collection/edits';
import type { Author, Fact, Review } from '../../collection/fact';
import { valueOf } from '../../collection/fields';
import { historyOf, reviewsOf } from '../../collection/history';
import type { CardFacts } from '../../collection/note';

/**
 * A card's field, followed by a review's id. It names the review and not the wording, so a wording
 * that is marked Right again is learned again.
 */
const FORGOTTEN = 'forgotten:';

function teachingReviews({ facts, fields }: CardFacts): Review[] {
  return reviewsOf(historyOf(facts)).filter(
    ({ id, accepted }) => typeof accepted === 'string' && valueOf(fields, FORGOTTEN + id) !== true,
  );
}

/** The wordings that the learner has taught the check for this card, oldest first. */
export function acceptedWordings(card: CardFacts): string[] {
  return [...new Set(teachingReviews(card).flatMap(({ accepted }) => accepted ?? []))];
}

/** The facts to write so that `wording` no longer matches. The card's reviews stay as they are. */
export function forgetWording(author: Author, card: CardFacts, wording: string): Fact[] {
  return teachingReviews(card)
    .filter(({ accepted }) => accepted === wording)
    .map(({ id }) => ownEdit(author, card, FORGOTTEN + id, true));
}
