import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer as createHttpServer, type RequestListener, type Server } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import { isIPv6, type AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';
import type { ServeOptions } from './options';

export interface Listening {
  origin: string;
  /** Takes no more requests, and ends once those under way are answered. */
  close(): Promise<void>;
}

const CLOSE_WITHIN_MS = 9000;
/** Longer than common proxies keep a connection, so that it never closes under their request. */
const KEEP_ALIVE_MS = 125_000;

async function createServer(options: ServeOptions, listener: RequestListener): Promise<Server> {
  const { tlsCert, tlsKey } = options;
  if (!tlsCert && !tlsKey) return createHttpServer(listener);
  if (!tlsCert || !tlsKey) throw new Error('HTTPS needs both --tls-cert and --tls-key.');
  try {
    return createHttpsServer(
      { cert: await readFile(tlsCert), key: await readFile(tlsKey) },
      listener,
    );
  } catch (cause) {
    const advice = '--tls-cert and --tls-key must be a matching pair of PEM files';
    throw new Error(`${advice} (${(cause as Error).message}).`, { cause });
  }
}

export async function listen(app: Hono, options: ServeOptions): Promise<Listening> {
  const { host, port } = options;
  const server = await createServer(options, getRequestListener(app.fetch));
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const problem = code === 'EADDRINUSE' ? `Port ${port} is in use` : `Cannot listen (${message})`;
    throw new Error(`${problem}. Choose another --port or --host.`, { cause });
  }

  const shownHost = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host;
  const name = isIPv6(shownHost) ? `[${shownHost}]` : shownHost;
  const scheme = options.tlsCert ? 'https' : 'http';
  return {
    origin: `${scheme}://${name}:${(server.address() as AddressInfo).port}`,
    async close() {
      // A connection that is busy now would be kept alive after its answer.
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      const deadline = setTimeout(() => server.closeAllConnections(), CLOSE_WITHIN_MS);
      await once(server.close(), 'close');
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
