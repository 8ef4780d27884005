import { isErasure } from '../collection/aliases';
import { FACT_VERSION, type Fact } from '../collection/fact';
import { hashId } from '../collection/ids';
import { noteTarget } from '../collection/target';
import { isFact } from '../collection/validate';
import { getNoteRow } from './notes';
import type { Store } from './store';

/**
 * A fact too large for one request travels as several facts of the kind `part`. A device that does
 * not know the kind keeps them and passes them on, and puts them together once it is updated.
 */
interface Part extends Fact {
  kind: 'part';
  whole: Pick<Fact, 'id' | 'about'>;
  index: number;
  count: number;
  /** A slice of the whole fact's JSON. */
  text: string;
}

export const PARTS = 'parts:';

export function partsOf(fact: Fact, length: number): Fact[] {
  const json = JSON.stringify(fact);
  const count = Math.ceil(json.length / length);
  const about = PARTS + hashId(json, length);
  return Array.from({ length: count }, (_, index): Part => {
    const text = json.slice(index * length, (index + 1) * length);
    return {
      id: hashId(about, index),
      kind: 'part',
      v: FACT_VERSION,
      about,
      atMs: fact.atMs,
      whole: { id: fact.id, about: fact.about },
      index,
      count,
      text,
    };
  });
}

function wholeOf(parts: Part[]): Fact[] {
  if (parts.length !== parts[0]?.count) return [];
  const texts = parts.sort((a, b) => a.index - b.index).map(({ text }) => text);
  try {
    return [JSON.parse(texts.join(''))].filter(isFact);
  } catch {
    return [];
  }
}

/** A fact that was sent twice leaves some parts over, once it is stored or its note is erased. */
async function isSpare({ db }: Store, { whole }: Part): Promise<boolean> {
  const noteId = noteTarget(whole.about)?.noteId;
  const row = await (noteId ? getNoteRow(db, noteId) : db.things.get(whole.about));
  return row?.facts.some((fact) => fact.id === whole.id || isErasure(fact)) ?? false;
}

/** Stores each fact whose parts have all arrived in place of them, and resolves to those facts. */
export async function joinParts(store: Store): Promise<Fact[]> {
  const { things } = store.db;
  const joined: Fact[] = [];
  for (const { about, facts } of await things.where('about').startsWith(PARTS).toArray()) {
    const whole = wholeOf(facts as Part[]);
    if (whole.length > 0)
      await store.write(whole, { fromServer: true, also: () => things.delete(about) });
    else if (await isSpare(store, facts[0] as Part)) await things.delete(about);
    joined.push(...whole);
  }
  return joined;
}
