import { expect, test } from 'vitest';
import { pairs, read, remarksOn } from '../../../../tests/support/reading';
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

test('a heading may have no space before its number, and an id below it', () => {
  const text = ASKED.map(([q, a], at) => `####${at + 18}. ${q}\n[ id=bird_${at} ]\n\n${a}`);
  expect(pairs(text.join('\n\n'))).toEqual(ASKED);
});

test('a number within the bold title of a question counts it', () => {
  const cards = ASKED.map(([q, a], at) => `**${at + 1}. Birds.** ${q}\n\nAnswer: ${a}`);
  expect(pairs(['Six questions for the exam.', ...cards].join('\n\n'))).toEqual(
    ASKED.map(([q, a]) => [`Birds. ${q}`, a]),
  );
});

test.each([
  ['bullets', '**', (step, at) => `- **${at + 1}. ${step}:**\n  Slowly.`],
  ['numbers', '-**', (step, at) => `${at + 1}. **${step}:**\n   Slowly.`],
])('steps in bold with %s stay in their answer', (_, opening, write) => {
  const steps = ['Look up', 'Wait', 'Count them'].map(write).join('\n\n');
  const cards = ASKED.map(
    ([q, a], at) => `${opening}${q}**\n\n${a}${at % 2 ? `\n\n${steps}` : ''}`,
  );
  expect(pairs(cards.join('\n\n')).map(([question]) => question)).toEqual(ASKED.map(([q]) => q));
});

test('a task that asks nothing is a card among questions that are items like it', () => {
  const cards = ASKED.toSpliced(3, 0, ['Purpose of a crop', 'To store food']);
  expect(pairs(cards.map(([q, a]) => `- **${q}**\n\n${a}`).join('\n\n'))).toEqual(cards);
});

test('in a glossary, two terms may share a meaning, and items below one are part of it', () => {
  const more = WORDS.map(([q, a]) => [`${q}s`, `${a}s`]);
  const entries = [...WORDS, ...more].map(([q, a]) => `**${q}**: ${a}`);
  entries.splice(2, 0, '**bruma** o **calima**: haze\n\n- **Seca**: of dust');
  const cards = pairs(entries.join('\n\n'));
  expect(cards).toHaveLength(entries.length);
  expect(cards[2]).toEqual(['bruma o calima', 'haze\nSeca: of dust']);
});

test('a short list above a table is not passed over in silence', () => {
  const list = ASKED.slice(0, 4).map(([, a], at) => `bird ${at} - ${a}`);
  const rows = Array.from(
    { length: 60 },
    (_, at) => `| a long word ${at} | its long meaning ${at} |`,
  );
  const text = [...list, '', '| Word | Meaning |', '|--|--|', ...rows].join('\n');
  expect(remarksOn(text)).toMatch(/4 lines are on no card/);
});

test('code between a page’s tags is code, without its colours', () => {
  const code =
    '<pre><code class="js"><span class="token keyword">if</span> (a &lt; b)\n\n# no heading</code></pre>';
  const text = ASKED.map(([q, a]) => `## ${q}\n\n${a}\n\n${code}`).join('\n\n');
  expect(pairs(text)).toEqual(ASKED.map(([q, a]) => [q, `${a}\nif (a < b)\n# no heading`]));
  const [[, answer]] = pairs('Q: Which tags keep spaces?\nA:\n<pre>text</pre>');
  expect(answer).toBe('<pre>text</pre>');
});

test('a reading above a word is no part of its text', () => {
  const words = [
    ['霧', 'きり', 'fog'],
    ['雨', 'あめ', 'rain'],
    ['雪', 'ゆき', 'snow'],
  ];
  const rows = words.map(([word, kana, a]) => `| ${a} | <ruby>${word}<rt>${kana}</rt></ruby> |`);
  expect(pairs(['| Front | Back |', '|--|--|', ...rows].join('\n'))).toEqual(
    words.map(([word, , a]) => [a, word]),
  );
});

test.each([
  ['\\card', (q, a) => `\\card{${q}}\n${a}\n`],
  ['TA101', (q, a, at) => `TA10${at + 1} ${q}\t${a}`],
])('a mark such as %s before every question is named', (mark, write) => {
  const text = ASKED.map(([q, a], at) => write(q, a, at)).join('\n');
  expect(remarksOn(text)).toContain(`Most questions have “${mark}”`);
});

test('a task under a deeper heading is named', () => {
  const tasks = [...ASKED, ...ASKED].map(([, a], at) => `## Describe bird ${at}.\n\n${a}`);
  const text = tasks.with(4, `${tasks[4]}\n\n### Describe a wren's song.\n\nLoud`).join('\n\n');
  expect(remarksOn(text)).toMatch(/question within the answer: “Describe bird 4/);
});

