import { getChromium } from './chromium.js';
import { getPostgres } from './postgres.js';
import { buildIfStale, installIfMissing } from './set-up.js';

installIfMissing();
await getChromium();
getPostgres();
buildIfStale();
const { runnerImport } = await import('vite');
const { module } = await runnerImport('./tests/bench/main.ts', { configFile: false });
await module.main(process.argv.slice(2));
