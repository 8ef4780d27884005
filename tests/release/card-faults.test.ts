import { expect } from 'vitest';
import { DAY_MS } from '../../src/lib/collection/study-day';
import { ankiPackage, CREATED_SECONDS } from '../support/anki-package';
import { learnerOn } from './learner';
import { mended } from './products';

const list = (...rows) => ['question,answer', ...rows].join('\n');
const NOUNS = ['Tisch,der', 'Katze,die', 'Buch,das', 'Hund,der'];
const words = (count) => Array.from({ length: count }, (_, at) => `word ${at},meaning ${at}`);

mended('look-alike words that one edition held side by side stay two cards', async (app) => {
  const [store, { review, find }] = [app.testStore(), learnerOn(app)];
  await app.importFile(store, list(...NOUNS));
  await app.importFile(store, list(...NOUNS, 'Mund,der'));
  await review(store, 'Mund');
  await app.importFile(store, list(...NOUNS));
  expect([
    (await find(store, 'Hund')).counts.right,
    (await find(store, 'Mund'))?.counts.right,
  ]).toEqual([0, 1]);
});

mended('a look-alike that an author drops comes back with its own history', async (app) => {
  const [store, { review, find, follow, check }] = [app.testStore(), learnerOn(app)];
  await follow(store, list(...NOUNS, 'gray,grau'));
  await check(store, list(...NOUNS, 'grey,grau', 'gray,grau', 'Mund,der'));
  for (const word of ['Mund', 'grey']) await review(store, word);
  await check(store, list(...NOUNS, 'gray,grau'));
  await check(store, list(...NOUNS, 'grey,grau', 'gray,grau', 'Mund,der'));
  const rights = ['Hund', 'Mund', 'gray', 'grey'].map(
    async (word) => (await find(store, word)).counts.right,
  );
  expect(await Promise.all(rights)).toEqual([0, 1, 0, 1]);
});

mended('an equal short answer is no proof of a typo', async (app) => {
  const [store, { review, find }] = [app.testStore(), learnerOn(app)];
  await app.importFile(store, list(...NOUNS));
  await review(store, 'Hund');
  await app.importFile(store, list(...NOUNS).replace('Hund', 'Mund'));
  expect([
    (await find(store, 'Hund'))?.counts.right,
    (await find(store, 'Mund')).counts.right,
  ]).toEqual([1, 0]);
});

mended('one review on a slow clock takes the day of the one before it', async (app) => {
  const store = app.testStore();
  const id = await app.addCard(store, 'Peru');
  for (const days of [0, 0, 3, 14, 50, 170]) {
    store.clock.nowMs += days * DAY_MS + 1000;
    await app.reviewCard(store, id, 3);
  }
  const before = (await app.cardOf(store, id)).schedule;
  store.clock.nowMs -= 365 * DAY_MS;
  await app.reviewCard(store, id, 3);
  const after = (await app.cardOf(store, id)).schedule;
  expect(after.memory.stability).toBeGreaterThanOrEqual(before.memory.stability);
  expect(after.lastDay).toBe(before.lastDay);
});

mended(
  'a card made a cloze on one device and reworded on another stays in view, as a conflict',
  async (app) => {
    const [one, other, { exchange, edit }] = [app.testStore(), app.testStore(), learnerOn(app)];
    const id = await app.addCard(one, 'The capital of Peru', 'Lima');
    await exchange(one, other);
    await edit(one, id, {
      typeId: 'cloze',
      text: { question: 'The capital of Peru is {{c1::Lima}}' },
    });
    other.clock.nowMs += 5000;
    await edit(other, id, { text: { question: 'Peru’s capital' } });
    await exchange(one, other);
    expect(await app.liveCards(one)).toMatchObject([{ question: 'Peru’s capital' }]);
    expect(app.conflictsOf(await app.noteOf(one, id))).toHaveLength(1);
  },
);

mended('decks that are editions of each other are merged, with both histories', async (app) => {
  const [laptop, phone, learner] = [app.testStore(), app.testStore(), learnerOn(app)];
  await app.importFile(laptop, list(...words(19)));
  for (const store of [laptop, phone]) {
    await app.importFile(store, list(...words(20)));
    await learner.review(store, 'word 3');
  }
  await learner.exchange(laptop, phone);
  await learner.mergeOffered(phone);
  await learner.exchange(laptop, phone);
  await app.importFile(laptop, list(...words(21)));
  expect(await app.liveCards(laptop)).toHaveLength(21);
  expect((await learner.find(laptop, 'word 3')).counts.right).toBe(2);
});

for (const format of ['exportPackage', 'exportCsv']) {
  mended(
    `${format}, an import on a second device and a sync leave each card and review once`,
    async (app) => {
      const [laptop, phone, { exchange, review }] = [
        app.testStore(),
        app.testStore(),
        learnerOn(app),
      ];
      await app.importFile(laptop, await ankiPackage({ notes: [{ fields: ['Peru', 'Lima'] }] }));
      await review(laptop, 'Peru');
      phone.clock.nowMs += DAY_MS;
      await app.importFile(phone, (await app[format](laptop)).file);
      await review(phone, 'Peru');
      await exchange(laptop, phone);
      for (const store of [laptop, phone]) {
        expect(await app.liveCards(store)).toMatchObject([
          { answer: 'Lima', subject: 'Made', counts: { right: 2 } },
        ]);
      }
    },
  );
}

