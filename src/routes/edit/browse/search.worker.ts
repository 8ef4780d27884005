import { Finder, type Query } from '$lib/storage/manage/search';
import { openDatabase } from '$lib/storage/database';
import { serveTasks } from '$lib/storage/worker-calls';

const finder = new Finder(openDatabase());

const tasks = {
  forget: async () => finder.forget(),
  search: ({ query, page }: { query: Query; page: number }) => finder.search(query, page),
  firstResults: (query: Query) => finder.firstResults(query),
  cardIds: (query: Query) => finder.cardIds(query),
  tags: () => finder.tags(),
};

export type SearchTasks = typeof tasks;

serveTasks(tasks);
