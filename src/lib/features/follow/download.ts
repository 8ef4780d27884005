import { sha256 } from '@noble/hashes/sha2.js';
import { idFromBytes } from '../../collection/id-text';
import { DeckError } from '../../formats/deck';
import { checkSize, LIMITS } from '../../formats/limits';
import { largeFileAddress } from './address';

export interface Network {
  fetch(address: string, init: RequestInit): Promise<Response>;
  isOnline(): boolean;
}

export const realNetwork: Network = {
  fetch: (address, init) => fetch(address, init),
  isOnline: () => navigator.onLine,
};

export interface Download {
  file: Blob;
  hash: string;
  etag?: string;
}

/** The request reached no host, so another try soon troubles nobody. */
export class Unreached extends DeckError {}

export const CUT_OFF = 'The file was cut off before its end. Try again later.';
const SHARE_IT = 'Ask its author to share it with anyone who has the link.';
const SILENCE_MS = 30_000;

/**
 * With `no-cache` the browser asks conditionally by itself. An `If-None-Match` of our own would
 * need a preflight, which most hosts refuse.
 */
const REQUEST: RequestInit = {
  cache: 'no-cache',
  credentials: 'omit',
  referrerPolicy: 'no-referrer',
};

function refusalOf(status: number): string {
  if (status === 404 || status === 410) {
    return `No file was found at this address (${status}). Check the address, or ask its author for the new one.`;
  }
  if (status === 401 || status === 403) return `This deck needs a sign-in (${status}). ${SHARE_IT}`;
  return `The host could not send the deck (${status}). Try again later.`;
}

/** A browser hides why a request failed. A `no-cors` probe tells a CORS refusal from no answer. */
async function whyNoAnswer(network: Network, address: string, signal: AbortSignal): Promise<Error> {
  if (!network.isOnline()) return new Unreached('There is no network. Connect and try again.');
  const { host, protocol } = new URL(address);
  const probe = { ...REQUEST, method: 'HEAD', mode: 'no-cors', cache: 'no-store', signal } as const;
  if (await network.fetch(address, probe).catch(() => undefined)) {
    if (host === 'docs.google.com') return new DeckError(`This sheet needs a sign-in. ${SHARE_IT}`);
    return new DeckError(
      `${host} does not allow other sites to read this file (cross-origin reads, CORS). Ask its author to allow that, or download the file and import it.`,
    );
  }
  const isMixed = protocol === 'http:' && globalThis.location?.protocol === 'https:';
  const wayOut = isMixed ? 'Try its https:// address.' : 'Check the network and the address.';
  return new Unreached(`${host} could not be reached. ${wayOut}`);
}

async function readBody(response: Response, onChunk: () => void): Promise<Download> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const hash = sha256.create();
  let size = 0;
  while (reader) {
    const { value } = await reader.read().catch(() => Promise.reject(new DeckError(CUT_OFF)));
    if (!value) break;
    checkSize((size += value.length), LIMITS.entryBytes, 'This deck is');
    chunks.push(value);
    hash.update(value);
    onChunk();
  }
  if (size === 0)
    throw new DeckError(
      'The file at this address is empty, so nothing was changed. Try again later.',
    );
  return { file: new Blob(chunks), hash: idFromBytes(hash.digest()) };
}

async function refusePage(response: Response, file: Blob): Promise<void> {
  const start = await file.slice(0, 2000).text();
  const isHtml = response.headers.get('Content-Type')?.includes('html');
  // Some hosts call every file HTML, and a card may begin with a tag.
  const page = isHtml
    ? /^\s*<(?!(b|i|u|em|strong|img|ruby|span)\b)/i
    : /^\s*<(!doctype |html[\s>])/i;
  if (!page.test(start)) return;
  throw new DeckError(
    'This address gives a web page, perhaps a sign-in page, and not a deck. Use the address of the file itself, shared with anyone who has the link.',
  );
}

/** Resolves to nothing if the host says that the file is still the one with `knownTag`. */
export async function download(
  network: Network,
  address: string,
  { knownTag, signal: cancel }: { knownTag?: string; signal?: AbortSignal } = {},
): Promise<Download | undefined> {
  const controller = new AbortController();
  const { signal } = controller;
  const stop = (): void => controller.abort();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const keepWaiting = (): void => {
    clearTimeout(timer);
    timer = setTimeout(stop, SILENCE_MS);
  };
  cancel?.addEventListener('abort', stop);
  keepWaiting();
  try {
    const response = await network.fetch(address, { ...REQUEST, signal }).catch(async () => {
      throw await whyNoAnswer(network, address, signal);
    });
    if (!response.ok) throw new DeckError(refusalOf(response.status));
    const etag = response.headers.get('ETag') ?? undefined;
    if (etag && etag === knownTag) return undefined;
    const body = await readBody(response, keepWaiting);
    await refusePage(response, body.file);
    const isPointer = (await body.file.slice(0, 40).text()).startsWith('version https://git-lfs');
    const content = isPointer && largeFileAddress(address);
    if (content) return await download(network, content, { knownTag, signal: cancel });
    return { ...body, etag };
  } finally {
    clearTimeout(timer);
    stop();
  }
}

const isLineEnd = (byte: number | undefined): boolean => byte === 0x0a || byte === 0x0d;

/**
 * A host can send half a file as if it were whole. The sign of it is a copy of the last edition
 * that stops in the middle of a line, and lacks the lines after that one.
 */
export function isCutOff(bytes: Uint8Array, last: Uint8Array): boolean {
  const lost = last.subarray(bytes.length);
  if (lost.length === 0 || isLineEnd(lost[0]) || isLineEnd(bytes.at(-1))) return false;
  const lostLines = lost.some((byte, at) => !isLineEnd(byte) && isLineEnd(lost[at - 1]));
  return lostLines && bytes.every((byte, at) => byte === last[at]);
}
