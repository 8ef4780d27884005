import { expect, test } from 'vitest';
import { plainIfSimple, withFormat } from './insert';

const noteOf = (format, question) => ({ typeId: 'basic', format, text: { question } });

test.each([
  ['markdown', { kind: 'bold' }, 'a **big** dog'],
  ['markdown', { kind: 'subscript' }, 'a <sub>big</sub> dog'],
  ['markdown', { kind: 'formula', tex: 'x^2', isBlock: false }, 'a $x^2$ dog'],
  [
    'html',
    { kind: 'link', address: 'https://a.example/?x&y' },
    'a <a href="https://a.example/?x&amp;y">big</a> dog',
  ],
  ['html', { kind: 'formula', tex: 'a^{b^{c}}<d', isBlock: false }, 'a \\(a^{b^{c} }&lt;d\\) dog'],
  ['plain', { kind: 'cloze', number: 2 }, 'a {{c2::big}} dog'],
])('a word and the space after it are selected in %s, and given %j', (format, change, expected) => {
  const caret = { key: 'question', start: 2, end: 6 };
  expect(withFormat(noteOf(format, 'a big dog'), caret, change).text.question).toBe(expected);
});

test('a note is plain again once it has no formatting, sound or formula', () => {
  expect(plainIfSimple(noteOf('html', 'a &lt; b<br>c'))).toEqual(noteOf('plain', 'a < b\nc'));
  for (const html of ['<b>a</b>', '[sound:a.mp3]', '\\(x\\)']) {
    expect(plainIfSimple(noteOf('html', html)).format).toBe('html');
  }
});
