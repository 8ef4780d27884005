import { run } from './run.js';
import { buildIfStale, installIfMissing } from './set-up.js';

installIfMissing();
buildIfStale();
run('npx', ['vitest', 'run', '-c', 'tests/elsewhere/vitest.config.ts', 'package']);
