import type { Store } from '../storage/store';
import { forgetAll } from './local-state';

const channel = new BroadcastChannel('offhand-erased');

/** Deletes the collection, its media, the sync key and the drafts. Load the app again after it. */
export async function eraseEverything({ db }: Store): Promise<void> {
  await db.delete();
  forgetAll();
  channel.postMessage(null);
}

/** Another tab would otherwise go on showing, and writing to, cards that are gone. */
export function reloadWhenErased(): void {
  channel.onmessage = () => location.reload();
}
