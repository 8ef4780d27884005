import { addressesIn, replaceAddresses } from '../rich/addresses';
import { openFiles, type LoadMedia } from '../rich/files';
import { addPlayback } from '../rich/playback';
import { sanitise } from '../rich/sanitise';

export interface Sounds {
  play(index: number): void;
}

/** Plays a side's sounds outside the cage, where the Replay key and the device's voices are. */
export async function playSounds(
  sounds: string[],
  media: Record<string, string>,
  load: LoadMedia,
  signal: AbortSignal,
): Promise<Sounds | undefined> {
  if (sounds.length === 0) return undefined;
  const parsed = sanitise(sounds.map((html) => `<p>${html}</p>`).join(''));
  const files = await openFiles(addressesIn(parsed, ''), media, load, false);
  if (signal.aborted) return void files.release();
  replaceAddresses(parsed, files.urlOf);
  const holder = Object.assign(document.createElement('div'), { hidden: true });
  holder.append(parsed);
  // Chromium pauses a sound that has been moved and is in no page.
  document.body.append(holder);
  const playback = addPlayback(holder);
  playback.playAll();
  signal.addEventListener('abort', () => {
    playback.stop();
    holder.remove();
    files.release();
  });
  return { play: (index) => holder.children[index]?.querySelector('button')?.click() };
}
