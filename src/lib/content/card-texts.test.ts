import { describe, expect, test } from 'vitest';
import { cardTexts } from './card-texts';
import { clozeNumbers } from './cloze';
import { richFaces } from './faces';

const own = (typeId, format, question, answer = '') => ({
  note: { id: 'n', typeId, format, text: { question, answer }, tags: [], media: {} },
  type: undefined,
});

function imported(front, back, text, { css = '', kind = 'standard', media = {} } = {}) {
  const fields = Object.keys(text).map((name) => ({ key: name, name, rtl: false }));
  const templates = [{ key: 't', name: 'Card 1', front, back }];
  return {
    note: { id: 'n', typeId: 'x', format: 'html', text, tags: ['a', 'b'], media },
    type: { id: 'x', name: 'Words', kind, css, fields, templates, media: {} },
  };
}

const cardsOf = ({ note, type }) => cardTexts(note, type);

async function show(source, index = 0) {
  const { key, question, answer } = cardsOf(source)[index];
  const { front, back, answerKey } = await richFaces({ ...source, key, subject: 'Top::Sub' });
  return { question, answer, answerKey, front: front.html, back: back.html };
}

const USUAL_BACK = '{{FrontSide}}\n\n<hr id=answer>\n\n{{B}}';

describe('templates', () => {
  test('the back is shown without the front and its rule', async () => {
    expect(
      await show(imported('{{F}}', USUAL_BACK, { F: 'cat', B: 'gato&nbsp;<b>m</b>' })),
    ).toEqual({
      question: 'cat',
      answer: 'gato m',
      answerKey: 'gato m',
      front: 'cat',
      back: 'gato&nbsp;<b>m</b>',
    });
  });

  test('a back that spells the front out again does not repeat it, and keeps its frame', async () => {
    const back = '<div class="box">What is {{F}}?<hr id="answer">{{B}}</div>';
    expect(await show(imported('What is {{F}}?', back, { F: 'ice', B: 'water' }))).toMatchObject({
      answerKey: 'water',
      back: '<div class="box">water</div>',
    });
  });

  test.each([
    ['{{F}} - {{B}}', 'cat', 'gato', 'gato'],
    [USUAL_BACK, 'taxi', 'taxi', 'taxi'],
    ['{{B}}', 'Paris', 'Paris is a city', 'Paris is a city'],
    ['{{F}}<br>{{B}}', 'Pick<br>red<br>blue', 'red<br>It is warm', 'red\nIt is warm'],
    ['{{FrontSide}}{{hint:B}}', 'cat', 'gato', 'gato'],
  ])('the key of the back %j is what it adds', async (back, F, B, key) => {
    expect((await show(imported('{{F}}', back, { F, B }))).answerKey).toBe(key);
  });

  test('the key names the fields that the back adds, and none that is hidden or repeated', async () => {
    const back = '{{F}}: {{B}} <i>{{X}}</i> {{hint:H}} {{Tags}}';
    const source = imported('{{F}}', back, { F: 'cat', B: 'gato', X: 'A <b>cat</b> naps', H: 'h' });
    const { answerFields } = await richFaces({ ...source, key: cardsOf(source)[0].key });
    expect(answerFields).toEqual(['gato', 'A cat naps']);
  });

  test('a type: field is the key, is absent from the front and is shown on the back', async () => {
    const card = await show(
      imported('{{F}}{{type:nc:B}}', '{{FrontSide}}{{X}}', { F: 'cat', B: 'gato', X: 'A pet' }),
    );
    expect(card).toMatchObject({ front: 'cat', answerKey: 'gato', answer: 'gato\nA pet' });
    expect(card.back).toContain('gato');
  });

  test('conditionals treat breaks and spaces as empty', async () => {
    const front = '{{F}}{{#X}} with{{/X}}{{^X}} without{{/X}}';
    const question = (X) => cardsOf(imported(front, '', { F: 'tea', X }))[0].question;
    expect([' <br><div></div>', 'x'].map(question)).toEqual(['tea without', 'tea with']);
  });

  test('a template whose fields are empty yields no card', () => {
    const source = imported('{{F}}', '', { F: 'a', B: '' });
    source.type.templates.push({ key: 'u', name: 'Card 2', front: 'What is {{B}}?', back: '' });
    expect(cardsOf(source).map((card) => card.key)).toEqual(['t']);
  });

  test('special fields are filled, and unknown filters are skipped', async () => {
    const front = '{{odd:F}} {{Tags}} {{Type}} {{Deck}} {{Subdeck}} {{Card}}';
    expect((await show(imported(front, '', { F: 'x' }))).front).toBe(
      'x a b Words Top::Sub Sub Card 1',
    );
  });

  test('readings show above, alone or not at all', async () => {
    const front = '{{furigana:F}}|{{kana:F}}|{{kanji:F}}';
    expect((await show(imported(front, '', { F: '山[やま]と 川[かわ]' }))).front).toBe(
      '<ruby>山<rt>やま</rt></ruby>と<ruby>川<rt>かわ</rt></ruby>|やまとかわ|山と川',
    );
  });

  test('the reading in a Markdown answer is an answer too, and that in a remark is not', async () => {
    const source = own('basic', 'markdown', 'mountain', '<ruby>山<rt>やま</rt></ruby>');
    source.note.text.extra = '<ruby>川<rt>かわ</rt></ruby>';
    const { answerFields } = await richFaces({ ...source, key: cardsOf(source)[0].key });
    expect(answerFields).toEqual(['山', 'やま']);
  });

  test('a card with no text is listed by its kind of media, never by a file name', async () => {
    const source = imported('{{F}}', USUAL_BACK, {
      F: '<img src="owl.jpg">',
      B: '[sound:owl.mp3]',
    });
    expect(await show(source)).toMatchObject({
      question: '[Picture]',
      answer: '[Sound]',
      answerKey: '',
    });
  });

  test('a template past the nesting limit is listed, and names the limit when shown', async () => {
    const source = imported('{{#F}}'.repeat(101), '', { F: 'x' });
    expect(cardsOf(source)).toHaveLength(1);
    await expect(show(source)).rejects.toThrow('limit of 100 levels');
  });
});

