import { expect, test } from 'vitest';
import { pairs, read, remarksOn } from '../../../../../tests/support/reading';

const WORDS = 'fog kettle hinge puddle ladder wasp thimble gravel oar moss tusk reed'
  .split(' ')
  .map((word) => [word, `${[...word].reverse().join('')}o`]);
const ASKED = WORDS.map(([word, answer]) => [`What is ${word}?`, `It is ${answer}.`]);
const each = (cards, write) => cards.map((card, at) => write(...card, at + 1)).join('\n\n');
const sides = (text) => read(text).deck.notes.map(({ text }) => [text.question, text.answer]);

test.each(['Immune response', 'Saline solution', 'Talk show'])(
  'among folds that are cards, “%s” is one more',
  (term) => {
    const cards = WORDS.with(3, [term, 'One of the terms']);
    const fold = (q, a) => `<details><summary>${q}</summary><br>\n${a}\n<br><br></details>`;
    expect(sides(each(cards, fold))).toEqual(cards);
  },
);

test('a line such as “The O2” counts no card', () => {
  const cards = ASKED.with(2, ['Which halls are large?', 'Two of them:\nThe O2\nThe 100']);
  expect(pairs(each(cards, (q, a) => `Q: ${q}\nA: ${a}`))).toEqual(cards);
});

test('remarks within the items of a list leave the list whole', () => {
  const list = '- Otter\n  - Note: it swims\n- Wren\n  - Note: it flies';
  const cards = ASKED.with(1, ['Which two live here?', list]);
  expect(sides(each(cards, (q, a) => `Q: ${q}\nA:\n${a}`))).toEqual(cards);
});

test('a remark below the last item alone is below the answer', () => {
  const { text } = read('Q: Which two?\nA:\n- Otter\n- Wren\n  Note: both are small').deck.notes[0];
  expect([text.answer, text.extra]).toEqual(['- Otter\n- Wren', 'Note: both are small']);
});

test('a bullet with nothing after it is no answer', () => {
  const text = each([...ASKED, ['What is a loom?', '']], (q, a) => `## ${q}\n- ${a}`);
  expect(pairs(text)).toEqual(ASKED);
  expect(read(text).deck.leftOut[0].where).toContain('loom');
});

test('questions that are still to be written make no cards', () => {
  const open = ['red', 'green', 'blue'].map((answer) => ['?', answer]);
  const write = (q, a, n) => `${n}. **${q}**\n\n${a}`;
  expect(pairs(each([...ASKED, ...open], write))).toEqual(ASKED);
  expect(pairs(each([...ASKED, open[0]], write))).toEqual([...ASKED, open[0]]);
});

test.each(['.', '·', '➢'])('“%s” before line after line is a bullet', (sign) => {
  expect(pairs(each(ASKED, (q, a, n) => `${n}. ${q}\n\n${sign} ${a}`))).toEqual(ASKED);
});

test('a number that is out of order still begins a card', () => {
  const write = (q, a, n) => `${{ 3: 4, 4: 3 }[n] ?? n}. The word ${q}\n\n   > ${a}`;
  expect(pairs(each(WORDS, write))).toEqual(WORDS.map(([q, a]) => [`The word ${q}`, a]));
});

test.each(['AND:', 'ASN:', 'ANS;', 'ANS'])('among `ANS:`, “%s” still labels its answer', (slip) => {
  const cards = WORDS.map(([word, answer]) => [`The word for ${word}`, answer]);
  expect(pairs(each(cards, (q, a, n) => `${n} - ${q}\n${n === 5 ? slip : 'ANS:'} ${a}`))).toEqual(
    cards,
  );
});

test('an author’s own lines round the answers are no part of them', () => {
  expect(pairs(each(ASKED, (q, a) => `:q ${q}\n%%a\n${a}\na%%`))).toEqual(ASKED);
});

test('the kind of an answer’s box is no part of it', () => {
  expect(pairs(each(WORDS, (q, a) => `${q}\n?\n>[!word] ${a}`))).toEqual(WORDS);
});

test('Org’s headings may have emphasis, and its comments end no card', () => {
  const cards = ASKED.with(4, ['What is *moss* for?', 'Roofs.\n# check this\nAnd nests.']);
  const found = pairs(`* Words\n** Nouns\n${each(cards, (q, a) => `*** ${q}\n${a}`)}`);
  expect(found).toHaveLength(cards.length);
  expect(found[4].join()).toMatch(/^What is moss for\?,Roofs.\s+And nests.$/);
});

