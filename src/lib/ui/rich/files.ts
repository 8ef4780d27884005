import { findFile } from '../../content/file-name';
import { isOnWeb } from '../../content/media-names';

export type LoadMedia = (hash: string) => Promise<ArrayBuffer | undefined>;

/** What the addresses on one face lead to. */
export interface Files {
  /** Nothing if the file is missing, or is on the web and not allowed. */
  urlOf(address: string): string | undefined;
  /** Whether a picture was kept out for being on the web. */
  hasBarred(): boolean;
  release(): void;
}

/** Safari plays only what is labelled. Pictures are known by their content. */
const TYPES = new Map(
  Object.entries({
    aac: 'audio/aac',
    flac: 'audio/flac',
    m4a: 'audio/mp4',
    mp3: 'audio/mpeg',
    oga: 'audio/ogg',
    ogg: 'audio/ogg',
    opus: 'audio/ogg',
    wav: 'audio/wav',
    weba: 'audio/webm',
    m4v: 'video/mp4',
    mov: 'video/quicktime',
    mp4: 'video/mp4',
    ogv: 'video/ogg',
    webm: 'video/webm',
  }),
);

const extensionOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1).toLowerCase();

export const mediaType = (name: string): string =>
  TYPES.get(extensionOf(name)) ?? 'application/octet-stream';

function urlFor(name: string, bytes: ArrayBuffer): string {
  if (extensionOf(name) === 'svg') {
    // Opened in a tab of its own, an SVG at a blob address would have the app's origin.
    const binary = Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte));
    return `data:image/svg+xml;base64,${btoa(binary.join(''))}`;
  }
  return URL.createObjectURL(new Blob([bytes], { type: mediaType(name) }));
}

export async function openFiles(
  addresses: Iterable<string>,
  media: Record<string, string>,
  load: LoadMedia,
  allowWebPictures: boolean,
): Promise<Files> {
  const urls = new Map<string, string>();
  const loading = [...new Set(addresses)].map(async (address) => {
    const name = findFile(media, address);
    const hash = name && media[name];
    const bytes = hash && (await load(hash).catch(() => undefined));
    if (name && bytes) urls.set(address, urlFor(name, bytes));
  });
  await Promise.all(loading);

  let hasBarred = false;
  return {
    urlOf(address) {
      if (/^data:/i.test(address)) return address;
      if (urls.has(address) || !isOnWeb(address)) return urls.get(address);
      hasBarred ||= !allowWebPictures;
      return allowWebPictures ? address.trim().replace(/^\/\//, 'https://') : undefined;
    },
    hasBarred: () => hasBarred,
    release: () => urls.forEach((url) => URL.revokeObjectURL(url)),
  };
}
