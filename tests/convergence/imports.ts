import { backUp } from '../../src/lib/features/export/backups';
import { applyImport } from '../../src/lib/features/import/import-deck';
import { findDeck, planImport } from '../../src/lib/features/import/import-plan';
import { restore } from '../../src/lib/features/import/restore';
import { readFile } from '../../src/lib/formats/read-file';

const CAPITALS = ['Capital of Peru,Lima', 'Capital of Chile,Santiago', 'Capital of Cuba,Havana'];

/** Editions of one deck: a typo in a question is mended, an answer changes, and a row goes. */
const EDITIONS = [
  [...CAPITALS, 'Captial of Kenya,Nairobi', 'Capital of Bolivia,La Paz'],
  [...CAPITALS, 'Capital of Kenya,Nairobi', 'Capital of Bolivia,La Paz'],
  ['Capital of Bolivia,Sucre', 'Capital of Kenya,Nairobi', ...CAPITALS],
  [...CAPITALS, 'Capital of Kenya,Nairobi'],
];

export async function importEdition(device, dice) {
  const file = new Blob([['question,answer', ...dice.pick(EDITIONS)].join('\n')]);
  const { deck } = (await readFile(file, {})).reading;
  const { known, newId } = await findDeck(device.db, deck);
  const plan = await planImport(device, deck, known?.isLikely ? known.id : newId);
  await applyImport(device, plan, { name: 'Capitals', removeMissing: dice.oneIn(2) });
}

/** A backup from any device and any earlier time may be restored on any other. */
export async function backUpOrRestore(device, dice, { backups }) {
  if (backups.length === 0 || dice.oneIn(3)) backups.push(await backUp(device));
  else await restore(device, (await readFile(dice.pick(backups), {})).backup);
}
