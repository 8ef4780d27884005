import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importDeck, importFile, liveCards } from '../../../../tests/support/decks';
import {
  allFacts,
  NOON_MS,
  noteOf,
  reviewCard,
  snapshot,
  testStore,
} from '../../../../tests/support/store';
import { ownEdits } from '../../collection/edits';
import { conflictsOf, openCard } from '../../collection/note';
import { DAY_MS, studyDay } from '../../collection/study-day';
import { deletion } from '../../collection/trash';
import { DeckError } from '../../formats/deck';
import { readTextDeck } from '../../formats/text/read-text';
import { getMedia, mediaHashes } from '../../storage/media';
import { getSubjectTree } from '../../storage/things';
import { changeCards } from '../edit/change-cards';
import { applyImport } from './import-deck';
import { planImport } from './import-plan';

const PETS = 'cat,gato\ndog,perro\nhorse,caballo\nbird,pájaro';
const WHOLE = { deckId: 'followed', removeMissing: true };

const sides = async (store) =>
  (await liveCards(store)).map((card) => `${card.question},${card.answer}`);
const find = async (store, question) =>
  (await liveCards(store)).find((card) => card.question === question);

async function edit(store, card, values) {
  await store.write(ownEdits(store.author, await noteOf(store, card.id), values));
}

async function exchange(one, other) {
  await one.write(await allFacts(other));
  await other.write(await allFacts(one));
}

describe('a table', () => {
  test('gives its cards in order, under its name, with no fact for a default', async () => {
    const store = testStore();
    expect((await importFile(store, PETS, { name: 'Pets' })).added.count).toBe(4);
    expect(await sides(store)).toEqual(PETS.split('\n'));
    const cat = await find(store, 'cat');
    expect(cat.subject).toBe('Pets');
    expect([...(await noteOf(store, cat.id)).fields.keys()].sort()).toEqual([
      'origin',
      'text:answer',
      'text:question',
    ]);
  });

  test('adds nothing when imported again, renamed, reordered or saved in another way', async () => {
    const store = testStore();
    const rows = [...PETS.split('\n'), 'cat,minino', 'dog,perro'];
    await importFile(store, rows.join('\n'));
    const before = await snapshot(store);
    const again = `\ufeffFront;Back\r\n${rows.reverse().join('\r\n').replaceAll(',', ';')}`;
    expect(await importFile(store, again, { name: 'Other' })).toMatchObject({
      added: { count: 0 },
      unchanged: 6,
    });
    expect(await snapshot(store)).toEqual(before);
  });

  test('makes the same facts on two devices', async () => {
    const [laptop, phone] = [testStore(), testStore()];
    await importFile(laptop, PETS);
    await importFile(phone, PETS);
    expect(await allFacts(phone)).toEqual(await allFacts(laptop));
  });

  test('is added as new if it shares few questions, or if the learner says so', async () => {
    const store = testStore();
    await importFile(store, PETS);
    await importFile(store, 'cat,chat\nsun,soleil\nmoon,lune');
    await importFile(store, PETS, { deckId: 'copy' });
    expect((await sides(store)).filter((card) => card.startsWith('cat'))).toEqual([
      'cat,gato',
      'cat,chat',
      'cat,gato',
    ]);
  });

  test('is an edition of a much longer or shorter one only if it lies almost wholly in it', async () => {
    const words = (from, to) =>
      Array.from({ length: to - from }, (_, at) => `q${from + at},a`).join('\n');
    const store = testStore();
    await importFile(store, words(0, 5));
    expect((await importFile(store, words(0, 40))).added.count).toBe(35);
    expect((await importFile(store, words(10, 14))).added.count).toBe(0);
    expect((await importFile(store, words(37, 42))).added.count).toBe(5);
  });

  test('merges with the same cards when a sync brings them during the import', async () => {
    const [laptop, phone] = [testStore(), testStore()];
    await importFile(laptop, 'cat,gato\ndog,perro', WHOLE);
    await reviewCard(laptop, (await find(laptop, 'cat')).id, 3);
    const plan = await planImport(phone, readTextDeck(Buffer.from(PETS)).deck, WHOLE.deckId);
    await phone.write(await allFacts(laptop));
    await applyImport(phone, plan, { name: 'Deck' });
    expect(await sides(phone)).toEqual(PETS.split('\n'));
    expect((await find(phone, 'cat')).counts.right).toBe(1);
    expect(await phone.db.totals.toArray()).toMatchObject([{ cards: 4 }]);
  });

  test('says so when the device’s storage fills up', async () => {
    const full = {
      ...testStore(),
      write: () => Promise.reject(new DOMException('', 'QuotaExceededError')),
    };
    expect(await importFile(full, PETS)).toMatchObject({ stopped: 'full', added: { count: 0 } });
  });

  test('keeps what it wrote when cancelled, and is completed by running it again', async () => {
    const store = testStore();
    const text = Array.from({ length: 1010 }, (_, at) => `q${at},a${at}`).join('\n');
    const controller = new AbortController();
    const context = {
      signal: controller.signal,
      progress: ({ done }) => done > 0 && controller.abort(),
    };
    expect(await importFile(store, text, {}, context)).toMatchObject({
      stopped: 'cancelled',
      added: { count: 1000 },
    });
    expect(await importFile(store, text)).toMatchObject({ added: { count: 10 }, unchanged: 1000 });
  });
});

