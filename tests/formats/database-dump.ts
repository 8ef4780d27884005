import { IDBFactory } from 'fake-indexeddb';
import { DATABASE_NAME } from '../../src/lib/storage/database';

const packBytes = (_, value) =>
  value instanceof ArrayBuffer ? { base64: Buffer.from(value).toString('base64') } : value;

const unpackBytes = (_, value) =>
  value?.base64 ? Uint8Array.from(Buffer.from(value.base64, 'base64')).buffer : value;

/** The version, tables, indexes and rows, in IndexedDB's own terms, as JSON. */
export async function dumpDatabase(db) {
  const native = db.backendDB();
  const tables = [];
  for (const name of native.objectStoreNames) {
    const table = native.transaction(name).objectStore(name);
    const indexes = [...table.indexNames].map((name) => {
      const { keyPath, multiEntry, unique } = table.index(name);
      return { name, keyPath, multiEntry, unique };
    });
    const { keyPath, autoIncrement } = table;
    tables.push({ name, keyPath, autoIncrement, indexes, rows: await db.table(name).toArray() });
  }
  return JSON.stringify({ version: native.version, tables }, packBytes);
}

/** An IndexedDB that holds the dump, made without the app's code so that its upgrades run. */
export async function loadDatabase(dump) {
  const { version, tables } = JSON.parse(dump, unpackBytes);
  const indexedDB = new IDBFactory();
  const request = indexedDB.open(DATABASE_NAME, version);
  request.onupgradeneeded = () => {
    for (const { name, indexes, rows, ...options } of tables) {
      const table = request.result.createObjectStore(name, options);
      for (const index of indexes) table.createIndex(index.name, index.keyPath, index);
      for (const row of rows) table.add(row);
    }
  };
  await new Promise((onsuccess, onerror) => Object.assign(request, { onsuccess, onerror }));
  request.result.close();
  return indexedDB;
}
