import { describe, expect, test } from 'vitest';
import { cardsOf, pairs, read, remarksOn } from '../../../../../tests/support/reading';

const CARDS = [
  ['Which bird hunts at night?', 'The barn owl'],
  ['Which bird builds a domed nest?', 'The wren'],
  ['Which bird stands still to fish?', 'The heron'],
  ['Name the smallest bird of Europe.', 'The goldcrest'],
  ['Which bird sleeps in flight?', 'The swift'],
  ['Which bird walks under water?', 'The dipper'],
];
const each = (write, between = '\n\n', cards = CARDS) =>
  cards.map((card, at) => write(...card, at + 1)).join(between);
const labelled = (cards) => each((q, a) => `Q: ${q}\nA: ${a}`, '\n\n', cards);
const OPENING = 'Absolutely — here you go:';

function expectCards(text, cards = CARDS) {
  expect(pairs(text)).toEqual(cards);
  expect(remarksOn(text)).toBe('');
}

describe.each(
  Object.entries({
    labels: labelled(),
    'bold questions': each((q, a, n) => `**${n}. ${q}**  \n${a}`),
    'a list with two spaces at each line’s end': `# Birds - first week\n\n${each((q, a, n) => `${n}. **${q}** - ${a}  `, '\n')}`,
  }),
)('after %s', (_, cards) => {
  test.each([
    'If you want, I can also:\n\n1. Make a PDF\n2. Add pictures\n\nJust tell me 👍',
    'If you want, I can:\n\t•\tMake them harder\n\t•\tAdd pictures',
    '### 💡 Study Tips\n\n- **Spacing:** Review after a day.\n- **Recall:** Say it aloud.\n\nGood luck! 🍀',
    'How to import\n\n1. Save as cards.txt\n2. Field 1 → Front, Field 2 → Back',
    '💡 Consejos de estudio\n\nRepasa: diez minutos al día\n\n¿Quieres más?',
    '希望这些卡片对你有帮助！如需更多，请告诉我。',
  ])('%j is on no card, and is shown', (closing) => {
    const text = `${OPENING}\n\n${cards}\n\n${closing}\n`;
    expectCards(text);
    expect(read(text).unused.at(-1).text).toBe(closing);
  });
});

test.each(
  Object.entries({
    'a long dash for a rule': each(
      (q, a, n) => `Card ${n}\n\nFront:\n${q}\n\nBack:\n${a}`,
      '\n\n⸻\n\n',
    ),
    'labels in brackets': each((q, a) => `**(Front)** ${q}\n**(Back)** ${a}`),
    'counters in Italian': each((q, a, n) => `🃏 Carta ${n}\nFronte: ${q}\nRetro: ${a}`),
    'labels in Russian': each((q, a) => `**Лицевая сторона**: ${q}\n**Обратная сторона**: ${a}`),
    'emoji for labels': each((q, a, n) => `Card ${n} – Birds\n❓ ${q}\n✅ ${a}`),
    'the answer in brackets below': each((q, a, n) => `${n}. ${q}\n   *(Answer: ${a})*`),
    'an arrow before a bold answer': each((q, a) => `- ${q} → **${a}**`, '\n'),
    'citations before the labels': each(
      (q, a, n) => `* **Question:** ${q}\n    * [cite_start]**Answer:** ${a} [cite: ${n}]`,
    ),
    'numbers of sources': `${each((q, a) => `Q: ${q}\nA: ${a}[1][2]`)}\n\nCitations:\n[1] https://example.org/a\n[2] https://example.org/b`,
    'titles that kept only their emoji': `🦉 First Steps\n\n${labelled(CARDS.slice(0, 3))}\n\n🔥 Going Deeper\n\n${labelled(CARDS.slice(3))}`,
    'named fields on one line': each((q, a) => `- Clue: ${q} | Bird: ${a}`, '\n'),
    'a key whose numbers were lost': `${each((q) => q, '\n')}\n\nAnswer Key\n\n${each((_, a) => a, '\n')}`,
  }),
)('a reply with %s', (_, cards) => {
  expectCards(`${OPENING}\n\n${cards}\n`);
});

test('a page with several turns gives the cards of each reply', () => {
  const turn = (asked, cards) =>
    `You said:\n${asked}\nChatGPT said:\nSure! Here are some cards:\n\n${labelled(cards)}\n\nWant more?\n`;
  const text = `${turn('birds, please', CARDS.slice(0, 3))}\n${turn('yes', CARDS.slice(3))}\nChatGPT can make mistakes. Check important info.`;
  expectCards(text);
  expect(read(text).deck.notes[3].line).toBe(text.split('\n').indexOf(`Q: ${CARDS[3][0]}`) + 1);
});

