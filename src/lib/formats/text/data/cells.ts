import { choiceLetter } from '../../../content/choices';
import { isQuestionLike } from '../asking';
import { namesExplanation } from '../blocks/labels';
import { NO_KEY } from '../choices/choice-cells';
import { withFlaggedChoices } from './flagged-choices';
import { looseMeaningOf, wordsOf } from '../column-names';
import { isFlat, isObject, isScalar, parsed, type Data } from './values';
import { cellOf, isFlagged, OPTIONS, textIn, type Item } from './items';
import { sensesOf } from './senses';
import { share, spread } from '../share';

/** Gives each choice a column, and the letters of those that are flagged as right another. */
function addOptions(cells: Map<string, string>, options: unknown[], name: string): void {
  const right: string[] = [];
  for (const [at, option] of options.entries()) {
    const members = isObject(option) ? Object.entries(option) : [];
    const flag =
      members.find(
        ([key, value]) =>
          /correct|right|richtig|corret|answer|checked/i.test(key) &&
          (!/correct/i.test(String(value)) || /correct/i.test(key)) &&
          /^(true|false|0|1|(in)?correct)$/i.test(String(value)),
      ) ??
      (isFlagged(options) ? members.find(([, value]) => typeof value === 'boolean') : undefined);
    const isLetter = ([, value]: [string, unknown]): boolean =>
      members.length > 1 && String(value).toUpperCase() === choiceLetter(at);
    const texts = members.filter((member) => member !== flag && !isLetter(member));
    const text =
      texts.find(([key]) => /text|content|option$|answer$|choice$|value/i.test(key)) ??
      texts.find(([key]) => !/id|key|letter/i.test(key) && !namesExplanation(key)) ??
      texts[0];
    cells.set(`${name} ${at + 1}`, cellOf(text ? text[1] : option));
    if (!/^(true|1|correct)$/i.test(String(flag?.[1]))) continue;
    right.push(choiceLetter(at));
    const why = members.find(([key]) => namesExplanation(key));
    if (why) cells.set(why[0].toLowerCase(), cellOf(why[1]));
  }
  if (right.length > 0) cells.set('correct answer', right.join(', '));
}

/** Choices that are keyed by letter go by it, since the answer does. */
function inOrder(options: Data): unknown[] {
  const entries = Object.entries(options);
  if (entries.every(([key]) => /^[a-z]$/i.test(key))) entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return entries.map(([, option]) => option);
}

/** Another app's record of reviews: nothing but numbers and times. */
function isReviewLog(value: unknown): boolean {
  if (Array.isArray(value) && isFlat(value)) return false;
  const text = cellOf(value);
  return /\d{4}-\d\d-\d\dT/.test(text) && !/[^\dTZ.:+,\s-]/.test(text);
}

const SETTING = /^(question )?(code|snippet|code snippet|passage|scenario)$/;
/** After the question, these are as likely an example. */
const LEAD_UP = /^(sentence|context)$/;

/** The code or passage that a question is about belongs on the front, unless it follows the answer. */
function withSetting(cells: Map<string, string>): Map<string, string> {
  const question = cells.get('question');
  let isAsked = false;
  for (const [name, cell] of question ? cells : []) {
    if (looseMeaningOf(name) === 'answer') break;
    isAsked ||= name === 'question';
    if (!(SETTING.test(name) || (!isAsked && LEAD_UP.test(name))) || !/\s|。/.test(cell)) continue;
    cells.set('question', `${question}\n${cell}`).delete(name);
    break;
  }
  return cells;
}

