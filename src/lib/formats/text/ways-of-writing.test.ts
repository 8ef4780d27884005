import { describe, expect, test } from 'vitest';
import { cardsOf, pairs, read, remarksOn } from '../../../../tests/support/reading';

const TESTS = [
  ['What powers the cell?', ['The nucleus', 'The mitochondrion', 'The ribosome', 'The wall'], 1],
  ['Who wrote Emma?', ['Jane Austen', 'George Eliot', 'Mary Shelley', 'Anne Bronte'], 0],
  ['Where is the Atacama?', ['Peru', 'Mexico', 'Chile', 'Spain'], 2],
  ['When did the Berlin Wall fall?', ['1961', '1975', '1981', '1989'], 3],
  ['Which metal is liquid?', ['Iron', 'Tin', 'Mercury', 'Lead'], 2],
  ['What is 2 + 2?', ['3', '4', '5', '2'], 1],
];
const LETTERS = 'ABCD';
const lettered = (texts, sign = ') ') =>
  texts.map((text, at) => LETTERS[at] + sign + text).join('\n');
const CHOICE_CARDS = TESTS.map(([q, texts, right]) => [
  `${q}\n${lettered(texts, '. ')}`,
  texts[right],
]);

describe('a test in text', () => {
  const counted = (signs) => (texts, right) =>
    `${texts.map((text, at) => `${signs[at]} ${text}`).join('\n')}\nAnswer: ${signs[right]}`;
  const keyed = (write) => (texts, right) => `${lettered(texts)}\n${write(LETTERS[right])}`;
  const marked =
    (mark, other = (text) => text) =>
    (texts, right) =>
      lettered(texts.map((text, at) => (at === right ? mark : other)(text)));

  test.each(
    Object.entries({
      'numbers for letters': counted(['(1)', '(2)', '(3)', '(4)']),
      'numbers in circles': counted('①②③④'),
      'Roman numbers': counted(['i)', 'ii)', 'iii)', 'iv)']),
      'letters with no sign': counted(LETTERS),
      'letters on lines of their own': (texts, right) =>
        `${lettered(texts, '.\n')}\nAnswer: ${LETTERS[right]}`,
      'the key above the choices': (texts, right) =>
        `Answer: ${LETTERS[right]}\n${lettered(texts)}`,
      'the right text above the choices': (texts, right) =>
        `^ ${texts[right]}\n${lettered(texts, ' ')}`,
      'the key on the line of the choices': (texts, right) =>
        `${lettered(texts).replaceAll('\n', ' ')} Answer: ${LETTERS[right]}`,
      'the choices on one line with no letters': (texts, right) =>
        `Options: ${texts.join(', ')}\nAnswer: ${texts[right]}`,
      'a key after an equals sign': keyed((letter) => `Answer = ${letter}`),
      'a key in brackets': keyed((letter) => `(Solución: ${letter})`),
      'round bullets': (texts, right) =>
        `${lettered(texts).replace(/^/gm, '● ')}\nAnswer -> ${LETTERS[right]} ; ${texts[right]}`,
      'a key in a fence': keyed((letter) => `\nAnswer:\n\`\`\`\n${letter}\n\`\`\``),
      'no signs, and the key below its label': (texts, right) =>
        `${lettered(texts, ' ')}\n\n**Answer:**\n\n${LETTERS[right]} ${texts[right]}`,
      'a key that is hidden': keyed((letter) => `Answer: ||${letter}||`),
      'a key that is pointed at': keyed((letter) => `👉 **${letter}**`),
      'a highlighted choice': marked((text) => `==${text}==`),
      'a coloured choice': marked((text) => `<span style="color:green">${text}</span>`),
      'a choice with a cross': marked((text) => `${text} (X)`),
      'a verdict on each choice': marked(
        (text) => `${text} - Correct`,
        (text) => `${text} - Incorrect`,
      ),
      'a sign on each choice': marked(
        (text) => `${text} ✅`,
        (text) => `${text} ❌`,
      ),
      'a remark below the right choice': marked((text) => `${text}\n**This answer is correct.**`),
      'an arrow before a letter': (texts, right) =>
        lettered(texts).replace(`${LETTERS[right]})`, '->$&'),
      'a table for each question': (texts, right) =>
        `\n| | | |\n|--|--|--|\n${texts.map((text, at) => `| ${at === right ? '*' : ''} | ${'abcd'[at]}. | ${text} |`).join('\n')}`,
    }),
  )('may have %s', (_, write) => {
    const text = TESTS.map(
      ([q, texts, right], at) => `${at + 1}. ${q}\n${write(texts, right)}`,
    ).join('\n\n');
    expect(pairs(text)).toEqual(CHOICE_CARDS);
    expect(remarksOn(text)).toBe('');
  });

  test.each([
    (number) => `Question ${number} of 6`,
    (number) => `QUESTION NO: ${number}`,
    (number) => `Question #${number} Topic 1`,
  ])('may count its questions in an exam’s words', (count) => {
    const cards = TESTS.map(
      ([q, texts, right], at) =>
        `${count(at + 1)}\n${q}\n${keyed((letter) => `Answer: ${letter}`)(texts, right)}`,
    );
    expect(pairs(cards.join('\n\n'))).toEqual(CHOICE_CARDS);
  });

  test('may have each key after its question', () => {
    const cards = TESTS.map(
      ([q, texts, right], at) => `${at + 1}. ${q} ${LETTERS[right]}\n${lettered(texts)}`,
    );
    expect(pairs(cards.join('\n\n'))).toEqual(CHOICE_CARDS);
  });

  test('may have statements that end in their verdict', () => {
    const statements = [
      'Whales are mammals.',
      'The Sun is a planet.',
      'Ice floats on water.',
      'Bats are blind birds.',
    ];
    const cards = [
      ...TESTS.map(
        ([q, texts, right]) => `${q}\n${keyed((letter) => `Answer: ${letter}`)(texts, right)}`,
      ),
      ...statements.map((text, at) => `${text} (${'TF'[at % 2]})`),
    ];
    const text = cards.map((card, at) => `${at + 1}. ${card}`).join('\n\n');
    expect(pairs(text)).toEqual([
      ...CHOICE_CARDS,
      ...statements.map((text, at) => [text, 'TF'[at % 2]]),
    ]);
  });

  test.each(
    Object.entries({
      'a letter before the choices': (q, texts, right) => [q, LETTERS[right], ...texts],
      'a number and a level after them': (q, texts, right) => [q, ...texts, right + 1, 10],
      'a named letter after them': (q, texts, right) => [q, ...texts, `BENAR=${LETTERS[right]}`],
      'a mark of its author’s own': (q, texts, right) => [
        q,
        ...texts.with(right, `${texts[right]} (jó)`),
      ],
    }),
  )('with no gaps or letters may have %s', (_, write) => {
    expect(pairs(TESTS.flatMap((one) => write(...one)).join('\n'))).toEqual(CHOICE_CARDS);
  });

  test('may have a key with no numbers', () => {
    const asked = TESTS.map(([q, texts], at) => `Question ${at + 1}\n${q}\n${lettered(texts)}`);
    const key = TESTS.map(([, texts, right]) => `${LETTERS[right]}) ${texts[right]}`);
    expect(pairs(`${asked.join('\n\n')}\n\nANSWERS\n${key.join('\n')}`)).toEqual(CHOICE_CARDS);
  });

  test('questions among the lines of answers are no marked choices', () => {
    const cards = TESTS.map(([q, texts], at) => [q, texts.slice(0, 1 + (at % 2)).join('\n')]);
    expect(pairs(cards.map(([q, answer]) => `#### ${q}\n${answer}`).join('\n'))).toEqual(cards);
  });

  test('the numbered points of an answer are no choices, though one is stressed', () => {
    const text = TESTS.map(
      ([q, texts, right]) =>
        `## ${q}\n${texts.map((text, at) => `${at + 1}. ${at === right ? `*${text}*` : text}`).join('\n')}`,
    ).join('\n\n');
    expect(pairs(text).map(([question]) => question)).toEqual(TESTS.map(([q]) => q));
  });

  test('with no answers is refused as that', () => {
    const text = TESTS.map(([q, texts], at) => `${at + 1}. ${q}\n${lettered(texts)}`).join('\n\n');
    expect(() => read(`# Quiz\n\n${text}`)).toThrow(/no answers were found/);
  });
});

