import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasShared, sharedPath } from '../../../../tests/support/shared';
import { DeckError } from '../deck';
import { listCards } from '../deck-cards';
import { LIMITS } from '../limits';
import { readTextDeck } from './read-text';

const read = (text, choices) => readTextDeck(Buffer.from(text), choices);
const cardsOf = (text, choices) => [...listCards(read(text, choices).deck, 'Deck')];
const pairs = (text, choices) => cardsOf(text, choices).map((card) => [card.question, card.answer]);

const PETS = [
  ['cat', 'gato'],
  ['dog', 'perro, can'],
];

describe('a table', () => {
  test.each(
    Object.entries({
      commas: 'cat,gato\ndog,"perro, can"',
      'spaces after commas': 'cat, gato\ndog, "perro, can"',
      'a comma in an answer': 'cat, gato\ndog, perro, can',
      'a comma in an answer, and a header': 'question,answer\ncat,gato\ndog,perro, can',
      tabs: 'cat\tgato\r\ndog\tperro, can\r\n',
      'mixed dashes': 'cat – gato\ndog - perro, can',
      semicolons: 'cat;gato\rdog;perro, can\r',
      'a sep= line': 'sep=;\ncat;gato\ndog;perro, can',
      'a byte-order mark before its header': '\ufeffanswer,question\ngato,cat\n"perro, can",dog',
      'a header in capitals': 'ID;BACK;FRONT\n1;gato;cat\n2;perro, can;dog',
      'a header in German': 'Nr.;Rückseite;Vorderseite\n1;gato;cat\n2;perro, can;dog',
      'a header in Japanese': '答え\t問題\ngato\tcat\nperro, can\tdog',
      'languages for a header': 'English\tSpanish\ncat\tgato\ndog\tperro, can',
      'a title': 'Pets, week 1\n\nquestion;answer\ncat;gato\ndog;perro, can',
      'a padded title': 'Pets,\nTerm,Definition\ncat,gato\ndog,"perro, can"',
      'empty rows and columns': ',,\n,cat,gato\n\n,dog,"perro, can"\n,,',
      'an unnamed column of row numbers': ',English,Spanish\n0,cat,gato\n1,dog,"perro, can"',
      'Markdown’s lines': '| Pet | Mascota |\n| --- | --- |\n| cat | gato |\n| dog | perro, can |',
      'a code fence': '```csv\nsep=;\ncat;gato\ndog;perro, can\n```\n',
      'a code fence round Anki’s headers':
        '```\n#guid column:1\na\tcat\tgato\nb\tdog\tperro, can\n```',
      dashes: 'cat - gato\ndog - perro, can',
      colons: 'cat: gato\ndog: perro, can',
      'its own signs': 'cat=>gato\ndog=>perro, can',
      'semicolons between cards': 'cat,gato;dog,perro, can;',
      'its own signs between cards': 'cat##gato@@dog##perro, can@@',
      'its own signs at line ends': 'cat##gato;;\ndog##perro, can;;\n',
      'answers on the next line': 'cat\ngato\n\ndog\nperro, can\n',
    }),
  )('with %s gives the same cards as a clean one', (_, text) => {
    expect(pairs(text)).toEqual(PETS);
  });

  test('does not take the colon of 9:00 for the separator', () => {
    expect(pairs('9:00,nine\n10:30,half past ten')[0]).toEqual(['9:00', 'nine']);
    expect(pairs('9:00 - nine')).toEqual([['9:00', 'nine']]);
    expect(pairs('9:00\n10:30')).toEqual([]);
  });

  test.each([
    ['hola, hello, hi', ['hello, hi']],
    [
      'hola, hello, hi\nadiós, bye, so long, ciao\nsí, yes, aye\nno, no',
      ['hello, hi', 'bye, so long, ciao', 'yes, aye', 'no'],
    ],
    ['Everest, 8,849\nK2, 8,611\nlight, 299,792,458', ['8,849', '8,611', '299,792,458']],
    ['mil,1,000\nuno,1\ndos,2', ['1,000', '1', '2']],
    ['grande;big; large\nsol;sun', ['big; large', 'sun']],
  ])('keeps the whole of each unquoted answer in %j, and names the line', (text, answers) => {
    expect(pairs(text).map(([, answer]) => answer)).toEqual(answers);
    expect(read(text).deck.warnings).toEqual([expect.stringMatching(/^Lines? 1.*was kept/)]);
  });

  test('leaves a real third column out of the answer, and says so', () => {
    const spaced = 'cat, gato, pets\ndog, perro, pets\nsun, sol, sky';
    const tight = spaced.replaceAll(' ', '');
    for (const text of [spaced, tight, tight.replaceAll(',', '\t'), 'cat,gato,pets']) {
      expect(pairs(text)[0]).toEqual(['cat', 'gato']);
      expect(read(text).doubts).toEqual([expect.stringContaining('“pets”')]);
    }
    expect(read('cat,gato,\ndog,perro,\nsun,sol,').doubts).toEqual([]);
    expect(read('cat,gato,pets\ndog,perro\nsun,sol').deck.warnings[0]).toContain('“pets”');
    const chosen = { columns: { question: 0, answer: 1, subject: 2 } };
    expect(cardsOf('cat, gato, pets\ndog, perro', chosen)[0]).toMatchObject({
      answer: 'gato',
      subject: 'pets',
    });
  });

  test('keeps cells as they were typed', () => {
    const answers = ['007', '1/2', 'TRUE', '<span>', '2*3*4', "'=1+1", 'std::vector', '#1'];
    const text = answers.map((answer) => `#${answer},${answer}`).join('\n');
    expect(pairs(text).map(([, answer]) => answer)).toEqual(answers);
  });

  test('keeps quoted line breaks and quotes, and counts lines past them', () => {
    const text = 'a,"one\r\ntwo ""2"" x"\nlonely\n"Hi" he said,b';
    expect(pairs(text)).toEqual([
      ['a', 'one\ntwo "2" x'],
      ['"Hi" he said', 'b'],
    ]);
    expect(read(text).deck.leftOut).toEqual([
      { where: 'Line 3 (“lonely”)', why: 'It has no answer.' },
    ]);
  });

  test('is not taken for Markdown because of the lines in a cell', () => {
    expect(pairs('"Pick:\nQ: one\nA: two\n?\nC: [three]",two\ncat,gato')).toHaveLength(2);
    expect(read('"a\nQ: b\nA: c",d').deck.format).toBe('csv');
  });

  test('reads the rows after a quote that is never closed, and names its line', () => {
    const text = 'a,1\nb,"open\nc,3\nd,"4, quoted"\ne,5';
    expect(pairs(text).map(([, answer]) => answer)).toEqual(['1', '"open', '3', '4, quoted', '5']);
    expect(read(text).deck.warnings).toEqual([expect.stringMatching(/^Line 2: a quote/)]);
  });

  test.each([
    'question,pregunta',
    'back,espalda',
    'day,Tag',
    'English,inglés',
    'hot,cold\nfront,back',
    'a,b',
  ])('that begins %j has no header', (start) => {
    expect(pairs(`${start}\ncat,gato`)[0]).toEqual(start.split('\n')[0].split(','));
  });

  test('finds its subject, tags and id by name', () => {
    const [note] = read('guid,Tags,deck,word,meaning\nx1,a b,Es::Pets,cat,gato').deck.notes;
    expect(note).toMatchObject({
      rowId: 'x1',
      tags: ['a', 'b'],
      cards: [{ subject: ['Es', 'Pets'] }],
    });
  });

  test('says what is ambiguous, and follows the learner’s choices', () => {
    expect(read('a,b;c\nd,e;f').doubts).toEqual([expect.stringContaining('“;” and “,”')]);
    const choices = { separator: ',', hasHeader: true, columns: { question: 1, answer: 0 } };
    expect(pairs('a,b;c\nd,e;f', choices)).toEqual([['e;f', 'd']]);
  });

  test('keeps a definition of several lines when blank lines part the cards', () => {
    expect(pairs('cat\tgato\nminino\n\ndog\tperro')).toEqual([
      ['cat', 'gato\nminino'],
      ['dog', 'perro'],
    ]);
  });
});

