import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports run one way: each folder of `src/lib` may import only those listed beside it. */
const pure = ['decks', 'study', 'content', 'collection'];
const mayImport = {
  wire: [],
  collection: [],
  content: ['collection'],
  study: ['content', 'collection'],
  decks: ['content', 'collection'],
  storage: pure,
  sync: ['storage', 'wire', ...pure],
  pwa: ['sync', 'storage', 'wire', ...pure],
  ui: ['sync', 'storage', 'wire', ...pure],
};
const layers = Object.keys(mayImport);

function restrict(files, allowed) {
  const barred = layers.filter((layer) => !allowed.includes(layer));
  const isServer = files.includes('src/server/**');
  const folders = [...barred, 'routes', ...(isServer ? [] : ['server'])].join('|');
  const patterns = [
    { regex: `^(\\$lib|[./]+(/lib)?)/(${folders})/`, message: 'Imports run one way.' },
  ];
  if (!files.includes('src/lib/storage/**')) {
    patterns.push({ regex: '^dexie', message: 'Only storage imports Dexie.' });
  }
  return {
    files,
    ignores: ['**/*.test.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['.svelte-kit', 'build', 'dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['src/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  layers.map((layer) => restrict([`src/lib/${layer}/**`], [layer, ...mayImport[layer]])),
  restrict(['src/routes/**', 'src/sw.ts'], layers),
  restrict(['src/server/**'], ['wire', 'decks', 'collection']),
);
