import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** An empty folder outside the project, removed after the test. */
export async function scratchFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'offhand-elsewhere-'));
  onTestFinished(() => rm(folder, { recursive: true, maxRetries: 5 }));
  return folder;
}
