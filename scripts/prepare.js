// npm runs this after an install in this folder, before it packs, and for an install from git.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';
import { buildIfStale, installIfMissing, markInstalled } from './set-up.js';

// A global install from git leaves out the packages that the build needs.
const hasBuildTools = existsSync(join(root, 'node_modules', 'vite'));
if (!hasBuildTools) installIfMissing();
else if (['ci', 'install'].includes(process.env.npm_command)) markInstalled();
buildIfStale();
