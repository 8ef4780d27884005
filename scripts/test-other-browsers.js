import { installDebianPackages, onPath } from './programs.js';
import { run } from './run.js';
import { buildIfStale, installIfMissing } from './set-up.js';

/** Each Debian package, with the commands of which one shows that it is there. */
const NEEDED = {
  'firefox-esr': ['firefox-esr', 'firefox'],
  'webkit2gtk-driver': ['WebKitWebDriver'],
  xvfb: ['xvfb-run'],
  xauth: ['xauth'],
};

const missing = Object.keys(NEEDED).filter((name) => !onPath(NEEDED[name]));
if (missing.length > 0 && !installDebianPackages(missing)) {
  console.error(`Install Debian's ${missing.join(', ')}, or their like, and run this again.`);
  process.exit(1);
}
installIfMissing();
buildIfStale();
// WebKitGTK has no headless mode.
const vitest = ['vitest', 'run', '-c', 'tests/elsewhere/vitest.config.ts', 'browsers'];
run('xvfb-run', ['--auto-servernum', 'npx', ...vitest]);
