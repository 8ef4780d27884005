import { Hono, type Context, type MiddlewareHandler } from 'hono';
import { API_PATH, CURSOR_HEADER, REFUSAL_STATUS, type RefusalBody } from '../lib/wire/api';
import { CAGE_HEADERS, CAGE_PATH } from '../lib/wire/cage';
import { PUBLISHED_PATH } from '../lib/wire/published';
import { appFiles } from './app-files';
import { createHealth } from './health';
import { publishedDecks } from './published';
import { Refusal } from './refusal';
import type { Database } from './schema';
import { syncApi, type SyncRules } from './sync-api';

export interface AppParts {
  db: Database;
  rules: SyncRules;
  appDir: string;
  decksDir?: string;
  /** HSTS covers every port of a host name, so it is sent only if asked for. */
  hsts?: boolean;
  log(line: string): void;
}

/** The pages carry the rest of their policy in a meta tag, which cannot hold these. */
const SECURITY_HEADERS = Object.entries({
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
});

const NO_SUCH_PAGE = `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width" />
<meta name="color-scheme" content="light dark" />
<title>Offhand</title>
<main style="font-family: system-ui; padding: 1rem">
  <h1>There is no such screen</h1>
  <a href="/">Go to your cards</a>
</main>`;

const securityHeaders: MiddlewareHandler = (c, next) => {
  for (const [name, value] of SECURITY_HEADERS) c.header(name, value);
  if (c.req.path === `/${CAGE_PATH}`)
    for (const [name, value] of Object.entries(CAGE_HEADERS)) c.header(name, value);
  return next();
};

/** A line has no query, header or address, so it holds no secret. */
function requestLog(log: AppParts['log']): MiddlewareHandler {
  return async (c, next) => {
    const startMs = performance.now();
    await next();
    const tookMs = Math.round(performance.now() - startMs);
    const path = encodeURI(c.req.path);
    log(`${new Date().toISOString()} ${c.req.method} ${path} ${c.res.status} ${tookMs}ms`);
  };
}

/** Any site may call the API: it takes no cookies, so only a token opens a vault. */
const apiHeaders: MiddlewareHandler = async (c, next) => {
  c.header('Access-Control-Allow-Origin', '*');
  c.header('Access-Control-Expose-Headers', `${CURSOR_HEADER}, Retry-After`);
  c.header('Cache-Control', 'no-store');
  if (c.req.method !== 'OPTIONS') return next();
  c.header('Access-Control-Allow-Methods', 'GET, PUT, POST, DELETE');
  c.header('Access-Control-Allow-Headers', `Authorization, Content-Type, ${CURSOR_HEADER}`);
  c.header('Access-Control-Max-Age', '86400');
  return c.body(null, 204);
};

function refuse(c: Context, { code, message, retryAfterSeconds }: Refusal): Response {
  if (retryAfterSeconds) c.header('Retry-After', String(retryAfterSeconds));
  return c.json({ error: code, message } satisfies RefusalBody, REFUSAL_STATUS[code]);
}

export function createApp({ db, rules, appDir, decksDir, hsts, log }: AppParts): Hono {
  const app = new Hono();
  const health = createHealth(db);
  app.use(requestLog(log), securityHeaders);
  if (hsts)
    app.use((c, next) => (c.header('Strict-Transport-Security', 'max-age=15552000'), next()));
  app.use('/api/*', apiHeaders);
  app.get('/api/health', async (c) => {
    await health.check();
    return c.json({ status: 'ok' });
  });
  app.route(API_PATH, syncApi(db, rules));
  app.all('/api/*', () => {
    throw new Refusal('unknown-route', `No such route. This server's API is at ${API_PATH}.`);
  });
  const published = [`/${PUBLISHED_PATH}`, `/${PUBLISHED_PATH}:name`];
  app.on(['GET', 'OPTIONS'], published, publishedDecks(decksDir));
  app.get('*', appFiles(appDir));
  app.notFound((c) =>
    c.req.header('Accept')?.includes('text/html')
      ? c.html(NO_SUCH_PAGE, 404)
      : c.text('404 Not Found', 404),
  );
  app.onError((error, c) => {
    if (error instanceof Refusal) return refuse(c, error);
    health.doubt();
    log(error.stack ?? error.message);
    return refuse(c, new Refusal('server-fault', 'The server failed. Its log has the cause.'));
  });
  return app;
}
