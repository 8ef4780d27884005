import { join } from 'node:path';
import { createServer } from 'vite';
import { root } from './run.js';

const [name] = process.argv.slice(2);
if (!name) throw new Error('Name a new folder for the samples: npm run samples -- 2');

// Vite is here only to run TypeScript, and listens on no port.
const server = { middlewareMode: true, ws: false, watch: null };
const vite = await createServer({ root, configFile: false, appType: 'custom', server });
try {
  const { writeSamples } = await vite.ssrLoadModule('/tests/formats/write-samples.ts');
  await writeSamples(join(root, 'tests/formats/samples', name));
} finally {
  await vite.close();
}
