import { getSettings } from '../storage/things';
import { openStore } from '../storage/wiring';

export const store = openStore(async () => (await import('../content/card-texts')).cardTexts);

// Reading the settings applies the hour at which the study day starts. A task reports any failure.
await getSettings(store.db).catch(() => undefined);
