import type { NoteType } from '../../collection/note-type';
import { dayStartMs } from '../../collection/study-day';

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

/** 1 January 2000. Due dates count days from it, and so are never negative. */
export const FIRST_DAY = 10_957;
export const DEFAULT_DECK_ID = 1;
const OPTIONS_ID = 1;

export function configJson(nextPosition: number): object {
  return {
    schedVer: 2,
    rollover: 4,
    creationOffset: new Date(dayStartMs(FIRST_DAY)).getTimezoneOffset(),
    nextPos: nextPosition,
    curDeck: DEFAULT_DECK_ID,
    activeDecks: [DEFAULT_DECK_ID],
  };
}

export function modelJson(id: number, type: NoteType, modifiedSeconds: number): object {
  const ownKey = ({ key, name }: { key: string; name: string }): object =>
    key === name ? {} : { offhandKey: key };
  return {
    id,
    name: type.name,
    type: type.kind === 'cloze' ? 1 : 0,
    mod: modifiedSeconds,
    usn: -1,
    sortf: 0,
    did: DEFAULT_DECK_ID,
    css: type.css,
    latexPre:
      '\\documentclass[12pt]{article}\n\\usepackage{amssymb,amsmath}\n' +
      '\\pagestyle{empty}\n\\begin{document}\n',
    latexPost: '\\end{document}',
    flds: type.fields.map((field, ord) => {
      const look = { rtl: field.rtl, sticky: false, font: 'Arial', size: 20, media: [] };
      return { name: field.name, ord, ...look, ...ownKey(field) };
    }),
    tmpls: type.templates.map((template, ord) => {
      const sides = { qfmt: template.front, afmt: template.back, bqfmt: '', bafmt: '' };
      return { name: template.name, ord, did: null, ...sides, ...ownKey(template) };
    }),
    req: type.templates.map((_, ord) => [ord, 'any', type.fields.map((_, index) => index)]),
    tags: [],
    vers: [],
  };
}

export function deckJson(id: number, name: string): object {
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

export const DECK_OPTIONS = {
  [OPTIONS_ID]: {
    id: OPTIONS_ID,
    name: 'Default',
    mod: 0,
    usn: 0,
    maxTaken: 60,
    autoplay: true,
    replayq: true,
    timer: 0,
    new: { delays: [1, 10], ints: [1, 4, 0], initialFactor: 2500, order: 1, perDay: 20 },
    rev: { perDay: 200, ease4: 1.3, ivlFct: 1, maxIvl: 36_500, hardFactor: 1.2 },
    lapse: { delays: [10], mult: 0, minInt: 1, leechFails: 8, leechAction: 1 },
  },
};
