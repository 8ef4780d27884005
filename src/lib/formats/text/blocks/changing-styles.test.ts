import { expect, test } from 'vitest';
import { cardsOf, pairs, read, remarksOn } from '../../../../../tests/support/reading';

const CARDS = [
  ['Which bird hunts at night?', 'The barn owl'],
  ['Which bird builds a domed nest?', 'The wren'],
  ['Which bird stands still to fish?', 'The heron'],
  ['Which bird sleeps in flight?', 'The swift'],
  ['Which bird walks under water?', 'The dipper'],
  ['Which bird lays in others’ nests?', 'The cuckoo'],
  ['Name the smallest bird of Europe.', 'The goldcrest'],
  ['Name the fastest bird.', 'The peregrine'],
];
const each = (write, between = '\n\n') =>
  CARDS.map((card, at) => write(...card, at + 1)).join(between);

test.each(
  Object.entries({
    'toggles from Notion': each((q, a) => `- ${q}\n    \n    ${a}\n    `, '\n'),
    'headings that turn into bold lines': each(
      (q, a, n) => `${n < 7 ? `#### ${n}. ${q}` : `**${n}. ${q}**`}\n\n${a}`,
      '\n\n---\n\n',
    ),
    'a note type of the author’s own': each(
      (q, a) => `START\nBird facts\nKeyword: ${q}\nClue:\nBird: ${a}\nEND`,
    ),
    'paragraphs in HTML': each(
      (q, a, n) => `<p class="x">${n}. ${q}</p>\n<p class="x">Answer: ${a}<br>`,
      '\n',
    ),
    'a preface of several paragraphs': `${'Ann\nBob\n\n'.repeat(4)}${each((q, a) => `${q}\nA: ${a}`)}`,
  }),
)('cards as %s', (_, text) => {
  expect(pairs(text)).toEqual(CARDS);
});

test('a numbered heading goes on in the headings right below it', () => {
  const text = each((q, a, n) => `### ${n}. ${q}\n### Give its name. (2 points)\n\n${a}`);
  expect(pairs(text)).toEqual(CARDS.map(([q, a]) => [`${q} Give its name. (2 points)`, a]));
});

test('a question may be a link', () => {
  const text = each((q, a, n) => `${n === 1 ? `[${q}](https://example.org/owl)` : q}\n- ${a}`);
  expect(pairs(text)).toEqual(CARDS);
});

test('where only question marks begin cards, long answers are doubted', () => {
  const text = each((q, a) => `${q}\n${a} does.\n\nIt is found in much of Europe.`);
  expect(remarksOn(text)).toMatch(/Only question marks show where its cards begin/);
});

test('Org’s subheadings within a side lose their stars, and its drawers make no cards', () => {
  const text = each(
    (q, a, n) =>
      `* Question ${n} :drill:\n:PROPERTIES:\n:DRILL_CARD_TYPE: twosided\n:END:\n** Front\n${q}\n** Back\n*** Bird\n${a}`,
  );
  expect(pairs(text)).toEqual(CARDS.map(([q, a]) => [q, `Bird\n${a}`]));
});

const WORDS = [
  ['fog', '/fɒɡ/', 'niebla'],
  ['hinge', '/hɪndʒ/', 'bisagra'],
  ['bay, gulf', '/beɪ/, /ɡʌlf/', 'golfo'],
  ['wasp', '/wɒsp/', 'avispa'],
  ['reed', '/rid/', 'caña'],
];
const WITH_EXTRAS = WORDS.map(([question, extra, answer]) => ({ question, answer, extra }));

test.each(['\n', '\n\n'])(
  'a word, its reading and its meaning may each have a line (%j)',
  (gap) => {
    expect(cardsOf(WORDS.flat().join(gap))).toMatchObject(WITH_EXTRAS);
  },
);

test('an example in italics after a meaning in code goes below the answer', () => {
  const text = WORDS.map(([word, , meaning]) => `* **${word}** \`${meaning}\` _see the ${word}_`);
  expect(cardsOf(text.join('\n'))).toMatchObject(
    WORDS.map(([question, , answer]) => ({ question, answer, extra: `see the ${question}` })),
  );
});

test('a remark may follow a meaning in brackets, and a last item that fits nothing is named', () => {
  const list = WORDS.map(([word, , meaning]) => `- ${word} (${meaning})`).join('\n');
  expect(cardsOf(`${list}\n- oar (remo) -- remos`).at(-1)).toMatchObject({
    question: 'oar',
    answer: 'remo',
    extra: 'remos',
  });
  expect(remarksOn(`${list}\n- moss`)).toMatch(/on no card, from line 6/);
});

test('a page whose cards are in its script is refused as that', () => {
  const cards = JSON.stringify(CARDS.map(([front, back]) => ({ front, back })));
  expect(() =>
    read(`# Birds\n\n<div id="card"></div>\n<script>\nconst all = ${cards};\n</script>`),
  ).toThrow(/cards are within its program/);
});

test('a rule may stand within an answer, where headings part the cards', () => {
  const text = each((q, a, n) => `## ${q}\n\n${a}${n === 2 ? '\n\n___\n\nIt uses moss.' : ''}`);
  expect(pairs(text)[1][1]).toMatch(/^The wren[^]*It uses moss\.$/);
});

test('a question before the first card is named, if it is on none', () => {
  const text = `#flashcards\n\nWhich bird has lost its sign?\nThe dodo\n\n${each((q, a) => `${q}\n?\n${a}`)}`;
  expect(remarksOn(text)).toMatch(/on no card, from line 3/);
});

test('a meaning in brackets may stand above examples', () => {
  const text = WORDS.map(
    ([word, , meaning]) =>
      `**${meaning}** _(${word})_\n- ¿Y ${meaning}? _(And the ${word}?)_\n- Sí. _(Yes.)_`,
  );
  expect(pairs(text.join('\n\n<hr>\n\n'))).toEqual(
    WORDS.map(([word, , meaning]) => [meaning, word]),
  );
});

test('a meaning that stops at a comma goes on in the line below', () => {
  const text = `${WORDS.map(([word, , meaning]) => `${word} - ${meaning}`).join('\n')}\noar - a pole with a flat blade at its end,\nused to row`;
  expect(pairs(text).at(-1)).toEqual(['oar', 'a pole with a flat blade at its end, used to row']);
});
