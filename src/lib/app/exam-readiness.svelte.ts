import { ExamCards } from '../features/planning/exam-cards';
import type { Store } from '../storage/store';
import type { Overview } from '../study/rounds/overview';
import { asyncState } from './async-state.svelte';

/**
 * For a component: how many cards of some subjects would be at the target on their exam's day
 * with no more study. It answers nothing until the index has been read.
 */
export function examReadiness(
  store: Store,
  overview: () => Overview,
): (subjectIds: readonly string[]) => number | undefined {
  const cards = new ExamCards(store.db, 'all');
  $effect(() => store.onChange((change) => cards.hear(change)));
  const ready = asyncState(async () => {
    const counts: Record<string, number> = {};
    for (const { subjectId, isReady } of (await cards.get(overview())).values()) {
      if (isReady) counts[subjectId] = (counts[subjectId] ?? 0) + 1;
    }
    return counts;
  });
  return (subjectIds) =>
    ready.value && subjectIds.reduce((sum, id) => sum + (ready.value?.[id] ?? 0), 0);
}
