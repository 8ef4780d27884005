import { describe, expect, test } from 'vitest';
import { cardsOf, pairs, read } from '../../../../../tests/support/reading';

describe('cards in a note’s front matter', () => {
  const matter = `---
title: Rivers
cards:
- front: Which river is longest?
  back: The Nile
- front: Which flows through Vienna?
  back: ''
  choices:
  - { text: Rhine, correct: false }
  - { text: Danube, correct: true }
- front: Where does the Po end?
  back: In the Adriatic
level: 2
---
`;

  test('are the deck, whether they have a back or choices, and the note is on none', () => {
    const text = `${matter}\n## Notes\n\n**Delta**: Land at a mouth.\n\n**Source**: Where it begins.`;
    expect(pairs(text)).toEqual([
      ['Which river is longest?', 'The Nile'],
      ['Which flows through Vienna?\nA. Rhine\nB. Danube', 'Danube'],
      ['Where does the Po end?', 'In the Adriatic'],
    ]);
    const { deck, unused } = read(text);
    expect(deck.warnings.join()).toMatch(/front matter/);
    expect(unused.map(({ text }) => text)).toContain('**Delta**: Land at a mouth.');
  });

  test.each(['  deck: Rivers', '  - title: Intro\n    link: /intro'])(
    'are not the settings %j',
    (list) => {
      const text = `---\ncards:\n${list}\n---\n# Rivers\n\nQ: Longest?\nA: Nile`;
      expect(pairs(text)).toEqual([['Longest?', 'Nile']]);
    },
  );

  test('need no note below them', () => {
    expect(pairs(matter)).toHaveLength(3);
  });
});

test('languages that name decks are not the sides of one card', () => {
  const words = (...all) => all.map(([word, translation]) => ({ word, translation }));
  const decks = {
    French: { nouns: words(['le four', 'oven'], ['la clé', 'key']) },
    German: { nouns: words(['der Ofen', 'oven']), verbs: words(['gehen', 'go']) },
  };
  expect(pairs(JSON.stringify(decks))).toEqual([
    ['le four', 'oven'],
    ['la clé', 'key'],
    ['der Ofen', 'oven'],
    ['gehen', 'go'],
  ]);
});

test('tags within a program’s strings stay as typed', () => {
  const cards = ['b', 'i', 'em'].map((tag) => ({
    front: `How is ${tag} set?`,
    back: `const box = find();\nbox.innerHTML = '<${tag}>Hi</${tag}>';`,
  }));
  const { notes } = read(JSON.stringify(cards)).deck;
  expect(notes.map(({ format }) => format)).toEqual(['plain', 'plain', 'plain']);
  expect(cardsOf(JSON.stringify(cards))[0].answer).toBe(cards[0].back);
});