describe('a test in a table or in JSON', () => {
  const json = (write) => JSON.stringify(TESTS.map((one) => write(...one)));
  const table = (header, write) =>
    [header, ...TESTS.map((one) => write(...one).join(','))].filter(Boolean).join('\n');
  const flags = (texts, right) => texts.map((_, at) => at === right);

  test.each(
    Object.entries({
      'the name of the right column': table(
        'question,opt1,opt2,opt3,opt4,answer',
        (q, texts, right) => [q, ...texts, `opt${right + 1}`],
      ),
      'a star': table('', (q, texts, right) => [q, ...texts.with(right, `*${texts[right]}`)]),
      'a template’s remarks in its header': table(
        `Question - max 120 characters,${[1, 2, 3, 4].map((at) => `Answer ${at} - max 75 characters`)},Correct answer(s) - choose at least one`,
        (q, texts, right) => [q, ...texts, right + 1],
      ),
      'rows with too many or too few empty choices': table(
        'question,a,b,c,d,e,answer',
        (q, texts, right) => [
          q,
          ...texts,
          ...Array(right === 0 ? 2 : right === 3 ? 0 : 1).fill(''),
          texts[right],
        ],
      ),
      'letters and commas in one cell': table('question,options,answer', (q, texts, right) => [
        q,
        `"${lettered(texts, '. ').replaceAll('\n', ', ')}"`,
        LETTERS[right],
      ]),
      'the right choice’s id': json((question, texts, right) => ({
        question,
        options: texts.map((text, at) => ({ id: 70 + at, text })),
        correctId: 70 + right,
      })),
      'pairs of a text and a flag': json((question, texts, right) => ({
        question,
        choices: texts.map((text, at) => [text, at === right]),
      })),
      'a list of flags': json((question, answers, right) => ({
        question,
        answers,
        correct: flags(answers, right),
      })),
      'a subject before the question': table('', (q, texts, right) => [
        'School',
        q,
        ...texts,
        LETTERS[right],
      ]),
      'signs of its own between the choices': table('', (q, texts, right) => [
        q,
        texts.join(':::'),
        right,
      ]),
      'double colons between its cells': TESTS.map(
        ([q, texts, right]) => `${q} :: ${texts.join('$$')} :: ${texts[right]}`,
      ).join('\n'),
      'a sign of its own between its cells': TESTS.map(([q, texts, right]) =>
        [q, ...texts, right + 1].join('#'),
      ).join('\n'),
      'numbers for keys and no name for its questions': JSON.stringify({
        School: { ...TESTS.map(([Content, Answers, Correct]) => ({ Content, Answers, Correct })) },
      }),
      'no names at all': json((...one) => one),
      'GIFT’s braces': TESTS.map(
        ([q, texts, right], at) =>
          `// a comment\n::Q${at}:: ${q} {\n${texts.map((text, place) => (place === right ? '=' : '~') + text).join('\n')}\n}`,
      ).join('\n\n'),
    }),
  )('may have %s', (_, text) => {
    expect(pairs(text)).toEqual(CHOICE_CARDS);
    expect(remarksOn(text)).toBe('');
  });

  test('GIFT also has verdicts, gaps, short answers and remarks', () => {
    const text =
      'Whales are fish.{F}\n\nThe {~heron =otter#It has fur.} is a mammal.\n\nWhat is 1 \\= 1? {=true =yes}';
    expect(cardsOf(text).map(({ question, answer, extra }) => [question, answer, extra])).toEqual([
      ['Whales are fish.', 'False', undefined],
      ['The _____ is a mammal.\nA. heron\nB. otter', 'otter', 'It has fur.'],
      ['What is 1 = 1?', 'true / yes', undefined],
    ]);
  });

  test('counts of reviews after the answer are no choices', () => {
    const text = table('', (q, texts, right) => [q, texts[right], 'school;easy', 0, 0, 1]);
    expect(pairs(text)).toEqual(TESTS.map(([q, texts, right]) => [q, texts[right]]));
  });
});

