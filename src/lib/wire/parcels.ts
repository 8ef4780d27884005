import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';

export type Bytes = Uint8Array<ArrayBuffer>;

/** An encrypted batch under its id, or an encrypted chunk of media under its name. */
export interface Parcel {
  name: string;
  data: Bytes;
}

export const PARCELS_TYPE = 'application/octet-stream';

const NAME_BYTES = 16;
const HEAD_BYTES = NAME_BYTES + 4;

/** Each parcel is its name, the length of its data (32 bits, big-endian), and the data. */
export function packParcels(parcels: readonly Parcel[]): Bytes {
  const size = parcels.reduce((sum, { data }) => sum + HEAD_BYTES + data.length, 0);
  const body = new Uint8Array(size);
  const view = new DataView(body.buffer);
  let at = 0;
  for (const { name, data } of parcels) {
    body.set(hexToBytes(name), at);
    view.setUint32(at + NAME_BYTES, data.length);
    body.set(data, at + HEAD_BYTES);
    at += HEAD_BYTES + data.length;
  }
  return body;
}

/** Gives nothing for a body that is cut off or holds more than `most` parcels. */
export function unpackParcels(body: ArrayBuffer, most = Infinity): Parcel[] | undefined {
  const view = new DataView(body);
  const parcels: Parcel[] = [];
  let at = 0;
  while (at < body.byteLength) {
    if (parcels.length === most || at + HEAD_BYTES > body.byteLength) return undefined;
    const length = view.getUint32(at + NAME_BYTES);
    if (at + HEAD_BYTES + length > body.byteLength) return undefined;
    const name = bytesToHex(new Uint8Array(body, at, NAME_BYTES));
    parcels.push({ name, data: new Uint8Array(body, at + HEAD_BYTES, length) });
    at += HEAD_BYTES + length;
  }
  return parcels;
}
