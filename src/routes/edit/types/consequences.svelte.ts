import { changeTasks } from '$lib/app/changing';
import { explain } from '$lib/app/failure';
import type { Consequences, NoteChange } from '$lib/features/edit/note-changes';

const PAUSE_MS = 200;

interface Foreseen {
  /** Absent while it is being worked out, so that an old figure never stands for a new change. */
  value?: Consequences;
  failure?: string;
}

/** What a change would do to these cards' notes, kept up with as the change is filled in. */
export function foresee(cardIds: () => string[], change: () => NoteChange | undefined): Foreseen {
  const foreseen: Foreseen = $state({});
  $effect(() => {
    const [ids, wanted] = [cardIds(), change()];
    const controller = new AbortController();
    const { signal } = controller;
    Object.assign(foreseen, { value: undefined, failure: undefined });
    const timer = setTimeout(async () => {
      try {
        const value =
          wanted &&
          (await changeTasks.run('consequences', { cardIds: ids, change: wanted }, { signal }));
        if (!signal.aborted) foreseen.value = value;
      } catch (error) {
        if (!signal.aborted) foreseen.failure = explain(error);
      }
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  });
  return foreseen;
}
