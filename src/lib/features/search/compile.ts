import { searchForm } from '../../collection/fold';
import type { NoteType } from '../../collection/note-type';
import { optionOf } from '../../collection/subject-options';
import { pathText, type SubjectTree } from '../../collection/subjects';
import { OWN_TYPES } from '../edit/type-parts';
import { figuresOf, lineOf, type Candidate } from './cached-catalog';
import { progressTest } from './figure-terms';
import { parseSearch, SearchError, type Expression, type Term } from './parse';
import { holds, holdsWord, isWhole, isWithin, matches, type TextTest } from './patterns';

export interface SearchContext {
  tree: SubjectTree;
  types: readonly NoteType[];
  nowMs: number;
}

type CardTest = (candidate: Candidate) => boolean;
/** A test of the note's words alone needs no entry, which spares reading most of the catalog. */
type Test = { ofText: TextTest } | { ofCard: CardTest; advice?: string };

export interface Compiled {
  ofText: TextTest;
  ofCard: CardTest;
  needsFigures: boolean;
  /** The words that the closest match has as they stand. */
  phrase: string;
  problem?: string;
  advice?: string;
}

/** Someone from Anki knows a built-in type's sides as Front and Back. */
const ANKI_FIELDS = [
  { key: 'question', name: 'Front', rtl: false },
  { key: 'answer', name: 'Back', rtl: false },
];
const BUILT_IN = OWN_TYPES.map((type) => ({ ...type, fields: [...type.fields, ...ANKI_FIELDS] }));

const asCardTest = (test: Test): CardTest =>
  'ofCard' in test ? test.ofCard : ({ note }) => test.ofText(note.text);

/** Many notes share a tag, and folding it is slow. */
function remembered(test: TextTest): TextTest {
  const known = new Map<string, boolean>();
  return (text) => known.get(text) ?? known.set(text, test(searchForm(text))).get(text) ?? false;
}

function cardTypeTest(value: string, types: readonly NoteType[]): CardTest {
  const isNamed = isWhole(value);
  const byId = new Map(
    types.map(({ id, kind, templates }): [string, (key: string) => boolean] => {
      const isNumber = /^\d+$/.test(value);
      const keys = templates
        .filter(({ name }, index) => (isNumber ? index + 1 === +value : isNamed(searchForm(name))))
        .map(({ key }) => key);
      if (kind === 'standard') return [id, (key) => keys.includes(key)];
      return [id, (key) => (isNumber ? key === `c${+value}` : keys.length > 0)];
    }),
  );
  return ({ entry, card }) => byId.get(entry.typeId)?.(card.key) ?? false;
}

/** Gives nothing if no type has such a field, so that `9:00` stays text. */
function fieldTest(
  name: string,
  value: string,
  at: number,
  types: readonly NoteType[],
): CardTest | undefined {
  const isNamed = isWhole(name);
  const keysOf = ({ fields }: NoteType): string[] =>
    fields.filter((field) => isNamed(searchForm(field.name))).map(({ key }) => key);
  const keys = new Map(types.map((type) => [type.id, keysOf(type)]));
  if ([...keys.values()].flat().length === 0) return undefined;
  const isPattern = /^re:/i.test(value);
  const fits = isPattern ? matches(value.slice(3), at) : isWhole(value);
  // Most notes do not have the words at all, and their fields need not be found.
  const mayFit = holds(isPattern ? '' : value);
  return ({ note, entry }) =>
    mayFit(note.text) &&
    !!keys.get(entry.typeId)?.some((key) => fits(lineOf(note, entry.lines?.[key])));
}

