import { expect, test } from 'vitest';
import { cardsOf, pairs, read, remarksOn } from '../../../../tests/support/reading';
import { ASKED, WORDS } from '../../../../tests/support/sample-pairs';

const item = (title, body, answer, name = 'Answer') =>
  [`** ${title} :drill:`, body, answer && `*** ${name}\n${answer}`].filter(Boolean).join('\n');
const deckOf = (...items) =>
  ['* Birds', ...ASKED.map(([q, a]) => item(q, '', a)), ...items].join('\n');
const sentences = WORDS.map(([q, a]) => item('Sentence', `They say <[${q}]> for ${a}.`));

test.each([
  ['asks', 'What does this sum come to?'],
  ['sets a task', 'Work out the sum below by hand'],
  ['says what is wanted', 'In words'],
])('a heading that %s stays above the text that it is about', (_, title) => {
  expect(pairs(deckOf(item(title, '~2 + 3~', 'Five'))).at(-1)).toEqual([`${title}\n2 + 3`, 'Five']);
});

test.each([
  ['names the answer', 'Lima', 'The capital of Peru'],
  ['gives it away in a sentence', 'Lima lies on the coast of Peru', 'The capital of Peru'],
  ['says the question again', 'Which city rules Peru?', 'Name it: Which city rules Peru?'],
])('a heading that %s is no part of the question', (_, title, body) => {
  expect(pairs(deckOf(item(title, body, 'Lima'))).at(-1)).toEqual([body, 'Lima']);
});

test('a heading that many cards share is never a question', () => {
  const slips = [item('Sentence', '', 'Wrens use <[moss]>.'), item('Sentence', 'Owls hunt.')];
  const { deck } = read(deckOf(...sentences, ...slips));
  expect(deck.notes.at(-1).text.question).toBe('Wrens use {{c1::moss}}.');
  expect(deck.leftOut).toEqual([expect.objectContaining({ where: expect.stringMatching(/Owls/) })]);
});

test('words to hide may have a remark below them, but brackets above an answer stay', () => {
  const cardOf = (name) =>
    cardsOf(deckOf(item('Wren', 'It lines its [nest].', 'With moss', name))).at(-1);
  expect(cardOf('Habits')).toMatchObject({ answer: 'nest', extra: 'With moss' });
  expect(cardOf('Answer')).toMatchObject({ question: 'It lines its [nest].', answer: 'With moss' });
});

test('a note whose fields are still empty makes no card', () => {
  const note = (title, front, back) =>
    `* ${title}\n:PROPERTIES:\n:ANKI_NOTE_TYPE: Basic\n:END:\n** Front\n${front}** Back\n${back}`;
  const text =
    ASKED.map(([q, a]) => note('Item', `${q}\n`, `${a}\n`)).join('') + note('Rook', '', '');
  expect(pairs(text)).toEqual(ASKED);
  expect(read(text).deck.leftOut).toHaveLength(1);
});

test.each([
  ['over two lines', 'A /barn\nowl/ hunts', 'A barn owl hunts'],
  ['one within another', 'A */barn owl/* hunts', 'A barn owl hunts'],
  ['as code that opens with a star', 'The kind ~* -> *~ is', 'The kind * -> * is'],
])('emphasis may stand %s', (_, typed, shown) => {
  expect(pairs(deckOf(item('Which?', '', typed))).at(-1)[1]).toBe(shown);
});

test('hidden words may be in italics', () => {
  expect(pairs(deckOf(item('Wren', 'It uses <[/green moss/]> here'))).at(-1)[1]).toBe('green moss');
});

test('a short word between slashes is in italics only where longer ones are', () => {
  const short = item('How?', '', 'As /kat/ is');
  const italics = WORDS.map(([q]) => item('Which word?', '', `It is /${q}/ there`));
  expect(pairs(deckOf(short)).at(-1)[1]).toBe('As /kat/ is');
  expect(pairs(deckOf(...italics, short)).at(-1)[1]).toBe('As kat is');
});

test('a sentence that the editor wrapped is whole, and code and short lines stay apart', () => {
  const start = 'The wren weaves a dome of leaves and moss, and lines it with';
  const wrapped = ['of', 'in', 'by'].map((word) => item('Why?', '', `${start} ${word}\nhand`));
  const answerOf = (text) => pairs(deckOf(...wrapped, item('How?', '', text))).at(-1)[1];
  expect(pairs(deckOf(item('How?', '', `${start}\nfeathers`))).at(-1)[1]).toContain('\n');
  expect(answerOf(`${start}\nfeathers`)).toBe(`${start} feathers`);
  expect(answerOf('leaves\nmoss')).toBe('leaves\nmoss');
  expect(answerOf(`#+BEGIN_SRC\n${start}\nfeathers\n#+END_SRC`)).toBe(`${start}\nfeathers`);
});

test('an outline with no settings is known as Org by its stars', () => {
  const text = `* Birds\n${ASKED.map(([q, a]) => `** ${q}\n/${a}/`).join('\n')}`;
  expect(pairs(text)).toEqual(ASKED);
  expect(remarksOn(text)).toBe('');
});

test('headings that open with a language are the translations of the one above', () => {
  const words = WORDS.map(([q, a]) => `*** ${a}\n**** [ES] ${q}\n**** [EN] ${a}`);
  expect(pairs(`* Words\n** All\n${words.join('\n')}`)).toEqual(
    WORDS.map(([q, a]) => [a, `[ES] ${q}\n[EN] ${a}`]),
  );
});

const noteOf = (fields) =>
  `* Item\n:PROPERTIES:\n:ANKI_NOTE_TYPE: Cloze\n:END:\n${Object.entries(fields)
    .map(([name, text]) => `** ${name}\n${text}`)
    .join('\n')}`;

test('deletions that count from 0 are hidden, and a field named Extra is no answer', () => {
  const text = noteOf({ Text: '{{c0::Wrens}} use {{c1::moss}}.', Extra: 'Page 4' });
  expect(cardsOf(text).map(({ answer, extra }) => [answer, extra])).toEqual([
    ['moss', 'Page 4'],
    ['Wrens', 'Page 4'],
  ]);
  expect(read(`${text}\n${noteOf({ Front: 'Why?', Extra: 'Page 5' })}`).deck.leftOut).toHaveLength(
    1,
  );
});

test('a comment is on no card, and a linked picture is named as missing', () => {
  const text = deckOf(item('Which is this?', '# to be redrawn', 'A rook [[file:rook.png]]'));
  expect(pairs(text).at(-1)).toEqual(['Which is this?', 'A rook']);
  expect(remarksOn(text)).toMatch(/1 card names pictures/);
});

test.each([
  ['an answer that opens with a hash', item('Which?', '', '# of eggs'), ['Which?', '# of eggs']],
  ['an index below a question', item('Which?', 'It is a[0]'), ['Which?', 'It is a[0]']],
  [
    'a link beside a word to hide',
    item('Wren', 'See [[https://example.org][this]] on [moss]'),
    ['See this on [...]', 'moss'],
  ],
])('%s is not mistaken', (_, last, sides) => {
  expect(pairs(deckOf(last)).slice(ASKED.length)).toEqual([sides]);
});

test.each(['- source:', '- source: [[id:2021.1]]'])(
  'an extra that is only “%s” is none',
  (Extra) => {
    expect(cardsOf(noteOf({ Front: 'Why?', Back: 'To eat', Extra }))[0].extra).toBeUndefined();
  },
);
