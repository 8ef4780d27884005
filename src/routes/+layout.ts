import { browser } from '$app/environment';

export const ssr = false;
export const prerender = true;
// Each screen is built as `edit/index.html`, which every static host can serve, and is then
// shown at `/edit`.
export const trailingSlash = browser ? 'never' : 'always';
