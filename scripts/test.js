import { getChromium } from './chromium.js';
import { run } from './run.js';
import { buildIfStale, installIfMissing } from './set-up.js';

installIfMissing();
console.log(`Browser tests will use ${await getChromium()}`);
buildIfStale();
for (const script of ['lint', 'check', 'test:unit', 'test:browser']) run('npm', ['run', script]);
