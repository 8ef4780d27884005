// What the learner meant, kept in plain lists. It shares no code with the merge.
import { expect } from 'vitest';
import { learnerOn } from '../release/learner';
import { seededDice } from './dice';

const STEPS = 40;
const DAY_MS = 86_400_000;
/** The teacher never drops these. One has a typo in some editions. */
const ALWAYS = [
  'Tisch,der',
  'Katze,die',
  'Buch,das',
  'Fenster,das',
  'Blume,die',
  'Schmetterling,butterfly',
];
const SOMETIMES = [
  'Hund,der',
  'Mund,der',
  'Mond,der',
  'Haus,das',
  'Maus,die',
  'Laus,die',
  'Tatze,die',
];
const TYPO = ['Schmetterling', 'Schmetterlnig'];

/** The word that a person would say a question is, whatever its spelling or type. */
const wordOf = (question) =>
  question
    .replace(/\{\{c1::|\}\}/g, '')
    .replace(TYPO[1], TYPO[0])
    .replace(/ .*/, '');

class Model {
  /** The moments at which each word was reviewed. */
  reviews = new Map<string, number[]>();
  deleted = new Set<string>();

  add(rows) {
    for (const row of rows)
      if (!this.reviews.has(wordOf(row.split(',')[0])))
        this.reviews.set(wordOf(row.split(',')[0]), []);
  }
}

/** Each note that a list of the app shows, with the moments of the reviews that it counts. */
async function listed(app, { db }) {
  const rows = (await db.notes.toArray()).filter(({ cards }) =>
    cards.some(({ status }) => status !== 'gone'),
  );
  return rows.map((row) => ({
    word: wordOf(app.readNote(app.openNote(row.id, row.facts)).text.question),
    isTrashed: row.cards.some(({ status }) => status === 'trashed'),
    reviews: row.cards.reduce((sum, { counts }) => sum + counts.right + counts.wrong, 0),
    moments: [
      ...new Set(row.facts.filter(({ kind }) => kind === 'review').map(({ atMs }) => atMs)),
    ].sort(),
  }));
}

/** A pupil with three devices, a teacher's editions, and a check of the end against the model. */
export async function simulateMeaning(app, relay, seed: number) {
  await relay.restore();
  const [dice, model, learner] = [seededDice(seed), new Model(), learnerOn(app)];
  const devices = [0, 1, 2].map((at) =>
    app.newDevice(relay, app.testStore({ author: app.testAuthor(`device ${at}`) })),
  );
  await app.linkDevices(...devices);
  const editions = [];
  const textOf = (rows) => ['question,answer', ...rows].join('\n');
  function publish() {
    const rows = [...ALWAYS, ...SOMETIMES.filter(() => !dice.oneIn(3))];
    editions.push(dice.oneIn(3) ? rows.map((row) => row.replace(TYPO[0], TYPO[1])) : rows);
  }
  publish();

  async function sync(device) {
    expect(await device.sync()).toBeUndefined();
    await learner.afterSync(device);
  }
  const onAnyCard = (act) => async (device) => {
    const card = dice.pick([...(await app.liveCards(device)), undefined]);
    if (card)
      await act(
        device,
        card,
        wordOf(app.readNote(await app.noteOf(device, card.id)).text.question),
      );
  };
  const review = onAnyCard(async (device, card, word) => {
    const slowMs = dice.oneIn(8) ? 365 * DAY_MS : 0;
    device.clock.nowMs -= slowMs;
    model.reviews.get(word).push((await app.reviewCard(device, card.id, dice.pick([1, 3]))).atMs);
    device.clock.nowMs += slowMs;
  });
  async function importAny(device) {
    const rows = dice.pick(editions);
    await app.importFile(device, textOf(rows), { removeMissing: dice.oneIn(2) });
    model.add(rows);
  }
  async function followLatest(device) {
    const rows = editions.at(-1);
    if ((await app.getFollowedDecks(device.db)).length === 0)
      await learner.follow(device, textOf(rows));
    else await learner.check(device, textOf(rows), dice.pick(['keep', 'remove']));
    model.add(rows);
  }
  let written = 0;
  const actions = [
    ...[
      review,
      review,
      review,
      review,
      sync,
      sync,
      sync,
      importAny,
      importAny,
      followLatest,
      followLatest,
      publish,
    ],
    learner.mergeOffered,
    async function write(device) {
      await app.addCard(device, `Own${++written}`, `mine ${written}`);
      model.add([`Own${written}`]);
    },
    onAnyCard(async (device, card, word) => {
      await app.deleteNote(device, card.id.split('/')[0]);
      model.deleted.add(word);
    }),
    onAnyCard((device, card, word) => {
      const [typeId, question] = dice.pick([
        ['cloze', `{{c1::${word}}}`],
        ['both-ways', word],
        [undefined, `${word} (${dice.below(9)})`],
      ]);
      const isCloze = card.key === 'c1' && !typeId;
      return learner.edit(device, card.id, {
        ...(typeId && { typeId }),
        text: isCloze ? {} : { question },
      });
    }),
    async function exportToAnother(device) {
      if ((await app.liveCards(device)).length === 0) return;
      const { file } = await app[dice.pick(['exportCsv', 'exportPackage'])](device);
      await app.importFile(dice.pick(devices), file);
    },
  ];
  const tick = (passedMs) => {
    const nowMs = Math.max(...devices.map(({ clock }) => clock.nowMs)) + passedMs;
    for (const { clock } of devices) clock.nowMs = nowMs;
  };
  for (let step = 0; step < STEPS; step++) {
    tick(dice.pick([60_000, DAY_MS]));
    const [action, device] = [dice.pick(actions), dice.pick(devices)];
    await action(device);
  }

  // In the end the pupil syncs, merges what is offered, and gets an edition with every word.
  for (const device of [...devices, ...devices]) await sync(device);
  const [first] = devices;
  tick(DAY_MS);
  editions.push([...ALWAYS, ...SOMETIMES]);
  await learner.mergeOffered(first);
  await followLatest(first);
  await learner.mergeOffered(first);
  await learner.check(first, `${textOf(editions.at(-1))}\n`, 'keep');
  for (const device of [...devices, ...devices]) await sync(device);

  for (const device of devices) {
    const notes = await listed(app, device);
    for (const [word, moments] of model.reviews) {
      const found = notes.filter((note) => note.word === word);
      if (model.deleted.has(word)) {
        expect(found.filter(({ isTrashed }) => !isTrashed).length, `${word} doubled`).toBeLessThan(
          2,
        );
      } else {
        expect(found, word).toEqual([
          { word, isTrashed: false, reviews: moments.length, moments: moments.toSorted() },
        ]);
      }
    }
    device.db.close();
  }
}
