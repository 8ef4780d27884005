import type { Subject } from '$lib/collection/subjects';

/** Screens are one level deep, so what is about one subject is told by a query. */
const PAGES = {
  page: ['/decks', 'subject'],
  stats: ['/stats', 'subject'],
  test: ['/', 'test'],
  cards: ['/edit', 'list'],
} as const;

type Link = `${(typeof PAGES)[keyof typeof PAGES][0]}?${string}`;

/** An address to give to `resolve`. With no subject, `cards` starts a new one. */
export function linkTo(page: keyof typeof PAGES, subject?: Subject): Link {
  const [route, name] = PAGES[page];
  return `${route}?${name}=${encodeURIComponent(subject?.stored[0].id ?? '')}`;
}
