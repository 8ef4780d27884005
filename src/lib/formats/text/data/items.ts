import { checkCount, LIMITS } from '../../limits';
import { namesExplanation } from '../blocks/labels';
import { isLanguage, looseMeaningOf } from '../column-names';
import { isFlat, isObject, isScalar, parsed, type Data } from './values';
import { asRecord, recordsOf } from './shapes';
import { unifyLines } from '../decode';
import { share } from '../share';

export interface Item {
  value: unknown;
  subject: string[];
}

export const MOST_DEPTH = 20;
/** Keys that hold cards without naming their subject. */
const CONTAINER =
  /^(\d+|(flash|all)?_?cards?|(sub)?decks?|items?|data|questions?|quiz(zes)?|words?|vocab(ulary)?|terms|entries|notes|results|list|children|content|sets?|categories|topics|chapters|sections|lessons|units|perguntas|preguntas|fragen|karten)$/i;
const NAME =
  /^(name|title|deck_?name|deck|category|topic|subject|chapter|section|label|nome?|nombre|nazwa|titel|titre|t[ií]tulo)$/i;
export const OPTIONS =
  /^(answer ?|possible ?)?(options|choices|answers|alternativ[ae]s|opciones|opzioni|opcoes|optionen|antworten|respuestas|respostas|risposte|reponses|propositions|opts)$/;

const hasFlag = (item: unknown): boolean =>
  isObject(item) &&
  Object.keys(item).length < 3 &&
  Object.values(item).some((value) => typeof value === 'boolean');

/** Whatever its name, a few texts that each have a flag, of which some are set, are choices. */
export function isFlagged(list: unknown): boolean {
  if (!Array.isArray(list) || list.length < 2 || list.length > 8) return false;
  const flags = list.map((item) => {
    const entries = isObject(item) ? Object.entries(item) : [];
    const isChoice =
      entries.filter(([key]) => !namesExplanation(key) && key !== 'id').length < 4 &&
      !entries.some(([key]) => looseMeaningOf(key) === 'question');
    return isChoice ? entries.find(([, value]) => typeof value === 'boolean')?.[1] : undefined;
  });
  return !flags.includes(undefined) && flags.includes(true) && flags.includes(false);
}

const MOST_FIELDS = 60;

/** In a map from words to their meanings, one word may happen to be `question`. */
function isWordMap(value: Data): boolean {
  const keys = Object.keys(value);
  if (keys.length > MOST_FIELDS) return true;
  if (keys.length > 12 && Object.values(value).every(isObject)) return true;
  const isWord = (key: string): boolean =>
    !/_|\d|\p{Ll}\p{Lu}|^.$/u.test(key) && !looseMeaningOf(key);
  return keys.length > 6 && Object.values(value).every(isScalar) && share(keys, isWord) > 0.6;
}

export function isCard(value: Data): boolean {
  if (isWordMap(value)) return false;
  const members = Object.values(value);
  if (members.some(isFlagged) && members.some((member) => typeof member === 'string')) return true;
  const keys = Object.keys(value);
  const hasChoices = keys.some((key) => OPTIONS.test(key.toLowerCase()) && !isScalar(value[key]));
  if (hasChoices && keys.length > 2 && keys.some((key) => /^(correct|right)/i.test(key)))
    return true;
  // A language's name may be that of a deck, and not of a side.
  const isSide = (member: unknown): boolean =>
    isFlat(member) ||
    (isObject(member) && Object.values(member).every(isFlat) && !isWordMap(member));
  const meanings = keys.filter((key) => isSide(value[key])).map(looseMeaningOf);
  const hasQuestion = Object.keys(value).some(
    (key) =>
      looseMeaningOf(key) === 'question' &&
      !Array.isArray(value[key]) &&
      !(isObject(value[key]) && isWordMap(value[key])) &&
      !CONTAINER.test(key.replace(/^(question|word|item)$/i, '')),
  );
  return hasQuestion || meanings.filter(isLanguage).length > 1;
}

