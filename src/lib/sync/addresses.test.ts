import { expect, test } from 'vitest';
import { joinLink, readServer, vaultInLink } from './addresses';

test.each([
  [' cards.example.org ', 'https://cards.example.org'],
  ['http://localhost:4173/#invite=abc', 'http://localhost:4173'],
  ['https://example.org/offhand/settings', 'https://example.org/offhand'],
])('%j is the server %s', (typed, server) => expect(readServer(typed)).toBe(server));

test.each(['', 'my server', 'ftp://example.org', 'https://example.org@example.net'])(
  '%j is refused as a server',
  (typed) => expect(() => readServer(typed)).toThrow('should look like'),
);

test.each(['https://app.example.org', 'https://sync.example.org/relay'])(
  'a link carries the key and the server %s, and only in its fragment',
  (server) => {
    const link = joinLink('https://app.example.org/cards/settings', { key: '1ABC', server });
    expect(link.split('#')[0]).toBe('https://app.example.org/cards/settings');
    expect(vaultInLink(link)).toEqual({ key: '1ABC', server });
  },
);
