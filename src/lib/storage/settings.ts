import { ownEdits } from '../collection/edits';
import type { Json } from '../collection/fact';
import type { StoredSettings } from '../collection/settings';
import { ABOUT_SETTINGS } from '../collection/target';
import type { Store } from './store';
import { getThing } from './things';

/** Writes a person's values for some fields of a subject, a deck or the settings. */
export async function editThing(
  store: Store,
  about: string,
  values: Record<string, Json>,
): Promise<void> {
  await store.write(ownEdits(store.author, await getThing(store.db, about), values));
}

/** `null` gives a setting its default again. */
export function changeSettings(
  store: Store,
  values: { [Name in keyof StoredSettings]?: NonNullable<StoredSettings[Name]> | null },
): Promise<void> {
  return editThing(store, ABOUT_SETTINGS, values);
}
