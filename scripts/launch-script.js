import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { minifySync, transformWithOxc } from 'vite';
import { root } from './run.js';

const sha256 = (text) => createHash('sha256').update(text).digest('base64');

/** Puts `src/launch.ts` into the study screen's page, before Kit's script, and lets the policy run it. */
export async function addLaunchScript() {
  const path = join(root, 'build', 'index.html');
  const page = readFileSync(path, 'utf8');
  const source = readFileSync(join(root, 'src', 'launch.ts'), 'utf8');
  const { code } = await transformWithOxc(source, 'launch.ts');
  const body = code
    .replace(/^export \{\};?$/m, '')
    .replaceAll('BUILD_ID', JSON.stringify(sha256(page + source).slice(0, 12)));
  const script = minifySync('launch.js', `(() => {${body}})();`).code;
  const withScript = page
    .replace("script-src 'self'", `$& 'sha256-${sha256(script)}'`)
    .replace(
      '<div style="display: contents">',
      (container) => `<script>${script}</script>${container}`,
    );
  writeFileSync(path, withScript);
}
