import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { cp, mkdir, readFile, rename, stat, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { getMimeType } from 'hono/utils/mime';
import { BUILT_APP } from './serve';

/** The plainest of hosts: files as they are, a folder's index.html, and no fallback. */
export async function staticHost(folder: string, { addsSlash = true, isJekyll = false } = {}) {
  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url, 'http://host');
    const path = join(folder, pathname.endsWith('/') ? `${pathname}index.html` : pathname);
    if (host.withheld?.test(pathname)) return request.destroy();
    const [published] = pathname.split('/_');
    const isDropped =
      isJekyll && published !== pathname && !existsSync(join(folder, published, '.nojekyll'));
    const found =
      request.method === 'GET' && !isDropped && (await stat(path).catch(() => undefined));
    if (!found) response.writeHead(404).end('Not found');
    else if (found.isDirectory() && !addsSlash)
      response
        .writeHead(200, { 'Content-Type': 'text/html' })
        .end(await readFile(join(path, 'index.html')));
    else if (found.isDirectory())
      response.writeHead(301, { Location: `${pathname}/${search}` }).end();
    else response.writeHead(200, { 'Content-Type': getMimeType(path) }).end(await readFile(path));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = {
    origin: `http://127.0.0.1:${server.address().port}`,
    /** Requests for these paths are cut off. */
    withheld: undefined as RegExp | undefined,
    stop() {
      server.close().closeAllConnections();
    },
  };
  return host;
}

export const copyApp = (folder: string) => cp(BUILT_APP, folder, { recursive: true });

/** Turns a copy of the app into what a new build is to a browser: every script has moved. */
export async function deployNewBuild(folder: string) {
  const scripts = join(folder, '_app/immutable');
  await rename(scripts, join(folder, 'moving'));
  await mkdir(scripts);
  await rename(join(folder, 'moving'), join(scripts, 'next'));

  for (const name of ['sw.js', 'index.html']) {
    let text = await readFile(join(folder, name), 'utf8');
    text = text.replace(/"(\.\/)?_app\/immutable\//g, '$&next/');
    if (name === 'sw.js') {
      text = text.replace(/("revision":")(\d{13}")/, '$1next$2');
    } else {
      const hashOf = (page) =>
        createHash('sha256')
          .update([...page.matchAll(/<script>(.*?)<\/script>/gs)].at(-1)[1])
          .digest('base64');
      text = text.replace(hashOf(await readFile(join(folder, name), 'utf8')), hashOf(text));
    }
    await writeFile(join(folder, name), text);
  }
}