describe('an encoding', () => {
  const text = 'niño,“boy”\n猫,cat';
  const utf16 = Buffer.from(text, 'utf16le');
  test.each(
    Object.entries({
      'UTF-16 with a mark': Buffer.from(`\ufeff${text}`, 'utf16le'),
      'UTF-16 without one': utf16,
      'big-endian UTF-16': Buffer.from(utf16).swap16(),
    }),
  )('of %s is read without a doubt', (_, bytes) => {
    expect(pairs(bytes)).toEqual([
      ['niño', '“boy”'],
      ['猫', 'cat'],
    ]);
    expect(read(bytes).doubts).toEqual([]);
  });

  function encode(words, encoding) {
    const decoder = () => new TextDecoder(encoding);
    const codes = new Map();
    const add = (...bytes) =>
      codes.set(decoder().decode(Buffer.from(bytes), { stream: true }), bytes);
    const isWide = !/^(windows|koi|mac)/.test(encoding);
    for (let lead = 0xfe; lead > 0x80 && isWide; lead--) {
      const pairsOfLead = Array.from({ length: 191 }, (_, at) => [lead, 0x40 + at]);
      const decoded = decoder().decode(Buffer.from(pairsOfLead.flatMap((pair) => [...pair, 10])));
      decoded.split('\n').forEach((character, at) => codes.set(character, pairsOfLead[at]));
    }
    for (let byte = 0; byte < (isWide ? 0x80 : 0x100); byte++) add(byte);
    return Buffer.from([...words].flatMap((character) => codes.get(character)));
  }

  test.each([
    ['windows-1252', 'café'],
    ['windows-1252', '¿qué? niño l’œuf 5€'],
    ['windows-1252', 'Straße Äpfel schön größer'],
    ['windows-1252', 'coração não você à'],
    ['macintosh', 'école garçon très'],
    ['windows-1250', 'żółty książka dziękuję'],
    ['windows-1250', 'děkuji příliš kočka'],
    ['windows-1254', 'teşekkür ışık dağ'],
    ['windows-1251', 'кошка собака Спасибо'],
    ['koi8-r', 'кошка собака Спасибо'],
    ['windows-1253', 'γάτα σκύλος καλημέρα'],
    ['windows-1255', 'חתול כלב שלום תודה'],
    ['windows-1256', 'قطة كلب مرحبا الكتاب'],
    ['windows-874', 'แมว สวัสดี น้ำ'],
    ['shift_jis', '猫 ありがとう 食べる'],
    ['euc-jp', '猫 ありがとう 食べる'],
    ['gb18030', '你好 谢谢 学习 中国'],
    ['big5', '你好 謝謝 學習 中國'],
    ['euc-kr', '고양이 감사합니다 학교'],
  ])('of %s is guessed from %j, and the guess is told', (encoding, words) => {
    const bytes = encode(
      words
        .split(' ')
        .map((word) => `${word}\tword`)
        .join('\n'),
      encoding,
    );
    expect(pairs(bytes).map(([question]) => question)).toEqual(words.split(' '));
    expect(read(bytes).doubts).toEqual([expect.stringContaining('choose another encoding')]);
  });

  test('that is mixed keeps the letters of both parts', () => {
    const bytes = Buffer.concat([Buffer.from('niño,猫\n'), Buffer.from('caf\xe9,x', 'latin1')]);
    expect(pairs(bytes)).toEqual([
      ['niño', '猫'],
      ['café', 'x'],
    ]);
    expect(read(bytes).doubts).toEqual([expect.stringContaining('line 2')]);
  });

  test('is not UTF-16 for one stray zero in a short file', () => {
    for (const text of ['cat\0,gato\nsun,sol', 'cat,gato\0\nsun,sol']) {
      expect(pairs(Buffer.from(text)).flat()).toEqual(['cat', 'gato', 'sun', 'sol']);
    }
  });

  test('can be chosen', () => {
    expect(pairs(Buffer.from('caf\xe9,x', 'latin1'), { encoding: 'windows-1251' })).toEqual([
      ['cafй', 'x'],
    ]);
  });
});

