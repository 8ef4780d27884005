import type { Progress } from '../collection/task-context';

/** The tasks that a worker can run, in groups. A worker loads only the group that it is asked for. */
export const TASK_GROUPS = {
  change: () => import('./tasks/change'),
  decks: () => import('./tasks/decks'),
  export: () => import('./tasks/export'),
  follow: () => import('./tasks/follow'),
  import: () => import('./tasks/import'),
  planning: () => import('./tasks/planning'),
  rederive: () => import('./tasks/rederive'),
  search: () => import('./tasks/search'),
  sync: () => import('./tasks/sync'),
};

export type Group = keyof typeof TASK_GROUPS;
export type TasksOf<G extends Group> = Awaited<ReturnType<(typeof TASK_GROUPS)[G]>>['tasks'];

/** The messages between the page and a worker. Inputs and results must survive `postMessage`. */
export type Call = { id: number } & (
  { group: Group; task: string; input: unknown } | { cancel: true }
);
export type Reply = { id: number } & (
  { progress: Progress } | { result: unknown } | { error: { name: string; message: string } }
);