/** The key of a list that holds choices, whatever its name: another field always gives a place in it, or one of them. */
export function choicesKeyOf(items: readonly Item[]): string | undefined {
  const sample = spread(items, 100).flatMap(({ value }) => (isObject(value) ? [value] : []));
  const keys = Object.keys(sample[0] ?? {}).slice(0, 30);
  const placeOf = (value: unknown): number =>
    /^[a-e]$/i.test(String(value))
      ? parseInt(String(value), 36) - 10
      : /^\d$/.test(String(value))
        ? Number(value)
        : NaN;
  const names = (list: string, key: string): boolean =>
    !NO_KEY.test(key) &&
    new Set(sample.map((item) => String(item[key]))).size > 1 &&
    share(
      sample,
      ({ [list]: options, [key]: place }) =>
        Array.isArray(options) &&
        options.length < 7 &&
        options !== place &&
        (Array.isArray(place) && place.length > 0 ? place : [place]).every(
          (one) => placeOf(one) <= options.length,
        ),
    ) > 0.9 &&
    share(sample, ({ [list]: options }) => Array.isArray(options) && options.length > 2) > 0.3;
  const isAsked =
    share(sample, (item) =>
      Object.values(item).some((one) => typeof one === 'string' && isQuestionLike(one)),
    ) > 0.5;
  // The usual one of several right answers would always come first.
  const quotes = (list: string, key: string): boolean => {
    const places = sample.map(({ [list]: options, [key]: text }) =>
      Array.isArray(options) && options.length > 2 ? options.indexOf(text) : -1,
    );
    return share(places, (at) => at >= 0) > 0.9 && share(places, (at) => at > 0) > 0.3;
  };
  return keys.find(
    (list) =>
      !/tag|example|synonym|hint|incorrect|wrong/i.test(list) &&
      keys.some(
        (key) => names(list, key) || (!/accept|alias/i.test(list) && isAsked && quotes(list, key)),
      ),
  );
}

/** Choices may each be a field, as in `"a": { "text": "Otter", "correct": true }`. */
function withLetteredAsList(item: Data): Data {
  const lettered = Object.entries(item).filter(
    ([key, value]) => /^[a-h]$/i.test(key) && isObject(value),
  );
  if (lettered.length < 2) return item;
  const rest = Object.entries(item).filter(([key]) => !lettered.some(([letter]) => letter === key));
  return { ...Object.fromEntries(rest), options: Object.fromEntries(lettered) };
}

/** A question may be a record that has its own text and its choices. */
function withQuestionOpened(item: Data): Data {
  const hasChoices = (value: Data): boolean =>
    Object.entries(value).some(([key, list]) => OPTIONS.test(key) && !isScalar(list));
  const [name, inner] =
    Object.entries(item).find(
      ([key, value]) => isObject(value) && looseMeaningOf(key) === 'question' && hasChoices(value),
    ) ?? [];
  if (name === undefined || !isObject(inner)) return item;
  const own = Object.entries(inner).map(([key, value]) => [
    /^(text|content|title)$/.test(key) ? name : key,
    value,
  ]);
  const rest = Object.entries(item).filter(([key]) => key !== name);
  return Object.fromEntries([...own, ...rest]);
}

const ABOUT_TEXT = /^(type|order|format|lang|language|id|style|colou?r|font\w*|size|align\w*)$/i;
const SHOWN_WITH_TEXT = /^(math|latex|tex|formula|code)$/i;

