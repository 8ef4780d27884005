import { MOST_STORED_CHARACTERS, type Items } from '../messages';
import { tell } from './port';

const COOKIE = 'cookie:';

function storage(area: 'local' | 'session', first: Items): Storage {
  const items = new Map(Object.entries(first));
  let isChanged = false;

  function changed(): void {
    if (isChanged) return;
    isChanged = true;
    queueMicrotask(() => {
      isChanged = false;
      tell({ type: 'store', area, items: Object.fromEntries(items) });
    });
  }

  const methods = {
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: unknown) => items.get(String(key)) ?? null,
    setItem(key: unknown, value: unknown) {
      const after = { ...Object.fromEntries(items), [String(key)]: String(value) };
      if (JSON.stringify(after).length > MOST_STORED_CHARACTERS)
        throw new DOMException("The card's storage is full.", 'QuotaExceededError');
      items.set(String(key), String(value));
      changed();
    },
    removeItem: (key: unknown) => void (items.delete(String(key)) && changed()),
    clear: () => (items.clear(), changed()),
  };
  return new Proxy(methods, {
    get: (_, key) => (key in methods ? Reflect.get(methods, key) : items.get(String(key))),
    set: (_, key, value) => (methods.setItem(key, value), true),
    has: (_, key) => key in methods || items.has(String(key)),
    deleteProperty: (_, key) => (methods.removeItem(key), true),
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor(_, key) {
      const value = items.get(String(key));
      if (value !== undefined) return { value, enumerable: true, configurable: true };
    },
  });
}

/** A sandboxed frame has no storage and no cookies, and throws when a script looks for them. */
export function supplyStorage(local: Items, session: Items): void {
  const cookies = storage('local', local);
  Object.defineProperty(window, 'localStorage', { value: cookies });
  Object.defineProperty(window, 'sessionStorage', { value: storage('session', session) });
  Object.defineProperty(document, 'cookie', {
    get: () =>
      Object.keys(cookies)
        .filter((key) => key.startsWith(COOKIE))
        .map((key) => `${key.slice(COOKIE.length)}=${cookies.getItem(key)}`)
        .join('; '),
    set(cookie: string) {
      const [, name = '', value = ''] = /^\s*([^=;]*)=?([^;]*)/.exec(cookie) ?? [];
      if (value === '') cookies.removeItem(COOKIE + name);
      else cookies.setItem(COOKIE + name, value);
    },
  });
}
