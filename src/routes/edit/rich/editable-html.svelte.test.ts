import { expect, test } from 'vitest';
import { fromEditable, isEditable, toEditable } from './editable-html';

const FIELDS = [
  '<STRONG class=a>big</STRONG> <font color="red" face=x>dog</font>&nbsp;&eacute;&quot;',
  'a<br />b<BR><br>c<br>',
  '<div>a</div>\n<div><br></div><ul><li>b<li>c</ul>tail',
  '<tts voice="x">a</tts><!-- note --><script>if (a < b) go("<b>")</script>',
  '<ruby>漢<rt>かん</rt></ruby><svg><path d="M0"/></svg><img src=a.png width=20 onerror="go()">',
  '<table><tr><td>a<td>b</table></div></p><b>open',
  'x \\(a &lt; b\\) {{c1::y}} [sound:a.mp3] &#92;(no formula)',
];

test.each(FIELDS)('a word that is added leaves the rest as it was: %s', (html) => {
  expect(isEditable(html)).toBe(true);
  const { content, spellings } = toEditable(`start ${html}`);
  content.firstChild.firstChild.before('<new> ');
  expect(fromEditable(content, spellings)).toBe(`&lt;new&gt; start ${html}`);
});

test.each([false, true])('nothing in the editor can run or load (pasted: %s)', (isPasted) => {
  const html = `<img src="https://a.example/a.png" onerror="go()"><a href="javascript:go()">a</a>
    <p style="position:fixed;background:url(https://a.example)" id="x">b</p><iframe src="x"></iframe>
    <style>*{}</style><form><input autofocus></form>`;
  const elements = [...toEditable(html, isPasted).content.querySelectorAll('*')];
  const attributes = elements.flatMap((element) => element.getAttributeNames());
  expect(attributes.filter((name) => !/^(class|alt|data-[\w-]+)$/.test(name))).toEqual([]);
  expect(elements.filter((element) => !element.matches('div, span, img, a, p'))).toEqual([]);
});

test('pasted HTML keeps its bold and loses its fonts', () => {
  const { content, spellings } = toEditable(
    '<span style="font-size:40px"><strong>a</strong> b</span>',
    true,
  );
  expect(fromEditable(content, spellings)).toBe('<b>a</b> b');
});
