import { expect, test } from 'vitest';
import type { Note } from '../collection/note';
import { richFaces } from './faces';
import { readHtml } from './html-text';
import { hasScripts } from './scripts';
import { shownKey } from './shown-key';

async function facesOf(front, back, text, kind = 'standard') {
  const fields = Object.keys(text).map((key) => ({ key, name: key, rtl: false }));
  const templates = [{ key: 't', name: 'Card', front, back }];
  const type = { id: 'type', name: 'Type', kind, css: '', fields, templates, media: {} };
  const note = { id: 'n', typeId: 'type', format: 'html', text, tags: [], media: {} } as Note;
  const faces = await richFaces({ note, type, key: kind === 'cloze' ? 'c1' : 't', subject: '' });
  return { ...faces, shown: [faces.front, faces.back].map(({ html }) => readHtml(html).text) };
}

test.each([
  ['<script src="_a.js"></script>', true],
  ['<b title=">" onclick="flip()">', true],
  ['<a href="javascript:flip()">', true],
  ['<!-- <script>old()</script> -->', false],
  ['The price goes on sale = 5', false],
  ['<script>try { anki.imageOcclusion.setup(); } catch (exc) {}</script>', false],
  [`<a onclick="document.getElementById('a').style.display='block'; return false">`, false],
])('whether %s needs a script to run is %s', (html, expected) => {
  expect(hasScripts(html)).toBe(expected);
});

test.each(['{{type:Notes}}', '{{#Empty}}', '{{Back}}'])(
  '%s in a comment is skipped',
  async (tag) => {
    const text = { Front: 'Peru', Back: 'Lima --> city', Notes: 'coast', Empty: '' };
    const faces = await facesOf(`{{Front}}<!-- ${tag} -->`, `<!-- ${tag} -->{{Back}}`, text);
    expect(faces.shown).toEqual(['Peru', text.Back]);
    expect(faces.answerKey).toBe(text.Back);
  },
);

test('cloze-only gives the hint or dots on the front', async () => {
  const text = { Text: '{{c1::Lima::city}} {{c1::Peru}} {{c2::x}}' };
  const { shown } = await facesOf('{{cloze-only:Text}}', '{{cloze-only:Text}}', text, 'cloze');
  expect(shown).toEqual(['city, ...', 'Lima, Peru']);
});

test('the text filter leaves out styles, and an ideographic space fills a field', async () => {
  const text = { Front: '<style>b { color: red }</style><b>Peru</b>', On: '\u3000' };
  const { shown } = await facesOf('{{#On}}{{text:Front}}{{/On}}', '', text);
  expect(shown[0]).toBe('Peru');
});

test("a scripted back repeats the front's sound as a button, and plays only its own", async () => {
  const text = { Front: '[sound:a.mp3]', Back: '[sound:b.mp3]' };
  const { scripted } = await facesOf('{{Front}}<script></script>', '{{FrontSide}}{{Back}}', text);
  expect(scripted.back.html.match(/play:\w:\d/g)).toEqual(['play:q:0', 'play:a:0']);
  expect(scripted.back.sounds).toEqual([expect.stringContaining('b.mp3')]);
});

test("a scripted card's key is what the back adds from fields, with their readings", () => {
  const fields = [
    { text: '図書館', reading: 'としょかん' },
    { text: 'library' },
    { text: 'unseen' },
  ];
  const side = (text) => ({ text, pictures: 0 });
  expect(shownKey(side('図書館'), side('図書館\nMeaning\nlibrary\nOptions'), fields)).toMatchObject(
    {
      answerKey: 'library',
      answerFields: ['としょかん', 'library'],
      isKeyUnsure: false,
    },
  );
});

test('choices in fields of their own leave the key in doubt', () => {
  const fields = ['Which cannot fly?', 'Swift', 'Kiwi', 'It digs'].map((text) => ({ text }));
  const front = { text: 'Which cannot fly?\nA. Swift\nB. Kiwi', pictures: 0 };
  const back = { ...front, text: `${front.text}\nIt digs` };
  expect(shownKey(front, back, fields).isKeyUnsure).toBe(true);
});

test("a sound inside a script's string becomes a button that leaves the string whole", async () => {
  const script = `<script>play("{{Front}}", /\\[sound:(.*)\\]/)</script>`;
  const { scripted } = await facesOf(script, '', { Front: '[sound:a.mp3]' });
  expect(scripted.front.html).toMatch(/^<script>play\("<a [^"']+<\/a>", \/\\\[sound:/);
  expect(scripted.front.sounds).toHaveLength(1);
});
