/// <reference lib="webworker" />
import { matchPrecache, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import cagePage from '../static/cage.html?raw';
import { loadBackgroundWork, onBackgroundEvent } from './lib/pwa/background-work';
import { receiveShare, SHARE_PATH } from './lib/pwa/incoming';
import { cachedCopy, dropOlderFiles, FETCH_THE_REST, fetchLaterFiles } from './lib/pwa/later-files';
import { isBuildFile, keepPreviousBuild } from './lib/pwa/previous-build';
import { CAGE_HEADERS, CAGE_PATH } from './lib/wire/cage';

declare const self: ServiceWorkerGlobalScope & { __LATER_FILES: string[] };

const { scope } = self.registration;
const files = self.__WB_MANIFEST as PrecacheEntry[];
/** The build fills this in. */
const laterFiles = self.__LATER_FILES.map((path) => scope + path);

// Every screen is one level below the scope, so the one shell's relative addresses fit them all.
const SCREEN = /^((edit|decks|stats|settings)\/?)?$/;
registerRoute(
  ({ request, url }) =>
    request.mode === 'navigate' && SCREEN.test((url.origin + url.pathname).slice(scope.length)),
  async ({ request, url }) => {
    const path = url.origin + url.pathname;
    if (path !== scope && path.endsWith('/')) {
      return Response.redirect(path.slice(0, -1) + url.search + url.hash);
    }
    return (await matchPrecache('index.html')) ?? fetch(request);
  },
);
registerRoute(scope + SHARE_PATH, ({ request }) => receiveShare(request, scope), 'POST');
// A static host would send the cage without its headers.
registerRoute(scope + CAGE_PATH, async () => {
  const headers = { ...CAGE_HEADERS, 'Content-Type': 'text/html; charset=utf-8' };
  return new Response(cagePage, { headers });
});
precacheAndRoute(files);
registerRoute(
  ({ url }) => isBuildFile(url),
  async ({ request }) => (await cachedCopy(request.url)) ?? fetch(request),
);
// Any other page is the host's to give. With no host, the app is better than the browser's error.
registerRoute(
  ({ request }) => request.mode === 'navigate',
  ({ request }) => fetch(request).catch(() => Response.redirect(scope)),
);

/** An update takes the place of a whole app, so it is not ready until it is whole too. */
async function prepareLaterFiles(): Promise<void> {
  if (self.registration.active && !(await fetchLaterFiles(laterFiles)))
    throw new Error('The update is not whole.');
  await dropOlderFiles(laterFiles);
}

let fetching: Promise<boolean> | undefined;

/** A page that was open before there was a worker has the network, and needs it only if that fails. */
async function fetchTheRest(): Promise<boolean> {
  const isWhole = await (fetching ??= fetchLaterFiles(laterFiles).finally(
    () => (fetching = undefined),
  ));
  await self.clients.claim();
  return isWhole;
}

self.addEventListener('install', (event) => {
  loadBackgroundWork();
  const wanted = new Set(files.map(({ url }) => new URL(url, scope).href));
  event.waitUntil(keepPreviousBuild(scope, wanted));
  event.waitUntil(prepareLaterFiles());
});
self.addEventListener('sync', onBackgroundEvent);
self.addEventListener('periodicsync', onBackgroundEvent);
self.addEventListener('notificationclick', (event) => {
  event.notification.close();
  const windows = self.clients.matchAll({ type: 'window' });
  event.waitUntil(windows.then(([open]) => open?.focus() ?? self.clients.openWindow(scope)));
});
self.addEventListener('message', (event) => {
  if (event.data?.type === 'SKIP_WAITING') void self.skipWaiting();
  if (event.data?.type !== FETCH_THE_REST) return;
  event.waitUntil(fetchTheRest().then((isWhole) => event.ports[0]?.postMessage(isWhole)));
});
