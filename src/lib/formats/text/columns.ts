import type { Columns, ReadChoices } from '../reading';
import { isQuestionLike } from './asking';
import {
  doubtOf,
  doubtOfExample,
  doubtOfFirst,
  doubtOfKeys,
  doubtOfRiddles,
} from './column-doubts';
import { fitness, isForeign, meanLength, type Candidate } from './column-fitness';
import type { Profile } from './column-kinds';
import {
  columnNamed,
  isCodeName,
  isExampleName,
  isLanguage,
  isRowNumberName,
  looseMeaningOf,
} from './column-names';
import { OTHER_SCRIPT } from './rows';
import { share } from './share';

export interface ColumnPlan {
  columns: Columns;
  skipped: number[];
  /** The columns that go below the answer. */
  extras: number[];
  /** A word's reading stands for it in the rows where it has no other spelling. */
  spelling?: { word: number; readings: number[] };
  /** Why the sides might be other columns. */
  doubt?: string;
}

/** Letters of choices, or true and false, which are answers wherever they stand. */
function areKeys({ cells }: Profile): boolean {
  const keys = share(cells, (cell) => /^([a-ft]|true|false)$/i.test(cell));
  return keys > 0.5 && new Set(cells).size * 2 < cells.length;
}

const haveGaps = ({ cells }: Profile): boolean =>
  share(cells, (cell) => cell.includes('___')) > 0.8;

const areTurned = (question: Profile, answer: Profile): boolean =>
  (areKeys(question) && !areKeys(answer)) || (haveGaps(answer) && !haveGaps(question));

const fittest = (candidates: readonly Candidate[]): Candidate | undefined =>
  candidates.toSorted((a, b) => fitness(b) - fitness(a))[0];

/** After a word and a short remark in the same alphabet, what is in another one is its meaning. */
function translationOf(
  word: Candidate | undefined,
  after: readonly Candidate[],
): Candidate | undefined {
  const [remark, ...rest] = after.filter(({ kind }) => kind === 'text');
  // Among many translations, none is the meaning.
  if (/\p{L}/u.test(word?.cells[0] ?? '') && rest.filter(isForeign).length > 2) return undefined;
  if (!word || !remark || meanLength(remark) > Math.min(20, meanLength(word) * 2 + 2))
    return undefined;
  const foreignPart = ({ cells }: Profile): number =>
    share(cells, (cell) => OTHER_SCRIPT.test(cell));
  const differs = (one: Profile): number => Math.abs(foreignPart(one) - foreignPart(word));
  const meaning = rest.find((one) => differs(one) > 0.8 && one.filled > 0.9 && !one.meaning);
  // Below a word in our alphabet, a long text in another may be an example's translation.
  const isMeaning = meaning && (isForeign(word) || meanLength(meaning) < 25);
  return isMeaning && differs(remark) < 0.3 ? meaning : undefined;
}

