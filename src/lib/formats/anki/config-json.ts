// Anki's newest schema keeps settings as protobuf. These give them the older schema's JSON, which we export.
import type { Json } from '../../collection/fact';
import {
  bytesIn,
  exactIn,
  floatsIn,
  numberIn,
  readMessage,
  textIn,
  type Message,
} from './protobuf';

export type Config = { [key: string]: Json };

/** The protobuf field that holds the JSON members which the schema does not know. */
const OTHER = 255;
const EXACT = 'int64:';

/** Fields and templates have random 64-bit ids, which a JavaScript number would round. */
export const parseExactly = (json: string): Config =>
  JSON.parse(json.replace(/("(?:id|originalId)":\s*)(-?\d{16,19})(?=\s*[,}])/g, `$1"${EXACT}$2"`));

export const stringifyExactly = (value: unknown): string =>
  JSON.stringify(value).replace(/("(?:id|originalId)":)"int64:(-?\d+)"/g, '$1$2');

type Read = (message: Message, field: number) => Json | undefined;
type Spec = Record<string, [field: number, read: Read]>;

const text: Read = textIn;
const number: Read = numberIn;
const flag: Read = (message, field) => numberIn(message, field) !== 0;
const unless: Read = (message, field) => numberIn(message, field) === 0;
const floats: Read = floatsIn;
const float: Read = (message, field) => floatsIn(message, field).at(-1) ?? 0;
const ifPresent =
  (read: Read): Read =>
  (message, field) =>
    message.has(field) ? read(message, field) : undefined;
const id: Read = ifPresent((message, field) => {
  const exact = exactIn(message, field);
  return Number.isSafeInteger(Number(exact)) ? Number(exact) : EXACT + exact;
});

function read(message: Message, spec: Spec): Config {
  const values = Object.entries(spec).map(([name, [field, how]]) => [name, how(message, field)]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

function other(message: Message): Config {
  const json = textIn(message, OTHER);
  try {
    return json.startsWith('{') ? parseExactly(json) : {};
  } catch {
    return {};
  }
}

const reading =
  (spec: Spec) =>
  (bytes: Uint8Array): Config => {
    const message = readMessage(bytes);
    return { ...other(message), ...read(message, spec) };
  };

export const noteTypeConfig = reading({
  type: [1, number],
  sortf: [2, number],
  css: [3, text],
  latexPre: [5, text],
  latexPost: [6, text],
  latexsvg: [7, flag],
  originalStockKind: [9, ifPresent(number)],
  originalId: [10, id],
});

export const fieldConfig = reading({
  sticky: [1, flag],
  rtl: [2, flag],
  font: [3, text],
  size: [4, number],
  description: [5, text],
  plainText: [6, flag],
  collapsed: [7, flag],
  excludeFromSearch: [8, flag],
  id: [9, id],
  tag: [10, ifPresent(number)],
  preventDeletion: [11, flag],
});

export const templateConfig = reading({
  qfmt: [1, text],
  afmt: [2, text],
  bqfmt: [3, text],
  bafmt: [4, text],
  did: [5, ifPresent(number)],
  bfont: [6, text],
  bsize: [7, number],
  id: [8, id],
});

/** `kind` is a deck's column of that name. A filtered deck gives only `dyn`. */
export function deckConfig(kind: Uint8Array): Config {
  const [normal] = bytesIn(readMessage(kind), 1);
  if (!normal) return { dyn: 1 };
  return read(readMessage(normal), {
    conf: [1, number],
    desc: [4, text],
    md: [5, ifPresent(flag)],
    reviewLimit: [6, ifPresent(number)],
    newLimit: [7, ifPresent(number)],
    desiredRetention: [
      10,
      ifPresent((message, field) => Math.round(Number(float(message, field)) * 100)),
    ],
  });
}

/** A set of deck options, which Anki calls a preset. */
export function presetConfig(bytes: Uint8Array): Config {
  const message = readMessage(bytes);
  const [good, easy] = [numberIn(message, 18), numberIn(message, 19)];
  return {
    ...other(message),
    ...read(message, {
      fsrsWeights: [3, floats],
      easyDaysPercentages: [4, floats],
      fsrsParams5: [5, floats],
      fsrsParams6: [6, floats],
      autoplay: [23, unless],
      maxTaken: [24, number],
      timer: [25, number],
      replayq: [26, unless],
      buryInterdayLearning: [29, flag],
      newMix: [30, number],
      interdayLearningMix: [31, number],
      newSortOrder: [32, number],
      reviewOrder: [33, number],
      newGatherPriority: [34, number],
      questionAction: [36, number],
      desiredRetention: [37, float],
      stopTimerOnAnswer: [38, flag],
      sm2Retention: [40, float],
      secondsToShowQuestion: [41, float],
      secondsToShowAnswer: [42, float],
      answerAction: [43, number],
      waitForAudio: [44, flag],
      weightSearch: [45, text],
      ignoreRevlogsBeforeDate: [46, text],
    }),
    new: {
      ...read(message, {
        delays: [1, floats],
        perDay: [9, number],
        order: [20, (...at) => Number(unless(...at))],
        bury: [27, flag],
      }),
      ints: [good, easy, 0],
      initialFactor: Math.round(Number(float(message, 11)) * 1000),
    },
    rev: read(message, {
      perDay: [10, number],
      ease4: [12, float],
      hardFactor: [13, float],
      ivlFct: [15, float],
      maxIvl: [16, number],
      bury: [28, flag],
    }),
    lapse: read(message, {
      delays: [2, floats],
      mult: [14, float],
      minInt: [17, number],
      leechAction: [21, number],
      leechFails: [22, number],
    }),
  };
}
