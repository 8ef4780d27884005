import { createApp } from './app';
import { listen } from './listen';
import type { ServeOptions } from './options';

/** Serves until the process is asked to end. */
export async function serve(options: ServeOptions): Promise<void> {
  const stopRequested = new Promise((resolve) => {
    process.once('SIGINT', resolve).once('SIGTERM', resolve);
  });
  const server = await listen(createApp({ appDir: options.appDir, log: console.log }), options);
  console.log(`Offhand is at ${server.origin}/`);
  await stopRequested;
  await server.close();
}
