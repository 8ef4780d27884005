import type { Query } from '../../features/search/query';
import { CardSearch } from '../../features/search/search';
import { store } from '../store';

const cardSearch = new CardSearch(store.db, store.author.nowMs);

export const tasks = {
  forget: async () => cardSearch.forget(),
  search: ({ query, page }: { query: Query; page: number }) => cardSearch.search(query, page),
  firstResults: (query: Query) => cardSearch.firstResults(query),
  cardIds: (query: Query) => cardSearch.cardIds(query),
  readAhead: () => cardSearch.readAhead(),
  tags: () => cardSearch.tags(),
};
