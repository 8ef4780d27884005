import type { Fact } from '../../collection/fact';
import type { Store, Written } from '../store';

/** Not looking for notes that should be new saves a fifth of the time. A sync may yet have brought one. */
export async function writeBatch(store: Store, facts: Fact[], areNew: boolean): Promise<Written> {
  try {
    return await store.write(facts, { areNew });
  } catch (error) {
    if (areNew && error instanceof Error && error.name === 'BulkError') return store.write(facts);
    throw error;
  }
}
