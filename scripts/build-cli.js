import { chmod, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { recordShippedPackages } from './notices.js';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Bundles the `offhand` command. Only the package's `dependencies` stay outside the bundle. */
export async function buildCli(outDir = join(root, 'dist')) {
  const { dependencies } = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
  await build({
    root,
    configFile: false,
    publicDir: false,
    plugins: [recordShippedPackages()],
    logLevel: 'warn',
    ssr: { noExternal: true, external: Object.keys(dependencies) },
    build: {
      ssr: 'src/server/main.ts',
      target: 'node20',
      outDir,
      emptyOutDir: true,
      rolldownOptions: {
        output: {
          entryFileNames: 'offhand.js',
          chunkFileNames: '[name]-[hash].js',
          banner: (chunk) => (chunk.isEntry ? '#!/usr/bin/env node' : ''),
        },
      },
    },
  });
  await chmod(join(outDir, 'offhand.js'), 0o755);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildCli();