/** A word with its meaning is the card, though its examples have meanings too. */
const isEntry = (value: Data): boolean =>
  typeof (value.meaning ?? value.definition) === 'string' &&
  Object.entries(value).every(
    ([key, member]) => isFlat(member) || /example|sentence|compound|related/i.test(key),
  );

const holdsCards = (value: unknown, depth = 0): boolean =>
  depth < MOST_DEPTH &&
  !isScalar(value) &&
  ((isObject(value) && isCard(value)) ||
    Object.values(value as Data)
      .slice(0, 50)
      .some((member) => holdsCards(member, depth + 1)));

const namesOf = (group: Data): string[] =>
  Object.entries(group)
    .flatMap(([key, name]) => (NAME.test(key) && typeof name === 'string' && name ? name : []))
    .slice(0, 1);

/** The field in which each of a list's groups has words of its own, with their meanings. */
function mapKeyOf([first, second]: readonly unknown[]): string | undefined {
  if (!isObject(first) || !isObject(second) || isCard(first)) return undefined;
  return Object.keys(first).find((key) => {
    const [own, other] = [first[key], second[key]];
    if (!isObject(own) || !isObject(other) || OPTIONS.test(key.toLowerCase())) return false;
    const isMap = Object.keys(own).length > 3 && Object.values(own).every(isScalar);
    return (
      isMap &&
      !Object.values(own).includes(true) &&
      share(Object.keys(own), (word) => word in other) < 0.2
    );
  });
}

const ABOUT = /^(title|author|description|version|created|licen[cs]e)$/i;

/** These may have a card's fields, and say what each is called. */
const LEGEND = /^(labels|meta(data)?|headers?|columns|fields|schema|template|languages)$/i;

/** Beside groups of words or a list of cards, such fields are about the deck. */
function withoutAbout(entries: [string, unknown][]): [string, unknown][] {
  if (entries.some(([, member]) => Array.isArray(member) && holdsCards(member)))
    return entries.filter(
      ([key, member]) =>
        !(LEGEND.test(key) && isObject(member) && Object.values(member).every(isScalar)),
    );
  const rest = entries.filter(([key, member]) => !(ABOUT.test(key) && isScalar(member)));
  return rest.every(([, member]) => isObject(member)) && rest.length > 0 ? rest : entries;
}

/** A database may keep a deck's list of cards as text. */
function withCardsOpened([key, member]: [string, unknown]): [string, unknown] {
  const list = parsed(member);
  const isKept = list !== member && Array.isArray(list) && holdsCards(list);
  return [key, isKept && !/^(question|answer)$/.test(looseMeaningOf(key) ?? '') ? list : member];
}

