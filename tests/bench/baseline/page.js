const settled = (request) =>
  new Promise(
    (resolve) => (request.onsuccess = request.oncomplete = () => resolve(request.result)),
  );

const opening = indexedDB.open('baseline');
opening.onupgradeneeded = () =>
  opening.result.createObjectStore('cards', { keyPath: 'id' }).createIndex('due', 'due');
const opened = settled(opening);
let card;

async function write(rows) {
  const transaction = (await opened).transaction('cards', 'readwrite', { durability: 'strict' });
  for (const row of rows) transaction.objectStore('cards').put(row);
  await settled(transaction);
}

async function showNext() {
  const cards = (await opened).transaction('cards').objectStore('cards');
  card = await settled(cards.index('due').get(IDBKeyRange.lowerBound(0)));
  document.querySelector('section').textContent = card?.question ?? '';
}

document.querySelector('button').onclick = async () => {
  await write([{ ...card, due: Date.now() }]);
  await showNext();
};

window.writeRows = write;
navigator.serviceWorker.register('sw.js');
showNext();
