import { afterEach, beforeEach, expect, test } from 'vitest';
import { blank, ownEdit } from '../../src/lib/collection/edits';
import { BOTH_WAYS } from '../../src/lib/collection/note';
import { aboutNoteType } from '../../src/lib/collection/target';
import { changeCards } from '../../src/lib/features/edit/change-cards';
import { freeTrashMedia, measureTrashMedia } from '../../src/lib/features/edit/trash-media';
import { mediaHashes, putMedia } from '../../src/lib/storage/media';
import { addCard } from '../support/store';
import { converge, linkDevices, newDevice } from './device';
import { startRelay } from './relay';

let relay, laptop, phone;
beforeEach(async () => {
  relay = await startRelay();
  [laptop, phone] = [newDevice(relay), newDevice(relay)];
});
afterEach(() => relay.stop());

const file = (text) => putMedia(laptop.db, new TextEncoder().encode(text));

async function deleteCardWith(media, options = {}) {
  const id = await addCard(laptop, `Picture ${Object.keys(media).join(' ')}`, 'answer', {
    media,
    ...options,
  });
  await changeCards(laptop, [id], { kind: 'delete' });
  return id;
}

test('freeing the trash keeps the files that a live card, a note type or a draft uses', async () => {
  const names = ['unused', 'live', 'sibling', 'font', 'draft'];
  const [unused, live, sibling, font, draft] = await Promise.all(names.map(file));
  await deleteCardWith({ unused, live, font, draft });
  await deleteCardWith({ sibling }, { typeId: BOTH_WAYS });
  await addCard(laptop, 'Kept live', 'answer', { media: { live } });
  await laptop.write([ownEdit(laptop.author, blank(aboutNoteType('t')), 'media:font', font)]);

  expect(await measureTrashMedia(laptop.db, [draft])).toEqual({ files: 1, bytes: 6 });
  expect(await freeTrashMedia(laptop.db, [draft])).toBe(1);
  expect(await mediaHashes(laptop.db)).toEqual([live, sibling, font, draft].sort());
});

test.each(['the same', 'another'])(
  'sync leaves a freed file on the server until its card is restored on %s device',
  async (where) => {
    const hash = await file('llama');
    const id = await deleteCardWith({ 'llama.png': hash });
    await linkDevices(laptop, phone);
    await converge(laptop, phone);
    await freeTrashMedia(phone.db, []);
    // Joining again reads the vault from its start, where the file is named.
    await phone.tasks.join(await laptop.link());
    await phone.sync();
    expect(await mediaHashes(phone.db)).toEqual([]);

    await changeCards(where === 'another' ? laptop : phone, [id], { kind: 'restore' });
    await converge(laptop, phone);
    expect(await mediaHashes(phone.db)).toEqual([hash]);
  },
);