describe('a newer edition', () => {
  test('keeps progress and a correction, and brings the author’s other changes', async () => {
    const store = testStore();
    await importFile(store, PETS);
    await reviewCard(store, (await find(store, 'dog')).id, 3);
    await edit(store, await find(store, 'cat'), { 'text:answer': 'el gato' });
    const result = await importFile(store, 'cat,gata\ndog,can\nhorse,caballo\nfish,pez');
    expect(result).toMatchObject({
      added: { count: 1 },
      updated: { count: 2 },
      unchanged: 1,
      keptOwn: 1,
    });
    expect(await sides(store)).toEqual([
      'cat,el gato',
      'dog,can',
      'horse,caballo',
      'bird,pájaro',
      'fish,pez',
    ]);
    expect((await find(store, 'dog')).counts.right).toBe(1);
    const [conflict] = conflictsOf(await noteOf(store, (await find(store, 'cat')).id));
    expect(conflict.others[0].value).toBe('gata');
  });

  test('keeps moves, suspensions, deletions and renamed subjects', async () => {
    const store = testStore();
    const table = (rows) => `question,answer,subject\n${rows}`;
    await importFile(store, table('a,1,Old\nb,2,Old\nc,3,Old\nd,4,Other'));
    const [a, b, , d] = await liveCards(store);
    const old = (await getSubjectTree(store.db)).byId.get(a.subjectId).stored[0];
    await store.write([
      ...ownEdits(store.author, old, { name: 'Mine' }),
      ...ownEdits(store.author, openCard(await noteOf(store, a.id), 'f'), {
        subject: d.subjectId,
        suspended: true,
      }),
      ...deletion(store.author, await noteOf(store, b.id)),
    ]);
    const result = await importFile(
      store,
      table('a,1,Old\nb,22,Old\nc,3,Old\nd,4,Other\ne,5,Old\nf,6,Old::Sub'),
    );
    expect(result.inTrash).toEqual([b.id]);
    expect(
      (await liveCards(store)).map((card) => `${card.question} ${card.subject} ${card.status}`),
    ).toEqual([
      'a Other suspended',
      'c Mine active',
      'd Other active',
      'e Mine active',
      'f Mine::Sub active',
    ]);
    await changeCards(store, result.inTrash, { kind: 'restore' });
    expect((await find(store, 'b')).answer).toBe('22');
  });

  test.each([
    ['a typo fixed', 'hosue,yes', 'house,yes'],
    ['a question rewritten', 'home,casa', 'where one lives,casa'],
    ['typos on both sides', 'Capital of Frnace?,Pariss', 'Capital of France?,Paris'],
    ['its question now repeated', 'bank,banco', 'bank,banco\nbank,orilla'],
    ['its twin gone', 'bank,banco\nbank,orilla', 'bank,banco'],
  ])(
    'keeps the history of a card with %s, also when that is reverted',
    async (_, before, after) => {
      const store = testStore();
      const edition = (rows) => `${rows}\nsure?,yes\n${PETS}`;
      await importFile(store, edition(before), WHOLE);
      await reviewCard(store, (await liveCards(store))[0].id, 3);
      for (const rows of [after, before, after]) {
        await importFile(store, edition(rows), WHOLE);
        expect((await sides(store)).sort()).toEqual(edition(rows).split('\n').sort());
        const [first] = await liveCards(store);
        expect([`${first.question},${first.answer}`, first.counts.right]).toEqual([
          rows.split('\n')[0],
          1,
        ]);
      }
    },
  );

  test('does not take a different card with a common answer for a rewording', async () => {
    const store = testStore();
    await importFile(store, 'Is 7 prime?,yes\nIs ice cold?,yes', WHOLE);
    const result = await importFile(store, 'Is 3 prime?,yes\nIs ice cold?,yes', WHOLE);
    expect(result).toMatchObject({ added: { count: 1 }, removed: { count: 1 } });
  });

  test('follows an id column however the row changes', async () => {
    const store = testStore();
    await importFile(store, 'id,question,answer\n1,a,b\n2,c,d');
    expect((await importFile(store, 'id,question,answer\n1,x,y\n2,c,d')).updated.count).toBe(1);
    expect(await sides(store)).toEqual(['x,y', 'c,d']);
  });

  test('gives back a removed card with its history', async () => {
    const store = testStore();
    await importFile(store, PETS, WHOLE);
    await reviewCard(store, (await find(store, 'cat')).id, 3);
    await importFile(store, PETS.replace('cat,gato\n', ''), WHOLE);
    expect(await find(store, 'cat')).toBeUndefined();
    await importFile(store, PETS, WHOLE);
    expect((await find(store, 'cat')).counts.right).toBe(1);
  });

  test('joins the cards of two devices that began with different editions', async () => {
    const [laptop, phone] = [testStore(), testStore()];
    await importFile(laptop, PETS.replace('horse', 'hrose'), WHOLE);
    await importFile(phone, PETS, WHOLE);
    await reviewCard(laptop, (await find(laptop, 'hrose')).id, 3);
    await reviewCard(phone, (await find(phone, 'horse')).id, 1);
    await exchange(laptop, phone);
    await importFile(laptop, PETS, WHOLE);
    await exchange(laptop, phone);
    expect(await sides(phone)).toEqual(PETS.split('\n'));
    expect((await find(phone, 'horse')).counts).toMatchObject({ right: 1, wrong: 1 });
  });

  test('always leaves exactly its own rows, and adds nothing the second time', async () => {
    const row = fc.tuple(
      fc.constantFrom('house', 'hosue', 'mouse', 'cat'),
      fc.constantFrom('casa', 'cosa', 'gato'),
    );
    const edition = fc.array(
      row.map((cells) => cells.join('\t')),
      { minLength: 1, maxLength: 5 },
    );
    const property = fc.asyncProperty(
      fc.array(edition, { minLength: 2, maxLength: 4 }),
      async (editions) => {
        const store = testStore();
        for (const rows of editions) {
          await importFile(store, rows.join('\n'), WHOLE);
          expect((await sides(store)).sort()).toEqual(
            rows.map((one) => one.replace('\t', ',')).sort(),
          );
          const facts = await allFacts(store);
          await importFile(store, rows.toReversed().join('\n'), WHOLE);
          expect(await allFacts(store)).toEqual(facts);
        }
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 50 });
  });
});

