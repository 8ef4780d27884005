import { expect, test } from 'vitest';
import { cardTexts } from '../../content/card-texts';
import { richFaces } from '../../content/faces';
import { checkAnswer } from './check';

async function check(answer, typed) {
  const text = { question: 'How much?', answer };
  const note = { id: 'n', typeId: 'basic', format: 'markdown', text, tags: [], media: {} };
  const faces = await richFaces({ note, key: cardTexts(note, undefined)[0].key, subject: '' });
  return checkAnswer({ key: faces.answerKey, formula: faces.answerFormula }, typed);
}

test.each([
  [String.raw`$\frac{1}{2}$`, ['1/2', '1 / 2', String.raw`\frac{1}{2}`], ['2/1', '1', '12']],
  [String.raw`$3\frac{1}{4}$`, ['3 1/4'], ['31/4']],
  [String.raw`$\frac{2x}{3}$.`, ['2x/3', '(2x)/3'], ['2/3x']],
  [String.raw`$$\frac{x^2}{2}$$`, ['x^2/2', 'x²/2'], ['x2/2', 'x^(2/2)']],
  [String.raw`$\frac{a+b}{c}$`, ['(a + b)/c'], ['a+b/c']],
  [String.raw`$\frac{1}{2x}$`, ['1/(2x)'], ['1/2x']],
  ['$x^{10}$', ['x^10', 'x^(10)', '$x^{10}$'], ['x10', 'x^(1)0', 'x_10']],
  ['$x^{n+1}$', ['x^(n+1)'], ['xn+1', 'x^n+1']],
  ['$e^{2x}$', ['e^(2x)'], ['e^2x']],
  ['$(x+1) (x-1)$', ['(x+1)(x−1)'], ['(x-1)', 'x+1 x-1']],
  ['$a (b + c)$', ['a(b+c)'], ['a', 'ab+c']],
  ['$V / R$', ['V/R'], ['R']],
  ['$x = 1; y = 2$', ['x=1; y=2'], ['x = 1']],
  [String.raw`$\pi r^2$`, ['pi r^2', 'πr²'], ['r^2']],
  [String.raw`$x \le 2 \cdot 3$`, ['x<=2*3'], ['x<2*3', 'x<=23']],
  [String.raw`About $\sqrt{2}$ m`, ['About sqrt(2) m'], ['About 2 m']],
])('the key %s matches %j and not %j', async (key, right, wrong) => {
  for (const typed of right) expect(await check(key, typed), typed).toEqual({ result: 'matches' });
  for (const typed of wrong) expect((await check(key, typed)).result, typed).toBe('differs');
});

test('letter case in a formula is for the learner to judge', async () => {
  expect((await check('$V / R$', 'v/r')).result).toBe('almost');
});

test('a formula that differs is marked against its line, not its TeX', async () => {
  const { key } = await check(String.raw`$\frac{1}{2}$`, '1/3');
  expect(key.map(({ text }) => text).join('')).toBe('1/2');
});

test('a sentence that is set as a formula is checked as a sentence', async () => {
  const key = String.raw`$\text{A functor maps objects and arrows while keeping composition}$`;
  expect((await check(key, 'it maps objects')).result).toBe('covers');
});
