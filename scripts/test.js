import { getChromium } from './chromium.js';
import { getPostgres } from './postgres.js';
import { run, runAlongside } from './run.js';
import { buildIfStale, installIfMissing } from './set-up.js';

installIfMissing();
// Up to the tests, each step keeps only one core busy.
const linting = runAlongside('npm', ['run', 'lint']);
console.log(`Browser tests will use ${await getChromium()}`);
const postgres = getPostgres();
console.log(
  postgres
    ? `Server tests will use the PostgreSQL in ${postgres}`
    : 'The PostgreSQL tests will be skipped. Install it, or set OFFHAND_POSTGRES, to run them.',
);
buildIfStale();
run('npm', ['run', 'check']);
await linting;
run('npm', ['run', 'test:unit']);
run('npm', ['run', 'test:browser']);
