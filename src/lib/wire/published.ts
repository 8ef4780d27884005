/** Below the app's address. The folder itself answers with a `PublishedList`. */
export const PUBLISHED_PATH = 'published/';

export interface PublishedList {
  version: 1;
  files: string[];
}