function namedTest(
  name: string,
  value: string,
  term: Term,
  { tree, types }: SearchContext,
): Test | undefined {
  if (value === '' && ['deck', 'tag', 'note', 'card'].includes(name)) {
    throw new SearchError(`“${term.text}”`, term.at, 'needs a name straight after the colon.');
  }
  switch (name) {
    case 'w':
      return { ofText: holdsWord(value) };
    case 'nc':
      return { ofText: holds(value) };
    case 're':
      return { ofText: matches(value, term.at) };
    case 'deck': {
      const named = (pattern: string): string[] => {
        const fits = isWithin(pattern);
        return [...tree.byId].flatMap(([id, { path }]) =>
          fits(searchForm(pathText(path))) ? id : [],
        );
      };
      const exactly = named(value);
      const mayBeWord = exactly.length === 0 && value.endsWith('*');
      const ids = new Set(mayBeWord ? [...named(`* ${value}`), ...named(`*::${value}`)] : exactly);
      const anywhere = `deck:"*${value.replace(/^\*+|\*+$/g, '')}*"`;
      const advice = `No subject is called ${value}. For a part of a name, write ${anywhere}.`;
      return { ofCard: ({ card }) => ids.has(card.subjectId), ...(ids.size === 0 && { advice }) };
    }
    case 'tag': {
      if (value.toLowerCase() === 'none') return { ofCard: ({ entry }) => entry.tags.length === 0 };
      if (value === '*') return { ofText: () => true };
      const fits = remembered(
        /^re:/i.test(value) ? matches(value.slice(3), term.at) : isWithin(value),
      );
      return { ofCard: ({ entry }) => entry.tags.some(fits) };
    }
    case 'note': {
      const fits = isWhole(value);
      const ids = new Set(types.filter((type) => fits(searchForm(type.name))).map(({ id }) => id));
      return { ofCard: ({ entry }) => ids.has(entry.typeId) };
    }
    case 'card':
      return { ofCard: cardTypeTest(value, types) };
    default: {
      const ofCard = fieldTest(name, value, term.at, types);
      return ofCard && { ofCard };
    }
  }
}

function compileExpression(whole: Expression, given: SearchContext): Omit<Compiled, 'phrase'> {
  const context = { ...given, types: [...BUILT_IN, ...given.types] };
  const together = [...context.tree.byId].filter(([, subject]) =>
    optionOf(subject, 'siblingsTogether'),
  );
  const togetherIds = new Set(together.map(([id]) => id));
  let needsFigures = false;

  function termTest(term: Term): Test {
    const [, written, value = ''] = /^((?:\\.|[^\\:])+):([^]*)$/.exec(term.text) ?? [];
    if (!written) return { ofText: holds(term.text) };
    const name = written.toLowerCase();
    const test = progressTest(name, value.toLowerCase(), term, context.nowMs);
    if (!test) return namedTest(name, value, term, context) ?? { ofText: holds(term.text) };
    needsFigures = true;
    return {
      ofCard(candidate) {
        const { status, subjectId } = candidate.card;
        const [isSuspended, keepsSiblings] = [status === 'suspended', togetherIds.has(subjectId)];
        return test({ figures: figuresOf(candidate), isSuspended, keepsSiblings });
      },
    };
  }

  function testOf(expression: Expression): Test {
    if (expression.kind === 'term') return termTest(expression);
    if (expression.kind === 'not') {
      const test = testOf(expression.part);
      return 'ofText' in test
        ? { ofText: (text) => !test.ofText(text) }
        : { ofCard: (card) => !test.ofCard(card) };
    }
    const tests = expression.parts.map(testOf);
    const joined = <Given>(parts: ((given: Given) => boolean)[]): ((given: Given) => boolean) =>
      expression.kind === 'and'
        ? (given) => parts.every((test) => test(given))
        : (given) => parts.some((test) => test(given));
    return tests.every((test) => 'ofText' in test)
      ? { ofText: joined(tests.map((test) => test.ofText)) }
      : { ofCard: joined(tests.map(asCardTest)) };
  }

  const tests = (whole.kind === 'and' ? whole.parts : [whole]).map(testOf);
  const textTests = tests.flatMap((test) => ('ofText' in test ? test.ofText : []));
  const cardTests = tests.flatMap((test) => ('ofCard' in test ? test.ofCard : []));
  return {
    ofText: (text) => textTests.every((test) => test(text)),
    ofCard: (candidate) => cardTests.every((test) => test(candidate)),
    needsFigures,
    advice: tests.flatMap((test) => ('advice' in test && test.advice) || [])[0],
  };
}

/** A search that cannot be read may be a piece of a card, so its words are looked for as they stand. */
export function compileSearch(search: string, context: SearchContext): Compiled {
  const phrase = searchForm(search);
  try {
    return { ...compileExpression(parseSearch(search), context), phrase };
  } catch (error) {
    if (!(error instanceof SearchError)) throw error;
    const words = phrase.split(' ');
    const ofText: TextTest = (text) => words.every((word) => text.includes(word));
    return { ofText, ofCard: () => true, needsFigures: false, phrase, problem: error.message };
  }
}
