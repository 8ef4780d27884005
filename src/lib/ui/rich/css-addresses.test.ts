import { expect, test } from 'vitest';
import { replaceCssAddresses } from './css-addresses';

const onlyOurs = (address) => (address === 'a b.png' ? 'blob:1' : undefined);

test.each([
  ['url("a b.png")', 'url("blob:1")'],
  ['url(#shape)', 'url("#shape")'],
  ['URL( //web/x )', 'none'],
  ['\\75 \\72l(//web/x)', 'none'],
  ['u\\rl("//web/x', 'none"//web/x'],
  ['ur\\6\\63(//web/x)', 'ur\\6 c(//web/x)'],
  ['image\\2dset("//web/x" 1x)', 'i-barred-mage-set("//web/x" 1x)'],
  ['content: "\\201C"', 'content: "\\201C "'],
])('the CSS %s becomes %s', (css, expected) => {
  expect(replaceCssAddresses(css, onlyOurs)).toBe(expected);
});

test('an allowed address cannot close its quotes and name another', () => {
  expect(replaceCssAddresses(`url('x"), url("y')`, (address) => address)).toBe(
    'url("x%22%29, url%28%22y")',
  );
});
