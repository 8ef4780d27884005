// The one worker entry. Safari runs an entry again if a late chunk imports from it, so this file
// shares no code with the tasks.
import type { TaskContext } from '../collection/task-context';
import { TASK_GROUPS, type Call, type Reply } from './groups';

type Tasks = Record<string, (input: never, context: TaskContext) => Promise<unknown>>;

const running = new Map<number, AbortController>();
const reply = (message: Reply): void => self.postMessage(message);

self.addEventListener('message', async ({ data: call }: MessageEvent<Call>) => {
  const { id } = call;
  if ('cancel' in call) return running.get(id)?.abort();
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const tasks: Tasks = (await TASK_GROUPS[call.group]()).tasks;
    const { ready } = await import('./store');
    await ready;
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