describe('Anki’s text export', () => {
  test('follows its headers', () => {
    const text = [
      '#separator:Semicolon\n#html:true\n#guid column:1\n#notetype column:2\n#deck column:3\n#tags column:6',
      'g/1;Basic (and reversed card);Es::Pets;<b>cat</b>;"gato &amp; co";a b',
      '# a comment',
      '"#2";Cloze;Es;{{c1::sol}} y {{c2::luna}};;',
    ].join('\n');
    expect(cardsOf(text).map((card) => Object.values(card).slice(0, 3))).toEqual([
      ['Es::Pets', 'cat', 'gato & co'],
      ['Es::Pets', 'gato & co', 'cat'],
      ['Es', '[...] y luna', 'sol'],
      ['Es', 'sol y [...]', 'luna'],
    ]);
    expect(read(text).deck.notes).toMatchObject([
      { guid: 'g/1', tags: ['a', 'b'] },
      { guid: '#2' },
    ]);
  });

  test('puts the fields after the second below the answer', () => {
    const start = '#separator:tab\n#notetype column:1\n#tags column:5\n';
    const extraOf = (row) => cardsOf(start + row)[0].extra;
    expect(extraOf('Words\tcat\tgato\tEl gato duerme\tpets')).toBe('El gato duerme');
    expect(extraOf('Basic (optional reversed card)\tcat\tgato\ty\tpets')).toBeUndefined();
  });

  test('is read as HTML when it is too old to say so', () => {
    expect(pairs('a &lt; b\tone<br />two')).toEqual([['a < b', 'one\ntwo']]);
    expect(pairs('line break\t<br>')).toEqual([['line break', '<br>']]);
  });
});

