import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { cardsOf, pairs, read } from '../../../../tests/support/reading';

const WORDS = 'niebla,fog bisagra,hinge avispa,wasp dedal,thimble remo,oar musgo,moss grava,gravel'
  .split(' ')
  .concat('caña,reed', 'colmillo,tusk')
  .map((row) => row.split(','));
const rows = WORDS.join('\n');

test.each([
  'espanja,englanti',
  'Bahasa Spanyol,Arti',
  'ord,betydning',
  'source_phrase,target_phrase',
  'Field 1,Field 2',
  'Infinitive,Past simple',
  'Neno,Maana',
])('“%s” is a header', (header) => {
  expect(pairs(`${header}\n${rows}`)).toEqual(WORDS);
});

test.each(['inglés,English', 'imagen,image', 'Dios,god', 'año,year'])('“%s” is a card', (row) => {
  expect(pairs(`${row}\n${rows}`)).toEqual([row.split(','), ...WORDS]);
});

test('a deck that the release followed keeps such a header as its first card', () => {
  expect(pairs(`espanja,englanti\n${rows}`, { rules: 1 })[0]).toEqual(['espanja', 'englanti']);
});

test('a word with no other spelling is asked by its reading', () => {
  expect(
    pairs('Kana,Kanji,English\nきり,霧,fog\nこけ,苔,moss\nやかん,,kettle\nはち,蜂,wasp'),
  ).toEqual([
    ['霧', 'fog'],
    ['苔', 'moss'],
    ['やかん', 'kettle'],
    ['蜂', 'wasp'],
  ]);
});

test('with no header, ids and other spellings are not the sides', () => {
  const text =
    '1198180,霧,きり,fog\n1381380,こけ,苔,moss\n1012300,蜂,はち,wasp\n2013900,やかん,薬缶,kettle';
  expect(pairs(text)[0]).toEqual(['霧', 'fog']);
});

test('an example’s translation is not the answer', () => {
  const text =
    '单词,词义,例句,翻译\nfog,雾,The fog lifted.,雾散了。\nmoss,苔藓,Moss is soft.,苔藓很软。';
  expect(pairs(text)).toEqual([
    ['fog', '雾'],
    ['moss', '苔藓'],
  ]);
});

test('beside examples in HTML, the sides stay as typed', () => {
  const deck = [
    { question: 'When is a<b?', answer: 'If b-a>0', example: '<p>Try <b>1</b> and 2</p>' },
    { question: 'What is 2+2?', answer: '4', example: '<p>Count <b>on</b></p>' },
  ];
  expect(cardsOf(JSON.stringify(deck))[0]).toMatchObject({
    question: 'When is a<b?',
    answer: 'If b-a>0',
    extra: 'Try 1 and 2',
  });
});

test('YAML that is too long to be sampled whole is still YAML', () => {
  const deck = Array.from({ length: 90 }, (_, at) => ({
    question: `Is ${at} odd: or even? ${'Think it over: slowly. '.repeat(20)}`.trim(),
    answer: at % 2 ? 'It is odd' : 'It is even',
  }));
  const text = stringify(deck);
  expect(read(text).deck.format).toBe('yaml');
  expect(pairs(text)).toEqual(deck.map(Object.values));
});

test('a program that only lists cards is read, and lessons beside their names are subjects', () => {
  const list = JSON.stringify(WORDS.map(([front, back]) => ({ front, back })));
  expect(pairs(`export const cards = ${list};\n`)).toEqual(WORDS);
  const [a, b, c] = [0, 3, 6].map((at) => Object.fromEntries(WORDS.slice(at, at + 3)));
  const lessons = JSON.stringify({ lessons: ['one', 'two', 'three'], one: a, two: b, three: c });
  expect(cardsOf(lessons).at(-1)).toMatchObject({ subject: 'three', question: 'colmillo' });
});

