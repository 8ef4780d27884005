// The linter's rules for imports. They read the text, so types, `import()` and components all count.
import { readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { root } from './run.js';

const PURE = ['formats', 'study', 'content', 'collection'];
const BELOW_FEATURES = ['sync', 'storage', 'wire', ...PURE];
/** Each folder may import itself and those listed beside it. */
const MAY_IMPORT = {
  wire: [],
  collection: [],
  content: ['collection'],
  study: ['content', 'collection'],
  formats: ['content', 'collection'],
  storage: PURE,
  sync: ['storage', 'wire', ...PURE],
  features: BELOW_FEATURES,
  pwa: ['features', ...BELOW_FEATURES],
  workers: ['features', ...BELOW_FEATURES],
  app: ['workers', 'pwa', 'features', ...BELOW_FEATURES],
  ui: ['app', 'workers', 'pwa', 'features', ...BELOW_FEATURES],
  routes: ['ui', 'app', 'workers', 'pwa', 'features', ...BELOW_FEATURES],
  server: ['wire', 'formats', 'collection'],
};
const MAY_USE_SVELTE = ['pwa', 'app', 'ui', 'routes'];

const inProject = (path) => relative(root, path).replaceAll(sep, '/');
/** Files directly in `src`, such as the service worker, count as routes. */
const folderOf = (path) => /^src\/(?:lib\/)?(\w+)\//.exec(inProject(path))?.[1] ?? 'routes';

function importsIn(file, text) {
  const code = file.endsWith('.svelte')
    ? text.replace(/(^|<\/script>)[^]*?(<script[^>]*>|$)/g, (markup) =>
        markup.replace(/import\('[^']+'\)|[^]/g, (kept) => (kept.length > 1 ? kept : ' ')),
      )
    : text;
  return ts.preProcessFile(code).importedFiles.map(({ fileName: name, pos }) => {
    const bare = name.replace(/\?.*/, '');
    const path = bare.startsWith('$lib/')
      ? join(root, 'src/lib', bare.slice('$lib/'.length))
      : bare.startsWith('.') && join(dirname(file), bare);
    const isFile = (one) => statSync(one, { throwIfNoEntry: false })?.isFile();
    return { name, pos, target: path ? [`${path}.ts`, path].find(isFile) : undefined };
  });
}

const graph = new Map();
function targetsOf(file) {
  const { mtimeMs } = statSync(file);
  if (graph.get(file)?.mtimeMs !== mtimeMs) {
    const targets = importsIn(file, readFileSync(file, 'utf8')).flatMap((one) => one.target ?? []);
    graph.set(file, { mtimeMs, targets });
  }
  return graph.get(file).targets;
}

/** The files from `from` to `goal`, if imports lead there. */
function pathBetween(from, goal, seen) {
  if (from === goal) return [goal];
  // Imports that leave a folder only go down, so a circle lies within one.
  if (seen.has(from) || folderOf(from) !== folderOf(goal)) return undefined;
  seen.add(from);
  for (const next of targetsOf(from)) {
    const path = pathBetween(next, goal, seen);
    if (path) return [from, ...path];
  }
  return undefined;
}

/** What is wrong with each import of a file, with the import's offset in the text. */
export function importFaults(file, text) {
  const folder = folderOf(file);
  const seen = new Set();
  function faultOf({ name, target }) {
    if (/^dexie/.test(name) && folder !== 'storage') return 'Only storage imports Dexie.';
    if (/^(svelte|\$app)\b/.test(name) && !MAY_USE_SVELTE.includes(folder)) {
      return `${folder} may not import Svelte.`;
    }
    if (!target || !inProject(target).startsWith('src/')) return undefined;
    const other = folderOf(target);
    if (other !== folder && !MAY_IMPORT[folder]?.includes(other)) {
      return `${folder} may not import ${other}. Imports run downwards.`;
    }
    const circle = pathBetween(target, file, seen);
    return circle && `This import closes a circle: ${circle.map(inProject).join(' → ')}.`;
  }
  return importsIn(file, text)
    .map((one) => ({ pos: one.pos, message: faultOf(one) }))
    .filter(({ message }) => message);
}

export const importRule = {
  create: (context) => ({
    Program() {
      for (const { pos, message } of importFaults(context.filename, context.sourceCode.text)) {
        context.report({ loc: context.sourceCode.getLocFromIndex(pos), message });
      }
    },
  }),
};
