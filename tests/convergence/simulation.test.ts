import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { startRelay } from './relay';
import { simulate } from './simulation';

const merging = vi.hoisted(() => ({ spoil: undefined }));
vi.mock('../../src/lib/collection/merge', async (original) => {
  const { mergeFacts } = await original();
  return {
    mergeFacts: (held, incoming) => mergeFacts(held, merging.spoil?.(held, incoming) ?? incoming),
  };
});

const seeds = Array.from({ length: Number(process.env.SEEDS ?? 6) }, (_, index) => index + 1);
// In these a card's review arrives apart from the edits of its note.
if (!process.env.SEEDS) seeds.push(425, 511, 675);

let relay;
beforeAll(async () => {
  relay = await startRelay();
});
afterEach(() => {
  merging.spoil = undefined;
});
afterAll(() => relay.stop());

test.each(seeds)('devices end with one collection and every saved fact (seed %i)', (seed) =>
  simulate(relay, seed),
);

test.each([
  [
    'a review is dropped if its card has a later one',
    (held, fact) =>
      fact.kind === 'review' && held.some((old) => old.kind === 'review' && old.atMs > fact.atMs),
  ],
  [
    'of two imports of one fact, the first to arrive is kept',
    (held, fact) => held.some((old) => old.id === fact.id),
  ],
])('the simulation fails when %s', async (_, isDropped) => {
  merging.spoil = (held, incoming) => incoming.filter((fact) => !isDropped(held, fact));
  async function runAll() {
    for (let seed = 1; seed <= 20; seed++) await simulate(relay, seed);
  }
  await expect(runAll()).rejects.toThrow(/lost facts|different collections/);
});
