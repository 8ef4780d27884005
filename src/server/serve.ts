import { createApp } from './app';
import { openDatabase } from './database';
import { listen } from './listen';
import type { ServeOptions } from './options';
import { checkDecksFolder } from './published';
import { storedInviteCode } from './schema';

const EXIT_WITHIN_MS = 9500;

/** Serves until the process is asked to end. */
export async function serve(options: ServeOptions): Promise<void> {
  await checkDecksFolder(options.decks);
  const db = await openDatabase(options);
  const inviteCode = options.openSignup
    ? undefined
    : options.inviteCode || (await storedInviteCode(db));
  const rules = {
    inviteCode,
    maxVaultBytes: options.maxVaultMb * 2 ** 20,
    requestsPerMinute: options.rateLimit,
    proxies: options.proxies,
    nowMs: () => performance.now(),
  };
  const app = createApp({
    db,
    rules,
    appDir: options.appDir,
    decksDir: options.decks,
    hsts: options.hsts,
    log: console.log,
  });
  const server = await listen(app, options);

  const stopRequested = new Promise((resolve) => {
    process.on('SIGINT', resolve).on('SIGTERM', resolve);
  });
  // A fragment is never sent, so the code stays out of the logs of proxies.
  const invite = inviteCode ? `#invite=${encodeURIComponent(inviteCode)}` : '';
  console.log(`Offhand is at ${server.origin}/${invite}`);

  await stopRequested;
  // A database that has gone silent would keep the process alive for ever.
  setTimeout(() => process.exit(), EXIT_WITHIN_MS).unref();
  await server.close();
  await db.destroy();
}
