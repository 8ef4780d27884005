import { afterAll, expect, test } from 'vitest';
import { release, releaseTest, today } from '../release/products';
import { simulateMeaning } from './meaning';

const first = Number(process.env.FIRST_SEED ?? 1);
const seeds = Array.from({ length: Number(process.env.SEEDS ?? 6) }, (_, index) => first + index);
// These reach a one-card export, and following a deck that another device has merged.
if (!process.env.SEEDS) seeds.push(720, 947);
const relay = await today.startRelay();
afterAll(relay.stop);

test.each(seeds)('each word ends once, in a list, with exactly its own reviews (seed %i)', (seed) =>
  simulateMeaning(today, relay, seed),
);

releaseTest('the model catches the release', async () => {
  async function runSome() {
    for (let seed = 1; seed <= 10; seed++) await simulateMeaning(release, relay, seed);
  }
  await expect(runSome()).rejects.toMatchObject({ name: 'AssertionError' });
});
