import * as v from 'valibot';
import { DeckError, type DeckMedia } from '../deck';
import { checkSize, LIMITS } from '../limits';
import type { Zip, ZipEntry } from '../zip';
import { bytesIn, numberIn, readMessage, textIn } from './protobuf';
import { isZstd, unzstd } from './zstd';

interface MediaEntry {
  member: string;
  name: string;
  /** As stated. Only the newest packages state one. */
  size: number;
}

const LIST_BYTES = 128 * 1024 * 1024;
/** Set on a file whose member is not named after its place in the list. */
const OWN_MEMBER = 255;

function readList(bytes: Uint8Array): MediaEntry[] {
  if (bytes.length === 0) return [];
  if (!isZstd(bytes)) {
    const names = v.parse(
      v.record(v.string(), v.string()),
      JSON.parse(new TextDecoder().decode(bytes)),
    );
    return Object.entries(names).map(([member, name]) => ({ member, name, size: 0 }));
  }
  const list = readMessage(unzstd(bytes, LIST_BYTES, 'The list of media unpacks to'));
  return bytesIn(list, 1).map((entry, index) => {
    const file = readMessage(entry);
    const member = file.has(OWN_MEMBER) ? numberIn(file, OWN_MEMBER) : index;
    return { member: String(member), name: textIn(file, 1), size: numberIn(file, 2) };
  });
}

/** The package's media, of which none is read yet; nothing if the list of it is damaged. */
export async function listMedia(zip: Zip, isCompressed: boolean): Promise<DeckMedia[] | undefined> {
  let listed: MediaEntry[];
  try {
    listed = readList((await zip.get('media')?.read(LIST_BYTES)) ?? new Uint8Array());
  } catch {
    return undefined;
  }
  const statedBytes = listed.reduce((sum, file) => sum + file.size, 0);
  checkSize(statedBytes, LIMITS.unpackedBytes, "This package's media unpacks to");

  const counted = new Set<ZipEntry>();
  let unpackedBytes = 0;
  async function read(name: string, entry: ZipEntry): Promise<Uint8Array<ArrayBuffer>> {
    const bytes = await entry.read(LIMITS.mediaFileBytes);
    if (!isCompressed || bytes.length === 0) return bytes;
    checkSize(unpackedBytes, LIMITS.unpackedBytes, "This package's media unpacks to");
    try {
      const unpacked = unzstd(bytes, LIMITS.mediaFileBytes, `"${name}" unpacks to`);
      if (!counted.has(entry)) unpackedBytes += unpacked.length;
      counted.add(entry);
      return unpacked;
    } catch (cause) {
      throw cause instanceof DeckError ? cause : new DeckError(`"${name}" is damaged.`, { cause });
    }
  }

  const byName = new Map<string, DeckMedia>();
  for (const { member, name: spelt } of listed) {
    const [name, entry] = [spelt.normalize('NFC'), zip.get(member)];
    if (entry && name !== '') byName.set(name, { name, read: () => read(name, entry) });
  }
  return [...byName.values()];
}
