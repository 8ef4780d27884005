import { Hono, type MiddlewareHandler } from 'hono';
import { appFiles } from './app-files';

export interface AppParts {
  appDir: string;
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

const securityHeaders: MiddlewareHandler = (c, next) => {
  for (const [name, value] of SECURITY_HEADERS) c.header(name, value);
  if (c.req.url.startsWith('https:')) c.header('Strict-Transport-Security', 'max-age=15552000');
  return next();
};

/** A line has no query, header or address, so it holds no secret and names nobody. */
function requestLog(log: AppParts['log']): MiddlewareHandler {
  return async (c, next) => {
    const startMs = performance.now();
    await next();
    const tookMs = Math.round(performance.now() - startMs);
    const path = encodeURI(c.req.path);
    log(`${new Date().toISOString()} ${c.req.method} ${path} ${c.res.status} ${tookMs}ms`);
  };
}

export function createApp({ appDir, log }: AppParts): Hono {
  const app = new Hono();
  app.use(requestLog(log), securityHeaders);
  app.get('/api/health', (c) => c.json({ status: 'ok' }));
  app.get('*', appFiles(appDir));
  return app;
}
