// In the service worker: the build's files that studying does not need, which are fetched behind it.

const CACHE = 'offhand-later-files';
/** The entry that lists the files of the last build to be installed. */
const LIST = 'list';
const AT_ONCE = 4;

export const FETCH_THE_REST = 'FETCH_THE_REST';

/** A build file's name is a hash of its content, so a copy in any cache is the right one. */
export const cachedCopy = (url: string): Promise<Response | undefined> =>
  caches.match(url, { ignoreVary: true });

/** Resolves to whether all of them are there. It fetches only those that no cache has. */
export async function fetchLaterFiles(urls: readonly string[]): Promise<boolean> {
  const cache = await caches.open(CACHE);
  const stored = new Set((await cache.keys()).map(({ url }) => url));
  const missing = urls.filter((url) => !stored.has(url));
  async function fetchSome(): Promise<void> {
    for (let url = missing.pop(); url; url = missing.pop()) {
      const response = (await cachedCopy(url)) ?? (await fetch(url));
      // Some hosts answer for a missing file with the app's page.
      if (!response.ok || response.headers.get('Content-Type')?.includes('html'))
        throw new Error(`${url} is missing.`);
      await cache.put(url, response);
    }
  }
  const runs = await Promise.allSettled(Array.from({ length: AT_ONCE }, fetchSome));
  return runs.every(({ status }) => status === 'fulfilled');
}

/** Keeps this build's files and the last one's, which a tab that is still open may ask for. */
export async function dropOlderFiles(urls: readonly string[]): Promise<void> {
  const cache = await caches.open(CACHE);
  const last: string[] = (await (await cache.match(LIST))?.json()) ?? [];
  const wanted = new Set([...urls, ...last]);
  for (const request of await cache.keys())
    if (!wanted.has(request.url)) await cache.delete(request);
  await cache.put(LIST, new Response(JSON.stringify(urls)));
}
