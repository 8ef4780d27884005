import { buildCli } from './build-cli.js';
import { checkFirstScreenSize } from './first-screen.js';
import { run } from './run.js';

run('npx', ['--no', '--', 'svelte-kit', 'sync']);
run('npx', ['--no', '--', 'vite', 'build', '--logLevel', 'warn']);
await buildCli();
checkFirstScreenSize();
