const CACHE = 'offhand-previous-build';

export const isBuildFile = (url: URL): boolean => url.pathname.includes('/_app/immutable/');

/**
 * A tab that is still on the old build loads its screens late, after the new worker has cleared
 * them from the precache. So while installing, the new worker sets the old build's files aside.
 */
export async function keepPreviousBuild(scope: string, wanted: ReadonlySet<string>): Promise<void> {
  const names = await caches.keys();
  const precacheName = names.find((name) => name.includes('-precache-') && name.endsWith(scope));
  if (!precacheName) return;
  const precache = await caches.open(precacheName);
  const outgoing = (await precache.keys()).filter(
    ({ url }) => isBuildFile(new URL(url)) && !wanted.has(url),
  );
  if (outgoing.length === 0) return;

  await caches.delete(CACHE);
  const kept = await caches.open(CACHE);
  for (const request of outgoing) {
    const response = await precache.match(request);
    if (response) await kept.put(request.url, response);
  }
}