describe('text that the front hides', () => {
  test.each([
    ['<div style="visibility: hidden">{{B}}</div>', ''],
    ['<div style="DISPLAY:none !important"><b>{{B}}</b></div>', ''],
    ['<p hidden>{{B}}</p>', ''],
    ['<p class="a secret">{{B}}</p>', '/* x */ .other, .card p.secret { display: none }'],
    ['<div id="s"><i>{{B}}</i></div>', '#s > i { opacity: 0 } i { opacity: 1 }'],
    ['<i>{{B}}</i>', 'i { color: transparent } i:hover { color: black }'],
    ['<style>u { font-size: 0 }</style><u>{{B}}</u>', ''],
    ['{{hint:B}}', ''],
    ['{{tts es_ES:B}}', ''],
    ['<!-- {{B}} --><script>"{{B}}"</script>', ''],
  ])('is kept out of the question, and is the answer: %s', async (hiding, css) => {
    const source = imported(`{{F}}${hiding}`, '{{F}}<br>{{B}}', { F: 'cat', B: 'gato' }, { css });
    expect(await show(source)).toMatchObject({ question: 'cat', answerKey: 'gato' });
  });

  test("is shown when the back's styles uncover it in the front", async () => {
    const css = '.a { display: none } .back .a { display: block }';
    const front = '{{F}}<div class="a">{{B}}</div>';
    const back = '<div class="back">{{FrontSide}}</div>';
    const card = await show(imported(front, back, { F: 'cat', B: 'gato' }, { css }));
    expect(card).toMatchObject({ question: 'cat', answerKey: 'gato' });
    expect(card.back).toContain('gato');
  });

  test('is shown on the back when only a script would have uncovered it', async () => {
    const front = '{{F}}<div style="display:none">{{B}}</div>';
    const back = '{{FrontSide}}<script>uncover()</script>';
    const card = await show(imported(front, back, { F: 'cat', B: 'gato' }));
    expect(card.answerKey).toBe('gato');
    expect(card.back).toContain('<div>gato</div>');
  });
});

test('a card that only a script would draw shows its fields instead', async () => {
  const [front, back] = [
    '<script>ask("{{F}}")</script>',
    '<script>tell("{{F}}", "{{B}}")</script>',
  ];
  const card = await show(imported(front, back, { F: 'cat', B: 'gato' }));
  expect(card).toMatchObject({ question: 'cat', front: 'cat', answerKey: 'gato' });
  expect(card.back).toContain('<div>gato</div>');
});

describe('cloze', () => {
  test('a reading inside a deletion stays above its word', async () => {
    const side = '{{cloze:furigana:F}}';
    const card = await show(imported(side, side, { F: '{{c1::山[やま]}}' }, { kind: 'cloze' }));
    expect(card.back).toContain('<ruby>山<rt>やま</rt></ruby>');
    expect(card.answerKey).toBe('山');
  });

  test('each number makes a card, nested or shared, but not c0 or an unclosed one', () => {
    expect(clozeNumbers('{{c3::a {{c1::b}}}} {{c2,5::c}} {{c0::d}} {{c9::e')).toEqual([1, 2, 3, 5]);
  });

  test('a nested deletion shows its hint, and the key leaves out the extra text', async () => {
    const source = own('cloze', 'html', '{{c1::Lima is in {{c2::Peru::country}}}}.', 'Andes');
    expect(await show(source, 0)).toMatchObject({
      question: '[...].',
      answerKey: 'Lima is in Peru',
    });
    const inner = await show(source, 1);
    expect(inner).toMatchObject({
      question: 'Lima is in [country].',
      answer: 'Peru\nAndes',
      answerKey: 'Peru',
    });
    expect(inner.front).not.toContain('Peru');
  });

  test('plain cloze text shows as typed', async () => {
    const card = await show(own('cloze', 'plain', '2*3*4 \\(x\\) [sound:a] {{c1::<span>}}'));
    expect(card).toMatchObject({ question: '2*3*4 \\(x\\) [sound:a] [...]', answerKey: '<span>' });
    expect(card.front + card.back).not.toMatch(/<(math|audio|em|span>)/);
  });

  test('a deletion inside a formula is hidden there', async () => {
    const card = await show(own('cloze', 'markdown', '$y = {{c1::\\frac{1}{x^{7}}}}$'));
    expect(card.front).toContain('<math');
    expect(card.front).not.toContain('7');
    expect(card.back).toContain('<mfrac>');
  });

  test('image occlusion covers the asked shape, and lifts it on the back', async () => {
    const masks =
      '{{c1::image-occlusion:rect:left=.1:top=.2:width=.3:height=.4}}' +
      '{{c2::image-occlusion:ellipse:left=.5:top=.5:rx=.1:ry=.1:oi=1}}';
    const side = '<div style="display:none">{{cloze:O}}</div>{{I}}';
    const source = imported(side, side, { O: masks, I: '<img src="a.png">' }, { kind: 'cloze' });
    const card = await show(source);
    expect(card).toMatchObject({ question: '[Picture, part 1]', answerKey: '' });
    expect(card.front).toMatch(/asked" style="left:10%;top:20%;.*width:30%;height:40%/);
    expect(card.front).toContain('border-radius:50%');
    expect(card.back).toContain('lifted');
    expect((await show(source, 1)).front).not.toContain('left:10%');
  });
});

