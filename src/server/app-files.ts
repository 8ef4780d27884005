import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { Context, Handler } from 'hono';
import { accepts } from 'hono/accepts';
import { getMimeType } from 'hono/utils/mime';

type Encoding = 'br' | 'gzip' | 'identity';

interface AppFile {
  changedAtMs: number;
  hash: string;
  bytes: Buffer;
  encoded: Partial<Record<Encoding, Promise<Buffer>>>;
}

const COMPRESSIBLE = /^text\/|json|xml|wasm/;

const encoders: Record<Encoding, (bytes: Buffer) => Promise<Buffer>> = {
  // Higher qualities would keep the first visitor waiting for seconds.
  br: (bytes) =>
    promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } }),
  gzip: (bytes) => promisify(gzip)(bytes),
  identity: async (bytes) => bytes,
};

/** Serves the built app. Each file is read and compressed once, and again if it changes. */
export function appFiles(appDir: string): Handler {
  const files = new Map<string, AppFile>();

  async function load(name: string): Promise<AppFile | undefined> {
    const path = join(appDir, name);
    const stats = await stat(path).catch(() => undefined);
    if (!stats?.isFile()) return undefined;
    const known = files.get(path);
    if (known?.changedAtMs === stats.ctimeMs) return known;
    const bytes = await readFile(path);
    const hash = createHash('sha256').update(bytes).digest('base64url').slice(0, 22);
    const file = { changedAtMs: stats.ctimeMs, hash, bytes, encoded: {} };
    files.set(path, file);
    return file;
  }

  async function nameFor(path: string): Promise<string> {
    if (path.endsWith('/')) return `${path}index.html`;
    // A page's addresses are relative, so `/edit` needs the page that was built for its depth.
    const isRoute = /^\/[^/.]+$/.test(path) && (await load(`${path}/index.html`));
    return isRoute ? '/index.html' : path;
  }

  return async (c) => {
    if (/\\|\/\./.test(c.req.path)) return c.notFound();
    const name = await nameFor(c.req.path);
    const file = await load(name);
    return file ? send(c, name, file) : c.notFound();
  };
}

async function send(c: Context, name: string, file: AppFile): Promise<Response> {
  const type = getMimeType(name) ?? 'application/octet-stream';
  const supports = COMPRESSIBLE.test(type) ? ['br', 'gzip'] : [];
  const encoding = accepts(c, {
    header: 'Accept-Encoding',
    supports,
    default: 'identity',
    match: (offers) =>
      supports.find((ours) => offers.some(({ type, q }) => type === ours && q > 0)) ?? 'identity',
  }) as Encoding;
  const isImmutable = name.includes('/immutable/');
  const etag = `"${file.hash}-${encoding}"`;
  c.header('Cache-Control', isImmutable ? 'public, max-age=31536000, immutable' : 'no-cache');
  c.header('ETag', etag);
  c.header('Vary', 'Accept-Encoding');
  if (c.req.header('If-None-Match')?.includes(etag)) return c.body(null, 304);

  const body = await (file.encoded[encoding] ??= encoders[encoding](file.bytes));
  if (encoding !== 'identity') c.header('Content-Encoding', encoding);
  c.header('Content-Type', type);
  return c.body(body as Uint8Array<ArrayBuffer>);
}