describe('a package', () => {
  const field = (name) => ({ key: name, name, rtl: false });
  const review = (daysAgo) => ({
    kind: 'review',
    atMs: NOON_MS - daysAgo * DAY_MS,
    rating: 3,
    durationMs: 900,
  });
  const DUE = { atMs: NOON_MS + 40 * DAY_MS, isLearning: false };

  function ankiDeck({
    text = { Front: 'cat', Back: 'gato' },
    template = 'Card 1',
    guid = 'a/b',
    modifiedMs = 1,
    card = {},
    media = [],
  } = {}) {
    const [front, ...others] = Object.keys(text).map((name) => `{{${name}}}`);
    const templates = [{ key: template, name: template, front, back: others.join(' ') }];
    const fields = Object.keys(text).map(field);
    const cards = [{ key: template, subject: ['Es'], ...card }];
    const mediaNames = media.map(({ name }) => name);
    return {
      format: 'anki-package',
      noteTypes: [
        {
          id: '1',
          name: 'Words',
          kind: 'standard',
          css: '',
          fields,
          templates,
          modifiedMs,
          mediaNames: [],
        },
      ],
      notes: [{ guid, modifiedMs, typeId: '1', format: 'html', text, tags: [], mediaNames, cards }],
      media,
    };
  }

  test('keeps its due date until the next review, and its reviews arrive once', async () => {
    const store = testStore();
    const deck = ankiDeck({ card: { history: [review(9), review(5)], due: DUE } });
    expect((await importDeck(store, deck)).reviews).toBe(2);
    expect((await find(store, 'cat')).schedule.dueDay).toBe(studyDay(DUE.atMs));
    await reviewCard(store, (await find(store, 'cat')).id, 1);
    const later = ankiDeck({ card: { history: [review(9), review(5), review(2)], due: DUE } });
    expect((await importDeck(store, later)).reviews).toBe(1);
    expect(await find(store, 'cat')).toMatchObject({
      counts: { right: 3, wrong: 1 },
      schedule: { kind: 'learning' },
    });
    const before = await snapshot(store);
    await importDeck(store, later);
    await importDeck(store, deck);
    expect(await snapshot(store)).toEqual(before);
  });

  test('can leave its history out', async () => {
    const store = testStore();
    await importDeck(store, ankiDeck({ card: { history: [review(5)], due: DUE } }), {
      withoutHistory: true,
    });
    expect((await find(store, 'cat')).schedule.kind).toBe('new');
  });

  test('still updates when its author adds a field, or renames a field and a template', async () => {
    const store = testStore();
    await importDeck(store, ankiDeck());
    await reviewCard(store, (await find(store, 'cat')).id, 3);
    await edit(store, await find(store, 'cat'), { 'text:Back': 'el gato' });
    await importDeck(
      store,
      ankiDeck({ text: { Front: 'cat', Gender: 'm', Back: 'gato' }, modifiedMs: 2 }),
    );
    expect(await sides(store)).toEqual(['cat,m el gato']);
    await importDeck(
      store,
      ankiDeck({
        text: { English: 'a cat', Gender: 'm', Spanish: 'gato' },
        template: 'Recall',
        modifiedMs: 3,
      }),
    );
    expect(await liveCards(store)).toMatchObject([
      { question: 'a cat', answer: 'm el gato', counts: { right: 1 } },
    ]);
  });

  test('takes over the cards of its text export, with their history and edits', async () => {
    const store = testStore();
    await importDeck(store, ankiDeck({ guid: 'other', text: { Front: 'sun', Back: 'sol' } }));
    await importFile(store, '#separator:tab\n#html:true\n#guid column:1\na/b\tcat\tgato');
    const { id } = await find(store, 'cat');
    await reviewCard(store, id, 3);
    await edit(store, { id }, { 'text:answer': 'el gato' });
    const deck = ankiDeck({ card: { history: [review(5)] } });
    deck.notes.push(...ankiDeck({ guid: 'other', text: { Front: 'sun', Back: 'sol' } }).notes);
    expect(await importDeck(store, deck)).toMatchObject({ added: { count: 0 }, unchanged: 1 });
    expect(await sides(store)).toEqual(['sun,sol', 'cat,el gato']);
    expect(await find(store, 'cat')).toMatchObject({ id, counts: { right: 2 } });

    const before = await snapshot(store);
    await importDeck(store, deck);
    expect(await snapshot(store)).toEqual(before);
    const text = { Front: 'a cat', Gender: 'm', Back: 'gato' };
    await importDeck(store, ankiDeck({ text, modifiedMs: 2 }));
    expect(await find(store, 'a cat')).toMatchObject({ id, answer: 'm el gato' });
  });

  test('takes over the rows of a text export without guids if both their sides are the same', async () => {
    const store = testStore();
    const text = '#separator:tab\n#html:true\ncat\tgato\ndog\tperro';
    await importFile(store, text);
    await reviewCard(store, (await find(store, 'cat')).id, 3);
    const deck = ankiDeck({ card: { history: [review(5)] } });
    deck.notes.push(...ankiDeck({ guid: 'fr', text: { Front: 'dog', Back: 'chien' } }).notes);
    expect(await importDeck(store, deck)).toMatchObject({
      added: { count: 1 },
      updated: { count: 1 },
    });
    await importDeck(store, deck, { deckId: 'another' });
    await importFile(store, text);
    expect((await sides(store)).sort()).toEqual(['cat,gato', 'dog,chien', 'dog,perro']);
    expect((await find(store, 'cat')).counts.right).toBe(2);
  });

  test('of an older date does not undo a newer one', async () => {
    const store = testStore();
    await importDeck(
      store,
      ankiDeck({ text: { Front: 'new', Back: 'b', Extra: 'c' }, modifiedMs: 2 }),
    );
    await importDeck(store, ankiDeck());
    expect(await sides(store)).toEqual(['new,b c']);
  });

  test('does not change another deck’s note type that has the same id', async () => {
    const store = testStore();
    await importDeck(store, ankiDeck());
    await importDeck(
      store,
      ankiDeck({ guid: 'other', text: { Back: 'sol', Front: 'sun' }, modifiedMs: 2 }),
    );
    expect(await sides(store)).toEqual(['cat,gato', 'sol,sun']);
  });

  test('stores its media, and warns of a damaged file', async () => {
    const store = testStore();
    const media = [
      { name: 'good.png', read: async () => new Uint8Array([1, 2]) },
      { name: 'bad.png', read: () => Promise.reject(new DeckError()) },
    ];
    const result = await importDeck(store, ankiDeck({ media }));
    expect(result).toMatchObject({
      added: { count: 1 },
      media: 1,
      warnings: [expect.stringContaining('bad.png')],
    });
    const [hash] = await mediaHashes(store.db);
    expect([...new Uint8Array(await getMedia(store.db, hash))]).toEqual([1, 2]);
  });
});
