import { sveltekit } from '@sveltejs/kit/vite';
import { svelteTesting } from '@testing-library/svelte/vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin } from 'vitest/config';
import { recordShippedPackages } from './scripts/notices.js';
import { onlyWhatStudyingNeeds } from './scripts/offline-files.js';

const componentTests = 'src/**/*.svelte.test.ts';
/** These replace a module or a global. The other Node tests share what they load, to save time. */
const isolatedTests = [
  'src/lib/study/planning/tuning.test.ts',
  'src/lib/features/follow/check.test.ts',
  'tests/convergence/simulation.test.ts',
];

/** Matches a module's path with either separator, since Windows gives backslashes. */
const pathPattern = (source: string): RegExp => new RegExp(source.replaceAll('/', '[\\\\/]'));

/**
 * Two chunks hold all that the first question needs, because many small ones compress and load
 * worse. The browser compiles the two side by side. Kit and Svelte create errors as they load, and
 * with a debugger attached V8 parses the script again for each, so they are in the smaller chunk.
 */
const framework = {
  name: 'framework',
  test: pathPattern(
    String.raw`node_modules/(svelte/|@sveltejs/kit/src/runtime/client/client\.js$)`,
  ),
  priority: 2,
};
const firstScreen = {
  name: 'first-screen',
  test: pathPattern(String.raw`src/routes/\+(layout|page|error)\.svelte$`),
  priority: 1,
};
/** And one more for a first question that is not plain text. */
const richCards = {
  name: 'rich-cards',
  test: pathPattern(String.raw`(content/faces\.ts|RichFace\.svelte)$`),
};

/** Vite would look for the page's `document` to resolve the service worker's second script. */
const besideTheWorker: Plugin = {
  name: 'beside-the-worker',
  config: () => ({ experimental: { renderBuiltUrl: (file) => file } }),
};

export default defineConfig({
  plugins: [
    sveltekit(),
    recordShippedPackages(),
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src',
      filename: 'sw.ts',
      outDir: '.svelte-kit/output/client',
      injectRegister: false,
      // It is static/manifest.webmanifest, whose addresses are relative.
      manifest: false,
      injectManifest: {
        rollupFormat: 'iife',
        buildPlugins: { vite: [besideTheWorker, recordShippedPackages()] },
        globIgnores: ['assets/**', 'icons/*.png'],
        globPatterns: ['**/*.{js,css,wasm,svg,png,woff2,webmanifest}'],
        manifestTransforms: [onlyWhatStudyingNeeds],
        dontCacheBustURLsMatching: /_app\/immutable\//,
        maximumFileSizeToCacheInBytes: 8_000_000,
        // Kit writes the shell after this plugin has run. A stale revision would leave it blank.
        additionalManifestEntries: [{ url: 'index.html', revision: String(Date.now()) }],
      },
    }),
  ],
  build: {
    rollupOptions: {
      checks: { pluginTimings: false },
      output: { codeSplitting: { groups: [framework, firstScreen, richCards] } },
    },
  },
  worker: { format: 'es', plugins: () => [recordShippedPackages()] },
  test: {
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['src/**/*.test.ts', 'tests/**/*.test.ts'],
          exclude: [componentTests, ...isolatedTests],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'isolated', include: isolatedTests } },
      {
        extends: true,
        plugins: [svelteTesting()],
        test: {
          name: 'components',
          environment: 'jsdom',
          include: [componentTests],
          setupFiles: ['tests/support/components.ts'],
        },
      },
    ],
  },
});
