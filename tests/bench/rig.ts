import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { builtRelease, hasRelease } from '../../scripts/release.js';
import { LAUNCH_OPTIONS } from '../support/launch';
import { PHONE } from '../support/screens';
import { serveApp } from '../support/serve';
import { staticHost } from '../support/static-host';

const HERE = 'tests/bench';

/**
 * One browser profile on disk, with a site of its own for each collection and for the baseline.
 * All pass through one loopback port, which can be cut off and which counts the API's traffic.
 */
export async function startRig(folder) {
  const server = await serveApp(join(folder, 'server'), ['--open-signup']);
  const baseline = await staticHost(join(HERE, 'baseline'));
  const release = hasRelease() && (await staticHost(join(builtRelease(), 'build')));
  const network = { isUp: true, requests: 0, bodyBytes: 0 };

  const front = createServer((incoming, outgoing) => {
    if (!network.isUp) return incoming.destroy();
    const { method, headers, url } = incoming;
    const { origin } = { baseline, release }[headers.host.split('.')[0]] ?? server;
    const isApi = url.startsWith('/api/');
    const count = (bytes) => (network.bodyBytes += isApi ? bytes.length : 0);
    network.requests += Number(isApi);
    const onward = request(origin + url, { method, headers }, (reply) => {
      reply.on('data', count).pipe(outgoing.writeHead(reply.statusCode, reply.headers));
    });
    incoming.on('data', count).pipe(onward.on('error', () => outgoing.destroy()));
  });
  // A kept profile's sites are known by their port.
  const portFile = join(folder, 'port');
  const lastPort = existsSync(portFile) ? Number(await readFile(portFile, 'utf8')) : 0;
  await once(front.listen(lastPort, '127.0.0.1'), 'listening');
  const { port } = front.address();
  await writeFile(portFile, String(port));

  const context = await chromium.launchPersistentContext(join(folder, 'profile'), {
    ...LAUNCH_OPTIONS,
    viewport: PHONE,
    hasTouch: true,
    isMobile: true,
  });
  context.setDefaultTimeout(5 * 60_000);
  await context.addInitScript({ path: join(HERE, 'stopwatch.js') });

  return {
    folder,
    context,
    network,
    /** The site `release` runs that of format 1, where the git history has it. */
    hasRelease: Boolean(release),

    async open(site, path = '/', slowdown = 1) {
      const page = await context.newPage();
      const session = await context.newCDPSession(page);
      await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
      await page.goto(`http://${site}.localhost:${port}${path}`, { waitUntil: 'commit' });
      return Object.assign(page, { session });
    },

    /** Opens a site once its storage has been cleared, and waits until it works offline. */
    async openFresh(site, path, storageTypes = 'all') {
      const session = await context.newCDPSession(context.pages()[0]);
      const origin = `http://${site}.localhost:${port}`;
      await session.send('Storage.clearDataForOrigin', { origin, storageTypes });
      const page = await this.open(site, path);
      await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
      return page;
    },

    /** Writes a generated file, unless a kept folder has it, and resolves to its path. */
    async file(name, make) {
      const path = join(folder, name);
      if (!existsSync(path)) await writeFile(path, await make());
      return path;
    },

    async stop() {
      await context.close();
      front.close().closeAllConnections();
      baseline.stop();
      if (release) release.stop();
      await server.stop();
    },
  };
}
