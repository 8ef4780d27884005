import type { Note } from '../../collection/note';
import { escapeHtml } from '../../content/escape';
import { findFile } from '../../content/file-name';
import { mediaAddresses } from '../../content/media-names';

/*
 * Two notes here can each have a `1.mp3` of their own, but Anki keeps all media in one folder.
 * The second file gets a prefix on export, and loses it again on import.
 */
const PREFIX = /offhand-[\da-f]{12}-/g;

export const withoutPrefixes = (text: string): string => text.replace(PREFIX, '');

/** Adds the note's media to `folder` (file name to SHA-256), and gives HTML fields that find it. */
export function fileMedia(
  fields: Note['text'],
  media: Note['media'],
  folder: Map<string, string>,
): Note['text'] {
  let result = fields;
  for (const [name, hash] of Object.entries(media)) {
    const prefix = (folder.get(name) ?? hash) === hash ? '' : `offhand-${hash.slice(0, 12)}-`;
    folder.set(prefix + name, hash);
    if (prefix === '') continue;
    const renamed = Object.entries(result).map(([key, html]) => {
      const addresses = mediaAddresses(html).filter((one) => findFile(media, one) === name);
      const spelt = new Set(addresses.flatMap((address) => [address, escapeHtml(address)]));
      return [key, [...spelt].reduce((text, address) => prefixed(text, address, prefix), html)];
    });
    result = Object.fromEntries(renamed);
  }
  return result;
}

function prefixed(html: string, address: string, prefix: string): string {
  const literal = address.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const place = `(?<=(?:(?:src|data|poster)=|url\\()["']?|\\[sound:)(?=${literal}["'\\]) >])`;
  return html.replace(new RegExp(place, 'g'), prefix);
}
