import { expect, test } from 'vitest';
import { cardTexts } from './card-texts';
import { richFaces } from './faces';
import { spokenText } from './spoken';

test.each([
  ['{{cloze:F}}', '{{cloze:F}}<br>{{B}}', '{{c1::Lima}} is in Peru', true],
  ['{{F}}', '{{F}} - {{B}}', 'cat', true],
  ['{{F}}<i>mask</i>', '{{F}}{{B}}', '<img src="a.png">', true],
  ['{{F}}', '{{FrontSide}}<hr id=answer>{{B}}', 'cat', false],
  ['{{F}}', '{{F}}<hr id=answer>{{B}}', 'cat', false],
  ['{{F}}', '{{B}}', 'cat', false],
])(
  'after the front %s, the back %s of %j takes its place: %s',
  async (front, back, F, replaces) => {
    const fields = ['F', 'B'].map((name) => ({ key: name, name }));
    const kind = front.includes('cloze') ? 'cloze' : 'standard';
    const type = {
      id: 'x',
      name: 'X',
      kind,
      css: '',
      fields,
      templates: [{ key: 't', name: 'T', front, back }],
      media: {},
    };
    const note = {
      id: 'n',
      typeId: 'x',
      format: 'html',
      text: { F, B: 'a cat' },
      tags: [],
      media: {},
    };
    const faces = await richFaces({ note, type, key: cardTexts(note, type)[0].key, subject: '' });
    expect(faces.backReplacesFront).toBe(replaces);
  },
);

test('speech pauses between blocks, and says blank for a gap', () => {
  const html =
    '<p>Name <b>it</b>:</p><ul><li>one</li><li><span class="cloze">[...]</span> two</li></ul>';
  expect(spokenText(html)).toBe('Name it: one. blank two');
});