test('copies of a card are no sign of a wrong reading', () => {
  expect(read(`${rows}\n${rows}\n${rows}`).doubts).toEqual([]);
});

test('a second list may name its fields in another way', () => {
  const named = (from, name) =>
    WORDS.slice(from, from + 4).map(([word, english]) => ({ [name]: word, english }));
  expect(pairs(JSON.stringify({ nouns: named(0, 'word'), more: named(4, 'spanish') }))).toEqual(
    WORDS.slice(0, 8),
  );
});

test('an answer that stands twice in a record makes no choices of the fields between', () => {
  const deck = WORDS.map(([word, meaning], at) => ({
    word,
    reading: `/${word}/`,
    note: `Page ${at}`,
    meaning,
    copy: meaning,
  }));
  expect(pairs(JSON.stringify(deck))).toEqual(WORDS);
});

test('lines that a spreadsheet quoted whole are rows', () => {
  expect(pairs(WORDS.map((row) => `"${row}"\n`).join(''))).toEqual(WORDS);
});

test('a comment below a comment is one, though it has the separator', () => {
  expect(pairs(`# My words\n# Format: spanish,english\n${rows}`)).toEqual(WORDS);
});

test('a trivia service’s escapes are undone', () => {
  const deck = ['Who%20is%20it%3F', 'Why%20is%20it%3F'].map((question) => ({
    question,
    answer: 'It%20is',
  }));
  expect(pairs(JSON.stringify(deck))[0]).toEqual(['Who is it?', 'It is']);
});

test('characters are asked for, and their reading is not', () => {
  expect(pairs('Simplified Chinese,Pinyin,Meaning\n雾,wù,fog\n桨,jiǎng,oar')[0]).toEqual([
    '雾',
    'fog',
  ]);
});

test('with the sides swapped, such a word is the answer', () => {
  const text = 'Kana,Kanji,English\nきり,霧,fog\nこけ,苔,moss\nやかん,,kettle\nはち,蜂,wasp';
  expect(pairs(text, { columns: { question: 2, answer: 1 } })[2]).toEqual(['kettle', 'やかん']);
});

const MORE_WORDS = [...WORDS, ['trucha', 'trout'], ['garza', 'heron']];
const tableOf = (write) => MORE_WORDS.map((word, at) => write(...word, at)).join('\n');

test.each(
  Object.entries({
    'the same letter before each row': tableOf((q, a) => `a\t${q}\t${a}`),
    'single quotes in some columns': `word,meaning,level\n${tableOf((q, a) => `'${q}','${a}',N5`)}`,
    'a kind before each row, and a picture after some': tableOf((q, a, at) =>
      at % 4 ? `Text~${q}~${a}` : `Image~${q}~${a}~${a}.jpg`,
    ),
    'a row among its comments': `#words\n#Spanish@English\n#one a line\n${tableOf((q, a) => `${q}@${a}`)}`,
  }),
)('a table with %s', (_, text) => {
  expect(pairs(text)).toEqual(MORE_WORDS);
});

test('a comma that is not in quotes stays in any cell, if no other cell opens with a space', () => {
  const text = `level,front,back,kind\n${tableOf((q, a) => `1,${q},${a},n`)}\n1,hola, amigo,hi,n`;
  expect(pairs(text).at(-1)).toEqual(['hola, amigo', 'hi']);
});

test('a word with neither kanji nor kana is given by its romaji', () => {
  const rows = [
    'mouth,kuchi,くち,口',
    'eye,me,め,目',
    'ear,mimi,みみ,耳',
    'yes,hai,はい,',
    'thanks,doumo',
  ];
  const text = ['English,Romaji,Kana,Japanese', ...rows].join('\n');
  expect(pairs(text).slice(2)).toEqual([
    ['ear', '耳'],
    ['yes', 'はい'],
    ['thanks', 'doumo'],
  ]);
});