describe('questions and answers', () => {
  const CARDS = TESTS.map(([q, texts, right]) => [q, texts[right]]);
  const each = (write) => CARDS.map(([q, a], at) => write(q, a, at + 1)).join('\n\n');

  test.each(
    Object.entries({
      'labels that touch their text': each((q, a) => `Q)${q}\nA)${a}`),
      'labels with no sign': each((q, a) => `Q ${q}\nA ${a}`),
      'labels with an arrow': each((q, a, number) => `${number}. ${q}\nAns => ${a}`),
      'labels with a slash': each((q, a, number) => `${number}- ${q}\nR/ ${a}`),
      'a label in an unknown language': each((q, a, number) => `**${number}. ${q}**\n*Odp:* ${a}`),
      'a number after the label’s sign': each((q, a, number) => `# Q:${number}\n${q}\nAns: ${a}`),
      'numbers that lack their sign': each(
        (q, a, number) => `${number}${number < 3 ? ' -' : ''} ${q}\n${a}`,
      ),
      'headings between equals signs': each((q, a, number) => `==== Q${number}: ${q} ====\n${a}`),
      'the question again in the answer': each(
        (q, a) => `<details><summary>${q}</summary>\n\n#### ${q}\n${a}\n</details>`,
      ),
      'columns lined up below dashes': [
        '-'.repeat(50),
        'Question        Answer',
        `${'-'.repeat(15)} ${'-'.repeat(34)}`,
        each((q, a) => {
          const [start, end] = [
            q.slice(0, q.lastIndexOf(' ', 14)),
            q.slice(q.lastIndexOf(' ', 14) + 1),
          ];
          const [middle, last] = end.length > 15 ? end.split(/ (?=\S+$)/) : [end];
          return [start.padEnd(16) + a, middle, last].filter(Boolean).join('\n');
        }),
        '-'.repeat(50),
      ].join('\n'),
      'boxes drawn round them': each(
        (q, a) => `┌────────┐\n│ Q: ${q} │\n├────────┤\n│ A: ${a} │\n└────────┘`,
      ),
      'escaped stars': each((q, a) => `\\*\\*Q:\\*\\* ${q}\n\n\\*\\*A:\\*\\* ${a}`),
      'tags on lines of their own in a fold': each(
        (q, a) => `<details><summary>${q}</summary><br><b>\n${a}\n</b></details>`,
      ),
      'a paragraph in a fold': each(
        (q, a) =>
          `#### ${q}\n<details>\n<summary>Click to reveal</summary>\n<p>${a}</p>\n</details>`,
      ),
      'a callout within a callout': each(
        (q, a) => `> [!question] ${q}\n>> [!success]- Answer\n>> ${a}`,
      ),
      'folds between colons': each((q, a) => `::: details ${q}\n${a}\n:::`),
      'boxes to tick': each((q, a) => `- [ ] ${q}\n    - ${a}`),
      'a line break between the sides': each((q, a) => `**Q:** ${q}<br>\n**A:** ${a}`),
      'numbers in two parts': each((q, a, number) => `1.${number}. ${q}\n${a}`),
      'Chinese numbers': each((q, a, number) => `${'一二三四五六'[number - 1]}、${q}\n答：${a}`),
      'numbers on lines of their own': CARDS.map(([q, a], at) => `${at + 1}\n${q}\n${a}`).join(
        '\n',
      ),
      'a second list with no title': `${CARDS.map(([q], at) => `${at + 1}. ${q}`).join('\n')}\n\n---\n\n${CARDS.map(([, a], at) => `${at + 1}. ${a}`).join('\n')}`,
      'a header among the rows': CARDS.toSpliced(3, 0, ['Question', 'Answer'])
        .map((card) => card.join('\t'))
        .join('\n'),
      'fields that say their kind': JSON.stringify(
        CARDS.map((card) => ({
          front: { value: card[0], order: 0 },
          back: { content: card[1], type: 'text' },
        })),
      ),
      'sides in two languages': JSON.stringify(
        CARDS.map(([q, a]) => ({
          question: { en: q, de: 'Warum?' },
          answer: { en: a, de: 'Darum' },
        })),
      ),
      'answers that name their question': JSON.stringify({
        questions: CARDS.map(([text], id) => ({ id, text })),
        answers: CARDS.map(([, text], questionId) => ({ questionId, text })).reverse(),
      }),
      'names that count them': JSON.stringify(
        Object.fromEntries(
          CARDS.flatMap(([q, a], at) => [
            [`q${at}`, q],
            [`a${at}`, a],
          ]),
        ),
      ),
      'a chatbot’s citations in JSON': JSON.stringify(
        CARDS.map(([q, a]) => ({ q, a: `${a} [cite: 14-16]` })),
      ),
      'Org’s emphasis in a list of terms': `#+TITLE: Cards\n\n${each((q, a) => `- ${q} :: ~${a}~`)}`,
      'a list on each line': CARDS.map((card) => JSON.stringify(card)).join('\n'),
      'headings with names to link to': each((q, a, number) => `### ${q} {#q${number}}\n${a}`),
      'a table of contents': `| No. | Question |\n|--|--|\n${CARDS.map(([q], at) => `| ${at + 1} | [${q}](#q${at}) |`).join('\n')}\n\n${each((q, a, number) => `${number}. ### ${q}\n\n   ${a}`)}`,
      'a list of each': JSON.stringify({
        questions: CARDS.map(([q]) => q),
        answers: CARDS.map(([, a]) => a),
      }),
      'fields out of order': JSON.stringify(
        CARDS.map(([ColumnA, ColumnB]) => ({ ColumnB, ColumnA })),
      ),
    }),
  )('may have %s', (_, text) => {
    expect(pairs(text)).toEqual(CARDS);
  });

  test('Org’s code and emphasis are formatting, and its paths are not', () => {
    const text =
      '* What does ~ls~ show of /usr/bin/? :drill:\n** Answer\nIts /visible files/, in *columns*';
    expect(pairs(text)).toEqual([
      ['What does ls show of /usr/bin/?', 'Its visible files, in columns'],
    ]);
  });

  test('rows that only fill a table are left out, and a verb with three like forms is not', () => {
    const rows = ['cut,cut,cut', 'go,went,gone', ...Array(3).fill('cell,cell,cell')];
    expect(pairs(`Verb,Past,Participle\n${rows.join('\n')}`)).toEqual([
      ['cut', 'cut'],
      ['go', 'went'],
    ]);
  });

  test('many lines that a page would hide are named', () => {
    const shown = each((q, a) => `## ${q}\n${a}`);
    const text = `${shown}\n\n<!--\n${shown}\n-->`;
    expect(pairs(text)).toEqual(CARDS);
    expect(remarksOn(text)).toBe(
      'Lines 19 to 37 are hidden between <!-- and -->, and were left out.',
    );
  });

  test('a formula may stand between escaped brackets, and a word between them is no formula', () => {
    const text =
      '## What is the mean?\nIt is **this**:\n\\[\n\\frac{a + b}{2}\n\\]\n\n## What is quoted?\nThe **word** \\[sic\\] and \\[x^2\\]';
    expect(pairs(text).map(([, answer]) => answer.replace(/\s+/g, ' '))).toEqual([
      'It is this: $$ \\frac{a + b}{2} $$',
      'The word [sic] and $$x^2$$',
    ]);
  });

  test('a heading with deletions is a card', () => {
    const text = `${each((q, a) => `## ${q}\n${a}`)}\n\n## Lima is in {{c1::Peru}}`;
    expect(pairs(text).at(-1)).toEqual(['Lima is in [...]', 'Peru']);
  });

  test('names and products keep the signs that Markdown would take for emphasis', () => {
    const text =
      '## What calls __init__?\nThe **class** does.\n\n## What is an outlier?\nPast **Q3** + 1.5*IQR or 3*IQR';
    expect(pairs(text)).toEqual([
      ['What calls __init__?', 'The class does.'],
      ['What is an outlier?', 'Past Q3 + 1.5*IQR or 3*IQR'],
    ]);
  });

  test('a card may set a scene before it asks', () => {
    const text = CARDS.map(([q, a], at) => `You are in room ${at}.\n\n${q}\n\n${a}`).join(
      '\n\n---\n\n',
    );
    expect(pairs(text)).toEqual(CARDS.map(([q, a], at) => [`You are in room ${at}.\n\n${q}`, a]));
  });
});

describe('a list of words', () => {
  const WORDS =
    'der Hund,dog;die Katze,cat;laufen,to run;das Haus,house;schnell,fast;der Baum,tree;essen,to eat;die Stadt,town'
      .split(';')
      .map((pair) => pair.split(','));
  const each = (write, between = '\n') =>
    WORDS.map(([q, a], at) => write(q, a, at + 1)).join(between);

  test.each(
    Object.entries({
      'an example before each meaning': each((q, a) => `${q}\tIch sage heute früh ${q}.\t${a}`),
      'underscores between the sides': each((q, a) => `${q}_${a}`),
      'counts of mistakes': each((q, a, number) => `${q}:${a}:${number % 3}`),
      'meanings that are still to be written': `${each((q, a) => `${q}: ${a}`)}\nklein: ""\nheute: ""\nlesen: ""`,
      'an appendix’s numbers': each((q, a, number) => `### A.${number} ${q}\n\n${a}\n`),
      'numbers that touch the words': each((q, a, number) => `${number}${q} - ${a}`),
      'meanings in square brackets': each((q, a) => `- ${q}: [${a}]`),
      'a stray tab': `\t${each((q, a) => `${q}\t${a}`)}`,
      'tags in a field of their own': each(
        (q, a, number) => `${q} : ${a}${number % 2 ? ' : [noun]' : ''}`,
      ),
      'two of Org’s tables': [WORDS.slice(0, 4), WORDS.slice(4)]
        .map(
          (words, at) =>
            `* Part\n|--+--|\n| German | ${at ? 'Meaning' : 'English'} |\n|--+--|\n${words.map(([q, a]) => `| ${q} | ${a} |`).join('\n|--+--|\n')}`,
        )
        .join('\n'),
      'quoted lines': each((q, a) => `> ${q} : ${a}`, '\n\n'),
      'bullets that touch bold words': each((q, a) => `-**${q}** ${a}`),
      'boxes to tick': each((q, a) => `- [ ] ${q} - ${a}`),
      'numbers with no sign': each((q, a, number) => `${number} ${q} - ${a}`),
      'numbers with no space': each((q, a, number) => `${number}.${q} - ${a}`),
      'a break after each line': each((q, a) => `${q} - ${a}<br>`),
      'a comma after each line': each((q, a) => `${q} - ${a},`),
      'links for words': each((q, a) => `[[${q}]] - ${a}`),
      'dots between the sides': each((q, a) => `${q} ........ ${a}`),
      'meanings in italics': each((q, a) => `${q} *${a}*`),
      'meanings that are indented': each((q, a) => `${q}:\n\t${a}`),
      'meanings with bullets': each((q, a) => `${q}\n- ${a}`),
      'definitions after a colon': `---\ntitle: Words\n...\n${each((q, a) => `${q}\n\n: ${a}`, '\n\n')}`,
      'a list of definitions in HTML': `# Words\n<dl>\n${each((q, a) => `<dt>${q}</dt>\n<dd>${a}</dd>`)}\n</dl>`,
      'a table in HTML': `# Words\n<table>\n${each((q, a) => `<tr>\n  <td>${q}</td>\n  <td>${a}</td>\n</tr>`)}\n</table>`,
    }),
  )('may have %s', (_, text) => {
    expect(pairs(text)).toEqual(WORDS);
  });

  test.each(
    Object.entries({
      'in a quotation': (q, a, example) => `**${q}**\n${a}\n> ${example}\n`,
      'as a second bullet': (q, a, example) => `- ${q}\n  - ${a}\n  - ${example}`,
      'on the next line': (q, a, example) => `${q} - ${a}\n| ${example}\n`,
      'as nested pairs': (q, a, example) => `* ${q}: ${a}\n  * ${example}`,
      'after slashes': (q, a, example) => `${q} = ${a} // ${example}`,
    }),
  )('has its examples %s below the answer', (_, write) => {
    const exampleOf = (word) => `Ich sage heute ${word}.`;
    const cards = cardsOf(each((q, a) => write(q, a, exampleOf(q))));
    expect(cards).toMatchObject(
      WORDS.map(([question, answer]) => ({ question, answer, extra: exampleOf(question) })),
    );
  });

  test('is not cut within brackets', () => {
    const words = WORDS.with(1, ['die UNO (Vereinte Nationen - New York)', 'the UN']);
    expect(pairs(words.map((card) => card.join(' - ')).join('\n'))).toEqual(words);
  });

  test('is not read by the fields below its lines', () => {
    const text = each(
      (q, a, number) =>
        `${number}. ${q} — ${a}\n   Beispiel: Ich sage ${q}.\n   Datum: 2024-05-0${number}`,
    );
    expect(pairs(text)).toEqual(WORDS);
  });

  test('is not cut within an entity', () => {
    const text = each((q, a, number) => `${q};<b>${a}</b>${number === 2 ? '&nbsp;!' : ''}`);
    expect(pairs(text)[1]).toEqual(['die Katze', expect.stringMatching(/^cat\s!$/)]);
  });

  test('has readings and another program’s counts below the answer', () => {
    const words = [
      ['hill', '[hɪl]', '小山'],
      ['good morning', '[ɡʊd ˈmɔːnɪŋ]', '早上好'],
      ['tail', '[teɪl]', '尾巴'],
      ['pen', '[pen]', '钢笔'],
    ];
    const expected = (extra) =>
      words.map(([question, reading, answer]) => ({ question, answer, extra: extra ?? reading }));
    expect(
      cardsOf(words.map(([q, reading, a]) => `${q} ${reading}，${a}`).join('\n')),
    ).toMatchObject(expected());
    expect(cardsOf(words.map(([q, , a]) => `${q}  -  ${a} | 2,0,1`).join('\n'))).toMatchObject(
      expected('2,0,1'),
    );
  });

  test.each([
    [
      'amounts',
      [
        '1 cup - 240 ml',
        '2 cups - 480 ml',
        '3 cups - 720 ml',
        '4 cups - 960 ml',
        '5 cups - 1.2 l',
        '6 cups - 1.4 l',
        '7 cups - 1.7 l',
        '8 cups - 1.9 l',
      ],
    ],
    [
      'suffixes',
      [
        '-able - can be',
        '-ful - full of',
        '-less - without',
        '-ly - in a way',
        '-ness - a state',
        '-ist - one who',
        '-ize - to make',
        '-ward - towards',
      ],
    ],
  ])('of %s keeps what they open with', (_, lines) => {
    expect(pairs(lines.join('\n'))).toEqual(lines.map((line) => line.split(' - ')));
  });
});