describe('JSON', () => {
  test('keeps numbers as typed, and names the items that it leaves out', () => {
    const text = '[{"Question":"price","answer":1.50,"subject":"A::B"},{"question":"alone"},]';
    expect(cardsOf(text)).toEqual([
      { subject: 'A::B', question: 'price', answer: '1.50', reviews: 0 },
    ]);
    expect(read(text).deck.leftOut[0].where).toBe('Item 2 (“alone”)');
  });

  test('with a list for each subject gives the cards of them all', () => {
    const list = (...words) => words.map((question) => ({ question, answer: 'a' }));
    const text = JSON.stringify({
      Es: list('uno', 'dos'),
      Fr: list('un'),
      authors: [{ name: 'A' }],
    });
    expect(cardsOf(text).map(({ subject, question }) => `${subject} ${question}`)).toEqual([
      'Es uno',
      'Es dos',
      'Fr un',
    ]);
  });

  test.each([
    '{"cards":[{"front":"cat","back":"gato"},{"front":"dog","back":"perro, can"}]}',
    '{"q":"cat","a":"gato"}\n{"q":"dog","a":"perro, can"}',
    '[["cat","gato"],["dog","perro, can"]]',
    '```json\n[["cat","gato"],["dog","perro, can"]]\n```',
    '{"cat":"gato","dog":"perro, can"}',
  ])('is read in the shape %s', (text) => expect(pairs(text)).toEqual(PETS));
});

