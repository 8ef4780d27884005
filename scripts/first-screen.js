import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from './run.js';

const BUDGET_BYTES = 125_000;
/** Kit's entry points, the layout, the error page and the study screen. */
const FIRST_ENTRIES = /^(entry\/|nodes\/[012]$)/;

/** The screens, and the code that shows a rich card. */
const RUN_AT_ONCE = /^(framework|first-screen|rich-cards|nodes\/\d+)$/;

function builtChunks() {
  const path = join(root, '.svelte-kit/output/client/.vite/manifest.json');
  return JSON.parse(readFileSync(path, 'utf8'));
}

/**
 * Has Chromium compile these scripts off the main thread and cache all of the result, and not
 * each function at its first call. The hint must be the first line, which the bundler takes.
 */
export function addCompileHints() {
  for (const { name, file } of Object.values(builtChunks())) {
    if (!RUN_AT_ONCE.test(name) || !file.endsWith('.js')) continue;
    const path = join(root, 'build', file);
    writeFileSync(path, `//# allFunctionsCalledOnLoad\n${readFileSync(path, 'utf8')}`);
  }
}

function withImports(chunks, starts) {
  const needed = new Set(starts);
  for (const chunk of needed) chunk.imports?.forEach((key) => needed.add(chunks[key]));
  return [...needed];
}

const firstScreenChunks = (chunks) =>
  withImports(
    chunks,
    Object.values(chunks).filter(({ name }) => FIRST_ENTRIES.test(name)),
  );

/** The scripts that load before the first question, as paths in `build`. */
const firstScreenFiles = () => firstScreenChunks(builtChunks()).map(({ file }) => file);

/** The first screen's files and those that it loads late, apart from the other screens. */
export function studyFiles() {
  const chunks = builtChunks();
  const first = firstScreenChunks(chunks);
  const late = first.flatMap(({ dynamicImports = [] }) => dynamicImports.map((key) => chunks[key]));
  const needed = withImports(chunks, [
    ...first,
    ...late.filter(({ name }) => !name.startsWith('nodes/')),
  ]);
  return needed.flatMap(({ file, css = [] }) => [file, ...css]);
}

export function firstScreenBytes() {
  const inPage = readFileSync(join(root, 'build', 'index.html'), 'utf8')
    .match(/<script>.*?<\/script>/gs)
    .join('');
  return [inPage, ...firstScreenFiles().map((file) => readFileSync(join(root, 'build', file)))]
    .map((script) => gzipSync(script).length)
    .reduce((sum, size) => sum + size, 0);
}

export function checkFirstScreenSize() {
  const bytes = firstScreenBytes();
  const report = `JavaScript before the first question: ${(bytes / 1000).toFixed(1)} kB gzipped`;
  if (bytes > BUDGET_BYTES)
    throw new Error(`${report}, over the ${BUDGET_BYTES / 1000} kB allowed.`);
  console.log(report);
}
