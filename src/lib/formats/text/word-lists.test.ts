import { expect, test } from 'vitest';
import { cardsOf, pairs, remarksOn } from '../../../../tests/support/reading';
import { ASKED, WORDS } from '../../../../tests/support/sample-pairs';

const listOf = (write) => WORDS.map(([word, meaning], at) => write(word, meaning, at)).join('\n');

test.each([
  ['an arrow', (q, a) => `${q} --> ${a}`],
  ['a colon that some answers touch', (q, a, at) => (at % 3 ? `${q} : ${a}` : `${q}\t:${a}`)],
  ['a colon that touches both sides at times', (q, a, at) => `${q}:${at === 2 ? '' : ' '}${a}`],
  ['colons that tabs line up', (q, a) => `${q}\t\t: ${a}`],
  ['wide brackets', (q, a) => `- ${q}【${a}】`],
])('sides are parted by %s', (_, write) => {
  expect(pairs(listOf(write))).toEqual(WORDS);
  expect(remarksOn(listOf(write))).toBe('');
});

test('commands after a tab keep their colon', () => {
  const cards = ['quit', 'write', 'help', 'edit'].map((word) => [word, `:${word}`]);
  expect(pairs(cards.map((card) => card.join('\t')).join('\n'))).toEqual(cards);
});

test('a hyphen may touch both sides where most have a space after it', () => {
  const words = ['fog', 'hinge', 'wasp', 'ford', 'heath', 'lapel', 'kiln', 'weir', 'bog', 'loam'];
  const cards = words.map((word) => [word, `what a ${word} is said to be`]);
  const text = cards.map(([q, a], at) => `${q}-${at % 4 === 3 ? '' : ' '}${a}`).join('\n');
  expect(pairs(text)).toEqual(cards);
});

test('a dictionary’s entries keep their readings and examples below the answer', () => {
  const text = `* F
    *fog* [fɒɡ] (n) niebla
    - Can you see in this fog? (¿Ves con esta niebla?)
    *ford* (n) vado
    - We crossed at the ford.
* H
    *hinge* [hɪndʒ] (n) bisagra
    - Is the hinge loose?
    *heath* [hiːθ] (n) brezal`;
  expect(cardsOf(text)).toMatchObject([
    { question: 'fog', answer: '(n) niebla', extra: expect.stringMatching(/^\[fɒɡ]\nCan you/) },
    { question: 'ford', answer: '(n) vado', extra: expect.stringMatching(/at the ford\.$/) },
    { question: 'hinge', answer: '(n) bisagra' },
    { question: 'heath', answer: '(n) brezal', extra: '[hiːθ]' },
  ]);
});

test('a reading that is kept in an attribute stands above its letters', () => {
  const text = ['山', '川', '空']
    .map(
      (word, at) => `Q: Word ${at}?\nA: <ruby><span>${word}</span><rt data-rt="よみ"></rt></ruby>`,
    )
    .join('\n\n');
  expect(pairs(text).map(([, answer]) => answer)).toEqual(['山', '川', '空']);
});

test('two long maps with the same keys are two lists', () => {
  const mapOf = (name) =>
    Object.fromEntries(Array.from({ length: 70 }, (_, at) => [`sign ${at}`, `${name} ${at}`]));
  const cards = cardsOf(JSON.stringify({ Round: mapOf('round'), Square: mapOf('square') }));
  expect(cards).toHaveLength(140);
  expect(cards[70]).toMatchObject({ subject: 'Square', question: 'sign 0', answer: 'square 0' });
});

test('YAML’s blocks of text are answers, and one in front matter is not', () => {
  expect(pairs(listOf((q, a) => `${q}: >\n  ${a}\n`))).toEqual(WORDS);
  const matter = '---\ntitle: Words\ndescription: >\n  For my class\n---\n\n';
  expect(pairs(matter + listOf((q, a) => `${q} - ${a}`))).toEqual(WORDS);
});

test('a listed term’s meaning may run on in the lines below', () => {
  const meaningOf = (word) =>
    `This is the word that is used for what we call ${word}.\nIt is common.`;
  expect(pairs(listOf((q, a) => `- ${q}: ${meaningOf(a)}\n`))).toEqual(
    WORDS.map(([q, a]) => [q, meaningOf(a)]),
  );
});

test.each(['Vocabulary,Info', 'Pitanje,Odgovor', 'Въпрос,Отговор'])('%s is a header', (names) => {
  expect(pairs(`${names}\n${listOf((q, a) => `${q},${a}`)}`)).toEqual(WORDS);
});

test('a meaning that is wrapped onto an indented line is whole', () => {
  const start = 'this is the word that is used for';
  expect(pairs(listOf((q, a) => `- ${q}: ${start}\n  ${a} and its like`))).toEqual(
    WORDS.map(([q, a]) => [q, `${start} ${a} and its like`]),
  );
});

test('sentences that are cut at their commas are doubted', () => {
  expect(remarksOn(listOf((q, a) => `If you say ${q}, you mean ${a}.`))).toContain('punctuation');
});

test('a word without its quotes in JSON is named by its line', () => {
  const text = `[\n${listOf((q, a, at) => `{"front": "${q}", "back": ${at === 3 ? a : `"${a}"`}},`)}\n]`;
  expect(() => pairs(text)).toThrow('near line 5');
});

test('three names with no rows below are no card', () => {
  expect(pairs('Number,Italian,English\n')).toEqual([]);
  expect(pairs('English,inglés\n')).toEqual([['English', 'inglés']]);
});

