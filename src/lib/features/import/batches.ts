import type { Fact } from '../../collection/fact';
import type { Store, Written } from '../../storage/store';

export const NOTES_PER_BATCH = 1000;

export function* batchesOf<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += NOTES_PER_BATCH) {
    yield items.slice(start, start + NOTES_PER_BATCH);
  }
}

/** Skips the look-up for new notes, which saves a fifth of the time, and retries if sync brought one. */
export async function writeBatch(
  store: Store,
  facts: Fact[],
  areNew: boolean,
  meanwhile?: () => unknown,
): Promise<Written> {
  try {
    return await store.write(facts, { areNew, meanwhile });
  } catch (error) {
    if (areNew && error instanceof Error && error.name === 'BulkError') return store.write(facts);
    throw error;
  }
}
