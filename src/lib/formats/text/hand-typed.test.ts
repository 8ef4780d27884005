import { expect, test } from 'vitest';
import { cardsOf, pairs, remarksOn } from '../../../../tests/support/reading';
import { ASKED, WORDS } from '../../../../tests/support/sample-pairs';

/* Lists and tables with the slips and habits of someone who typed them. */

const CHINESE = Object.entries({
  fog: '雾',
  hinge: '铰链',
  wasp: '黄蜂',
  'small oar': '小桨',
  moss: '苔藓',
  thimble: '顶针',
});
const GERMAN = Object.entries({
  fog: 'Nebel',
  hinge: 'Angel',
  wasp: 'Wespe',
  oar: 'Ruder',
  moss: 'Moos',
  loom: 'Stuhl',
  wren: 'Vogel',
  pond: 'Teich',
  run: 'laufen',
});
const listOf = (rows, write) => rows.map(([q, a], at) => write(q, a, at)).join('\n');

test.each([
  ['in many lines', WORDS, (q, a, at) => q + (at % 2 ? '\t  ' : '     ') + a],
  ['in one line', CHINESE, (q, a, at) => q + (at === 3 ? '  ' : '\t') + a],
  ['in a copy from a sheet', CHINESE, (q, a, at) => `\t${q}${at === 3 ? '  ' : '\t\t'}${a}\t\t`],
])('spaces may stand for the tab %s', (_, rows, write) => {
  expect(pairs(listOf(rows, write))).toEqual(rows);
});

test.each([
  ['single quotes round only the sides', (q, a, at) => `'${q}','${a}',birds ${at}`],
  ['one label before every question', (q, a) => `Trivia Question: ${q}\t${a}`],
])('a row may have %s', (_, write) => {
  expect(pairs(listOf(ASKED, write))).toEqual(ASKED);
});

test('words on lines in turn are pairs if only one side has capitals', () => {
  expect(pairs(GERMAN.flat().join('\n'))).toEqual(GERMAN);
  expect(pairs(GERMAN.flat().toSorted().join('\n'))).toEqual([]);
});