mended('cards that the learner keeps stay, on other devices and in later editions', async (app) => {
  const [one, other, { follow, check, exchange }] = [
    app.testStore(),
    app.testStore(),
    learnerOn(app),
  ];
  await follow(one, list(...words(14)));
  await check(one, list(...words(4)), 'keep');
  await exchange(one, other);
  await check(other, list(...words(4), ...words(30).slice(14)), 'remove');
  expect(await app.liveCards(other)).toHaveLength(30);
});

mended('editions between which a field and a card type were renamed are one type', async (app) => {
  const [one, other, { exchange, review, edit, find }] = [
    app.testStore(),
    app.testStore(),
    learnerOn(app),
  ];
  const edition = (back, template) => ({
    format: 'anki-package',
    noteTypes: [
      {
        ...{ id: 'anki-1', name: 'Words', kind: 'standard', css: '', mediaNames: [] },
        fields: ['Front', back].map((name) => ({ key: name, name, rtl: false })),
        templates: [{ key: template, name: template, front: '{{Front}}', back: `{{${back}}}` }],
      },
    ],
    notes: [
      {
        ...{ guid: 'a', typeId: 'anki-1', format: 'html', tags: [], mediaNames: [] },
        text: { Front: 'cat', [back]: 'gato' },
        cards: [{ key: template, subject: [] }],
      },
    ],
  });
  await app.importDeck(one, edition('Back', 'Card 1'));
  for (let count = 0; count < 3; count++) await review(one, 'cat');
  await edit(one, (await find(one, 'cat')).id, { text: { Back: 'el gato' } });
  other.clock.nowMs += DAY_MS;
  await app.importDeck(other, edition('Spanish', 'Recall'));
  await review(other, 'cat');
  await exchange(one, other);
  expect(await app.liveCards(one)).toMatchObject([{ answer: 'el gato', counts: { right: 4 } }]);
});

mended('a save keeps the deletion of the reverse card', async (app) => {
  const [store, { edit, questions }] = [app.testStore(), learnerOn(app)];
  const id = await app.addCard(store, 'hosue', 'casa', { typeId: 'both-ways' });
  await app.changeCards(store, [id.replace(/f$/, 'r')], { kind: 'delete' });
  await edit(store, id, { text: { question: 'house' } });
  expect(await questions(store)).toEqual(['house']);
});

mended(
  'Browse keeps the order in which cards were written, after a check of the collection',
  async (app) => {
    const store = app.testStore();
    const ids = [];
    for (let at = 0; at < 12; at++) ids.push(await app.addCard(store, `Question ${at}`));
    await app.rebuild(store);
    expect(await new app.CardSearch(store.db).cardIds({ text: '' })).toEqual(ids);
  },
);

mended(
  'cards that a new phone writes in General stay there, though General was renamed',
  async (app) => {
    const [laptop, phone, { exchange, find }] = [app.testStore(), app.testStore(), learnerOn(app)];
    await app.addCard(laptop, 'Cell', 'x', { subject: 'General' });
    await app.placeSubject(laptop, (await find(laptop, 'Cell')).subjectId, { name: 'Biology' });
    phone.clock.nowMs += DAY_MS;
    await app.addCard(phone, 'Peru', 'x', { subject: 'General' });
    await exchange(laptop, phone);
    expect((await app.liveCards(laptop)).map(({ subject }) => subject)).toEqual([
      'Biology',
      'General',
    ]);
  },
);

const dayMs = (day) => CREATED_SECONDS * 1000 + day * DAY_MS + DAY_MS / 3;

async function stabilityFrom(app, log) {
  const store = app.testStore();
  const cards = [{ type: 2, queue: 2, due: 900, ivl: 30, factor: 2500, log }];
  await app.importFile(store, await ankiPackage({ notes: [{ fields: ['Peru', 'Lima'], cards }] }));
  const [{ schedule, counts }] = await app.liveCards(store);
  expect([counts.right, schedule.dueDay]).toEqual([log.length, Math.floor(dayMs(900) / DAY_MS)]);
  return schedule.memory.stability;
}

mended('a log that begins with a review starts from that review’s interval', async (app) => {
  expect(await stabilityFrom(app, [{ id: dayMs(10), ease: 3, ivl: 365 }])).toBe(365);
});

mended('a learning step after reviews starts afresh', async (app) => {
  const log = [0, 3, 20, 80].map((day) => ({ id: dayMs(day), ease: 3, type: day === 0 ? 0 : 1 }));
  expect(await stabilityFrom(app, [...log, { id: dayMs(300), ease: 3, type: 0 }])).toBeLessThan(5);
});

mended('changes that two devices make to different templates both hold', async (app) => {
  const [one, other, { exchange }] = [app.testStore(), app.testStore(), learnerOn(app)];
  async function write(store, fronts) {
    const templates = fronts.map((front, at) => ({
      key: `t${at}`,
      name: `t${at}`,
      front,
      back: '',
    }));
    store.clock.nowMs += 1000;
    await store.write(
      app.ownEdits(store.author, await app.getThing(store.db, 'type:x'), { templates }),
    );
  }
  await write(one, ['a', 'b']);
  await exchange(one, other);
  await write(one, ['A', 'b']);
  await write(other, ['a', 'B']);
  await exchange(one, other);
  const { templates } = (await app.getNoteTypes(one.db, ['x'])).get('x');
  expect(templates.map(({ front }) => front)).toEqual(['A', 'B']);
});
