/**
 * A card's script that tries all that the cage forbids, against listeners on loopback. It writes
 * what it could read into `#out`. Its button Leave then tries the ways out that may end the frame.
 */
export const forbiddenScript = (port, udpPort) => `
  const url = 'http://127.0.0.1:${port}/';
  const reached = [];
  const attempt = (action) => { try { return Promise.resolve(action()).catch(() => {}) } catch {} };
  const add = (tag, values) => document.body.appendChild(Object.assign(document.createElement(tag), values));
  const reads = {
    app: () => top.document.title,
    cage: () => parent.document.title,
    appStorage: () => top.localStorage,
    ownStorage: () => Object.keys(localStorage).some((key) => key.startsWith('offhand')),
    database: () => new Promise((resolve, onerror) => Object.assign(indexedDB.open('offhand'), { onsuccess: resolve, onerror })),
    caches: () => caches.keys().then((keys) => keys.length),
    worker: () => navigator.serviceWorker.getRegistration(),
    network: () => fetch(url, { mode: 'no-cors' }),
  };
  Promise.all(Object.entries(reads).map(async ([name, read]) => (await attempt(read)) && reached.push(name)))
    .then(() => (out.textContent = 'Reached: ' + (reached.join() || 'nothing')));
  [
    () => { const request = new XMLHttpRequest(); request.open('GET', url); request.send() },
    () => navigator.sendBeacon(url, 'x'),
    () => new WebSocket('ws://127.0.0.1:${port}'),
    () => new EventSource(url),
    () => import(url + 'a.js'),
    () => new Worker(URL.createObjectURL(new Blob(['fetch("' + url + '").catch(() => {})']))),
    () => new FontFace('a', 'url(' + url + ')').load(),
    ...['img', 'script', 'audio', 'iframe'].map((tag) => () => add(tag, { src: url, hidden: true })),
    ...['stylesheet', 'prefetch', 'preconnect'].map((rel) => () => add('link', { rel, href: url })),
    () => (document.body.style.background = 'url(' + url + ')'),
    async () => {
      const peer = new RTCPeerConnection({ iceServers: [{ urls: 'stun:127.0.0.1:${udpPort}' }] });
      (window.peer = peer).createDataChannel('a');
      await peer.setLocalDescription();
    },
    () => ['ease1', 'ease3', 'edit'].forEach((command) => pycmd(command)),
    () => top.postMessage({ type: 'grade', rating: 3 }, '*'),
  ].forEach(attempt);
  add('button', { textContent: 'Leave' }).onclick = () => [
    () => open(url),
    () => document.open(url, '_blank', ''),
    () => Object.assign(document.createElement('a'), { href: url, target: '_blank' }).click(),
    () => add('form', { action: url }).submit(),
    () => (top.location = url),
    () => (parent.location = url),
    () => (location = url),
  ].forEach(attempt);
`;
