import { expect, test } from 'vitest';
import { cardsOf, pairs, read, remarksOn } from '../../../../tests/support/reading';
import { ASKED } from '../../../../tests/support/sample-pairs';

/* One card among many has something that could be taken for a mark of the layout. */

const pageOf = (write) => ASKED.map(([q, a], at) => write(q, a, at)).join('\n\n');
const withLast = (last) => `${pageOf((q, a) => `### ${q}\n\n${a}`)}\n\n${last}`;
const itemsWith = (last) =>
  `${pageOf((q, a, at) => `${at + 1}. ### ${q}\n\n    ${a}`)}\n\n7. ### ${last}`;

test.each([
  ['comparisons', "Equal (==): it is written '==' here", "Equal (==): it is written '==' here"],
  ['bars in a table’s code', '| Sign | Use |\n|---|---|\n| `||` | Either |', 'Sign Use\n|| Either'],
  ['a sentence about tags', '**Tags**: They are the words in brackets.\n\nSee?', /^Tags: They are/],
  ['a call', 'Run it:\n\n    example1.Invoke(1);\n    stop();', /example1\.Invoke\(1\);\n *stop/],
  [
    'a nested item named A',
    '- **Records:**\n  - **A (Address):** a host\n  - **MX:** mail',
    /^Records:\nA \(Address\): a host/,
  ],
  [
    'a fold with an example',
    'It is kept in tables.\n\n<details><summary>Show Example</summary>\nLike so\n</details>',
    /^It is kept/,
  ],
])('an answer may have %s', (_, typed, shown) => {
  const [question, answer] = pairs(withLast(`### How?\n\n${typed}`)).at(-1);
  expect(question).toBe('How?');
  expect(answer).toEqual(typeof shown === 'string' ? shown : expect.stringMatching(shown));
});

test.each([
  ['a bullet before its heading', '* ### Rook\n\nA crow', ['Rook', 'A crow']],
  ['closing signs that touch it', '### Which crow?###\n\nThe rook', ['Which crow?', 'The rook']],
])('a question may have %s', (_, last, sides) => {
  expect(pairs(withLast(last))).toEqual([...ASKED, sides]);
});

test('an item “tags” stays in its question’s list', () => {
  const text = `${pageOf((q, a) => `Q: ${q}\nA: ${a}`)}\n\nQ: Which is missing?\n- trees\n- tags\nA: blobs`;
  expect(pairs(text).at(-1)).toEqual(['Which is missing?\ntrees\ntags', 'blobs']);
});

test('a heading that has its own answer after it is named', () => {
  const { deck } = read(withLast('### What is a rook? It is a crow.\n### Why?\n\nIt caws'));
  expect(deck.leftOut).toEqual([expect.objectContaining({ where: expect.stringMatching(/rook/) })]);
});

test('an item’s heading is all of its question, and what is indented after a fold is still its answer', () => {
  const fold = '<details><summary>In full</summary>\n\n    More\n\n    </details>';
  const last = `How? Tell it with an example of your own\n    It works much as a pump in a village does, where:\n\n    ${fold}\n\n    That is all.`;
  const [question, answer] = pairs(itemsWith(last)).at(-1);
  expect(question).toBe('How? Tell it with an example of your own');
  expect(answer).toMatch(/^It works[^]*That is all\.$/);
});

test('code at the margin leaves the indented text round it as text', () => {
  const last =
    'How?\n\n    Call it so:\n\n    ```js\nif (a) {\n    b();\n}\n    ```\n\n    It is **quick**.';
  expect(pairs(itemsWith(last)).at(-1)[1]).toBe('Call it so:\nif (a) {\n    b();\n}\nIt is quick.');
});

test('a question that needs its section’s title is named, if another section asks it too', () => {
  const text = withLast(
    '## Rooks\n\n### What is it?\n\nA crow\n\n## Coots\n\n### What is it?\n\nA rail',
  );
  expect(remarksOn(text)).toMatch(/2 cards have the same short question/);
});

test('two colons within a name do not part the sides, if a clearer sign does', () => {
  const text = `${pageOf((q, a) => `${q}::${a}`)}\n\nWhat does std::move do?::It casts\n\nfog::niebla`;
  expect(pairs(text).slice(-2)).toEqual([
    ['What does std::move do?', 'It casts'],
    ['fog', 'niebla'],
  ]);
});

test('a block’s id is no part of an answer, and a power is', () => {
  const ends = [' ^0e5156', ' ^100000'];
  const answers = pairs(pageOf((q, a, at) => `## ${q}\n${a}${ends[at] ?? ''}`)).map(([, a]) => a);
  expect(answers.slice(0, 2)).toEqual(['The heron', 'The barn owl ^100000']);
});

test('a comment that marks a choice does not give it away', () => {
  const text = pageOf(
    (q, a) => `<!-- front -->\n${q}\nA fox\n${a} <!-- correct -->\n<!-- back -->\n${a}`,
  );
  expect(cardsOf(text)[0].question).toBe(`${ASKED[0][0]}\nA fox\nThe heron`);
});

test('where the keys are letters, one that is also a choice’s text is still a letter', () => {
  const rows = ASKED.map(([q, a]) => `${q},A fox,A hare,${a},Nobody,c`);
  const text = ['question,a,b,c,d,answer', ...rows, 'What is the default?,None,Error,0,c,c'].join(
    '\n',
  );
  expect(pairs(text).map(([, answer]) => answer)).toEqual([...ASKED.map(([, a]) => a), '0']);
});

test.each([
  ['a logbook', ':LOGBOOK:\nCLOCK: [2018-07-26 Thu 11:19] =>  0:05\n:END:\nSo', 'So'],
  ['settings for print', '#+attr_latex: :font x\n#+BEGIN_small\nSo\n#+END_small', 'So'],
  ['lines of code', ': class A where\n:   f :: *', 'class A where\n  f :: *'],
  ['a table', '| yo | bailo |\n|----+----|\n| tú | bailas |', 'yo bailo\ntú bailas'],
])('an answer in Org may have %s', (_, typed, shown) => {
  const text = `* Birds\n${pageOf((q, a) => `** ${q}\n${a}`)}\n** How?\n${typed}`;
  expect(pairs(text).at(-1)).toEqual(['How?', shown]);
});
