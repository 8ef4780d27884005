export interface Progress {
  done: number;
  total: number;
  /** What is being done, for a task with several stages. */
  stage?: string;
}

export interface TaskContext {
  signal: AbortSignal;
  progress(progress: Progress): void;
}

/** Long work by name. Inputs and results must survive `postMessage`. */
export type Tasks = Record<string, (input: never, context: TaskContext) => Promise<unknown>>;

type Call = { id: number; task: string; input: unknown } | { id: number; cancel: true };
type Reply = { id: number } & (
  { progress: Progress } | { result: unknown } | { error: { name: string; message: string } }
);

/** Call this in a worker's entry file. */
export function serveTasks(tasks: Tasks): void {
  const running = new Map<number, AbortController>();
  const reply = (message: Reply): void => self.postMessage(message);

  self.addEventListener('message', async ({ data: call }: MessageEvent<Call>) => {
    const { id } = call;
    if ('cancel' in call) return running.get(id)?.abort();
    const controller = new AbortController();
    running.set(id, controller);
    try {
      const result = await tasks[call.task]?.(call.input as never, {
        signal: controller.signal,
        progress: (progress) => reply({ id, progress }),
      });
      reply({ id, result });
    } catch (thrown) {
      // Dexie wraps the browser's error, which is the one that names the cause.
      const { name, message } = ((thrown as { inner?: Error }).inner ?? thrown) as Error;
      reply({ id, error: { name, message } });
    } finally {
      running.delete(id);
    }
  });
}

export interface TaskRunner<T extends Tasks> {
  /** Rejects with an error that has the name and message of the one thrown in the worker. */
  run<Name extends keyof T & string>(
    task: Name,
    input: Parameters<T[Name]>[0],
    context?: Partial<TaskContext>,
  ): Promise<Awaited<ReturnType<T[Name]>>>;
  /** Ends the worker and frees its memory. The next `run` starts another. */
  close(): void;
}

/** The page's side of `serveTasks`. The worker starts at the first call. */
export function taskRunner<T extends Tasks>(startWorker: () => Worker): TaskRunner<T> {
  const waiting = new Map<number, (reply: Reply) => void>();
  let worker: Worker | undefined;
  let lastId = 0;

  function end(name: string, message: string): void {
    worker?.terminate();
    worker = undefined;
    waiting.forEach((hear, id) => hear({ id, error: { name, message } }));
  }

  function start(): Worker {
    const started = startWorker();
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
        send({ id, task, input });
        signal?.addEventListener('abort', cancel);
      }),
  };
}
