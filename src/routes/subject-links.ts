import { resolve } from '$app/paths';
import type { ResolvedPathname } from '$app/types';
import type { Subject } from '$lib/collection/subjects';

/** Screens are one level deep, so what is about one subject is told by a query. */
const PAGES = {
  page: ['/decks', 'subject'],
  stats: ['/stats', 'subject'],
  test: ['/', 'test'],
  cards: ['/edit', 'list'],
} as const;

/** With no subject, `cards` starts a new one. */
export function linkTo(page: keyof typeof PAGES, subject?: Subject): ResolvedPathname {
  const [route, name] = PAGES[page];
  const id = encodeURIComponent(subject?.stored[0].id ?? '');
  return `${resolve(route)}?${name}=${id}` as ResolvedPathname;
}
