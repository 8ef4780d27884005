import { readLocal, writeLocal } from '../../app/local-state';
import { MOST_STORED_CHARACTERS, type Items } from './messages';

const KEY = 'card-storage';
/** With the limit on each, this keeps scripts from filling the storage that drafts need. */
const MOST_TYPES = 10;

type Stored = [typeId: string, items: Items][];

const sessions = new Map<string, Items>();

/** What the scripts of a note type know as `localStorage` and `sessionStorage`. */
export function storageOf(typeId: string): { local: Items; session: Items } {
  const local = readLocal<Stored>(KEY)?.find(([id]) => id === typeId)?.[1];
  return { local: local ?? {}, session: sessions.get(typeId) ?? {} };
}

export function keepStorage(typeId: string, area: 'local' | 'session', sent: Items): void {
  const texts = Object.entries(sent).filter(([, value]) => typeof value === 'string');
  const items = Object.fromEntries(texts);
  if (JSON.stringify(items).length > MOST_STORED_CHARACTERS) return;
  if (area === 'session') return void sessions.set(typeId, items);
  const others = (readLocal<Stored>(KEY) ?? []).filter(([id]) => id !== typeId);
  writeLocal(KEY, [[typeId, items], ...others].slice(0, MOST_TYPES));
}