/** A side that is an object is its text and its formula or code. Its other fields are columns. */
function addSide(cells: Map<string, string>, name: string, side: Data): void {
  const text = textIn(side) ?? '';
  const others = Object.entries(side).filter(
    ([key, value]) => value !== text && !ABOUT_TEXT.test(key) && cellOf(value) !== '',
  );
  const shown = others.flatMap(([key, value]) => {
    if (!SHOWN_WITH_TEXT.test(key)) return [];
    const own = cellOf(value);
    return /code/i.test(key) || /\$|\\[([]/.test(own) ? own : `$$${own}$$`;
  });
  // Both sides may have the same caption.
  const isCaption =
    shown.length > 0 && [...cells.values()].some((cell) => cell.startsWith(`${text}\n`));
  cells.set(name, [isCaption ? '' : cellOf(text), ...shown].filter(Boolean).join('\n'));
  for (const [key, value] of others)
    if (!SHOWN_WITH_TEXT.test(key))
      cells.set(`${wordsOf(key).join(' ')} of ${name} side`, cellOf(value));
}

const isRemark = (key: string): boolean =>
  /^(context|notes?|examples?|source|hint)$/i.test(key) || namesExplanation(key);

/** An answer that is an object may have remarks beside its key. */
function addAnswer(
  cells: Map<string, string>,
  name: string,
  answer: Data,
  taken: readonly string[],
): void {
  const entries = Object.entries(answer);
  const own = entries.filter(([key]) => !isRemark(key));
  cells.set(name, cellOf(own.length > 0 ? Object.fromEntries(own) : answer));
  for (const [key, value] of own.length > 0 ? entries : [])
    if (isRemark(key))
      cells.set(taken.includes(key.toLowerCase()) ? `${key} of ${name} side` : key, cellOf(value));
}

const isLanguageCode = (key: string): boolean => /^[a-z]{2}(-[A-Z]{2})?$/.test(key) && key !== 'id';

/** A database keeps a record or a list as text. In a side, that text may be what is learned. */
const withInnerData = (item: Data): Data =>
  Object.fromEntries(
    Object.entries(item).map(([key, value]) => {
      const data = parsed(value);
      const isSide = data !== value && /^(question|answer)$/.test(looseMeaningOf(key) ?? '');
      return [key, isSide || /code|example|output|snippet/i.test(key) ? value : data];
    }),
  );

/** A record of JSON or YAML as cells by their columns' names. */
export function cellsOf(record: Data, choicesKey?: string): Map<string, string> {
  const item = withFlaggedChoices(withLetteredAsList(withQuestionOpened(withInnerData(record))));
  const cells = new Map<string, string>();
  const names = Object.keys(item).map((key) => wordsOf(key).join(' '));
  const hasRight = names.some((name) => /^(correct|right|answer$|solution)/.test(name));
  for (const [at, value] of Object.values(item).entries()) {
    const name = names[at] ?? '';
    const members = isScalar(value) ? [] : Object.values(value as Data);
    if (members.length > 0 && isReviewLog(value)) continue;
    // Whatever its name, a list that has the answer among others holds the choices.
    const hasAnswer =
      members.length > 2 &&
      typeof item.answer === 'string' &&
      members.includes(item.answer) &&
      !/accept|alias|altern|synonym|tags|keywords|answers/.test(name);
    const isOptions =
      (choicesKey !== undefined && value === item[choicesKey]) ||
      hasAnswer ||
      isFlagged(value) ||
      (OPTIONS.test(name) && (name !== 'answers' || hasRight || !isFlat(members)));
    const senses = sensesOf(name, value);
    const hasOptions = members.length > 1 || (Array.isArray(value) && isObject(members[0]));
    if (hasOptions && isOptions) addOptions(cells, inOrder(value as Data), 'option');
    else if (senses)
      for (const [inner, cell] of senses)
        cells.set(inner !== name && names.includes(inner) ? `${inner} of sense` : inner, cell);
    else if (members.length > 0 && /^(incorrect|wrong|distractors)/.test(name))
      addOptions(cells, members, 'wrong');
    else if (isObject(value) && !/^(question|answer)$/.test(looseMeaningOf(name) ?? '')) {
      for (const [key, member] of Object.entries(value)) {
        const inner = wordsOf(key).join(' ');
        cells.set(
          names.includes(inner) || /example|sentence/.test(name) ? `${name} ${inner}` : inner,
          cellOf(member),
        );
      }
    } else if (isObject(value) && textIn(value) !== undefined) addSide(cells, name, value);
    else if (
      isObject(value) &&
      looseMeaningOf(name) === 'answer' &&
      Object.keys(value).some(isRemark)
    )
      addAnswer(cells, name, value, names);
    else if (isObject(value) && members.length > 1 && Object.keys(value).every(isLanguageCode))
      // A side in several languages is asked in the first.
      for (const [place, [code, text]] of Object.entries(value).entries())
        cells.set(place === 0 ? name : `also ${name} ${code}`, cellOf(text));
    else
      cells.set(
        name,
        /^(correct|solu[tzc]ion)/.test(name) && members.length > 1
          ? members.map((one) => cellOf(one)).join('\n')
          : cellOf(value),
      );
  }
  return withSetting(cells);
}
