import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cardTexts } from './card-texts';
import { clozeNumbers } from './cloze';
import { richFaces } from './faces';
import { mediaAddresses } from './media-names';

const PIECES = [
  ...'{{ }} {{{ { } :: : {{c1:: {{c2,3:: {{c0:: {{#A}} {{^B}} {{/A}} {{A}} {{B}}'.split(' '),
  ...'{{cloze:A}} {{type:cloze:A}} {{hint:furigana:B}} {{FrontSide}} {{=<%_%>=}}'.split(' '),
  ...'<div> </div> <b <br> <style> </style> <!-- <pre> <svg> <script> &amp &# > "'.split(' '),
  ...'[sound: [ ] \\( \\) \\[ [$] [/$] [latex] [anki:tts $ $$ * ` | ![]( url( a 語'.split(' '),
  ...['<hr id=answer>', '<p style="display:none">', '{{tts en:A}}', '.a{opacity:0}', ' ', '\n'],
  '{{c1::image-occlusion:polygon:points=',
];
const text = fc.oneof(
  {
    weight: 9,
    arbitrary: fc
      .array(fc.constantFrom(...PIECES), { maxLength: 25, size: 'max' })
      .map((parts) => parts.join('')),
  },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
);

function noteOf(typeId, format, question, answer) {
  return { id: 'n', typeId, format, text: { question, answer }, tags: [], media: {} };
}

function typeOf(kind, front, back, css) {
  const fields = [
    { key: 'question', name: 'A', rtl: false },
    { key: 'answer', name: 'B', rtl: false },
  ];
  const templates = [{ key: 't', name: 'T', front, back }];
  return { id: 'x', name: 'X', kind, css, fields, templates, media: {} };
}

const typeIds = fc.constantFrom('x', 'x', 'x', 'basic', 'both-ways', 'cloze');
const notes = fc.tuple(typeIds, fc.constantFrom('plain', 'markdown', 'html'), text, text);
const types = fc.tuple(fc.constantFrom('standard', 'cloze'), text, text, text);

test('every card that a note is said to yield can be rendered, whatever its text', async () => {
  const property = fc.asyncProperty(notes, types, async (noteParts, typeParts) => {
    const [note, type] = [noteOf(...noteParts), typeOf(...typeParts)];
    const keys = cardTexts(note, type).map((card) => card.key);
    expect(new Set(keys).size).toBe(keys.length);
    for (const key of keys) await richFaces({ note, type, key, subject: 'S' });
  });
  await fc.assert(property, { seed: 3, numRuns: 1000 });
});

test('a deletion is never in its own question or on its own front', async () => {
  const around = fc.stringMatching(/^[a-z *_<>$\n]{0,20}$/);
  const formats = fc.constantFrom('plain', 'markdown', 'html');
  const property = fc.asyncProperty(formats, around, around, async (format, before, after) => {
    const note = noteOf('cloze', format, `${before}{{c1::73 {{c2::91}}}}${after}`, '');
    const { front } = await richFaces({ note, type: undefined, key: 'c1', subject: '' });
    expect(cardTexts(note, undefined)[0].question + front.html).not.toMatch(/73|91/);
  });
  await fc.assert(property, { seed: 3, numRuns: 300 });
});

test.each(PIECES)('%j repeated past every nesting limit is still read to its end', (piece) => {
  const long = `${piece.repeat(4000)}{{c1::end}}`;
  expect(clozeNumbers(long).length).toBeLessThan(4);
  mediaAddresses(long);
  cardTexts(noteOf('cloze', 'markdown', long, ''), undefined);
  const type = typeOf('standard', `{{furigana:A}}${piece.repeat(200)}`, '{{B}}', long);
  expect(cardTexts(noteOf('x', 'html', `a${long}`, long), type)).toHaveLength(1);
});