describe('Markdown', () => {
  const front = async (text) => (await show(own('basic', 'markdown', text))).front;

  test('a list keeps numbers that do not count on, and one of all ones is counted', async () => {
    expect(await front('79. Vesuvius\n1066. Hastings')).toMatch(
      /padding-inline-start: 6ch.*<li value="79">Vesuvius.*<li value="1066">Hastings/s,
    );
    expect(await front('1. War\n1. Peace')).not.toContain('value');
  });

  test('a year that opens a line is text, and so is the number of a single line', async () => {
    expect(await front('42.')).toBe('42.');
    expect(await front('2) two')).toBe('2) two');
    expect(await front('1. boil\n\nWait.\n\n2. pour')).toContain('<li>pour');
    expect(await front('3. Oktober **1990**')).toBe('3. Oktober <strong>1990</strong>');
    expect(await front('1914. War\n1918. Peace')).toBe('1914. War<br>1918. Peace');
  });

  test('prices and angle brackets stay text', async () => {
    expect(await front('$5 and $6 for a List<String>')).toBe('$5 and $6 for a List&lt;String&gt;');
  });

  test('formulas become MathML, except in code', async () => {
    expect(await front('$a_1 * b_1 * c$')).toMatch(/^<math.*<msub>/);
    expect(await front('$$\na\n\n- b\n$$')).toMatch(/^<math[^>]*display="block"/);
    expect(await front('`$x$ \\(y\\)`')).not.toContain('<math');
  });

  test('a formula may have spaces within its dollars, and a price is none', async () => {
    expect(await front('$ F_p = \\lim_{U} F $ of $ s $')).toMatch(/^<math.*<msub>.* of <math/);
    expect(await front('f $ g $ h x')).toBe('f $ g $ h x');
    expect(await front('$a$ x_1 $b$')).toContain('</math> x_1 <math');
    expect(await front('5 $ or 6 $ each')).toBe('5 $ or 6 $ each');
  });

  test('bold may end between a sign and a letter', async () => {
    expect(await front('**힙(Heap)**이란')).toBe('<strong>힙(Heap)</strong>이란');
    expect(await front('是**“数列”**吗')).toBe('是<strong>“数列”</strong>吗');
    expect(await front('**作用：**输出 **`a<b` 为：**真')).toBe(
      '<strong>作用：</strong>输出 <strong><code>a&lt;b</code> 为：</strong>真',
    );
  });

  test('pictures, sounds and tables are shown', async () => {
    expect(await front('![](my cat.png) [sound:a_b_.mp3]')).toBe(
      '<img src="my cat.png" alt=""> <audio src="a_b_.mp3" data-autoplay></audio>',
    );
    expect(await front('| a |\n| - |\n| b |')).toContain('<td>b</td>');
  });

  test('the key has no markup, and code keeps its lines', async () => {
    const source = own('basic', 'markdown', 'Q', '**Is** $x^2$\n```\nif a:\n  b\n```');
    expect((await show(source)).answerKey).toBe('Is x^2\nif a:\n  b');
  });
});

test.each([
  ['What does `ls` do?', 'What does ls do?'],
  ['Name these:\n\n- one\n- two', undefined],
  ['```\nls\n```', undefined],
  ['![](bone.png)', undefined],
  ['$$x^2$$', undefined],
  ['Expand $(a + b + c + d)^2 - (a - b)^2$', undefined],
])('the Markdown %j gives its words only if it is running text', async (side, text) => {
  const { front, back } = await richFaces({
    ...own('basic', 'markdown', side, side),
    key: 'f',
    subject: '',
  });
  expect([front.text, back.text]).toEqual([text, text]);
});
