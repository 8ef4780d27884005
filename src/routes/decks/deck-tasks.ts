import { taskRunner, type TaskRunner } from '$lib/storage/worker-calls';
import type { DeckTasks } from './decks.worker';

/** Each runner has a worker of its own, so closing one ends no other's work. */
export function deckTasks(): TaskRunner<DeckTasks> {
  return taskRunner(
    () => new Worker(new URL('./decks.worker.ts', import.meta.url), { type: 'module' }),
  );
}
