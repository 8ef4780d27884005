import { openStore } from '../storage/wiring';

/** The page's store. Text code is loaded at the first write that needs it. */
export const store = openStore(async () => (await import('../content/card-texts')).cardTexts);
