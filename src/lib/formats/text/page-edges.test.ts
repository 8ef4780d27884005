import { expect, test } from 'vitest';
import { pairs, remarksOn } from '../../../../tests/support/reading';
import { ASKED, WORDS } from '../../../../tests/support/sample-pairs';

const numbered = ASKED.map(([q, a], at) => `## ${at + 1}. ${q}\n\n${a}`);

test('sections before a run of numbered questions are no cards, in any language', () => {
  const front = [
    '# Repaso\n\n### Preguntas',
    '## Contexto\n\nEscrito en clase.',
    '## Temas\n\nVarios.',
  ];
  expect(pairs([...front, ...numbered].join('\n\n---\n\n'))).toEqual(ASKED);
});

test('a closing section that asks is named', () => {
  const text = [...numbered, '## Want to help?\n\nWrite to us.'].join('\n\n');
  expect(remarksOn(text)).toMatch(/1 card has no number.*“Want to help\?”/);
  expect(remarksOn(numbered.join('\n\n'))).toBe('');
});

test('a last task under a higher heading is a card, and a list of sources is not', () => {
  const text = ASKED.map(([q, a]) => `## ${q}\n\n${a}`).join('\n\n');
  expect(pairs(`${text}\n\n# Describe a comet\n\nIce and dust`)).toEqual([
    ...ASKED,
    ['Describe a comet', 'Ice and dust'],
  ]);
  expect(pairs(`${text}\n\n# List of sources\n\nAn atlas`)).toEqual(ASKED);
});

test('two terms in bold on one line begin a card', () => {
  const entries = WORDS.map(([q, a]) => [`**${q}**`, a]).toSpliced(3, 0, ['**y** o **e**', 'and']);
  const text = entries.map(([q, a]) => `- ${q}:\n    - ${a}\n    - Note: common`).join('\n\n');
  expect(pairs(text)).toEqual(WORDS.toSpliced(3, 0, ['y o e', 'and']));
});