test('code below a page’s copy button is code', () => {
  const cards = ['x = 1', '# a comment\nx = 2', 'import math'].map((code, at) => [
    `Step ${at}?`,
    code,
  ]);
  expectCards(
    each((q, a) => `Q: ${q}\nA:\npython\nCopy code\n${a}`, '\n\n', cards),
    cards,
  );
});

test('questions that follow a key are no part of its last answer', () => {
  const [asked, key] = [
    each((q, _, n) => `${n}. ${q}`, '\n'),
    each((_, a, n) => `${n}. ${a}`, '\n'),
  ];
  const text = `Quiz\n\n${asked}\n\nAnswer Key\n\n${key}\n\nEssay Questions\n\n1. Discuss flight.\n2. Compare owls and hawks.`;
  expect(pairs(text)).toEqual(CARDS);
  expect(remarksOn(text)).toMatch(/on no card/);
});

test.each([(part) => part, (part) => `**${part}**`])(
  'a key may count each part of a test from 1',
  (dress) => {
    const parts = [CARDS.slice(0, 3), CARDS.slice(3)];
    const list = (side, title) =>
      parts.map(
        (cards, at) =>
          `${title(`Part ${'AB'[at]}`)}\n\n${each((...all) => `${all[2]}. ${all[side]}`, '\n', cards)}`,
      );
    const text = [...list(0, (part) => `${part}: Birds`), 'Answer Key', ...list(1, dress)].join(
      '\n\n',
    );
    expectCards(text);
  },
);

test('a glossary’s letters are no cards', () => {
  const cards = ['Beak', 'Down', 'Quill', 'Roost', 'Talon'].map((term) => [
    term,
    `About the ${term}.`,
  ]);
  expectCards(
    each((term, meaning) => `### ${term[0]}\n\n**${term}**  \n${meaning}`, '\n\n', cards),
    cards,
  );
});

describe('a matching exercise', () => {
  const order = [2, 0, 1, 5, 3, 4];
  const rows = each(
    (q, _, n) => `| ${n}. ${q} | ${'ABCDEF'[n - 1]}. ${CARDS[order[n - 1]][1]} |`,
    '\n',
  );
  const table = `| Question | Answer |\n|---|---|\n${rows}`;

  test('is paired by its key', () => {
    const key = CARDS.map((_, at) => `${at + 1}. ${'ABCDEF'[order.indexOf(at)]}`).join('\n');
    expectCards(`${table}\n\n### Answer Key\n\n${key}`);
  });

  test('is refused with no key', () => {
    expect(() => read(table)).toThrow(/matching exercise/);
  });
});

describe('what only looks like a chat stays', () => {
  test('phrases as headings', () => {
    const cards = [
      ['Sure! Here you are.', 'Bien sûr ! Voilà.'],
      ['Good luck!', 'Bonne chance !'],
      ['Let me know if you need anything else.', 'Dites-moi s’il vous faut autre chose.'],
    ];
    expect(pairs(each((q, a) => `## ${q}\n\n${a}`, '\n\n', cards))).toEqual(cards);
  });

  test('a last card about tips', () => {
    const cards = [
      ['Napkin', 'On your lap.'],
      ['Soup', 'Do not slurp.'],
      ['Bread', 'Break it.'],
      ['Tips', 'Leave 15 percent.'],
    ];
    const text = each((q, a) => `## ${q}\n\n${a}`, '\n\n', cards);
    expect(pairs(`${OPENING}\n\n${text}\n\nLet me know if you want more!`)).toEqual(cards);
  });

  test('a tip that every card has', () => {
    const text = `${OPENING}\n\n${each((q, a) => `Q: ${q}\nA: ${a}\n\n💡 Tip:\nLook at its beak.`)}`;
    expect(cardsOf(text).at(-1).extra).toContain('Look at its beak.');
  });

  test('an index in brackets', () => {
    const cards = [1, 2, 3].map((n) => [`Item ${n} of the list?`, `list[${n}]`]);
    expectCards(labelled(cards), cards);
  });

  test('an answer that is a line break, readings, a sum or Python’s stars', () => {
    const cards = [
      ['Which tag breaks a line?', '<br>'],
      ['Any arguments?', '*args, **kwargs'],
      ...CARDS,
    ];
    expectCards(labelled(cards), cards);
    const sounds = [
      ['either', '/ˈaɪðə/ or /ˈiːðər/'],
      ['fog', '/fɒɡ/'],
      ['wasp', '/wɒsp/'],
    ];
    expect(pairs(each((q, a) => `${q} - ${a}`, '\n', sounds))).toEqual(sounds);
    expect(pairs('## 7 - 10\n\n-3\n\n## Half of 8\n\n4')[0]).toEqual(['7 - 10', '-3']);
  });
});