/** Finds the cards at any depth. The names and keys on the way to them are their subject. */
export function collect(value: unknown, subject: string[], items: Item[], depth: number): void {
  if (depth > MOST_DEPTH || isScalar(value)) return;
  if (Array.isArray(value)) {
    const map = mapKeyOf(value);
    for (const member of value.map(asRecord)) {
      const isGroup = isObject(member)
        ? !isCard(member) && !isEntry(member) && holdsLists(member)
        : !isFlat(member);
      if (map && isObject(member))
        collect(member[map], [...subject, ...namesOf(member)], items, depth + 1);
      else if (isGroup) collect(member, subject, items, depth + 1);
      else checkCount(items.push({ value: member, subject }), LIMITS.cards, 'cards');
    }
    return;
  }
  const records = recordsOf(value as Data);
  if (records) return collect(records, subject, items, depth + 1);
  const entries = withoutAbout(Object.entries(value as Data).map(withCardsOpened));
  if (
    isCard(value as Data) &&
    entries.length < 30 &&
    !entries.some(([, member]) => Array.isArray(member) && holdsCards(member))
  )
    return void items.push({ value, subject });
  const known = entries.filter(([, member]) => holdsCards(member));
  const lists = entries.filter(([, member]) => !isFlat(member));
  if (known.length === 0 && !holdsLists(value as Data)) {
    const inner = lists.filter(([key]) => CONTAINER.test(key) && !/^\d/.test(key));
    const isGrouped =
      inner.length > 0 || (lists.length >= entries.length * 0.75 && !areAlike(lists));
    // The keys are the questions, as in `{"cat": "gato"}`.
    if (!isGrouped) {
      // Settings mix texts and objects, which a deck's answers do not.
      if (lists.length > 0 && entries.length - lists.length > 1) return;
      // Long lists of words by name have no second side.
      if (share(entries, ([, member]) => Array.isArray(member) && member.length > 12) > 0.5) return;
      for (const [key, member] of entries)
        items.push({
          value: isObject(member) ? { '': key, ...member } : [key, cellOf(member)],
          subject,
        });
      return;
    }
    if (inner.length > 0) known.push(...inner);
  }
  const own = depth > 0 ? [...subject, ...namesOf(value as Data)] : subject;
  const groups = known.length > 0 ? known : lists;
  for (const [key, member] of groups) {
    const isNamed =
      groups.length > 1 &&
      !CONTAINER.test(key) &&
      !(isObject(member) && (isCard(member) || Object.keys(member).some((one) => NAME.test(one))));
    collect(member, isNamed ? [...own, key] : own, items, depth + 1);
  }
}

/** A file may list its cards by section and again all together. Only an id shows them to be the same. */
export function withoutCopies(items: readonly Item[]): Item[] {
  const byId = new Map<unknown, Data>();
  return items.filter(({ value }) => {
    if (!isObject(value) || value.id === undefined) return true;
    const first = byId.get(value.id);
    if (!first) byId.set(value.id, value);
    return !first || JSON.stringify(first) !== JSON.stringify(value);
  });
}

/** Whether a list of records or of rows is among its members, other than a question's choices. */
const holdsLists = (value: Data): boolean =>
  holdsCards(value) ||
  Object.entries(value).some(
    ([key, member]) =>
      // A word's lists of forms are part of its card.
      typeof (value.meaning ?? value.definition ?? value.translation) !== 'string' &&
      Array.isArray(member) &&
      !isFlat(member) &&
      !OPTIONS.test(key.toLowerCase()) &&
      !(member.length < 9 && member.every(hasFlag)) &&
      !/example|sentence|meaning|definition|translation|sense/i.test(key),
  );

/** Records with the same keys, as opposed to subjects that each map questions to answers. */
function areAlike(entries: [string, unknown][]): boolean {
  const [first, second] = entries.map(([, member]) => Object.keys(member as Data));
  if (!first || !second || first.length > MOST_FIELDS) return false;
  return share(first, (key) => second.includes(key)) >= 0.5;
}

/** The text of a field that also says what kind it is, or where it stands. */
export const textIn = (value: Data): string | undefined =>
  [value.text, value.value, value.content].find((one): one is string => typeof one === 'string');

export function cellOf(value: unknown, depth = 0): string {
  if (value === null || value === undefined || depth > MOST_DEPTH) return '';
  if (isScalar(value)) return unifyLines(String(value));
  const isWrapped =
    isObject(value) &&
    Object.keys(value).every((key) => /^(text|value|content|type|order|format|lang|id)$/.test(key));
  const own = isWrapped ? textIn(value) : undefined;
  if (own !== undefined) return unifyLines(own);
  // A flag beside a text means nothing without its name.
  const parts = Object.values(value as Data)
    .filter((member) => depth === 0 || Array.isArray(value) || typeof member !== 'boolean')
    .map((member) => cellOf(member, depth + 1))
    .filter(Boolean);
  const isShort = Array.isArray(value) && isFlat(value) && parts.every((part) => part.length < 40);
  return parts.join(isShort ? ', ' : '\n');
}
