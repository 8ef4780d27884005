import { createHash } from 'node:crypto';
import { constants } from 'node:fs';
import { open, readdir, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import type { Context, Handler } from 'hono';
import { PUBLISHED_PATH, type PublishedList } from '../lib/wire/published';

const DECK_FILE = /\.(csv|tsv|tab|txt|md|markdown|json|xlsx|apkg|colpkg)$/i;
/** Hidden files, Office's lock files, and anything that names another folder. */
const BARRED = /^\.|^~\$|[/\\\0]/;

const isDeckName = (name: string): boolean => DECK_FILE.test(name) && !BARRED.test(name);

/** Links are not followed, and a pipe must not keep the request waiting. */
const OPEN_FLAGS = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;

/** A file's times are too coarse to tell apart two saves in quick succession. */
const SETTLED_AFTER_MS = 2000;

async function deckNames(folder: string | undefined): Promise<string[]> {
  const entries = folder ? await readdir(folder, { withFileTypes: true }) : [];
  return entries
    .filter((entry) => entry.isFile() && isDeckName(entry.name))
    .map(({ name }) => name)
    .sort();
}

export async function checkDecksFolder(folder: string | undefined): Promise<void> {
  await deckNames(folder).catch(() => {
    throw new Error(`Cannot read the folder ${folder}. Give --decks a folder that exists.`);
  });
}

/** Serves the decks that lie directly in `folder`, as they are at each request. */
export function publishedDecks(folder: string | undefined): Handler {
  const tags = new Map<string, { changedAtMs: number; etag: string }>();

  async function tagOf(name: string, file: FileHandle, changedAtMs: number): Promise<string> {
    const known = tags.get(name);
    if (known?.changedAtMs === changedAtMs) return known.etag;
    const isSettled = Date.now() - changedAtMs > SETTLED_AFTER_MS;
    const hash = createHash('sha256');
    for await (const chunk of file.createReadStream({ start: 0, autoClose: false })) {
      hash.update(chunk);
    }
    const etag = `"${hash.digest('base64url').slice(0, 22)}"`;
    if (isSettled) tags.set(name, { changedAtMs, etag });
    return etag;
  }

  async function send(c: Context, name: string, file: FileHandle): Promise<Response> {
    const { ctimeMs, size } = await file.stat();
    const etag = await tagOf(name, file, ctimeMs);
    c.header('ETag', etag);
    if (c.req.header('If-None-Match')?.includes(etag)) return c.body(null, 304);
    // Whatever a file holds, a browser must not run it as a page of the app's origin.
    c.header('Content-Type', 'application/octet-stream');
    c.header('Content-Length', String(size));
    if (c.req.method === 'HEAD' || size === 0) return c.body(null);
    const stream = file.createReadStream({ start: 0, end: size - 1 });
    return c.body(Readable.toWeb(stream) as ReadableStream);
  }

  return async (c) => {
    c.header('Access-Control-Allow-Origin', '*');
    c.header('Access-Control-Allow-Headers', 'If-None-Match');
    c.header('Access-Control-Expose-Headers', 'ETag');
    c.header('Cache-Control', 'no-cache');
    if (c.req.method === 'OPTIONS') return c.body(null, 204);

    const names = await deckNames(folder);
    if (c.req.path === `/${PUBLISHED_PATH}`) {
      return c.json({ version: 1, files: names } satisfies PublishedList);
    }
    const name = names.find((listed) => listed === c.req.param('name'));
    if (!folder || !name) return c.notFound();
    const file = await open(join(folder, name), OPEN_FLAGS).catch(() => undefined);
    if (!file) return c.notFound();
    let response: Response | undefined;
    try {
      return (response = await send(c, name, file));
    } finally {
      // A body closes its file once it has been sent.
      if (!response?.body) await file.close();
    }
  };
}