test('a section with no number after numbered ones is named, whether or not it is kept', () => {
  const added = ['Moulting', 'Roosts', 'Preening'].map((title) => `## ${title}\n\nSome words.`);
  expect(pairs([...numbered, ...added].join('\n\n'))).toHaveLength(numbered.length + 3);
  expect(read([...numbered, added[0]].join('\n\n')).deck.leftOut).toEqual([
    {
      where: expect.stringContaining('Moulting'),
      why: 'It has no number, unlike the cards above.',
    },
  ]);
});

test('many indented lines below a rule that nothing closes do not stall the reading', () => {
  const cards = Array.from({ length: 25 }, (_, at) => [`What is std::v${at}?`, `Thing ${at}`]);
  const items = cards.map(([q, a]) => `  - q: ${q}\n    a: ${a}\n`).join('');
  expect(pairs(`---\ncards:\n${items}`)).toEqual(cards);
});

test('a heading right below an answer is no marked choice', () => {
  const cards = [...ASKED, ...ASKED].map(([q, a], at) => [
    at % 2 ? `Tell of bird ${at}.` : `${q} (${at})?`,
    a,
  ]);
  expect(pairs(cards.map(([q, a], at) => `# ${at + 1}. ${q}\n${a}`).join('\n'))).toEqual(cards);
});

test('a comment in code whose fence opens an item begins no card', () => {
  const code = '- ```python\n  x = 1\n  ```\n\n```python\n### Why is this here?\ny = 2\n```';
  const text = ASKED.map(([q, a]) => `### ${q}\n\n${a}\n\n- \`\`\`\n  z\n  \`\`\`\n\n${code}`).join(
    '\n\n',
  );
  expect(pairs(text).map(([question]) => question)).toEqual(ASKED.map(([question]) => question));
});

test('a note that is tagged in its front matter may have much beside its cards', () => {
  const table = WORDS.map(([q, a]) => `| ${q.padEnd(40)} | ${a.padEnd(40)} |`).join('\n');
  const cards = ASKED.map(([q, a], at) => `${q}\n?\n${a}\n${at % 2 ? '\n___\n' : ''}`);
  const text = `---\ntags:\n  - flashcards\n---\n| A | B |\n|--|--|\n${table}\n\n${cards.join('\n')}`;
  expect(pairs(text)).toEqual(ASKED);
});

test('sentences with double braces and no numbers are clozes, and a card about templates is not', () => {
  expect(pairs('Swifts sleep on the {{wing}}.\nA {{wren}} builds a {{domed}} nest.')).toEqual([
    ['Swifts sleep on the [...].', 'wing'],
    ['A [...] builds a domed nest.', 'wren'],
    ['A wren builds a [...] nest.', 'domed'],
  ]);
  expect(pairs('Owls hunt by {{ear}}\nGeese fly in a {{V}}')).toEqual([
    ['Owls hunt by [...]', 'ear'],
    ['Geese fly in a [...]', 'V'],
  ]);
  const cards = ['name', 'title', 'count'].map((word) => [`Show the ${word}`, `{{${word}}}`]);
  for (const sign of ['\t', ',', ' - ', ': ', '::'])
    expect(pairs(cards.map((card) => card.join(sign)).join('\n'))).toEqual(cards);
});

test.each([
  ['an Org task’s state', (q, a) => `* TODO ${q}\n${a}`],
  [
    'a mistyped line break',
    (q, a) => `<details>\n<summary>${q}</summary>\n</br>\n<p>${a}</p>\n</details>`,
  ],
  ['a label in Croatian', (q, a) => `Pitanje: ${q}\nOdgovor: ${a}`],
])('%s is on no side', (_, write) => {
  expect(pairs(ASKED.map(([q, a]) => write(q, a)).join('\n'))).toEqual(ASKED);
});

test('long Org headings below short ones are their answers', () => {
  const cards = WORDS.map(([q, a]) => [q, `It means ${a}${', and so on'.repeat(9)}.`]);
  expect(pairs(cards.map(([q, a], at) => `* ${at + 1}\n** ${q}\n*** ${a}`).join('\n'))).toEqual(
    cards,
  );
});

test('headings that count anew in each section are all cards', () => {
  const answerOf = (at) =>
    `**One**:\n- point ${at}\n- another\n\n**Two**:\n- remark ${at}\n- a last`;
  const titles = [...WORDS, ...WORDS].map(([word], at) => `Uses of ${word} ${'I'.repeat(at + 1)}`);
  const text = titles
    .map(
      (title, at) =>
        `${at % 6 ? '' : '## Part\n\n'}### ${(at % 6) + 1}. ${title}\n\n${answerOf(at)}`,
    )
    .join('\n\n');
  expect(pairs(text).map(([question]) => question)).toEqual(titles);
});
