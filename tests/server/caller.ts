import { randomBytes } from 'node:crypto';
import { API_PATH, CURSOR_HEADER } from '../../src/lib/wire/api';
import { advance, cursorText, START } from '../../src/lib/wire/cursor';
import { packParcels, unpackParcels, type Parcel } from '../../src/lib/wire/parcels';

const hex = (bytes: number) => randomBytes(bytes).toString('hex');

export const newCredentials = () => ({ id: hex(16), token: hex(32) });

export const newParcel = (size = 40) => ({
  name: hex(16),
  data: new Uint8Array(randomBytes(size)),
});

export const parcelsOf = async (reply: Response) => unpackParcels(await reply.arrayBuffer())!;

/** The status and the error code, as in `404 no-vault`. */
export async function refusalOf(request: Promise<Response>) {
  const reply = await request;
  return `${reply.status} ${(await reply.json()).error}`;
}

/** Calls the HTTP API for one vault, as docs/api.md describes it. */
export function caller(origin: string, credentials = newCredentials()) {
  const call = (path: string, init: RequestInit = {}) =>
    fetch(`${origin}${API_PATH}/vaults/${credentials.id}${path}`, {
      ...init,
      headers: { Authorization: `Bearer ${credentials.token}`, ...init.headers },
    });
  const pull = (cursor = START) =>
    call('/batches', { headers: { [CURSOR_HEADER]: cursorText(cursor) } });
  return {
    credentials,
    call,
    pull,
    create: (body = {}) => call('', { method: 'PUT', body: JSON.stringify(body) }),
    push: (...parcels: Parcel[]) =>
      call('/batches', { method: 'POST', body: packParcels(parcels) }),
    async pullAll(from = START) {
      const batches: Parcel[] = [];
      let cursor = from;
      for (;;) {
        const page = await parcelsOf(await pull(cursor));
        if (page.length === 0) return { batches, cursor };
        batches.push(...page);
        cursor = page.map(({ name }) => name).reduce(advance, cursor);
      }
    },
  };
}
