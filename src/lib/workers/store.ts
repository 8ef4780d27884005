import { getSettings } from '../storage/things';
import { openStore } from '../storage/wiring';

export const store = openStore(async () => (await import('../content/card-texts')).cardTexts);

/**
 * Reading the settings applies the hour at which the study day starts. A task reports any failure.
 * WebKit fails on a top-level await in a module that two imports wait for.
 */
export const ready = getSettings(store.db).catch(() => undefined);
