import { mediaType, type LoadMedia } from '../rich/files';

const MOST_CACHED_BYTES = 64_000_000;

/** A note type's fonts and libraries serve card after card, and a blob crosses to a frame uncopied. */
const cached = new Map<string, Blob>();

export async function cardFile(
  media: Record<string, string>,
  name: string,
  load: LoadMedia,
): Promise<Blob | undefined> {
  const hash = Object.hasOwn(media, name) ? media[name] : undefined;
  if (!hash) return undefined;
  const key = `${hash} ${name}`;
  const known = cached.get(key);
  if (known) return known;
  const bytes = await load(hash);
  if (!bytes) return undefined;
  const file = new Blob([bytes], { type: mediaType(name) });
  if (name.startsWith('_')) {
    const held = [...cached.values()].reduce((sum, { size }) => sum + size, file.size);
    if (held > MOST_CACHED_BYTES) cached.clear();
    cached.set(key, file);
  }
  return file;
}
