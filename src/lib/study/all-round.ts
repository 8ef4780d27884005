import { isLive, type Card } from './card';
import { isInScene, type Left, type Round, type Scene } from './round';
import type { Accept, Drawn, Shelf } from './shelf';
import { activeCards, totalsIn } from './workload';

/** The first card is drawn from this many of each subject, so that a large one opens at once. */
const FIRST_DRAW = 200;

/** A card to come, known as the nth of its note's cards in the round. The next is at the end. */
interface Place {
  noteId: string;
  nth: number;
}

/** Every card, over and over: in order with no subject selected, and shuffled with some. */
export class AllRound implements Round {
  #shelf: Shelf;
  #random: () => number;
  #last: Drawn | undefined;
  #passed = new Set<string>();
  #shuffled: Place[] | undefined;

  constructor(shelf: Shelf, random: () => number) {
    this.#shelf = shelf;
    this.#random = random;
  }

  async peek(scene: Scene, current?: Drawn): Promise<Drawn | undefined> {
    const { subjectIds } = scene;
    const previous = current ?? this.#last;
    if (!subjectIds) {
      return (await this.#shelf.following(previous)) ?? this.#shelf.following(undefined);
    }
    if (!previous) {
      const some = this.#shuffle(await this.#shelf.noteIds(subjectIds, FIRST_DRAW));
      const first = await this.#firstOf(scene, some, () => true);
      if (first) return first;
    }

    const isOther = (card: Card): boolean => card.id !== previous?.card.id;
    this.#shuffled ??= this.#shuffle(await this.#shelf.noteIds(subjectIds));
    const isUnseen = (card: Card): boolean => isOther(card) && !this.#passed.has(card.id);
    const unseen = await this.#firstOf(scene, this.#shuffled, isUnseen);
    if (unseen || current) return unseen;

    this.#passed = new Set();
    this.#shuffled = undefined;
    const again = this.#shuffle(await this.#shelf.noteIds(subjectIds));
    return (
      (await this.#firstOf(scene, [...again], isOther)) ?? this.#firstOf(scene, again, () => true)
    );
  }

  isStillNext(_scene: Scene, card: Card): boolean {
    // What was read of a sibling before the review no longer has all of its note's facts.
    return !this.#last?.note.cards.some(({ id }) => id === card.id);
  }

  record(reviewed: Drawn): () => void {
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

  left({ overview, subjectIds }: Scene): Left {
    const total = activeCards(totalsIn(overview, subjectIds));
    return { mode: 'all', passed: total > 0 ? this.#passed.size % total : 0, total };
  }

  /** Drops from the end of `places` those that have no card to give. */
  async #firstOf(scene: Scene, places: Place[], accept: Accept): Promise<Drawn | undefined> {
    for (let place = places.at(-1); place; place = places.at(-1)) {
      const cards = (await this.#shelf.cardsOfNote(place.noteId)).filter(
        ({ card }) => isLive(card) && scene.subjectIds?.includes(card.subjectId),
      );
      const drawn = cards[place.nth];
      if (drawn && isInScene(scene, drawn.card) && accept(drawn.card)) return drawn;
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