test('a list with equals signs may have topics, numbers and questions among its words', () => {
  const rows = [...GERMAN, ['4', 'vier'], ['5', 'fünf'], ['how?', 'wie?'], ['why?', 'warum?']];
  const text = listOf(rows, (q, a, at) => `${at % 5 ? '' : `#Topic${at}\n`}${q}=${a}`);
  expect(pairs(text)).toEqual(rows);
  expect(remarksOn(text.replace('Wespe', 'Wespe=1'))).toContain('a score after the answer: “wasp”');
});

test('a long quiz may give the odd number in words and in digits', () => {
  const words = 'one two three four five six seven eight nine ten'.split(' ');
  const others = Array.from({ length: 300 }, (_, at) => `The bird of page ${at}*heron ${at}`);
  const counts = words.map((word, at) => `The eggs in nest ${at}*${word}*${at + 1}`);
  expect(pairs([...others, ...counts].join('\n')).at(-1)[1]).toBe('ten / 10');
});

test('single letters may name the columns', () => {
  const text = `w,m,n\n${listOf(WORDS, (q, a, at) => `${q},${a},page ${at}`)}`;
  expect(pairs(text)).toEqual(WORDS);
  expect(remarksOn(text)).toContain('taken for the names of the columns');
});

test('a header is found above row numbers, though one row is broken', () => {
  const rows = Array.from({ length: 24 }, (_, at) => `${at + 1}\tLand ${at}a\tTown ${at}b`);
  const text = ['S.No\tLands\tSeat', ...rows.toSpliced(9, 0, '(winter)\t\tx')].join('\n');
  expect(pairs(text)[0]).toEqual(['Land 0a', 'Town 0b']);
});

test('a first row with a long note is a card, though it names a language', () => {
  const note = (at) => `Note ${at} ${'on how the word is used '.repeat(10)}`;
  const rows = [['coreano', 'Korean'], ...WORDS];
  expect(pairs(listOf(rows, (q, a, at) => `${q}\t${a}\t${note(at)}`))).toEqual(rows);
});

test('Chinese after a Japanese word and its reading is the meaning', () => {
  const rows = ['歩く\tあるく\t走路', '霧\tきり\t雾', '泳ぐ\tおよぐ\t游泳', '苔\tこけ\t苔藓'];
  expect(cardsOf(rows.join('\n'))[0]).toMatchObject({ answer: '走路', extra: 'あるく' });
});

test('beside hira, kata is a reading and no word', () => {
  const rows = [
    'kan,hira,kata,meaning',
    '山,やま,サン,hill',
    '川,かわ,セン,river',
    '雨,あめ,ウ,rain',
  ];
  expect(pairs(rows.join('\n'))[0]).toEqual(['山', 'hill']);
});

test('one name in many languages is no set of choices', () => {
  const rows = [
    'country,capital,capital:de,capital:es,capital:fr,capital:nb,capital:ru,capital:zh,capital:ja',
    'Great Land of Peru,Lima,Lima,Lima,Lima,Lima,Лима,利马,リマ',
    'Great Land of Italy,Rome,Rom,Roma,Rome,Roma,Рим,罗马,ローマ',
    'Great Land of Austria,Vienna,Wien,Vienna,Vienne,Wien,Вена,维也纳,ウィーン',
    'Great Land of Norway,Oslo,Oslo,Oslo,Oslo,Oslo,Осло,奥斯陆,オスロ',
  ];
  expect(pairs(rows.join('\n'))[1]).toEqual(['Great Land of Italy', 'Rome']);
});

test('letters that were garbled before the file was saved are named, and stay', () => {
  const text = listOf([...WORDS, ['cafÃ©', 'coffee']], (q, a) => `${q},${a}`);
  expect(pairs(text).at(-1)).toEqual(['cafÃ©', 'coffee']);
  expect(remarksOn(text)).toContain('garbled in the file itself, such as “Ã©” on line 7');
  expect(remarksOn('IRMÃ,sister\n„Ä“,a letter\n«été\u00a0»,summer\nÅ,river')).toBe('');
});

test('a list of words among an outline’s cards is named', () => {
  const list = listOf([...WORDS, ...GERMAN], (q, a) => `${q} - ${a}`);
  const text = `* Words\n${list}\n${listOf(ASKED, (q, a) => `* Item :drill:\n${q}\n** Answer\n${a}`)}`;
  expect(pairs(text)).toEqual(ASKED);
  expect(remarksOn(text)).toContain('15 lines of words with their meanings, from line 2');
});

test('lines with tabs above the first card are not passed over as a preface', () => {
  const tabbed = listOf(WORDS.slice(0, 4), (q, a) => `${q}\t${a}`);
  const bold = listOf(
    ASKED,
    (q, a) => `**${q}**: ${a}, as every field guide to birds will tell you`,
  );
  expect(remarksOn(`${tabbed}\n\n${bold}`)).toContain('on no card');
});

test('rows may be counted in a column that the header lacks', () => {
  const text = `Spanish,English\n${listOf(WORDS, (q, a, at) => `${at + 1},${q},${a}`)}`;
  expect(pairs(text)).toEqual(WORDS);
});

test('an answer’s second line may have a wide gap', () => {
  const rows = CHINESE.with(2, ['wasp', '黄蜂\npl. wasps  复数']);
  expect(pairs(listOf(rows, (q, a) => `${q}\t${a}`))).toEqual(rows);
});

test('spaces that were chosen as the separator do not become tabs', () => {
  const text = listOf(WORDS, (q, a, at) => q + (at % 2 ? '\t   ' : '   ') + a);
  expect(pairs(text, { separator: '   ' })).toEqual(WORDS);
});

test.each(['Answer', 'Trivia Answer'])(
  'a longer label of the questions may stand above “%s:”',
  (label) => {
    expect(pairs(listOf(ASKED, (q, a) => `Trivia Question: ${q}\n${label}: ${a}\n`))).toEqual(
      ASKED,
    );
  },
);

test.each(['A,B', 'Which is Spanish?,What is it in English?'])(
  'the first row %s is taken for names, with a doubt',
  (header) => {
    const text = `${header}\n${listOf(WORDS, (q, a) => `${q},${a}`)}`;
    expect(pairs(text)).toEqual(WORDS);
    expect(remarksOn(text)).toMatch(/could be a card/);
  },
);

test('a hidden remark above a list is neither its header nor a card', () => {
  const text = `# Birds\n\n<!-- Each line is: Question? ; Answer -->\n\n${listOf(ASKED, (q, a) => `${q} ; ${a}`)}`;
  expect(pairs(text)).toEqual(ASKED);
  expect(remarksOn(text)).not.toMatch(/names of the columns/);
});

test('a quote in one row of tabs does not swallow the rows up to the next', () => {
  const examples = ['It came.', '"Look out.', 'It squeaks.', 'It stings!"', 'We go.', 'Sew.'];
  const text = listOf(WORDS, (q, a, at) => `${q}\t${a}\t${examples[at]}`);
  expect(pairs(text)).toEqual(WORDS);
});

test('a quoted cell among tabs may still have lines that tabs indent', () => {
  const text = listOf(
    WORDS,
    (q, a, at) => `${q}\t${a}\t${at === 2 ? '"if a:\n\t\tb\tc"' : 'Said so.'}`,
  );
  expect(pairs(text)).toEqual(WORDS);
  expect(cardsOf(text)[2].extra).toMatch(/^if a:\n\s+b\sc$/);
});

test('a phrase and its translation above a Markdown table’s rule are a card', () => {
  const tableOf = (first) =>
    `| ${first} |\n|---|---|\n${listOf(CHINESE, (q, a) => `| ${a} | ${q} |`)}`;
  expect(pairs(tableOf('下雨 | to rain'))).toHaveLength(CHINESE.length + 1);
  expect(pairs(tableOf('词语 | English word'))).toHaveLength(CHINESE.length);
});

test('an apostrophe of Windows is not taken for a letter of the Mac', () => {
  const text = listOf(ASKED, (q, a) => `${q}\t${a}, the model\x92s best`);
  expect(pairs(Buffer.from(text, 'latin1'))[0][1]).toBe('The heron, the model’s best');
});

test('UTF-16 that has lost a byte is named as damaged, from that line on', () => {
  const text = `\ufeff${listOf([...ASKED, ...WORDS], (q, a) => `${q}\t${a}`)}\n`;
  const [bytes, at] = [Buffer.from(text, 'utf16le'), text.indexOf('hinge') * 2];
  expect(remarksOn(bytes)).toBe('');
  expect(remarksOn(Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + 1)]))).toMatch(
    /damaged, and its letters are wrong from line 9 on/,
  );
});

