import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { minifySync, transformWithOxc } from 'vite';
import { root } from './run.js';

const sha256 = (text) => createHash('sha256').update(text).digest('base64');

const PRELOAD = /\s*<link href="([^"]+)" rel="modulepreload">/g;
const KIT_SCRIPT = /(?<=<div style="display: contents">\s*<script>).*?(?=<\/script>)/s;

/** Has Kit's script wait for the launch script before it asks for any module. */
function withLateStart(page) {
  const [early] = KIT_SCRIPT.exec(page);
  const late = early.replace(/Promise\.all\(\[.*?\]\)/s, 'modulesRequested.then(() => $&)');
  if (late === early) throw new Error('Kit starts the app in a way that the build does not know.');
  return page
    .replace(early, () => late)
    .replace(sha256(early), sha256(late))
    .replace(PRELOAD, '');
}

/** Puts `src/launch.ts` into the study screen's page, before Kit's script, and lets the policy run it. */
export async function addLaunchScript() {
  const path = join(root, 'build', 'index.html');
  const page = readFileSync(path, 'utf8');
  const source = readFileSync(join(root, 'src', 'launch.ts'), 'utf8');
  const { code } = await transformWithOxc(source, 'launch.ts');
  const body = code
    .replace(/^export \{\};?$/m, '')
    .replaceAll('MODULES', JSON.stringify([...page.matchAll(PRELOAD)].map(([, href]) => href)))
    .replaceAll('BUILD_ID', JSON.stringify(sha256(page + source).slice(0, 12)));
  const script = minifySync('launch.js', `(() => {${body}})();`).code;
  const withScript = withLateStart(page)
    .replace("script-src 'self'", `$& 'sha256-${sha256(script)}'`)
    .replace(
      '<div style="display: contents">',
      (container) => `<script>${script}</script>${container}`,
    );
  writeFileSync(path, withScript);
}
