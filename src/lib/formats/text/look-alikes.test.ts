import { expect, test } from 'vitest';
import { cardsOf, pairs, read } from '../../../../tests/support/reading';

/* Ordinary decks whose text only looks like the marks of a layout. */

const each = (make) => [1, 2, 3, 4, 5, 6].map(make);
const WORDS = ['', 'one', 'two', 'three', 'four', 'five', 'six'];
const LAYOUTS = {
  labels: (q, a) => `Q: ${q}\nA: ${a}\n`,
  tabs: (q, a) => `${q}\t${a}`,
  dashes: (q, a) => `${q} - ${a}`,
};

const DECKS = {
  'numbered things': each((n) => [`Apollo ${n}: who flew it?`, `Crew ${WORDS[n]}`]),
  shortcuts: each((n) => [`Open tab ${WORDS[n]}`, `⌘ ${n}`]),
  laws: each((n) => [`Contract ${WORDS[n]}`, `§ ${n}33 BGB`]),
  estimates: each((n) => [`Root ${WORDS[n]}`, `≈ ${n}.4`]),
  paths: each((n) => [`ls /${WORDS[n]}/`, `lists folder ${WORDS[n]}`]),
  namespaces: each((n) => [`Header of std::${WORDS[n]}`, `header ${WORDS[n]}`]),
  annotations: each((n) => [`Marks kind ${WORDS[n]}`, `@Kind${n}`]),
  statements: each((n) => [`Read table ${WORDS[n]}`, `SELECT a FROM ${WORDS[n]};`]),
  'Greek questions': each((n) => [`Where is ${WORDS[n]}`, `πού είναι το ${'αβγδεζη'[n]};`]),
};

for (const [layout, write] of Object.entries(LAYOUTS)) {
  test.each(Object.entries(DECKS))(
    `%s with ${layout} stay as they are, with no doubt`,
    (_, cards) => {
      const text = cards.map((card) => write(...card)).join('\n');
      expect(pairs(text)).toEqual(cards);
      expect(read(text).doubts.join()).not.toMatch(/may not have been read right/);
    },
  );
}

test('a formula after a colon is the answer', () => {
  const cards = each((n) => [`Force ${WORDS[n]}`, `F = ${n}a`]);
  expect(pairs(cards.map((card) => card.join(': ')).join('\n'))).toEqual(cards);
});

test('an entity that is the whole answer is shown as typed', () => {
  expect(pairs('Q: A space that never breaks\nA: &nbsp;\n\nQ: Less than\nA: &lt;')).toEqual([
    ['A space that never breaks', '&nbsp;'],
    ['Less than', '&lt;'],
  ]);
});

test('a title in italics is part of the key', () => {
  const text = each((n) => `- **Writer ${WORDS[n]}**: author of *The Tale of ${WORDS[n]}*`).join(
    '\n',
  );
  expect(cardsOf(text)[0].answer).toBe('author of The Tale of one');
});

test('a list with one item stressed is the answer, and so are pros and cons', () => {
  const items = (n) =>
    ['Crust', 'Mantle', 'Core'].map((item, at) => (at === n % 3 ? `- **${item}**` : `- ${item}`));
  const lists = each((n) => `## What are the layers of planet ${n}?\n${items(n).join('\n')}`);
  expect(pairs(lists.join('\n\n'))[0][1]).toBe('Crust\nMantle\nCore');
  const weighed = each((n) => `## Is plan ${n} good?\n- ✅ Cheap\n- ✅ Quick\n- ❌ Loud ${n}`);
  expect(pairs(weighed.join('\n\n'))[0][1]).toBe('✅ Cheap\n✅ Quick\n❌ Loud 1');
});

test('a function’s name in the first row is a card', () => {
  const cards = [
    ['array_map', 'applies a callback'],
    ...each((n) => [`str${WORDS[n]}`, `cuts part ${WORDS[n]}`]),
  ];
  expect(pairs(cards.join('\n'))).toEqual(cards);
});
