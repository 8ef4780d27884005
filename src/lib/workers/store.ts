import { openStore } from '../storage/wiring';

export const store = openStore(async () => (await import('../content/card-texts')).cardTexts);
