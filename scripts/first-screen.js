import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from './run.js';

const BUDGET_BYTES = 125_000;
/** Kit's entry points, the layout, the error page and the study screen. */
const FIRST_ENTRIES = /^(entry\/|nodes\/[012]$)/;

/** The scripts that load before the first question, as paths in `build`. */
function firstScreenFiles() {
  const path = join(root, '.svelte-kit/output/client/.vite/manifest.json');
  const chunks = JSON.parse(readFileSync(path, 'utf8'));
  const needed = new Set(Object.values(chunks).filter(({ name }) => FIRST_ENTRIES.test(name)));
  for (const chunk of needed) chunk.imports?.forEach((key) => needed.add(chunks[key]));
  return [...needed].map(({ file }) => file);
}

export function firstScreenBytes() {
  return firstScreenFiles()
    .map((file) => gzipSync(readFileSync(join(root, 'build', file))).length)
    .reduce((sum, size) => sum + size, 0);
}

export function checkFirstScreenSize() {
  const bytes = firstScreenBytes();
  const report = `JavaScript before the first question: ${(bytes / 1000).toFixed(1)} kB gzipped`;
  if (bytes > BUDGET_BYTES)
    throw new Error(`${report}, over the ${BUDGET_BYTES / 1000} kB allowed.`);
  console.log(report);
}
