import { parseChoices } from '../../content/choices';
import type { DeckNote } from '../deck';
import { asks } from './asking';
import { formatOf } from './markup';
import { share, spread } from './share';
import { mentions } from './side-text';
import { setFormerly } from './text-note';

/** What may share a line with a side and is no part of it. The patterns name `own` and `aside`. */
type Aside = [side: 'question' | 'answer', pattern: RegExp, leastPart: number];

export const READING =
  /(?<aside>(?:[英美] ?)?[/[](?=[^/\]\n]*[ˈˌːəɪʊʃʒŋθðæɔʌɑɒɜɛ])[^/\]\n]{1,60}[/\]])/u;
/** Once a file is known to give readings, one needs no phonetic letter. */
const ANY_READING = /(?<aside>(?:(?:[英美] ?)?[/[][^/\]\n]{1,60}[/\]](?:[,;] ?(?=[/[]))?){1,4})/u;

const opening = ({ source }: RegExp): RegExp =>
  new RegExp(`^${source}[\\s,，:：–—-]*(?<own>[^\\s,，:：–—-][^]*)$`, 'u');
const closing = ({ source }: RegExp): RegExp =>
  new RegExp(`^(?<own>.{0,60}?[^\\s:]):? *${source}$`, 'u');

const READINGS: [Aside, any: RegExp][] = [
  [['answer', opening(READING), 0.3], opening(ANY_READING)],
  [['question', closing(READING), 0.3], closing(ANY_READING)],
];

const ASIDES: Aside[] = [
  // An example, after a label or in italics.
  [
    'answer',
    /^(?<own>.*?[^\s—–|;,-])[\s—–|;,-]*\s(?<aside>\(?[*_]{0,2}(?:Examples?|Ex|Beispiel|Bsp|Exemple|Ejemplo|Ej|Exemplo|Esempio|Пример|例句|例文|예문)\.?[*_]{0,2} ?[:：].+)$/iu,
    0.3,
  ],
  [
    'answer',
    /^(?<own>.*?[^\s*_—–|;,:-])[\s—–|;,-]*\s(?<aside>([*_])[^\s*_][^*_ ]* [^*_]*[.!?。]\3(?: [*_(].*)?\.?)$/,
    0.3,
  ],
  // Or in italics after a meaning that is set as code.
  ['answer', /^(?<own>`[^`\n]+`) +(?<aside>[*_].+)$/, 0.15],
  // A tag in a field of its own.
  ['answer', /^(?<own>[^\n]*\S) [:|;] (?<aside>\[[^[\]\n]{1,30}\])$/, 0.15],
  // Another program's counts.
  [
    'answer',
    /^(?<own>[^|\t\n]*\p{L}[^|\t\n]*?)(?:\s*[|\t]\s*|(?<=[.!])\n(?=\d{1,3}$)|(?<=\p{L}{3}):)(?<aside>\d[\d\s.,|/:-]*)$/u,
    0.8,
  ],
];

/** A third field that every line of `cat::gato::3` has. `fe80::1` is an address. */
const SCORE = /^(?![\da-fA-F]{1,4}::)(?<own>[^:\n]*[^\s:]) ?:: ?(?<aside>\d[\d:]*)$/;

export function moveScores(notes: readonly DeckNote[]): void {
  const hasScore = (note: DeckNote): unknown => partsOf(note, 'answer', SCORE).own;
  if (notes.length > 2 && share(spread(notes, 100), hasScore) > 0.8)
    for (const note of notes) move(note, 'answer', SCORE);
}

/** Obsidian's name for a block that another note links to. */
const BLOCK_ID = /(?<=[^\s^]) \^(?=\d*[a-z])(?=[a-z]*\d)[a-z\d]{6}$/;

export function dropBlockIds(notes: readonly DeckNote[]): void {
  for (const note of notes) {
    const { question = '', answer = '' } = note.text;
    if (answer.at(-7) !== '^' || !BLOCK_ID.test(answer)) continue;
    note.text.answer = answer.replace(BLOCK_ID, '');
    if (!note.formerly) setFormerly(note, { question, answer });
  }
}

/** A sentence after a meaning: on later lines, in brackets or quotes, or after a sign. */
const SENTENCES = [
  /^(?!```|~~~|!\[|\$\$|\|)(?:[-*] )?(?<own>[^\n]{1,150}?)\s*\n\s*(?:[-*>|] )?(?<aside>[^\n]{8,}[.!?。！？][\s\S]*|[A-Z]\S*(?: \S+){4,60})$/,
  /^(?<own>[^\n]{1,150}?)[\s,;:–—-]*(?:\/\/ ?|\| |(?<= [:–—-] )|(?=[("“]))(?<aside>[("“]?\p{Lu}[^\n]{8,}[.!?][)"”]?)$/u,
];

/** Sentences are examples if they use their term and its meaning does not. */
function areExamples(notes: readonly DeckNote[], pattern: RegExp): boolean {
  const isExample = (note: DeckNote): boolean => {
    const { question = '' } = note.text;
    const { own = '', aside = '' } = partsOf(note, 'answer', pattern);
    const isTerm = question.length < 40 && !asks(question) && !/[:：]\W*$/.test(own);
    return isTerm && mentions(aside.split('\n', 1).join(), question) && !mentions(own, question);
  };
  // Other cards may have had their examples labelled.
  const open = notes.filter(({ text }) => !text.extra);
  return share(open.length > 9 ? open : notes, isExample) >= 0.4;
}

function partsOf({ text }: DeckNote, side: string, pattern: RegExp): Record<string, string> {
  const own = text[side] ?? '';
  return (own.length < 1000 && pattern.exec(own)?.groups) || {};
}

function move(note: DeckNote, side: string, pattern: RegExp): void {
  const { own, aside } = partsOf(note, side, pattern);
  // Where another reading follows, the readings are what is asked.
  const isOneOfSeveral =
    side === 'answer' && /^[/[]/.test(aside ?? '') && READING.test(own?.slice(0, 40) ?? '');
  if (!own || !aside || isOneOfSeveral || parseChoices(note)) return;
  const { question = '', answer = '', extra } = note.text;
  Object.assign(note.text, { [side]: own, extra: [aside, extra].filter(Boolean).join('\n') });
  note.format = note.format === 'plain' ? formatOf(aside) : note.format;
  if (!note.formerly) setFormerly(note, { question, answer });
}

/** An example or a reading that many cards have beside a side goes below the answer, and is no part of the key. */
export function moveAsides(notes: readonly DeckNote[]): void {
  if (notes.length < 3) return;
  const sample = spread(notes, 100);
  const isUsual = ([side, pattern, leastPart]: Aside): boolean =>
    share(sample, (note) => partsOf(note, side, pattern).own) >= leastPart;
  const moves = [
    ...ASIDES.filter(isUsual).slice(0, 1),
    ...SENTENCES.filter((one) => areExamples(sample, one)).map((one) => ['answer', one] as const),
    ...READINGS.filter(([sure]) => isUsual(sure)).map(([[side], any]) => [side, any] as const),
  ];
  for (const [side, pattern] of moves) for (const note of notes) move(note, side, pattern);
}
