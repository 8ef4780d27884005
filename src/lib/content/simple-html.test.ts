import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asHtml, asText, placeInHtml, readable } from './simple-html';

test('line breaks and escaped signs read as text, and the caret keeps its place', () => {
  const html = 'a &lt; b<BR />R &amp; D & co';
  expect(asText(html)).toBe('a < b\nR & D & co');
  expect(html.slice(placeInHtml(html, 6))).toBe('R &amp; D & co');
});

test.each([
  '<b>a</b>',
  '<img src="a.png">',
  '<br class="x">',
  '&eacute;',
  '&copy',
  'a\nb',
  'a < b',
])('%j stays HTML', (html) => expect(asText(html)).toBeUndefined());

test('whatever is typed reads back the same', () => {
  const unit = fc.constantFrom(...'a <>&;#"\n\u00a0😀', '<br>', '&amp;', '&nbsp');
  fc.assert(
    fc.property(fc.string({ unit }), (text) => asText(asHtml(text)) === text),
    { seed: 1 },
  );
});

test('a field reads as its text only if it is HTML and has no formatting to lose', () => {
  expect(readable('salt &amp;<br>pepper', 'html')).toBe('salt &\npepper');
  expect(readable('<b>salt</b>', 'html')).toBe('<b>salt</b>');
  expect(readable('&amp;', 'plain')).toBe('&amp;');
});
