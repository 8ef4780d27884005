import type { Editable } from '../../collection/edits';
import { compareText } from '../../collection/fact';
import { isRecord, textOf, valueOf } from '../../collection/fields';
import { aboutDeck, targetId } from '../../collection/target';
import type { Database } from '../../storage/database';
import { getThings } from '../../storage/things';
import { mayBeEditions, MERGED_INTO } from './plan/known-decks';

export const apartField = (deckId: string): string => `apart:${deckId}`;

const isFollowed = ({ fields }: Editable): boolean => isRecord(valueOf(fields, 'follow'));
const createdMs = ({ fields }: Editable): number => fields.get('name')?.[0]?.atMs ?? 0;
const excludes = (deck: Editable, other: Editable): boolean =>
  valueOf(deck.fields, apartField(targetId(other.about))) === true;

/** Pairs of decks that ask much the same questions, the followed or the older one first. It reads no note. */
export async function lookAlikeDecks(db: Database): Promise<[Editable, Editable][]> {
  const decks = (await getThings(db, aboutDeck(''))).filter(
    ({ fields }) => !textOf(fields, MERGED_INTO),
  );
  decks.sort(
    (a, b) =>
      Number(isFollowed(b)) - Number(isFollowed(a)) ||
      createdMs(a) - createdMs(b) ||
      compareText(a.about, b.about),
  );
  return decks.flatMap((kept, index) =>
    decks
      .slice(index + 1)
      .filter(
        (other) =>
          !isFollowed(other) &&
          !excludes(kept, other) &&
          !excludes(other, kept) &&
          mayBeEditions(kept, other),
      )
      .map((other): [Editable, Editable] => [kept, other]),
  );
}

export const hasLookAlikeDecks = async (db: Database): Promise<boolean> =>
  (await lookAlikeDecks(db)).length > 0;