test('`NO` above words is Norwegian, and above numbers counts the rows', () => {
  const words = [
    ['tåke', 'fog'],
    ['mose', 'moss'],
    ['åre', 'oar'],
  ];
  const rows = words.map((sides, at) => [at + 1, ...sides]).join('\n');
  expect(pairs(`,NO,EN\n${rows}`)).toEqual(words);
  expect(pairs(`No,Norsk,English\n${rows}`)).toEqual(words);
});

test('in a list that tabs line up, some words may have a reading', () => {
  const text = `霧\t\tきり\t\tfog\nやかん\t\t\tkettle\n苔\t\tこけ\tmoss\nはしご\t\tladder\nオール\toar\n蜂\t\tはち\t\twasp`;
  expect(pairs(text).map(([, answer]) => answer)).toEqual(
    'fog kettle moss ladder oar wasp'.split(' '),
  );
});

test('an acronym asks for the term that it stands for', () => {
  expect(pairs('Acronym\tTerm\nRAM\tRandom access memory\nLED\tLight-emitting diode')[0]).toEqual([
    'RAM',
    'Random access memory',
  ]);
});

test('a column that a formula joined from the sides is left out', () => {
  const lines = WORDS.map(([q, a]) => `Y ${q}?\t'Y ${q}?': '${a}',\t${a}`);
  const cards = cardsOf(lines.join('\n')).map((card) => [card.question, card.answer, card.extra]);
  expect(cards).toEqual(WORDS.map(([q, a]) => [`Y ${q}?`, a, undefined]));
});

test('a second key, by letters that shuffling makes wrong, is not shown', () => {
  const lines = WORDS.map(([q, a], at) => `${q}?,${at % 2 ? `no,${a},1,B` : `${a},no,0,A`}`);
  const cards = cardsOf(`question,optionA,optionB,correctIndex,correctAnswer\n${lines.join('\n')}`);
  expect(cards.map(({ answer, extra }) => [answer, extra])).toEqual(
    WORDS.map(([, a]) => [a, undefined]),
  );
});

test('the key to named choices may be in a column with no name', () => {
  const lines = WORDS.map(
    ([q, a], at) =>
      `What is ${q}?\t${at % 2 ? `x${at}\t${a}\ty${q}\tb` : `${a}\tx${at}\ty${q}\ta`}`,
  );
  const found = pairs(`Question\tOption A\tOption B\tOption C\n${lines.join('\n')}`);
  expect(found.map(([, answer]) => answer)).toEqual(WORDS.map(([, a]) => a));
});

test('labels within the answers’ cells part the key from its explanation', () => {
  const lines = WORDS.map(([q, a]) => `${q},"Answer: ${a}\n\nExplanation: see ${q}"`);
  const text = `Front,Back\n${lines.join('\n')}`;
  expect(pairs(text)).toEqual(WORDS);
  expect(cardsOf(text)[0].extra).toBe('Explanation: see niebla');
});

test('where `<br>` is the only tag, it breaks a line', () => {
  const more = Array.from({ length: 20 }, (_, at) => [`uno ${at}`, `one < ${at} & <3`]);
  const lines = [...WORDS.slice(0, 4).map(([q, a]) => [q, `${a}<br>or not`]), ...more];
  const found = pairs(lines.join('\n'));
  expect(found[0]).toEqual(['niebla', 'fog\nor not']);
  expect(found.slice(4)).toEqual(more);
});

test('a table in which most rows lack their answer is still that table', () => {
  const open = Array.from({ length: 24 }, (_, at) => `word ${at},,,,https://example.org/words`);
  const lines = [
    ...WORDS.map(([q, a], at) => `${q},${at ? '' : 'N'},,${a},https://example.org/words`),
    ...open,
  ];
  expect(pairs(`英文,縮寫,領域,名稱,來源\n${lines.join('\n')}`)).toEqual(WORDS);
});