describe('Markdown', () => {
  test('in the Q:/A:/C: style has a card for each pair and each bracket', () => {
    const text =
      '---\nname = "Code"\n---\nQ: Print, in C?\nA:\n```\nQ: not a card\n```\n\n---\n# Sky\nC: The [sun] is a [star], see `a[0]` and [this](http://x).';
    expect(pairs(text)).toEqual([
      ['Print, in C?', 'Q: not a card'],
      ['The [...] is a star, see a[0] and this.', 'sun'],
      ['The sun is a [...], see a[0] and this.', 'star'],
    ]);
    expect(cardsOf(text)[0].subject).toBe('Code');
  });

  test('in Obsidian’s style has one-line, several-line, both-ways and highlighted cards', () => {
    const text =
      '# Notes\n#flashcards/es/pets\n\nSome prose with `a::b`.\n\ncat::gato <!--SR:!2024-01-01,3,250-->\nsun:::sol\n\nTwo\nlines\n?\nOne\n\nThe ==moon== shines.';
    expect(pairs(text)).toEqual([
      ['cat', 'gato'],
      ['sun', 'sol'],
      ['sol', 'sun'],
      ['Two\nlines', 'One'],
      ['The [...] shines.', 'moon'],
    ]);
    expect(cardsOf(text)[0].subject).toBe('es::pets');
    expect(pairs('cat::gato\ndog :: perro, can')).toEqual(PETS);
  });
});

test.each(
  [
    ['', /empty/],
    ['%PDF-1.7', /PDF/],
    ['<!DOCTYPE html>\n<html><body>Sign in, please</body></html>', /web page/],
    ['[{"question":"a","answer":"b"},{"quest', /cut off/],
    [Buffer.from(Array.from({ length: 999 }, (_, at) => (at * 7) % 256)), /not a deck/],
    ['question,answer,offhand-csv-2\na,b,c', /newer Offhand/],
    [`a,${'x'.repeat(LIMITS.sideLength + 1)}`, /limit of 1,000,000 characters/],
    [`q,a,subject\nx,y,${'s::'.repeat(60)}`, /limit of 50 levels/],
  ].map(([text, cause]) => ({ text, cause })),
)('a file is refused with the cause $cause', ({ text, cause }) => {
  expect(() => read(text)).toThrow(cause);
});

const PIECES = [
  ...'"\\,;\t|\n\r []{}$`#?=-:aé1\0',
  ...['""', '\n\n', 'Q: ', '\nA: ', '\nC: ', '::', '==', '```', '{{c1::', '}}', '---', ' - '],
  ...[
    '#separator:',
    '#columns:',
    'sep=',
    'question',
    'answer',
    'offhand-csv-1',
    '[{"',
    '<br>',
    '%E2',
  ],
];

test('any text is read or refused with a cause', () => {
  const texts = fc
    .array(fc.constantFrom(...PIECES), { maxLength: 60, size: 'max' })
    .map((parts) => parts.join(''));
  const property = fc.property(
    fc.oneof(texts, texts, fc.uint8Array({ maxLength: 40 })),
    (input) => {
      try {
        for (const card of cardsOf(input)) expect(card.question).not.toBe('');
      } catch (error) {
        expect(error).toBeInstanceOf(DeckError);
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test.each(['', 'Q: a\nA: b\nC: ', '#flashcards\n', '[{"a":', '#html:true\n#tags:'])(
  'a long run of one sign after %j does not hang the reader',
  (start) => {
    for (const piece of PIECES) {
      try {
        expect(read(`${start}${piece.repeat(20_000 / piece.length)}x`).deck.format).toBeTruthy();
      } catch (error) {
        expect(error).toBeInstanceOf(DeckError);
      }
    }
  },
);

test.skipIf(!hasShared)('every shared text deck gives what the manifest says', () => {
  const { files } = JSON.parse(readFileSync(sharedPath('decks/manifest.json'), 'utf8'));
  const decks = files.filter((file) => file.kind === 'text-deck');
  expect(decks.length).toBeGreaterThan(0);
  for (const { name, format, truth } of decks) {
    const bytes = readFileSync(sharedPath('decks', name));
    const cards = cardsOf(bytes);
    expect([read(bytes).deck.format, cards.length], name).toEqual([format, truth.cards]);
    expect(cards[0], name).toMatchObject(truth.first);
    expect(cards.at(-1).answer, name).toBe(truth.last.answer);
  }
});
