import type { TaskContext } from '../collection/task-context';
import type { Call, Group, Reply, TasksOf } from './groups';

export type Input<Task> = Task extends (input: infer Given, context: never) => unknown
  ? Given
  : never;
type Result<Task> = Task extends (...given: never[]) => Promise<infer Made> ? Made : never;

export interface TaskRunner<G extends Group> {
  /** Rejects with an error that has the name and message of the one thrown in the worker. */
  run<Name extends keyof TasksOf<G> & string>(
    task: Name,
    input: Input<TasksOf<G>[Name]>,
    context?: Partial<TaskContext>,
  ): Promise<Result<TasksOf<G>[Name]>>;
  /** Ends the worker and frees its memory. The next `run` starts another. */
  close(): void;
}

/** Each runner starts a worker of its own at its first call, so an import never holds up a search. */
export function taskRunner<G extends Group>(group: G): TaskRunner<G> {
  const waiting = new Map<number, (reply: Reply) => void>();
  let worker: Worker | undefined;
  let lastId = 0;

  function end(name: string, message: string): void {
    worker?.terminate();
    worker = undefined;
    waiting.forEach((hear, id) => hear({ id, error: { name, message } }));
  }

  function start(): Worker {
    const started = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    started.onmessage = ({ data }: MessageEvent<Reply>) => waiting.get(data.id)?.(data);
    started.onerror = () => end('WorkerError', 'Part of Offhand did not load. Reload the page.');
    return started;
  }

  return {
    close: () => end('AbortError', 'Cancelled.'),
    run: (task, input, { signal, progress } = {}) =>
      new Promise((resolve, reject) => {
        signal?.throwIfAborted();
        const id = ++lastId;
        const send = (call: Call): void => worker?.postMessage(call);
        const cancel = (): void => send({ id, cancel: true });
        waiting.set(id, (reply) => {
          if ('progress' in reply) return progress?.(reply.progress);
          waiting.delete(id);
          signal?.removeEventListener('abort', cancel);
          if ('result' in reply) resolve(reply.result as never);
          else reject(Object.assign(new Error(), reply.error));
        });
        worker ??= start();
        send({ id, group, task, input });
        signal?.addEventListener('abort', cancel);
      }),
  };
}

/**
 * Runs one task in a worker that ends with it. Cancelling ends the worker at once, which also stops
 * work that never looks at its signal, such as a fit. A write is all or nothing either way.
 */
export function runOnce<G extends Group, Name extends keyof TasksOf<G> & string>(
  group: G,
  task: Name,
  input: Input<TasksOf<G>[Name]>,
  context: Partial<TaskContext> = {},
): Promise<Result<TasksOf<G>[Name]>> {
  const runner = taskRunner(group);
  context.signal?.addEventListener('abort', runner.close);
  return runner.run(task, input, context).finally(runner.close);
}
