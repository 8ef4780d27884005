import type { Json } from '../../collection/fact';
import { AS_IN_ANKI, isRecord } from '../../collection/fields';
import { hashId } from '../../collection/ids';
import { sameValue } from '../../collection/same-value';
import type { SubjectOptions } from '../../collection/subject-options';
import type { Deck } from '../deck';
import type { Config } from './config-json';
import { deckJson, DEFAULT_DECK_ID, DEFAULT_PRESET } from './schema';
import type { Setup } from './setup';

/** The options that both programs have. */
export type SharedOptions = Pick<
  SubjectOptions,
  'newPerDay' | 'reviewsPerDay' | 'targetRecall' | 'newOrder' | 'siblingsTogether'
>;

const USUAL_RECALL = 0.9;
const MOST_PER_DAY = 9999;
/** In our exports: the options that a deck had from Settings, and so does not bring as its own. */
const INHERITED = 'offhandInherits';

const part = (value: Json | undefined): Config => (isRecord(value) ? value : {});
const numberOr = (value: Json | undefined, usual: number): number =>
  typeof value === 'number' ? value : usual;
const limit = (value: Json | undefined, usual: number): number =>
  Math.min(MOST_PER_DAY, Math.max(0, Math.round(numberOr(value, usual))));

function optionsOf(deck: Config, preset: Config): SharedOptions {
  const [fresh, review] = [part(preset.new), part(preset.rev)];
  const recall =
    numberOr(deck.desiredRetention, 0) / 100 ||
    numberOr(preset.desiredRetention, 0) ||
    USUAL_RECALL;
  const isRandom =
    fresh.order === 0 ||
    numberOr(preset.newGatherPriority, 0) >= 3 ||
    numberOr(preset.newSortOrder, 0) >= 2;
  return {
    newPerDay: limit(deck.newLimit ?? fresh.perDay, 20),
    reviewsPerDay: limit(deck.reviewLimit ?? review.perDay, 200),
    targetRecall: Number(recall.toFixed(2)),
    newOrder: isRandom ? 'shuffled' : 'written',
    siblingsTogether: !(fresh.bury || review.bury),
  };
}

/**
 * Each deck's options, and its settings as they came. A subject with a limit of its own gets an
 * allowance of its own, so an inner deck brings only what differs from the deck around it.
 */
export function subjectsOf({ decks, presets }: Setup): Deck['subjects'] {
  const all = [...decks.values()].filter(({ config }) => !config.dyn);
  const presetOf = (deck: Config): Config => presets.get(String(deck.conf)) ?? {};
  const byPath = new Map(all.map(({ path, config }) => [path.join('::'), config]));
  return all.map(({ path, config }) => {
    const above = byPath.get(path.slice(0, -1).join('::'));
    const usual = above
      ? optionsOf(above, presetOf(above))
      : { targetRecall: USUAL_RECALL, newOrder: 'written' };
    const inherited = Array.isArray(config[INHERITED]) ? config[INHERITED] : [];
    const isOwn = ([name, value]: [string, Json]): boolean =>
      !inherited.includes(name) && usual[name as keyof typeof usual] !== value;
    const options = presets.has(String(config.conf))
      ? Object.entries(optionsOf(config, presetOf(config)))
      : [];
    const asItCame = { deck: config, preset: presetOf(config) };
    return {
      path,
      values: { ...Object.fromEntries(options.filter(isOwn)), [AS_IN_ANKI]: asItCame },
    };
  });
}

export interface OutgoingSubject {
  options: SharedOptions;
  /** The options that neither it nor a subject above it sets. */
  inherited: string[];
  asInAnki?: Json;
}

/** The preset that gives these options, changed from `preset` no more than they need. */
function presetFor(deck: Config, preset: Config, options: SharedOptions): Config {
  const before = optionsOf(deck, preset);
  const changed = <Name extends keyof SharedOptions>(name: Name, values: Config): Config =>
    before[name] === options[name] ? {} : values;
  const bury = changed('siblingsTogether', { bury: !options.siblingsTogether });
  const isShuffled = options.newOrder === 'shuffled';
  return {
    ...preset,
    ...changed('targetRecall', { desiredRetention: options.targetRecall }),
    ...changed('newOrder', { newGatherPriority: isShuffled ? 4 : 0, newSortOrder: 0 }),
    new: {
      ...part(preset.new),
      ...changed('newPerDay', { perDay: options.newPerDay }),
      ...changed('newOrder', { order: 1 }),
      ...bury,
    },
    rev: {
      ...part(preset.rev),
      ...changed('reviewsPerDay', { perDay: options.reviewsPerDay }),
      ...bury,
    },
  };
}

export interface DeckWriter {
  idOf(path: string[]): number;
  decks: Record<number, Config>;
  presets: Record<number, Config>;
}

/** Gathers a package's decks and presets. One that came from Anki goes back under its id, with its settings. */
export function deckWriter(subjectAt: (path: string[]) => OutgoingSubject): DeckWriter {
  const ids = new Map<string, number>();
  const decks: Record<number, Config> = { [DEFAULT_DECK_ID]: deckJson(DEFAULT_DECK_ID, 'Default') };
  const presets: Record<number, Config> = {};

  function presetId(came: Config, wanted: Config): number {
    const id = numberOr(came.id, 1);
    const isAsItCame = sameValue(came, wanted) && sameValue(presets[id] ?? wanted, wanted);
    // Anki keeps its own preset where it knows the id, so a changed one needs another.
    const newId =
      1e12 +
      Number.parseInt(
        hashId(wanted)
          .replace(/[^\da-z]/gi, '')
          .slice(0, 6),
        36,
      );
    presets[isAsItCame ? id : newId] = isAsItCame
      ? wanted
      : { ...wanted, id: newId, name: `${came.name} (Offhand)` };
    return isAsItCame ? id : newId;
  }

  function idOf(path: string[]): number {
    const name = path.join('::');
    const known = ids.get(name);
    if (known) return known;
    if (path.length > 1) idOf(path.slice(0, -1));
    const { options, inherited, asInAnki } = subjectAt(path);
    const deck = { ...part(part(asInAnki).deck) };
    const came = { ...DEFAULT_PRESET, ...part(part(asInAnki).preset) };
    const before = optionsOf(deck, came);
    if (before.newPerDay !== options.newPerDay) delete deck.newLimit;
    if (before.reviewsPerDay !== options.reviewsPerDay) delete deck.reviewLimit;
    if (before.targetRecall !== options.targetRecall) delete deck.desiredRetention;
    let id = name === 'Default' ? DEFAULT_DECK_ID : numberOr(deck.id, 1e12 + ids.size);
    while (name !== 'Default' && id in decks) id += 1e12;
    const conf = presetId(came, presetFor(deck, came, options));
    decks[id] = { ...deckJson(id, name), ...deck, id, name, conf, [INHERITED]: inherited };
    ids.set(name, id);
    return id;
  }
  return { idOf, decks, presets };
}
