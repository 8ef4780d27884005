import { isLive, type Card } from '../card';
import { buriedOn } from '../totals';
import type { CardWithNote, CardQueries } from './card-queries';
import { activeCards, totalsIn } from './overview';
import { isBuried, isInRound, type Left, type Round, type RoundContext } from './round';

/** The first card is found from this many of each subject, so that a large one opens at once. */
const FIRST_DRAW = 200;

/** A card to come, known as the nth of its note's cards in the round. The next is at the end. */
interface Place {
  noteId: string;
  nth: number;
}

/** Every card, over and over: in order with no subject selected, and shuffled with some. */
export class AllRound implements Round {
  #queries: CardQueries;
  #random: () => number;
  #last: CardWithNote | undefined;
  #passed = new Set<string>();
  #shuffled: Place[] | undefined;

  constructor(queries: CardQueries, random: () => number) {
    this.#queries = queries;
    this.#random = random;
  }

  async peek(context: RoundContext, current?: CardWithNote): Promise<CardWithNote | undefined> {
    const { subjectIds } = context;
    const previous = current ?? this.#last;
    if (!subjectIds) {
      return (await this.#following(context, previous)) ?? this.#following(context, undefined);
    }
    if (!previous) {
      const some = this.#shuffle(await this.#queries.noteIds(subjectIds, FIRST_DRAW));
      const first = await this.#firstOf(context, some, () => true);
      if (first) return first;
    }

    const isOther = (card: Card): boolean => card.id !== previous?.card.id;
    this.#shuffled ??= this.#shuffle(await this.#queries.noteIds(subjectIds));
    const isUnseen = (card: Card): boolean => isOther(card) && !this.#passed.has(card.id);
    const unseen = await this.#firstOf(context, this.#shuffled, isUnseen);
    if (unseen || current) return unseen;

    this.#passed = new Set();
    this.#shuffled = undefined;
    const again = this.#shuffle(await this.#queries.noteIds(subjectIds));
    return (
      (await this.#firstOf(context, [...again], isOther)) ??
      this.#firstOf(context, again, () => true)
    );
  }

  isStillNext(_context: RoundContext, card: Card): boolean {
    // A sibling that was read ahead is out of date, because it shares the reviewed note's row.
    return !this.#last?.note.cards.some(({ id }) => id === card.id);
  }

  record(reviewed: CardWithNote): () => void {
    const { id } = reviewed.card;
    const last = this.#last;
    if (this.#passed.has(id)) this.#passed = new Set();
    this.#passed.add(id);
    this.#last = reviewed;
    return () => {
      this.#last = last;
      this.#passed.delete(id);
      this.#shuffled = undefined;
    };
  }

  left({ overview, subjectIds }: RoundContext): Left {
    const totals = totalsIn(overview, subjectIds);
    const total = activeCards(totals) - buriedOn(totals, overview.today.day);
    return { mode: 'all', passed: total > 0 ? this.#passed.size % total : 0, total };
  }

  async #following(
    context: RoundContext,
    previous: CardWithNote | undefined,
  ): Promise<CardWithNote | undefined> {
    const next = await this.#queries.following(previous);
    return next && isBuried(context, next.card) ? this.#following(context, next) : next;
  }

  /** Drops from the end of `places` those that have no card to give. */
  async #firstOf(
    context: RoundContext,
    places: Place[],
    accept: (card: Card) => boolean,
  ): Promise<CardWithNote | undefined> {
    for (let place = places.at(-1); place; place = places.at(-1)) {
      const cards = (await this.#queries.cardsOfNote(place.noteId)).filter(
        ({ card }) => isLive(card) && context.subjectIds?.includes(card.subjectId),
      );
      const found = cards[place.nth];
      if (found && isInRound(context, found.card) && accept(found.card)) return found;
      if (places.at(-1) === place) places.pop();
    }
    return undefined;
  }

  #shuffle(noteIds: string[]): Place[] {
    const seen = new Map<string, number>();
    const places: Place[] = [];
    for (const noteId of noteIds) {
      const place = { noteId, nth: seen.get(noteId) ?? 0 };
      seen.set(noteId, place.nth + 1);
      const at = Math.floor(this.#random() * (places.length + 1));
      places.push(places[at] ?? place);
      places[at] = place;
    }
    return places;
  }
}