test('a wrapped line that opens with half a compound is no card', () => {
  const rest = listOf((q, a) => `${q} - ${a}`);
  const text = `isotope - an atom with other neutrons, of which there are\nshort- and long-lived kinds\n${rest}`;
  expect(pairs(text)).toEqual([
    ['isotope', 'an atom with other neutrons, of which there are short- and long-lived kinds'],
    ...WORDS,
  ]);
});

test('a form’s questions may name the columns', () => {
  const rows = listOf((q, a) => `${q},${a}`);
  const text = `What is the word?,What does it mean?\n${rows}`;
  expect(pairs(text)).toEqual(WORDS);
  expect(remarksOn(text)).toContain('but it could be a card');
  expect(pairs(`¿Qué tal?,How are you?\n${rows}`)).toHaveLength(WORDS.length + 1);
});

test.each(['*', '`', ':'])('a quiz bot’s further answers after “%s” are accepted too', (sign) => {
  const more = ['heron', 'barn owl'];
  const text = ASKED.map((card, at) => [...card, ...more.slice(at, at + 1)].join(sign)).join('\n');
  expect(pairs(text)).toEqual(ASKED.map(([q, a], at) => [q, more[at] ? `${a} / ${more[at]}` : a]));
});

test('a time after a colon is one answer', () => {
  const cards = ASKED.map(([q], at) => [q, at < 3 ? `10:3${at}` : 'At dawn']);
  expect(pairs(cards.map((card) => card.join(':')).join('\n'), { separator: ':' })).toEqual(cards);
});

test('a glossary may be quoted, and have underscores for its bold', () => {
  const terms = WORDS.map(([word, meaning]) => [`T${word}`, `This means ${meaning}.`]);
  const text = `# Terms\n\n${terms.map(([q, a]) => `> __${q}__: ${a}`).join('\n\n')}`;
  expect(pairs(text)).toEqual(terms);
});

test('a comma that ends every line does not join an answer that asks to its question', () => {
  const cards = [...WORDS, ['de dónde eres', 'where are you from?']];
  expect(pairs(cards.map(([q, a]) => `${q}, ${a},`).join('\n'))).toEqual(cards);
});

test('where the alphabet changes, a line may have only a space', () => {
  const text = 'fog：雾\nhinge：铰链\nwasp：黄蜂\nkiln 窑\nford：浅滩\nbog：沼泽';
  expect(pairs(text)).toContainEqual(['kiln', '窑']);
});

test('rows that are put aside like the opening comments make no cards', () => {
  const rows = listOf((q, a, at) => `${at === 2 ? '# ' : ''}${q},${a}`);
  const text = `# My words\n# One a line\n# Put a sign before those that you know\n${rows}`;
  expect(pairs(text)).toEqual(WORDS.toSpliced(2, 1));
  expect(pairs(`${listOf((q, a) => `${q},${a}`)}\n# Title,a heading`).at(-1)[1]).toBe('a heading');
});

test('a rule beside a lesson’s number is a title, but five dashes are a digit in Morse', () => {
  const rows = listOf((q, a) => `${q},${a}`);
  expect(pairs(`-----,Lesson 1\n${rows}`)).toEqual(WORDS);
  expect(pairs(`${rows}\n-----,0`).at(-1)).toEqual(['-----', '0']);
});

test('lists side by side take the topics above them for subjects', () => {
  const rows = [0, 1, 2, 3, 4].map((at) => `あ${at},word ${at},い${at},thing ${at}`);
  const cards = cardsOf(`Greetings,,Travel,\n${rows.join('\n')}`);
  expect(cards).toHaveLength(10);
  expect(cardsOf(`Greetings,,Travel,,\n${rows.join(',\n')},`)).toEqual(cards);
  expect(cards[5]).toMatchObject({
    question: 'い0',
    answer: 'thing 0',
    subject: 'Travel',
  });
});

test('a character’s radical is not its answer', () => {
  const text = 'kanji,radical,on_kun\n愛,心,アイ\n悪,心,アク\n圧,土,アツ\n安,宀,アン';
  expect(pairs(text)[0]).toEqual(['愛', 'アイ']);
  expect(pairs('radical,meaning\n心,heart\n土,earth')[0]).toEqual(['心', 'heart']);
});

test('a list whose answers ask, and whose questions do not, is doubted', () => {
  expect(remarksOn(ASKED.map(([q, a]) => `${a}//${q}`).join('\n'))).toContain('need swapping');
});

test('a sign right after each question mark parts the sides, whatever commas they have', () => {
  const cards = ASKED.map(([q, a]) => [`Tell me, friend, ${q.toLowerCase()}`, a]);
  expect(pairs(cards.map((card) => card.join('&')).join('\n'))).toEqual(cards);
});

test('products are no further answers, on either side of a quiz bot’s sign', () => {
  const cards = [
    ['What is the area of a field?', 'length*width'],
    ['What is force?', 'mass*acceleration'],
    ['What is 3*4?', '12'],
    ...ASKED,
  ];
  expect(pairs(cards.map((card) => card.join('*')).join('\n'))).toEqual(cards);
});

test('a colon that only some answers open with is theirs', () => {
  const cards = [':q', ':w', 'u', 'dd', ':e'].map((keys, at) => [`What does step ${at}?`, keys]);
  expect(pairs(cards.map((card) => card.join(' ')).join('\n'))).toEqual(cards);
});

test('one line with two colons does not make the others a preface', () => {
  const cards = ASKED.slice(0, 4).toSpliced(2, 0, ['Which class grows?', 'std::vector']);
  expect(pairs(cards.map((card) => card.join(':')).join('\n'))).toEqual(cards);
});

test('a first card with gaps where others have them too is no row of topics', () => {
  const text = listOf((q, a, at) => (at % 3 === 2 ? `${q},n.,${a},rare` : `${q},,${a},`));
  expect(pairs(text)).toEqual(WORDS);
});