test('headings above many terms are titles', () => {
  const cards = WORDS.map(([word, answer]) => [`The ${word}`, `what some call ${answer}`]);
  const list = each(cards, (q, a) => `${q}: ${a}`);
  const code = '```\nloom\nweft\nwarp\nspool\nbobbin\nyarn\n```';
  const text = `## Monday\n\n${list}\n\n${code}\n\n## Friday\n\n${list.replaceAll('The', 'A')}`;
  expect(pairs(text).slice(0, cards.length - 1)).toEqual(cards.slice(0, -1));
});

test('pairs within what two rules part are named', () => {
  const parts = WORDS.slice(0, 4).map(([q, a]) => `${q} - ${a}\n\nMy ${q} - Mi ${a}\n\nSee above`);
  const { doubts } = read(parts.join('\n\n----\n\n'), { cardSeparator: '----', layout: 'table' });
  expect(doubts.join()).toMatch(/parted at “----”.*further lines/);
  expect(remarksOn(WORDS.map((pair) => pair.join(' - ')).join('\n----\n'))).toBe('');
});

test('`END` with no `START` is an answer', () => {
  const cards = ASKED.with(3, ['Which word closes a program?', 'END']);
  expect(pairs(each(cards, (q, a) => `${q}\n${a}`))).toEqual(cards);
});

test('a bullet within a heading is no part of its question', () => {
  expect(pairs(each(ASKED, (q, a) => `### •\t${q}\n${a}`))).toEqual(ASKED);
});

test('in an outline with no bullets, what is indented is the answer', () => {
  const text = WORDS.map(([q, a]) => `The ${q}\n    ${a}\n        one\n        two\n        six`);
  expect(pairs(text.join('\n')).map(([q]) => q)).toEqual(WORDS.map(([q]) => `The ${q}`));
});

test('answers that are still to be written make no cards, and a single one is named', () => {
  const open = ['loom', 'weft', 'warp'].map((word) => [`What is ${word}?`, 'TODO']);
  const write = (q, a) => `## ${q}\n${a}`;
  expect(pairs(each([...ASKED, ...open], write))).toEqual(ASKED);
  expect(remarksOn(each([...ASKED, open[0]], write))).toMatch(/missing answer.*loom/);
});

test('headings above many questions are titles', () => {
  const parts = [0, 1, 2, 3].map((at) => ASKED.slice(at * 3, at * 3 + 3));
  const text = parts.map(
    (part, at) => `# ${WORDS[at][0]}\n\n${each(part, (q, a) => `${q}\n\n>${a}`)}`,
  );
  expect(pairs(text.join('\n\n'))).toEqual(ASKED);
});

test('a rule that is indented within a numbered answer does not end it', () => {
  const write = (q, a, n) => `${n}.  ### ${q}\n\n    ${a}\n\n    ---\n\n    So they say.`;
  const found = pairs(each(ASKED, write));
  expect(found.map(([q]) => q)).toEqual(ASKED.map(([q]) => q));
  expect(found[0][1]).toBe('It is gofo.\n\n---\n\nSo they say.');
});

test('an explanation right above the next question is of its own card, and a button of none', () => {
  const write = ([q, a], at) =>
    `${at + 1}. ${q}\nHide Answer\nAnswer: ${a}\n\nExplanation: No. ${at}`;
  const { notes } = read(ASKED.map(write).join('\n')).deck;
  expect(notes.map(({ text }) => Object.values(text))).toEqual(
    ASKED.map((card, at) => [...card, `No. ${at}`]),
  );
});

test('two stars far down a text are bullets, and no headings of Org', () => {
  const cards = ASKED.with(8, ['Which three?', '** Otter\n** Wren\n** Mole']);
  expect(pairs(each(cards, (q, a, n) => `${n}. ${q}\n\n${a}`))[8][1]).toBe('Otter\nWren\nMole');
});

test('a term may have a remark in bold or as code before its colon', () => {
  const write = (q, a, n) => `**${q}**${{ 3: ' `noun`', 5: ' **(old)**' }[n] ?? ''} : ${a}`;
  expect(pairs(each(WORDS, write)).map(([, a]) => a)).toEqual(WORDS.map(([, a]) => a));
});

