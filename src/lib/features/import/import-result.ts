/** Lists are cut to this length, so that a result is always quick to send to the page. */
const MAX_LISTED = 1000;

export interface CappedList<Item> {
  count: number;
  /** The first `MAX_LISTED` of them. */
  first: Item[];
}

export const listed = <Item>(items: readonly Item[] = []): CappedList<Item> => ({
  count: items.length,
  first: items.slice(0, MAX_LISTED),
});

export function addTo<Item>(list: CappedList<Item>, item: Item): void {
  if (list.count++ < MAX_LISTED) list.first.push(item);
}

/** What an import or a restore did. The lists of cards hold their ids. */
export interface ImportResult {
  added: CappedList<string>;
  /** Those of the added cards that had been removed, and have their history. */
  returned?: CappedList<string>;
  updated: CappedList<string>;
  removed: CappedList<string>;
  unchanged: number;
  /** All the cards that the file has and that stay in the trash. */
  inTrash: string[];
  /** Notes in which the learner's text stays shown, although the deck changed it. */
  keptOwn: number;
  /** Notes that were erased here, and so were left out. */
  erased?: number;
  reviews: number;
  media: number;
  unusedMedia?: number;
  /** The subjects that it filed cards in, or the few that hold them. */
  subjectIds: string[];
  warnings: string[];
  leftOut: CappedList<{ where: string; why: string }>;
  /** Why it ended early. What is counted here was kept, and running it again completes it. */
  stopped?: 'cancelled' | 'full' | 'failed';
}

export function emptyResult(): ImportResult {
  const lists = { added: listed<string>(), updated: listed<string>(), removed: listed<string>() };
  const counts = { unchanged: 0, keptOwn: 0, reviews: 0, media: 0 };
  return { ...lists, ...counts, inTrash: [], subjectIds: [], warnings: [], leftOut: listed() };
}

/** Runs the writing part of an import, so that however it ends, the result says what was kept. */
export async function keepingResult(
  result: ImportResult,
  signal: AbortSignal | undefined,
  write: (result: ImportResult) => Promise<void>,
): Promise<ImportResult> {
  try {
    await write(result);
  } catch (error) {
    const { name, inner, failures = [] } = error as Error & { inner?: Error; failures?: Error[] };
    const names = [name, inner?.name, failures[0]?.name];
    if (signal?.aborted) result.stopped = 'cancelled';
    else if (names.includes('QuotaExceededError')) result.stopped = 'full';
    else if (result.added.count + result.updated.count === 0) throw error;
    else {
      console.error('The import stopped.', error);
      result.stopped = 'failed';
    }
  }
  return result;
}
