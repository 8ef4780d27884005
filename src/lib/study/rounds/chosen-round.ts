import type { Grade } from '../../collection/fact';
import type { Card } from '../card';
import type { CardQueries, CardWithNote } from './card-queries';
import { isInRound, type Left, type Round, type RoundContext } from './round';

/** How many other cards come before a wrong one returns. */
const GAP = 5;

/** Cards that the learner picked, due or not, until each has been right or skipped. */
export class ChosenRound implements Round {
  cardIds: readonly string[];
  #queries: CardQueries;

  constructor(queries: CardQueries, cardIds: readonly string[]) {
    this.#queries = queries;
    this.cardIds = cardIds;
  }

  async peek(context: RoundContext, current?: CardWithNote): Promise<CardWithNote | undefined> {
    for (;;) {
      const id = this.cardIds.find((one) => one !== current?.card.id);
      if (id === undefined) return undefined;
      const found = await this.#queries.card(id);
      // A sibling shares the current card's row, which is about to change.
      if (found && found.note.id === current?.note.id) return undefined;
      if (found?.card.id === id && isInRound(context, found.card)) return found;
      this.cardIds = this.cardIds.filter((one) => one !== id);
    }
  }

  isStillNext(_context: RoundContext, { id }: Card): boolean {
    return this.cardIds.includes(id);
  }

  record({ card }: CardWithNote, grade: Grade): () => void {
    const before = this.cardIds;
    const others = before.filter((id) => id !== card.id);
    if (grade === 1) others.splice(GAP, 0, card.id);
    this.cardIds = others;
    return () => (this.cardIds = before);
  }

  left(): Left {
    return { mode: 'chosen', cards: this.cardIds.length };
  }
}
