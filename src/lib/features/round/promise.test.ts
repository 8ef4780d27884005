import { expect, test } from 'vitest';
import { addCard, testStore } from '../../../../tests/support/store';
import { dayStartMs, MINUTE_MS, studyDay } from '../../collection/study-day';
import { idsWithin } from '../../collection/subjects';
import { richFaces } from '../../content/faces';
import { rederiveStale } from '../../storage/rederive';
import { changeSettings, editThing } from '../../storage/settings';
import { getSubjectTree } from '../../storage/things';
import { repeatableRandom } from '../../study/planning/forecast';
import { cardsIn, planDay, workIn } from '../../study/rounds/day';
import { changeCards } from '../edit/change-cards';
import { readOverview } from '../planning/exam-cards';
import { allowMore } from './more-today';
import { RoundController } from './round-controller';

const SEEDS = Number(process.env.OFFHAND_SEEDS ?? 6);
const DAYS = 12;
const PATHS = ['A', 'A::Verbs', 'A::Verbs::Odd', 'A::Nouns', 'B', 'B::Week 1', 'B::Week 2', 'C'];

function diceOf(seed) {
  const random = repeatableRandom(seed * 7919);
  const below = (count) => Math.floor(random() * count);
  return { random, below, pick: (all) => all[below(all.length)], chance: (of) => random() < of };
}

async function addNotes(store, dice, subjects, count) {
  for (let note = 0; note < count; note++) {
    const [question, typeId] = dice.pick([
      ['plain', 'basic'],
      ['plain', 'basic'],
      ['pair', 'both-ways'],
      ['{{c1::a}} {{c2::b}} {{c3::c}}', 'cloze'],
    ]);
    await addCard(store, question, 'answer', { typeId, subject: dice.pick(subjects) });
  }
}

async function changeAnOption(store, dice) {
  const subject = dice.pick([...(await getSubjectTree(store.db)).byKey.values()]);
  const values = dice.pick([
    { newPerDay: dice.pick([0, 1, 3, null]) },
    { reviewsPerDay: dice.pick([0, 1, 3, null]) },
    { targetRecall: dice.pick([0.8, 0.97]) },
    { newOrder: 'shuffled' },
    { direction: dice.pick(['written', 'reversed', 'both']) },
    { siblingsTogether: dice.chance(0.7) },
    { paused: dice.chance(0.5) },
    { examDay: studyDay(store.clock.nowMs) + dice.below(12) },
  ]);
  await editThing(store, subject.stored[0].about, values);
  await rederiveStale(store);
}

/** Plays a round out, or stops early. Each `left` must be the number of cards that then come. */
async function playRound(store, controller, dice, mostAnswers) {
  const left = async () => {
    const { learning, due, new: fresh } = controller.round.left(await controller.context());
    return learning + due + fresh;
  };
  const turns = [];
  let shown = await controller.pick({});
  while (shown && turns.length < mostAnswers) {
    const turn = { card: shown.card, noteId: shown.note.id, left: await left() };
    if (dice.chance(0.7)) controller.lookAhead();
    store.clock.nowMs += dice.pick([2000, 20_000, 2 * MINUTE_MS]);
    const isFirstSight = !turns.some(({ card }) => card.id === shown.card.id);
    const grade = dice.pick([1, 2, 3, 3, 3, 4, 4, isFirstSight ? 'skip' : 3]);
    const saved = await controller.save({ card: shown, grade });
    if (dice.chance(0.1)) {
      shown = await controller.undo(saved);
      expect(await left()).toBe(turn.left);
    } else {
      turns.push(turn);
      shown = await controller.pick({});
    }
  }
  if (shown) return undefined;
  const stillToCome = turns.map((_, at) => new Set(turns.slice(at).map(({ card }) => card.id)));
  expect(turns.map((turn) => turn.left)).toEqual(stillToCome.map(({ size }) => size));
  expect(await left()).toBe(0);
  return [...new Map(turns.toReversed().map((turn) => [turn.card.id, turn])).values()];
}

test.each(Array.from({ length: SEEDS }, (_, seed) => seed + 1))(
  'every count that was shown equals what then came: seed %i',
  async (seed) => {
    const dice = diceOf(seed);
    const store = testStore();
    const subjects = PATHS.filter((_, at) => at === seed % PATHS.length || dice.chance(0.6));
    await addNotes(store, dice, subjects, 24);
    await changeSettings(store, { newPerDay: 2 + dice.below(6), reviewsPerDay: 1 + dice.below(8) });
    for (let option = 0; option < 4; option++) await changeAnOption(store, dice);
    const controller = new RoundController({
      store,
      choice: { mode: 'due', selected: [] },
      random: dice.random,
      renderRich: async (card) => richFaces(card),
    });
    const overviewNow = () => readOverview(store.db, store.clock.nowMs);
    let [promised, answered] = [undefined, 0];

    for (let day = 0; day < DAYS; day++) {
      if (promised) expect(workIn(planDay(await overviewNow()))).toEqual(promised);
      if (dice.chance(0.3)) await changeAnOption(store, dice);
      if (dice.chance(0.2)) await addNotes(store, dice, subjects, 2);
      if (dice.chance(0.5)) {
        const ids = (await store.db.notes.toArray()).flatMap(({ cards }) =>
          cards.map(({ id }) => id),
        );
        await changeCards(store, [dice.pick(ids), dice.pick(ids)], {
          kind: 'bury',
          day: studyDay(store.clock.nowMs),
        });
      }

      for (const isNarrowed of [dice.chance(0.5), dice.chance(0.2)]) {
        const subject = dice.pick([...(await overviewNow()).tree.byKey.values()]);
        controller.choose({ mode: 'due', selected: isNarrowed ? [subject.stored[0].id] : [] });
        const context = await controller.context();
        if (dice.chance(0.3)) await allowMore(store, context, dice.pick(['new', 'due']), 2);
        // The lists and the badge read the collection afresh, apart from the round.
        const listed = planDay(await overviewNow());
        const came = await playRound(store, controller, dice, dice.chance(0.2) ? 4 : 1000);
        if (!came) continue;
        answered += came.length;

        const after = planDay(await overviewNow());
        for (const [id, share] of listed) {
          const own = came.filter(({ card }) => card.subjectId === id);
          const isStudied = !context.subjectIds || idsWithin(subject).includes(id);
          expect(own.length + cardsIn(workIn(after, [id]))).toBe(cardsIn(share));
          expect(own.length).toBe(isStudied ? cardsIn(share) : 0);
          const begun = own.filter(({ card }) => card.schedule.kind !== 'learning');
          if (!share.siblingsTogether) {
            expect(new Set(begun.map(({ noteId }) => noteId)).size).toBe(begun.length);
          }
        }
      }

      const overview = await overviewNow();
      const gap = dice.chance(0.8) ? 1 : 5;
      promised = gap === 1 ? workIn(planDay(overview, overview.today.day + 1)) : undefined;
      store.clock.nowMs = dayStartMs(overview.today.day + gap) + 60 * MINUTE_MS;
    }
    expect(answered).toBeGreaterThan(0);
  },
  60_000,
);
