import { DeckError } from '../../deck';
import type { ReadChoices, Reading } from '../../reading';
import { meaningOf } from '../column-names';
import { parseLeniently, SHAPE } from '../data/json';
import { isObject } from '../data/values';
import { unifyLines } from '../decode';
import { readTable } from '../table';

const MAX_KEYS = 100;

/** Blanks the comments above JSON, and the fence that it has when copied from a chat or a page. */
export function unwrapJson(text: string): string {
  const opening = /^(?:\s*(?:\/\/.*|```\w*|#.*)\n){1,20}/.exec(text.slice(0, 1000))?.[0] ?? '';
  const rest = text.slice(opening.length).trimEnd();
  const isFenced = opening.includes('```') && rest.endsWith('```');
  return opening.replace(/.+/g, '') + (isFenced ? rest.slice(0, -3) : rest);
}

export const looksLikeJson = (text: string): boolean =>
  /^\s*(\[\s*(\{\s*["'}\w/]|\[\s*["\d]|"|\/\/|\]\s*$)|\{\s*("|\}\s*$))/.test(text.slice(0, 2000));

/** The longest list of objects. Where others are like it, each is a subject under its own name. */
function cardsInLists(value: Record<string, unknown>): unknown[] | undefined {
  const lists = Object.entries(value).flatMap(([name, items]) =>
    Array.isArray(items) && items.some(isObject) ? [{ name, items }] : [],
  );
  const [longest] = lists.toSorted((a, b) => b.items.length - a.items.length);
  const keys = Object.keys(longest?.items.find(isObject) ?? {});
  const sides = keys.filter((key) => /^(question|answer)$/.test(meaningOf(key) ?? ''));
  const needed = sides.length > 0 ? sides : keys;
  const alike = lists.filter(({ items }) =>
    items.some((item) => isObject(item) && needed.every((key) => key in item)),
  );
  if (alike.length < 2) return longest?.items;
  return alike.flatMap(({ name, items }) =>
    items.map((item) => (isObject(item) ? { ...item, subject: item.subject ?? name } : item)),
  );
}

function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (!isObject(value)) return [];
  const cards = cardsInLists(value);
  if (cards) return cards;
  if (Object.keys(value).some((key) => /^(question|front|term)$/i.test(key))) return [value];
  if (Object.values(value).every((member) => typeof member === 'string'))
    return Object.entries(value);
  throw new DeckError(`This JSON holds no list of cards. ${SHAPE}`);
}

function cellOf(value: unknown): string {
  if (value === null || typeof value === 'undefined' || isObject(value)) return '';
  if (!Array.isArray(value)) return unifyLines(String(value));
  return value
    .filter((member) => typeof member === 'string')
    .map(unifyLines)
    .join(', ');
}

export function readJson(text: string, choices: ReadChoices): Reading {
  const items = itemsOf(parseLeniently(text));
  const keyOf = (key: string): string => key.trim().toLowerCase();
  const keys = new Set(items.filter(isObject).flatMap((item) => Object.keys(item).map(keyOf)));
  const header = [...keys].slice(0, MAX_KEYS);
  const rows = items.map((item, index) => {
    if (!isObject(item)) return { line: index + 1, cells: [item].flat().map(cellOf) };
    const members = new Map(Object.entries(item).map(([key, value]) => [keyOf(key), value]));
    return { line: index + 1, cells: header.map((key) => cellOf(members.get(key))) };
  });
  const table = { format: 'json', rows, rowName: 'Item' };
  return readTable(header.length > 0 ? { ...table, header } : table, choices);
}
