import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { sql } from 'kysely';
import { ownEdits } from '../../src/lib/collection/edits';
import { newFact } from '../../src/lib/collection/fact';
import { latestEventIds } from '../../src/lib/collection/history';
import { CLOZE, openCard } from '../../src/lib/collection/note';
import { studyDay } from '../../src/lib/collection/study-day';
import { ABOUT_SETTINGS } from '../../src/lib/collection/target';
import { deletion } from '../../src/lib/collection/trash';
import { backUp } from '../../src/lib/features/export/backups';
import { rederiveStale } from '../../src/lib/storage/rederive';
import { getThing } from '../../src/lib/storage/things';
import { newUndo } from '../../src/lib/study/schedule/review';
import { newDevice } from '../convergence/device';
import { SERVER, startRelay } from '../convergence/relay';
import { ankiPackage } from '../support/anki-package';
import { importFile, liveCards } from '../support/decks';
import { addCard, noteOf, reviewCard } from '../support/store';
import { dumpDatabase } from './database-dump';

const cardAsking = async (store, text) =>
  (await liveCards(store)).find(({ question }) => question === text);

async function addHistoryEvent(store, card, kind, more = {}) {
  const { about, facts } = openCard(await noteOf(store, card.id), card.key);
  const fact = newFact(store.author, kind, about);
  await store.write([{ ...fact, saw: latestEventIds(facts), day: studyDay(fact.atMs), ...more }]);
}

async function fill(store) {
  const { author } = store;
  await store.write(ownEdits(author, await getThing(store.db, ABOUT_SETTINGS), { newPerDay: 7 }));
  const notes = [{ fields: ['Peru', 'Lima[sound:lima.mp3]'], tags: 'andes' }];
  const look = { deck: 'World::Capitals', css: '.card { color: teal }' };
  await importFile(store, await ankiPackage({ notes, ...look, media: { 'lima.mp3': 'a sound' } }));
  const peru = await cardAsking(store, 'Peru');
  await reviewCard(store, peru.id, 3);
  await store.write([newUndo(author, await reviewCard(store, peru.id, 1))]);
  await addHistoryEvent(store, peru, 'due', { dueDay: 20_500 });

  // A corrected question makes an alias.
  await importFile(store, 'question,answer\nhosue,casa\ndog,perro', { name: 'Words' });
  await reviewCard(store, (await cardAsking(store, 'hosue')).id, 1);
  await importFile(store, 'question,answer\nhouse,casa\ndog,perro', { name: 'Words' });
  const dog = await cardAsking(store, 'dog');
  await reviewCard(store, dog.id, 3);
  await addHistoryEvent(store, dog, 'reset');

  await addCard(store, 'Water boils at {{c1::100}} °C', '', { typeId: CLOZE });
  await store.write(deletion(author, await noteOf(store, await addCard(store, 'Thrown away'))));
  await rederiveStale(store);
}

/** Writes a new folder. Samples that exist stand for learners' data, and are never written again. */
export async function writeSamples(folder) {
  await mkdir(folder);
  const relay = await startRelay();
  const device = newDevice(relay);
  await fill(device);
  await device.tasks.start(SERVER);
  await device.sync();
  await sql`vacuum into ${join(folder, 'vault.sqlite')}`.execute(relay.db);
  await relay.stop();
  await writeFile(join(folder, 'vault-key.txt'), (await device.link()).key);
  await writeFile(join(folder, 'backup.zip'), (await backUp(device)).stream());

  // Only this device has it, so the outbox is not empty.
  await reviewCard(device, (await cardAsking(device, 'dog')).id, 'skip');
  await writeFile(join(folder, 'indexeddb.json'), await dumpDatabase(device.db));
}
