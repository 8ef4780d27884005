import { getChromium } from './chromium.js';
import { getPostgres } from './postgres.js';
import { buildIfStale, installIfMissing } from './set-up.js';

installIfMissing();
await getChromium();
getPostgres();
buildIfStale();
const { createServer } = await import('vite');
// It stays open, since the code that is measured imports some modules late.
const loader = await createServer({
  configFile: false,
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
});
try {
  const { main } = await loader.ssrLoadModule('./tests/bench/main.ts');
  await main(process.argv.slice(2));
} finally {
  await loader.close();
}