test('a word processor’s tab after each number parts no columns', () => {
  const text = listOf(ASKED, (q, a, at) => `${at + 1}.\t${q}\n    ${a}\n`);
  expect(pairs(text)).toEqual(ASKED);
});

test('one sign may part the bold words of a list whose numbers are in any order', () => {
  const text = listOf(
    CHINESE,
    (q, a, at) => `${(at * 5) % 7 || 1}. **${q}** #${a}# **${q}s** # **${q}ed**`,
  );
  expect(pairs(text)).toEqual(CHINESE);
});

test('an answer’s name that is merged over several columns takes the first that is filled', () => {
  const write = (q, a, at) =>
    [q, ...['', '', ''].with(at % 3, a), `Said of ${at + 7} things`].join();
  expect(pairs(`Word,Translation,,,Context\n${listOf(WORDS, write)}`)).toEqual(WORDS);
});

test('numbers that rise by leaps before many columns count the rows', () => {
  const rows = [...WORDS, ...GERMAN];
  const text = listOf(rows, (q, a, at) => [at * at * 7 + 5, q, a, ...'xxxxxx'].join('\t'));
  expect(pairs(text)).toEqual(rows);
});

test('a translation right below its heading is the answer, however the others are spaced', () => {
  const text = listOf(CHINESE, (q, a, at) => `## ${q}\n${at === 2 ? `${a}\n\n马蜂` : `\n${a}`}\n`);
  expect(pairs(text)[2]).toEqual(['wasp', '黄蜂\n\n马蜂']);
});

test('a loose quote among tabs may be in any column', () => {
  const rows = WORDS.with(1, ['"el charco', 'the puddle']).with(3, ['avispa"', 'wasp']);
  expect(pairs(listOf(rows, (q, a, at) => `${q}\t${a}\tunit ${at % 2}`))).toEqual(rows);
});

test('atomic numbers go below the answer, though they count the rows', () => {
  const text = listOf(WORDS, (q, a, at) => `${at + 1},${q},${a}`);
  expect(cardsOf(`Atomic number,Symbol,Name\n${text}`)[2].extra).toBe('Atomic number: 3');
});