test('in a bank with the starred choice first, a question need not ask', () => {
  const bank = Array.from({ length: 48 }, (_, at) => [
    `Tell the word for thing ${at}${at % 3 ? '?' : at % 2 ? ':' : ''}`,
    `right ${at}`,
  ]);
  const text = bank.map(([q, a]) => `${q}\n*${a}\nfog\nmoss\nreed`).join('\n');
  expect(pairs(text).map(([q, a]) => [q.split('\n')[0], a])).toEqual(bank);
});

test('in many lists of three, the one in bold is the right choice', () => {
  const list = (a, n) => ['red', 'blue'].toSpliced(n % 3, 0, `**${a}**`).join('\n * ');
  const found = pairs(each(WORDS, (q, a, n) => `* What is ${q}?\n * ${list(a, n)}`));
  expect(found.map(([, a]) => a)).toEqual(WORDS.map(([, a]) => a));
});

test('bold with nothing in it is no part of an answer', () => {
  expect(pairs(each(ASKED, (q, a, n) => `## ${q}\n${n === 4 ? '****' : ''}${a}`))).toEqual(ASKED);
});

test('a last section that sums up the others is named', () => {
  const write = (q, a) => `## ${q}\n${a}`;
  const end = [
    'Zusammenfassung',
    'Alle diese Wörter kommen in der Prüfung am Freitag vor, also lernt sie.',
  ];
  expect(remarksOn(each([...WORDS, end], write))).toMatch(/section’s title.*Zusammenfassung/);
  expect(remarksOn(each([...WORDS, ['Zusammenfassung', 'summary']], write))).toBe('');
});

test('`END` closes a file or a program’s block', () => {
  const write = (q, a) => `Q: ${q}\nA: ${a}`;
  expect(pairs(`${each(ASKED, write)}\n\nEND\n`)).toEqual(ASKED);
  const code = ASKED.map(([q], at) => [q, `Thus:\nBEGIN\nRETURN ${at};\nEND`]);
  expect(sides(each(code, write))).toEqual(code);
});

test('the line below a bare `Explanation:` is no part of the next question', () => {
  const text = ASKED.map(([q, a]) => `${q}\nAnswer: ${a}\nExplanation:\nSee the book.`).join('\n');
  expect(pairs(text)).toEqual(ASKED);
});

test('among questions with indented answers, a task is one more', () => {
  const cards = ASKED.slice(0, 5).with(2, ['Name the birds', 'Wren']);
  expect(pairs(cards.map(([q, a]) => `${q}\n    ${a}`).join('\n'))).toEqual(cards);
});

test('a page’s buttons are on no card', () => {
  expect(pairs(each(ASKED, (q, a) => `${q}\nShow answer\n${a}\nHide answer`))).toEqual(ASKED);
});

test('folds that all have such a word as `response` in their titles are cards', () => {
  const cards = WORDS.map(([q, a]) => [`The ${q} response`, a]);
  const fold = (q, a) => `<details><summary>${q}</summary>\n\n${a}\n\n</details>`;
  expect(pairs(`# Science\n\n${each(cards, fold)}`)).toEqual(cards);
});

test('an answer may open with a heading of its own', () => {
  const cards = WORDS.with(4, ['ladder', '### Of wood\nreddalo']);
  expect(sides(each(cards, (q, a) => `## ${q}\n${a}`))).toEqual(cards);
});

test.each([
  ['a word of Spanish', ['all', 'whole', 'everything'].map((word) => [word, 'todo'])],
  ['a sign among signs', ['?', '?', '?', '*'].map((sign, at) => [`What is sign ${at}?`, sign])],
])('an answer that is %s is not still to be written', (_, own) => {
  const cards = [...ASKED, ...own, ...ASKED.map(([q, a]) => [`And ${q}`, a])];
  expect(sides(each(cards, (q, a) => `Q: ${q}\nA: ${a}`))).toEqual(cards);
});

test('within an answer, a word that is nearly its label stays', () => {
  const cards = ASKED.with(4, [
    'Which query?',
    'SELECT name\nFROM birds\nWHERE legs = 2\nAND wings = 2',
  ]);
  expect(sides(each(cards, (q, a, n) => `${n}. ${q}\nANS: ${a}`))).toEqual(cards);
});