test('the first line of a typed list is a card, however it stands out', () => {
  const cards = [['Tea', 'A Drink'], ...WORDS.map(([q, a]) => [`La ${q}`, `It is the ${a}.`])];
  expect(pairs(cards.map((card) => card.join(': ')).join('\n'))).toEqual(cards);
});

test('a semicolon that ends every line of words is no part of a card', () => {
  expect(pairs(WORDS.map((row) => `${row};`).join('\n'))).toEqual(WORDS);
  const code = WORDS.map(([q, a]) => [`How to show a ${q}`, `show ${a};`]);
  expect(pairs(code.join('\n'))).toEqual(code);
});

test.each(['kelimeler,anlamlar', 'Vokabeln,Bedeutungen'])('“%s” names the sides', (header) => {
  expect(pairs(`${header}\n${rows}`)).toEqual(WORDS);
});

test('a column named `Topic` is asked if no two rows share one', () => {
  const lines = WORDS.map(([q, a]) => `${q},${a},See the ${a}.`);
  expect(pairs(`Topic,In a word,Example\n${lines.join('\n')}`)).toEqual(WORDS);
});

test('each HTML table’s names are no card, whatever they say', () => {
  const table = (some) =>
    `<table>\n<tr><th>Allí</th><th>Aquí</th></tr>\n${some.map(([q, a]) => `<tr><td>${q}</td><td>${a}</td></tr>`).join('\n')}\n</table>`;
  const text = `# Words\n\n${table(WORDS.slice(0, 4))}\n\n## More\n\n${table(WORDS.slice(4))}`;
  expect(pairs(text)).toEqual(WORDS);
  expect(read(text).deck.notes[4].line).toBe(15);
});

test('a copy of one side is never the other', () => {
  const lines = WORDS.map(([, a], at) => `${'あいうえおかきくけ'[at]}れ,,${a},${a}`);
  expect(pairs(`Kana,Kanji,English,spoken\n${lines.join('\n')}`)[0]).toEqual(['あれ', 'fog']);
});

test('a row may have several questions, each beside its answer', () => {
  const cards = [0, 1, 2, 3].flatMap((row) =>
    WORDS.slice(0, 3).map(([q, a]) => [`${row} ${q}?`, a + row]),
  );
  const lines = [0, 1, 2, 3].map((row) => ['Words', ...cards.slice(row * 3, row * 3 + 3).flat()]);
  expect(pairs(`Theme,E,E_Ans,M,M_Ans,H,H_Ans\n${lines.join('\n')}`)).toEqual(cards);
});

test('in Anki’s export of cards, a back does not repeat its front', () => {
  const lines = WORDS.map(([q, a]) => `${q}\t"${q}\n\n<hr id=""answer"">\n\n${a}"`);
  const text = `#separator:tab\n#html:true\n${lines.join('\n')}`;
  expect(pairs(text)).toEqual(WORDS);
  expect(read(text).deck.notes[0].formerly.answer).toBe('niebla\n\n<hr id="answer">\n\nfog');
});

test('a count that is nought in every row is not shown', () => {
  expect(cardsOf(WORDS.map((row) => `${row},0`).join('\n'))[0].extra).toBeUndefined();
});

test('numbered pairs of columns are lists side by side', () => {
  const lines = [0, 1, 2, 3].map((at) => [...WORDS[at], ...WORDS[at + 4]]);
  const text = `Question 1,Answer 1,Question 2,Answer 2\n${lines.join('\n')}`;
  expect(pairs(text)).toEqual(WORDS.slice(0, 8));
});

test('a point before every line of a list is a bullet', () => {
  expect(pairs(WORDS.map(([q, a]) => `. ${q} - ${a}`).join('\n'))).toEqual(WORDS);
});

test('the rules of a table in Org need no closing bar', () => {
  const lines = [['Word', 'Definition'], ...WORDS].map(([q, a]) => `|---+---\n| ${q} | ${a}`);
  expect(pairs(`#+attr_latex: :align |l|l|\n${lines.join('\n')}`)).toEqual(WORDS);
});
