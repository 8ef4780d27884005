import { sveltekit } from '@sveltejs/kit/vite';
import { svelteTesting } from '@testing-library/svelte/vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin } from 'vitest/config';

const componentTests = 'src/**/*.svelte.test.ts';
/** These replace a module or a global. The other Node tests share what they load, to save time. */
const isolatedTests = [
  'src/lib/study/tuning.test.ts',
  'src/lib/sync/follow/check.test.ts',
  'tests/convergence/simulation.test.ts',
];

/**
 * Two files hold all that the first question needs: many small ones compress and load worse. They
 * compile side by side, and the errors that Kit and Svelte make as they load, at each of which a
 * debugger has V8 parse the script again, fall in the small one.
 */
const framework = {
  name: 'framework',
  test: /node_modules\/(svelte\/|@sveltejs\/kit\/src\/runtime\/client\/client\.js$)/,
  priority: 2,
};
const firstScreen = {
  name: 'first-screen',
  test: /src\/routes\/\+(layout|page|error)\.svelte$/,
  priority: 1,
};
/** And one more for a first question that is not plain text. */
const richCards = { name: 'rich-cards', test: /(content\/faces\.ts|RichFace\.svelte)$/ };

/** Vite would look for the page's `document` to resolve the service worker's second script. */
const besideTheWorker: Plugin = {
  name: 'beside-the-worker',
  config: () => ({ experimental: { renderBuiltUrl: (file) => file } }),
};

export default defineConfig({
  plugins: [
    sveltekit(),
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
        buildPlugins: { vite: [besideTheWorker] },
        globIgnores: ['assets/**'],
        globPatterns: ['**/*.{js,css,wasm,svg,png,woff2,webmanifest}'],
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
  // The deck readers load each other late, which one worker that has them all cannot use.
  worker: { format: 'es', rollupOptions: { checks: { ineffectiveDynamicImport: false } } },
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
