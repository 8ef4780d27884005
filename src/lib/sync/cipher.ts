import { bytesToHex, concatBytes } from '@noble/hashes/utils.js';
import type { Credentials } from '../wire/api';
import type { Bytes, Parcel } from '../wire/parcels';
import type { RandomBytes } from './key';

/** All that one sync key yields. */
export interface Cipher {
  credentials: Credentials;
  /** A keyed hash, which tells the server nothing of `content`. */
  nameFor(content: Bytes): Promise<string>;
  seal(name: string, plain: Bytes): Promise<Parcel>;
  /** Gives nothing if the data was altered, or was sealed under another name or key. */
  open(parcel: Parcel): Promise<Bytes | undefined>;
}

const NONCE_BYTES = 12;

export const utf8 = (text: string): Bytes => new TextEncoder().encode(text);
const hex = (buffer: ArrayBuffer): string => bytesToHex(new Uint8Array(buffer));

const purpose = (name: string): HkdfParams => ({
  name: 'HKDF',
  hash: 'SHA-256',
  salt: utf8('offhand sync 1'),
  info: utf8(name),
});

export async function cipherFor(key: string, randomBytes: RandomBytes): Promise<Cipher> {
  const { subtle } = crypto;
  const root = await subtle.importKey('raw', utf8(key), 'HKDF', false, ['deriveBits', 'deriveKey']);
  const aes = { name: 'AES-GCM', length: 256 };
  const hmac = { name: 'HMAC', hash: 'SHA-256', length: 256 };
  const [id, token, sealing, naming] = await Promise.all([
    subtle.deriveBits(purpose('vault id'), root, 128),
    subtle.deriveBits(purpose('token'), root, 256),
    subtle.deriveKey(purpose('encryption'), root, aes, false, ['encrypt', 'decrypt']),
    subtle.deriveKey(purpose('names'), root, hmac, false, ['sign']),
  ]);
  const gcm = (name: string, iv: Bytes): AesGcmParams => ({
    name: 'AES-GCM',
    iv,
    additionalData: utf8(name),
  });

  return {
    credentials: { id: hex(id), token: hex(token) },
    nameFor: async (content) => hex((await subtle.sign('HMAC', naming, content)).slice(0, 16)),
    async seal(name, plain) {
      const nonce = randomBytes(NONCE_BYTES);
      const sealed = await subtle.encrypt(gcm(name, nonce), sealing, plain);
      return { name, data: concatBytes(nonce, new Uint8Array(sealed)) };
    },
    open({ name, data }) {
      return subtle
        .decrypt(gcm(name, data.subarray(0, NONCE_BYTES)), sealing, data.subarray(NONCE_BYTES))
        .then(
          (plain) => new Uint8Array(plain),
          () => undefined,
        );
    },
  };
}
