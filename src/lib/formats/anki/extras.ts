import * as v from 'valibot';
import { DeckError } from '../deck';
import type { Zip } from '../zip';

/** The member of our own packages that holds what Anki has no place for. Anki ignores it. */
export const EXTRAS = 'offhand-extras.json';
const EXTRAS_VERSION = 1;

const number = v.pipe(v.number(), v.finite());
const Unrated = v.object({
  atMs: number,
  rating: v.picklist([1, 2, 3, 4, 'skip']),
  durationMs: number,
});

const Extras = v.object({
  v: v.literal(EXTRAS_VERSION),
  /** By the id in Anki's log, which must be unique and past: the true time, where that differs. */
  times: v.record(v.string(), number),
  /** By card id: skips, and other reviews that did not move the card. */
  unrated: v.record(v.string(), v.array(Unrated)),
  /** By note id: its tags, if any has a space in it. */
  tags: v.record(v.string(), v.array(v.string())),
});
export type Extras = v.InferOutput<typeof Extras>;

export const noExtras = (): Extras => ({ v: EXTRAS_VERSION, times: {}, unrated: {}, tags: {} });

/** Nothing if the package is not one of ours. */
export async function readExtras(zip: Zip): Promise<Extras | undefined> {
  const bytes = await zip.get(EXTRAS)?.read();
  try {
    return bytes && v.parse(Extras, JSON.parse(new TextDecoder().decode(bytes)));
  } catch (cause) {
    const message =
      'This package is damaged, or from a newer Offhand. Update the app and try again.';
    throw new DeckError(message, { cause });
  }
}
