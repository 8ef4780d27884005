addEventListener('install', (event) =>
  event.waitUntil(caches.open('baseline').then((cache) => cache.addAll(['./', 'page.js']))),
);
addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
addEventListener('fetch', (event) =>
  event.respondWith(caches.match(event.request).then((kept) => kept ?? fetch(event.request))),
);
