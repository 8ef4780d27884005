import { buildCli } from './build-cli.js';
import { addCompileHints, checkFirstScreenSize } from './first-screen.js';
import { addLaunchScript } from './launch-script.js';
import { forgetShippedPackages, writeNotices } from './notices.js';
import { listLaterFiles } from './offline-files.js';
import { run } from './run.js';

forgetShippedPackages();
// Not through npx, which in a global install looks only among the global packages.
run('node', ['node_modules/@sveltejs/kit/svelte-kit.js', 'sync']);
run('node', ['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'warn']);
addCompileHints();
await addLaunchScript();
listLaterFiles();
await buildCli();
writeNotices();
checkFirstScreenSize();
