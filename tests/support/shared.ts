import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const folder = resolve(import.meta.dirname, '../../../shared');

/** Other people's decks sit beside the project, not in it. Tests that need them skip without. */
export const hasShared = existsSync(resolve(folder, 'decks/manifest.json'));

export const sharedPath = (...parts) => resolve(folder, ...parts);