function namedSides(header: readonly string[], all: Candidate[]): (Candidate | undefined)[] {
  const texts = all.filter(({ kind }) => kind === 'text').length;
  const [question, answer] = (['question', 'answer'] as const).map((side) => {
    const exact = all.find(
      ({ column, meaning }) => meaning && column === columnNamed(header, side),
    );
    const isFit = ({ kind }: Candidate): boolean =>
      texts < 2 || (kind !== 'empty' && (side === 'answer' || kind !== 'counter'));
    const named = all.filter((one) => one.meaning === side && isFit(one));
    const full = named.filter(({ filled }) => filled > 0.5);
    // After a meaning and an example, `Translation` is the example's.
    const isOfExample = exact !== named[0] && isExampleName(header[(exact?.column ?? 0) - 1] ?? '');
    return exact && isFit(exact) && !isOfExample && exact.filled > 0.5
      ? exact
      : (full.find(({ kind }) => kind !== 'category') ?? full[0] ?? named[0]);
  });
  const spoken = all.filter(({ meaning, filled }) => isLanguage(meaning) && filled > 0.5);
  // Beside two languages, `roman` is how the first is written in our letters.
  const inLanguages = spoken.filter(
    ({ column }) =>
      spoken.length < 3 || !spoken.some(isForeign) || !/^roman$/i.test(header[column] ?? ''),
  );
  // A second column in one language is another form of the word, if there is a translation.
  const distinct = inLanguages.filter(
    (one) => one === inLanguages.find(({ meaning }) => meaning === one.meaning),
  );
  const languages = distinct.length > 1 ? distinct : inLanguages;
  // Words in a script of their own that come before two translations are what is learned.
  const [first] = all.filter(({ kind }) => kind === 'text');
  const isLearned =
    first &&
    !isLanguage(first.meaning) &&
    first !== answer &&
    isForeign(first) &&
    languages.every(({ cells }) => share(cells, (cell) => OTHER_SCRIPT.test(cell)) < 0.5);
  if (!question && languages.length > 1 && isLearned) return [first, languages[0]];
  // Beside two languages, `translation` belongs to an example.
  if (!question && languages.length > 1) return languages;
  // A definition that few words have is less of an answer than a translation that all have.
  if (question && answer)
    return [
      question,
      (answer.filled < 0.3 && languages.find(({ filled }) => filled > 0.8)) || answer,
    ];
  // `term` and `термин` each name the word in their own language.
  const twin = all.find(
    (one) =>
      question &&
      one.meaning === 'question' &&
      one.kind === 'text' &&
      OTHER_SCRIPT.test(header[one.column] ?? '') !==
        OTHER_SCRIPT.test(header[question.column] ?? ''),
  );
  if (question) return [question, languages[0] ?? twin];
  const [language] = languages;
  // Words in kana alone are their own reading.
  const isKana = (one: Candidate): boolean => one.filled > 0.9 && isForeign(one);
  const isFirst =
    language === fittest(all.filter((one) => one !== answer && !areKeys(one))) &&
    (!!answer || !all.slice(0, all.indexOf(language as Candidate)).some(isKana));
  return isFirst || answer ? [isFirst ? language : undefined, answer] : [undefined, language];
}

/** A first column named `Topic` is a side if no two rows share one, and only one other column could be. */
function isTopicAsked(one: Candidate, all: readonly Candidate[]): boolean {
  const sides = all.filter(
    (other) => other !== one && fitness(other) > 4 && other.meaning !== 'source',
  );
  const isOwn = one.cells.length > 3 && new Set(one.cells).size > one.cells.length * 0.8;
  return (
    one === all[0] && one.meaning === 'subject' && isOwn && sides.length === 1 && all.length > 2
  );
}

/** With no question beside it, `Option` is a program's, and no choice. */
const OPTION = /^(option|opci[oó]n|op[cç][aã]o)$/i;

