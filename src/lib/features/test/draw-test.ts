import type { StudyDay } from '../../collection/fact';
import { idsWithin, type Subject, type SubjectTree } from '../../collection/subjects';
import type { Database } from '../../storage/database';
import { indexKey, LIST } from '../../storage/index-keys';
import { notesUnder } from '../../storage/lists';
import { getNoteRows } from '../../storage/notes';
import type { CardWithNote } from '../../study/rounds/card-queries';
import { facesOf, type RenderRich } from '../round/round-controller';
import { offerOf } from './offers';
import type { Offer, TestKind, TestState } from './test-state';

export const MOST_QUESTIONS = 500;
const OFFERS = 60;
const NOTES_PER_READ = 100;

export interface TestSource {
  db: Database;
  tree: SubjectTree;
  subject: Subject;
  day: StudyDay;
  random(): number;
  renderRich: RenderRich;
}

export async function noteIdsIn(db: Database, subject: Subject): Promise<string[]> {
  const lists = idsWithin(subject).map((id) =>
    notesUnder(db, indexKey(LIST.alphabetical, id)).primaryKeys(),
  );
  return [...new Set((await Promise.all(lists)).flat())];
}

const shuffled = <T>(items: readonly T[], random: () => number): T[] =>
  items
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);

/** Cards at random. A note's second card, which the first gives away, comes after every first. */
async function drawCards(
  { db, subject, random }: TestSource,
  count: number,
): Promise<CardWithNote[]> {
  const subjectIds = new Set(idsWithin(subject));
  const noteIds = shuffled(await noteIdsIn(db, subject), random);
  const [firsts, others]: [CardWithNote[], CardWithNote[]] = [[], []];
  while (noteIds.length > 0 && firsts.length < count) {
    const ids = noteIds.splice(0, NOTES_PER_READ);
    const rows = await getNoteRows(db, ids);
    for (const note of ids.flatMap((id) => rows.get(id) ?? [])) {
      const cards = note.cards.filter(
        ({ status, subjectId }) => status === 'active' && subjectIds.has(subjectId),
      );
      shuffled(cards, random).forEach((card, at) =>
        (at === 0 ? firsts : others).push({ card, note }),
      );
    }
  }
  return [...firsts, ...shuffled(others, random)].slice(0, count);
}

async function offersFrom(
  { db, tree, renderRich }: TestSource,
  cards: CardWithNote[],
): Promise<Offer[]> {
  const offers = cards.map(async (found) => {
    // A card that cannot be shown offers nothing.
    const faces = await facesOf(db, tree, found, renderRich).catch(() => undefined);
    return offerOf({ ...found, faces });
  });
  return (await Promise.all(offers)).filter(({ answer }) => answer !== '');
}

export async function drawTest(
  source: TestSource,
  kind: TestKind,
  count: number,
): Promise<TestState> {
  const cards = await drawCards(source, Math.max(count, OFFERS));
  return {
    kind,
    day: source.day,
    queue: cards.slice(0, count).map(({ card }) => card.id),
    answers: [],
    offers: kind === 'choices' ? await offersFrom(source, cards.slice(0, OFFERS)) : [],
    isGoingOver: false,
  };
}
