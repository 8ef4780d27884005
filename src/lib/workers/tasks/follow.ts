import sqlWasmUrl from 'sql.js/dist/sql-wasm-browser.wasm?url';
import { checkDecks, decideRemoval, type FollowParts } from '../../features/follow/check';
import { realNetwork } from '../../features/follow/download';
import { unfollow } from '../../features/follow/unfollow';
import { NOT_A_DECK } from '../../formats/backup';
import { DeckError } from '../../formats/deck';
import { readFile } from '../../formats/read-file';
import { store } from '../store';

const following: FollowParts = {
  store,
  network: realNetwork,
  async readZip(file, choices) {
    const contents = await readFile(file, choices, { sqlWasmUrl });
    if ('backup' in contents) throw new DeckError(NOT_A_DECK);
    return contents.reading.deck;
  },
};

export const tasks = {
  checkDecks: (which: 'all' | 'due') => checkDecks(following, which),
  decideRemoval: ({ deckId, removal }: { deckId: string; removal: 'remove' | 'keep' }) =>
    decideRemoval(following, deckId, removal),
  unfollow: ({ deckId, cards }: { deckId: string; cards: 'keep' | 'delete' }) =>
    unfollow(store, deckId, cards),
};