/** Gives each column its role, by its name and by what it holds. `taken` have another use. */
export function planColumns(
  header: readonly string[],
  profiles: readonly Profile[],
  choices: ReadChoices,
  taken: readonly number[] = [],
): ColumnPlan {
  const chosen = choices.columns ?? {};
  // `a` is the answer only beside a question.
  const hasQuestion = header.some((name) => looseMeaningOf(name) === 'question');
  const all: Candidate[] = profiles
    .filter(({ column }) => !taken.includes(column))
    .map((profile) => {
      const name = header[profile.column] ?? '';
      if (/^a$/i.test(name.trim()) && !hasQuestion) return profile;
      if (profile.column === 0 && OPTION.test(name.trim()) && !hasQuestion) return profile;
      // `kata` is Indonesian for a word, but beside `hira` it is short for katakana.
      if (/^kata$/i.test(name) && header.some((other) => /^hira(gana)?$/i.test(other)))
        return { ...profile, meaning: 'aside' };
      // Above words, `NO` is a language and counts nothing.
      if (
        /^no$/i.test(name.trim()) &&
        share(profile.cells, (cell) => /\d/.test(cell)) < 0.3 &&
        profile.kind === 'text'
      )
        return { ...profile, meaning: looseMeaningOf('Norwegian') };
      return { ...profile, meaning: isRowNumberName(name) ? 'aside' : looseMeaningOf(name) };
    })
    .map((one, _, others) => (isTopicAsked(one, others) ? { ...one, meaning: undefined } : one));
  const free = all.filter(({ column }) => !Object.values(chosen).includes(column));
  const at = (column?: number | null): Candidate | undefined =>
    all.find((one) => one.column === column);
  const [namedQuestion, namedAnswer] = namedSides(header, free);
  let question = at(chosen.question) ?? namedQuestion;
  let answer = at(chosen.answer) ?? namedAnswer;
  const isNamed = answer !== undefined;
  const open = (): Candidate[] => free.filter((one) => one !== question && one !== answer);
  const filled = open().filter(({ kind }) => kind !== 'empty');
  // Two columns are the two sides, whatever they hold: `1,uno` is a card.
  if (!question && !answer && filled.length === 2) [question, answer] = filled;
  const asking = filled
    .slice(0, answer ? undefined : -1)
    .find(({ cells, kind }) => kind !== 'category' && share(cells, isQuestionLike) > 0.5);
  // A reading is of the words before it, whatever their column is called.
  const best = fittest(open());
  const spelled = open().find(
    (one) => one.kind === 'text' && one.column < (best?.column ?? 0) && isForeign(one),
  );
  question ??= asking ?? (best?.kind === 'reading' && spelled ? spelled : best);
  const after = open().filter(({ column }) => column > (question?.column ?? 0));
  const mayAnswer = ({ filled, kind }: Candidate): boolean =>
    filled > 0.5 && kind !== 'category' && kind !== 'bookkeeping';
  const next = question === asking ? after.find(mayAnswer) : undefined;
  answer ??=
    (!next?.meaning && next) || translationOf(question, after) || fittest([...after, ...open()]);
  // With one column of text, the other side may well come before it.
  if (!isNamed && !namedQuestion && question && answer && chosen.question === undefined) {
    if (answer.column < question.column) [question, answer] = [answer, question];
    if (chosen.answer === undefined && areTurned(question, answer))
      [question, answer] = [answer, question];
  }

  // Of `Acronym` and `Term`, the first is asked.
  const areTerms = !isNamed && answer?.meaning === 'question' && chosen.question === undefined;
  if (areTerms && question && answer && answer.column < question.column)
    [question, answer] = [answer, question];

  const named = (role: 'subject' | 'tags' | 'id'): number | null =>
    open().find(({ column }) => column === columnNamed(header, role))?.column ?? null;
  const columns: Columns = {
    subject: named('subject'),
    tags: named('tags'),
    id: named('id'),
    ...chosen,
    question: question?.column ?? chosen.question ?? (taken.length > 0 ? null : 0),
    answer: answer?.column ?? chosen.answer ?? 1,
  };
  const rest = all.filter(({ column }) => !Object.values(columns).includes(column));
  const isNoise = ({ kind, column, cells, meaning }: Candidate): boolean =>
    kind === 'bookkeeping' ||
    (cells.length > 3 && [question, answer].some((side) => side?.cells.join() === cells.join())) ||
    (kind === 'language' && column < 2) ||
    (kind === 'counter' && header[column] === '') ||
    (kind === 'counter' && column < (columns.question ?? 0) && !isCodeName(header[column] ?? '')) ||
    (isRowNumberName(header[column] ?? '') && !isLanguage(meaning));
  const skipped = choices.skipped ?? rest.filter(isNoise).map(({ column }) => column);
  const extras = rest.filter(({ column }) => !skipped.includes(column));
  const doubt =
    question &&
    answer &&
    ((taken.length === 0 && doubtOfKeys(answer, extras)) ||
      (isNamed
        ? chosen.question === undefined
          ? (doubtOfFirst(question, extras) ??
            doubtOfRiddles(question, answer) ??
            doubtOfExample(header, all, columns))
          : undefined
        : (doubtOf(question, answer, extras) ??
          (chosen.question === undefined ? doubtOfRiddles(question, answer) : undefined))));
  const word = [question, answer].find((side) => side && isForeign(side));
  const readings = extras
    .filter(({ kind }) => kind === 'reading')
    .sort((a, b) => Number(isForeign(b)) - Number(isForeign(a)));
  const spelling =
    word && readings.some(isForeign)
      ? { word: word.column, readings: readings.map(({ column }) => column) }
      : undefined;
  return { columns, skipped, extras: extras.map(({ column }) => column), spelling, doubt };
}
