import { expect, test } from 'vitest';
import { cardsOf, pairs, read } from '../../../../tests/support/reading';

const written = (cards, write) => cards.map(([q, a], at) => write(q, a, at + 1)).join('\n');

const ASKED = [
  ['What do bees make?', 'Honey'],
  ['Which planet is red?', 'Mars'],
  ['Who wrote Emma?', 'Jane Austen'],
  ['Why is the sky blue?', 'Air scatters blue light'],
];
const WORDS = [
  ['la niebla', 'fog'],
  ['el hervidor', 'kettle'],
  ['pulir', 'to polish'],
  ['la bisagra', 'hinge'],
  ['el charco', 'puddle'],
  ['tejer', 'to knit'],
];

test.each([
  ['lines in turn', ASKED, (q, a) => `${q}\n${a}`],
  ['an answer after the question mark', ASKED, (q, a, n) => `${n}. ${q} ${a}`],
  ['a bold answer', ASKED, (q, a) => `- ${q} **${a}**`],
  ['a label within the line', ASKED, (q, a, n) => `${n}. ${q} Answer: ${a}`],
  ['a label in brackets', ASKED, (q, a, n) => `${n}. ${q} (Answer: ${a})`],
  ['spoilers', ASKED, (q, a, n) => `${n}. ${q} ||${a}||`],
  ['a label and an arrow', ASKED, (q, a) => `Q: ${q} → ${a}`],
  ['labels round two colons', ASKED, (q, a) => `Question: ${q}::Answer: ${a}`],
  ['labels in Obsidian', ASKED, (q, a) => `Q: ${q}::${a}\n<!--SR:!2024-01-01,3,250-->\n`],
  ['folded callouts', ASKED, (q, a) => `> [!faq]- ${q}\n> ${a}\n`],
  [
    'a table for each card',
    ASKED,
    (q, a) => `| Card | |\n|--|--|\n| Front | ${q} |\n| Back | ${a} |\n`,
  ],
  ['Python’s dictionaries', ASKED, (q, a) => `{'question': '${q}', 'answer': '${a}'},`],
  ['quoted sides', ASKED, (q, a) => `"${q}" : "${a}"`],
  ['a star between the sides', WORDS, (q, a) => `${q}*${a}`],
  ['concepts and explanations', WORDS, (q, a) => `Concepto: ${q}\nExplicación: ${a}\n`],
  ['headings with anchors', WORDS, (q, a, n) => `### ${q} <a name="w${n}"></a>\n${a}\n`],
  ['counters with a hyphen', ASKED, (q, a, n) => `${n}- ${q}|${a}`],
  [
    'a bullet below each question',
    [...ASKED, ['Two and two make', 'Four']],
    (q, a) => `${q}\n\n- ${a}\n`,
  ],
  ['headings above a question mark', ASKED, (q, a) => `### ${q}\n?\n${a}\n`],
  ['Org’s description lists', ASKED, (q, a) => `- ${q} ::\n\n    ${a}\n`],
  ['Org’s headings', WORDS, (q, a, n) => `${n === 1 ? '* Words\n' : ''}** ${q}\n${a}\n`],
  [
    'Org-fc',
    WORDS,
    (q, a) => `* ${q} :fc:\n:REVIEW_DATA:\n| position | ease |\n|---+---|\n:END:\n${a}`,
  ],
  ['MkDocs’ folds', ASKED, (q, a, n) => `${n}. ${q}\n\n??? note "Show answer"\n    ${a}\n`],
  ['counters in brackets', ASKED, (q, a, n) => `(${n}) ${q}\n${a}\n`],
  ['counters with no space', ASKED, (q, a, n) => `Q${n}.${q}\n${a}`],
  ['bold labels with spaces', ASKED, (q, a) => `> ${q}\n\n** Answer **\n${a}\n\n---`],
  ['answers in fences', ASKED, (q, a, n) => `${n}. ${q}\n\n\`\`\`txt\n${a}\n\`\`\`\n`],
  ['a preface', ASKED, (q, a, n) => `${n === 1 ? '## Context\nA pub quiz.\n' : ''}## ${q}\n${a}`],
  ['tags above a card', ASKED, (q, a) => `# tags\npub\n## front\n${q}\n## back\n${a}`],
  [
    'styled boxes',
    ASKED,
    (q, a) =>
      `Front: <div style="color: red"><h2>${q}</h2></div>\nBack: <div style="margin: 0"><p>${a}</p></div>\n`,
  ],
  ['numbered sides', WORDS, (q, a) => `Side 1: ${q}\nSide 2: ${a}\n`],
  ['a definition list', WORDS, (q, a) => `${q}\n: ${a}\n`],
  ['a rule between the sides', WORDS, (q, a) => `${q}\n---\n${a}\n`],
  ['words for separators', WORDS, (q, a) => `${q}\n#SIDE#\n${a}\n#NEXT#`],
  ['bold terms with no sign', WORDS, (q, a) => `- **${q}** ${a}`],
  ['meanings beside and below', WORDS, (q, a, n) => `**${q}**${n < 4 ? ' - ' : '\n\n'}${a}\n`],
  ['a reading between dashes', WORDS, (q, a, n) => `${q} - /x${n}/ - ${a}`],
  [
    'fields above the meaning',
    WORDS,
    (q, a) => `## ${q}\n- Part of speech: noun\n- Meaning: ${a}\n`,
  ],
  ['pairs under headings', WORDS, (q, a, n) => `${n % 3 === 1 ? `## Set ${n}\n` : ''}- ${q}: ${a}`],
])('reads %s with no doubt', (_, cards, write) => {
  expect(pairs(written(cards, write))).toEqual(cards);
  expect(read(written(cards, write)).doubts).toEqual([]);
});

test('lists side by side are read one after the other', () => {
  const both = [...WORDS, ...WORDS.map(([q, a]) => [`${q}s`, `${a}s`])];
  const header = '| Spanish | English | Spanish | English |\n|--|--|--|--|\n';
  expect(pairs(header + written(WORDS, (q, a) => `| ${q} | ${a} | ${q}s | ${a}s |`))).toEqual(both);
  expect(pairs(written(WORDS, (q, a) => `${q},${a},,${q}s,${a}s`))).toEqual(both);
});

test('a list of words is not taken for lines in turn', () => {
  expect(
    read('otter\nheron\nbadger\nstoat\nvole\nweasel', { layout: 'alternating' }).deck.notes,
  ).toEqual([]);
});

test('small letters that run together name several choices', () => {
  const text = 'Q: Which swim?\na. Otter\nb. Trout\nc. Mole\nAnswer: ab';
  expect(cardsOf(text)[0].answer).toBe('Otter\nTrout');
});

test.each([
  [
    /like notes/,
    'headings',
    written([['Overview'], ['Plants'], ['Summary']], (q) => `## ${q}\nWe met.`),
  ],
  [/one question/, 'questions', `Why?\n${WORDS.flat().join('\n')}`],
  [/right above/, 'questions', written(ASKED, (q, a) => `${q}\n\n${a}\n\nnature`)],
  [/same answer/, 'glossary', written(WORDS, (q, a, n) => `- **${q}**: [Link](/${n})`)],
  [/tags left/, 'headings', written(ASKED, (q, a) => `## ${q}\n<div class="a">${a}</div>`)],
  [/wrong place/, 'table', written(ASKED, (q, a) => `${q} (hint: ${a})`)],
  [/further cards/, 'headings', `## Week one\n${written(ASKED, (q) => q)}`],
])('doubts a reading: %s', (doubt, layout, text) => {
  expect(read(text, { layout }).doubts.join()).toMatch(doubt);
});

test('a copied test loses its buttons and its closing words', () => {
  const text = 'Q: Which swims?\nA. Otter\nB. Mole\nView Answer\nAns: A |Explanation: It has webs.';
  expect(cardsOf(`${text}\n\nThese questions cover the river.`)).toMatchObject([
    { question: 'Which swims?\nA. Otter\nB. Mole', answer: 'Otter', extra: 'It has webs.' },
  ]);
});

test('a choice may be wrapped over several lines', () => {
  const text = 'Question,Answer\n"Which swims?\nA) the\n  old\n  mole\nB) the\n  otter",B';
  expect(pairs(text)).toEqual([['Which swims?\nA. the old mole\nB. the otter', 'the otter']]);
});

test('a test of one question may have an answer key', () => {
  const text = '1. Which swims?\n   a) Mole\n   b) Otter\n\n## Answer key\n\n1. b';
  expect(pairs(text)).toEqual([['Which swims?\nA. Mole\nB. Otter', 'Otter']]);
});

test('a long YAML file that opens with a rule is read at once', () => {
  const cards = written(
    [...WORDS, ...WORDS, ...WORDS, ...WORDS, ...WORDS],
    (q, a, n) => `  - front: ${q} ${n}\n    back: ${a}`,
  );
  expect(pairs(`---\ncards:\n${cards}\n`)).toHaveLength(30);
});

test('Org-fc’s deletions make cloze cards', () => {
  const text = '* Rivers :fc:\nThe {{otter}@0} eats {{trout}{a fish}@1}.';
  expect(cardsOf(text).map(({ answer }) => answer)).toEqual(['otter', 'trout']);
});

test('a wrapped question keeps its second line', () => {
  const question =
    'Of all the animals that live along the banks of a river, which\none swims best?';
  expect(pairs(`Q1: ${question}\nThe otter\nQ2: Which digs?\nThe mole`)[0]).toEqual([
    question,
    'The otter',
  ]);
});

test('the sides are the words being learned, wherever their columns are', () => {
  expect(pairs('hangul,Spanish,English\n물,agua,water\n불,fuego,fire')[0]).toEqual(['물', 'agua']);
  expect(pairs('english,spelt,tamil\nmilk,paal,பால்\nfish,meen,மீன்')[0]).toEqual(['milk', 'பால்']);
  expect(pairs(written(WORDS, (q, a) => `${q}\t${a}\tWhich spelling?\t-`))).toEqual(WORDS);
  expect(read('scots,French,English\nbairn,enfant,child\nloch,lac,lake').doubts.join()).toMatch(
    /is the question/,
  );
});

test('a dash in a further column is not shown', () => {
  expect(cardsOf('Word,Meaning,Gender\ntejer,to knit,-')[0].extra).toBeFalsy();
});

test('a list of questions with no answers is refused', () => {
  const part = (name, from) => `## ${name}\n${written(ASKED, (q, _, n) => `${from + n}. ${q}`)}\n`;
  expect(() => read(`${part('Monday', 0)}\n${part('Tuesday', 4)}`)).toThrow(
    /list of questions, and no answers/,
  );
});

test('headings that are all questions give no cards', () => {
  const text = written(ASKED, (q, _, n) => `${n % 2 ? '##' : '###'} ${q}\n`);
  expect(pairs(`---\ntitle: Pub\n---\n${text}`)).toEqual([]);
});

test('another app’s record of reviews is not on the back', () => {
  const item = {
    front: 'tejer',
    back: 'to knit',
    memory: { due: '2031-01-02T03:04Z', strength: 2.5 },
  };
  expect(cardsOf(JSON.stringify([item]))[0].extra).toBeFalsy();
});

test('a note that is tagged for Obsidian gives only its cards', () => {
  const text =
    '# Rivers\n#flashcards\n\nRivers run down to the sea, and otters live in many of them.\n\nA river’s end\n?\nIts mouth\n\nMore on this next week, when we come to deltas.';
  expect(pairs(text)).toEqual([['A river’s end', 'Its mouth']]);
});

test('a highlight may hold an equation', () => {
  expect(cardsOf('#flashcards\nNewton wrote ==F = ma== down.')[0].answer).toBe('F = ma');
});

test('below a counter, the question runs on until the quoted answer', () => {
  const text =
    '## Question 1\n\nTake a square.\n\nCount its sides.\n\n> Four\n\n## Question 2\n\nWhy?\n\n> So';
  expect(pairs(text)[0]).toEqual(['Take a square.\n\nCount its sides.', 'Four']);
});

test('a paragraph below a list of one-line cards is on no card', () => {
  const text = `${written(ASKED, (q, a) => `- **Q:** ${q} — **A:** ${a}`)}\n\nGo over these in May.`;
  expect(pairs(text)).toEqual(ASKED);
});

test('a page with one section is refused', () => {
  const text =
    '# Week 1 quiz\n\n* It is on the portal.\n* It has ten parts.\n* No marks are given.\n* Ask if stuck.';
  expect(() => read(text)).toThrow(/not cards/);
});

const SUMS = Array.from({ length: 40 }, (_, n) => [`What is twice ${n}?`, n * 2]);
const TEST = written(SUMS, (q, a) => `${q}\nA. Nobody knows\nB. ${a}\nC. Neither\nB\n`);

test('a choice may lack the point after its letter', () => {
  const last = cardsOf(`${TEST}\nWhich swims?\nA Trout\nB. Hen\nC. Bee\nA`).at(-1);
  expect(last).toMatchObject({
    question: 'Which swims?\nA. Trout\nB. Hen\nC. Bee',
    answer: 'Trout',
  });
});

test('a choice may be a list of steps', () => {
  const steps = ['A', 'B', 'C'].map((letter) => `${letter}. 1. Wet it\n2. Rub it\n3. Dry it`);
  const last = cardsOf(`${TEST}\nHow is wool felted?\n${steps.join('\n')}\nB`).at(-1);
  expect(last.answer).toBe('1. Wet it 2. Rub it 3. Dry it');
});

test('one question whose choices became its answer is named', () => {
  const rows = written(SUMS, (q, a) => `${q},${a}`);
  const { deck } = read(`${rows}\nWhich swims?,"Trout\nB. Hen\nC. Bee"`);
  expect(deck.warnings.join()).toMatch(/hold the choices.*Which swims/);
});

test('a test whose choices repeat from question to question keeps its questions', () => {
  expect(cardsOf(TEST).map(({ answer }) => answer)).toEqual(SUMS.map(([, a]) => String(a)));
});

test('the day that a card was made is not its question', () => {
  const items = WORDS.map(([q, a], at) => ({
    creationDate: `2031-0${at + 1}-11`,
    description: q,
    definition: a,
  }));
  expect(pairs(JSON.stringify(items))).toEqual(WORDS);
});

test('with no column of meanings, the reading is the answer before an example is', () => {
  const text = 'Hanzi,Pinyin,Example\n山,shan1,山很高。\n水,shui3,我喝水。\n火,huo3,火很热。';
  expect(pairs(text)[0]).toEqual(['山', 'shan1']);
});

test('a sentence with a gap is the question, in whichever column', () => {
  const text = 'fog|The ____ hid the hill\nkettle|Put the ____ on\nhinge|Oil the door’s ____';
  expect(pairs(text)[0]).toEqual(['The ____ hid the hill', 'fog']);
});

test('a row that gives the title is no card, unless the deck is a list of words', () => {
  const rows = (cards) => written(cards, (q, a) => `${q},${a}`);
  expect(pairs(`title,Pub quiz\n${rows(ASKED.slice(0, 2))}`)).toEqual(ASKED.slice(0, 2));
  expect(pairs(`title,título\n${rows(WORDS)}`)[0]).toEqual(['title', 'título']);
});

test('the semicolons of HTML entities part nothing', () => {
  const link = '<a href="/w?a=1&amp;b=2" title="more">&nbsp;</a>';
  const text = written(WORDS, (q, a) => `<samp>${q}</samp>\t<samp>${a} &nbsp;${link}</samp>`);
  expect(pairs(text).map((sides) => sides.map((side) => side.trim()))).toEqual(WORDS);
});

test('cards that are listed by section and again all together come once', () => {
  const cards = WORDS.map(([front, back], id) => ({ id, front, back }));
  expect(pairs(JSON.stringify({ sections: [{ name: 'Home', cards }], cards }))).toEqual(WORDS);
});

test('long lists of words by name are no cards', () => {
  const letters = [...'abcdefghijklmnop'];
  expect(() => read(JSON.stringify({ small: letters, again: letters }))).toThrow(/no list of/);
});

test('one language’s name among three cells is taken for a header, in doubt', () => {
  const text = 'Deutsch;Grundform;Vergangenheit\nsagen;say;said\nsehen;see;saw\nsingen;sing;sang';
  expect(pairs(text)[0]).toEqual(['sagen', 'say']);
  expect(read(text).doubts.join()).toMatch(/could be a card/);
});
