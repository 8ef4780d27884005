import { dayStartMs } from '../../collection/study-day';
import type { Config } from './config-json';

/** Anki's schema 11, which every version of it and most other tools read. */
export const SCHEMA = 11;

const integers = (names: string): string =>
  names
    .split(' ')
    .map((name) => `${name} integer not null`)
    .join(', ');

export const TABLES = `
  create table col (id integer primary key, ${integers('crt mod scm ver dty usn ls')},
    conf text not null, models text not null, decks text not null, dconf text not null,
    tags text not null);
  create table notes (id integer primary key, guid text not null, ${integers('mid mod usn')},
    tags text not null, flds text not null, ${integers('sfld csum flags')}, data text not null);
  create table cards (id integer primary key,
    ${integers('nid did ord mod usn type queue due ivl factor reps lapses left odue odid flags')},
    data text not null);
  create table revlog (id integer primary key,
    ${integers('cid usn ease ivl lastIvl factor time type')});
  create table graves (${integers('usn oid type')});
  create index ix_cards_nid on cards (nid);
  create index ix_revlog_cid on revlog (cid);
`;

/** 1 January 2000. Where no note came from Anki, due dates count days from it. */
export function usualCreation(): [seconds: number, minutesWest: number] {
  const atMs = dayStartMs(10_957);
  return [atMs / 1000, new Date(atMs).getTimezoneOffset()];
}
export const DEFAULT_DECK_ID = 1;
const OPTIONS_ID = 1;

export function configJson(nextPosition: number, minutesWest: number): object {
  return {
    schedVer: 2,
    rollover: 4,
    creationOffset: minutesWest,
    nextPos: nextPosition,
    curDeck: DEFAULT_DECK_ID,
    activeDecks: [DEFAULT_DECK_ID],
  };
}

export function deckJson(id: number, name: string): Config {
  const none = [0, 0];
  const today = { newToday: none, revToday: none, lrnToday: none, timeToday: none };
  return {
    id,
    name,
    mod: 0,
    usn: -1,
    desc: '',
    collapsed: false,
    dyn: 0,
    conf: OPTIONS_ID,
    ...today,
  };
}

export const DEFAULT_PRESET: Config = {
  id: OPTIONS_ID,
  name: 'Default',
  mod: 0,
  usn: 0,
  maxTaken: 60,
  autoplay: true,
  replayq: true,
  timer: 0,
  new: { delays: [1, 10], ints: [1, 4, 0], initialFactor: 2500, order: 1, perDay: 20, bury: false },
  rev: { perDay: 200, ease4: 1.3, ivlFct: 1, maxIvl: 36_500, hardFactor: 1.2, bury: false },
  lapse: { delays: [10], mult: 0, minInt: 1, leechFails: 8, leechAction: 1 },
};
