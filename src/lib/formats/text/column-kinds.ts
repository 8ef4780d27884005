import { isCodeName, isLanguage, meaningOf, wordsOf } from './column-names';
import { cellAt, type Row } from './rows';
import { share } from './share';
import { mentions } from './side-text';

/** What a column holds, judged by its cells and its name. Only `text` makes a good side. */
export type Kind =
  'text' | 'empty' | 'counter' | 'bookkeeping' | 'language' | 'reading' | 'category' | 'detail';

export interface Profile {
  column: number;
  kind: Kind;
  /** Its filled cells in the sample. */
  cells: string[];
  /** The part of the rows in which it is filled. */
  filled: number;
}

const PART_OF_SPEECH =
  /^\(?((proper |phrasal |modal |[ui]-|na-)?(noun|verb|adjective|adverb)|pronoun|preposition|conjunction|interjection|particle|article|determiner|phrase|expression|n(\.? ?[mf](\.? ?pl)?)?|v(\.? ?(tr|intr|pr))?|vt|vi|loc|expr|adj|adv|prep|pron|conj|substantiv|nomen|adjektiv|sustantivo|verbo|adjetivo|nom|verbe|adjectif|der|die|das|m|f|[名動动形副][詞词]?)\.?\)?$/i;
const PINYIN =
  /^(?:(?:[zcs]h|[b-df-hj-np-tw-z])?[aeiouüv:āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜ]{1,3}(?:ng|n|r)?[1-5]?[\s'’,.?!/-]*){1,12}$/i;
const TONE = /[āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜ]|[a-z][1-5]/i;
const ROMAJI =
  /^(?:(?:[kgsztdnhbpmr]y|[sc]h|ts|[kgsztdnhfbpmyrwj])?[aiueoāīūēō]|n'?|[kstp](?=[kstpc])|[ -]){1,30}$/i;
const KANA = /^[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}ˊˇˋ˙ー\s\p{P}～〜]+$/u;
const HAS_KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/u;
const HAN = /\p{sc=Han}/u;
const SPELLED = new RegExp(`${KANA.source}|${HAN.source}`, 'u');
const JAPANESE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;
const PHONETIC = /^\/.+\/$|^\[[^:]+\]$|[ˈˌːəɪʊʃʒŋθ](?<!\p{sc=Greek}.)/u;
const MACHINE_MADE =
  /^(\d{4}-\d\d-\d\d[T ]\d.*|\d{10,13}(\.\d+)?|[\da-f]{8}-[\da-f-]{27}|[\da-f]{20,})$/i;
const FILE_OR_LINK =
  /^(https?:\/\/\S+|\[sound:.*\]|<img [^<>]*>|\S+\.(mp3|wav|ogg|png|jpe?g|gif|svg|webp))$/i;
const COUNTER =
  /^(#|(Q|No|Nr|Card|Question)\.? ?|\w{1,12}[_-]|[a-z][\w+]{0,5}\.)?\d+([.-]\d+)?[.)]?$/i;
const YEAR = /^(1[2-9]|20)\d\d$/;
const BOOKKEEPING =
  /^(ease|efactor|easiness|interval|due|reps|repetitions?|lapses|streak|stability|created|creation|added|passed|fail|failed|seen|missed|updated|modified|timestamp|reviewed|review|box|score|attempts|correct|wrong|incorrect|weight|removed|confidence|mastered|learned|known|id|uuid)$/;
const READING_NAME =
  /^(reading|pronunciation|pinyin|romaji|kana|furigana|hiragana|ipa|phonetics?|transcription|translit|transliteration|romani[sz](ation|ed)|jyutping|lesung|aussprache|読み|拼音|音标|读音|发音|假名|注音)$/;

const most = (cells: readonly string[], pattern: RegExp, least = 0.8): boolean =>
  share(cells, (cell) => cell.length < 200 && pattern.test(cell)) >= least;

/** Numbers that rise, perhaps with gaps or fresh starts, as do `Q1`, `Q2` and `card-01`, `card-02`. */
function isCounter(cells: readonly string[]): boolean {
  if (!most(cells, COUNTER, 0.95) || most(cells, YEAR, 1)) return false;
  const numbers = cells.map((cell) => Number(/(\d+)\D*$/.exec(cell)?.[1]));
  const steps = numbers.slice(1).map((number, at) => number - (numbers[at] ?? 0));
  return steps.length === 0
    ? numbers[0] === 1
    : share(steps, (step) => step > 0 && step < 4) >= 0.7;
}

/** A table with more columns than this is an app's notes, which often open with their places in a book. */
const WIDE = 8;

const risesThroughout = (cells: readonly string[]): boolean =>
  cells.length > 9 &&
  most(cells, /^\d+$/, 1) &&
  !most(cells, YEAR) &&
  cells.filter((cell, at) => Number(cell) > Number(cells[at - 1])).length > cells.length * 0.85;

function isReading(cells: readonly string[], before: readonly string[][]): boolean {
  if (most(cells, PHONETIC, 0.7)) return true;
  const follows = (script: RegExp): boolean => before.some((other) => most(other, script, 0.4));
  // After Japanese words, a column with no kana at all is their meaning in Chinese.
  const isChinese = follows(HAS_KANA) && !cells.some((cell) => HAS_KANA.test(cell));
  if (follows(HAN) && most(cells, SPELLED) && !isChinese)
    return !most(cells, /.{12}/, 0.5) || most(cells, KANA);
  const short = cells.map((cell) => cell.slice(0, 24));
  if (follows(HAN) && most(cells, TONE, 0.6) && most(short, PINYIN, 0.6)) return true;
  return follows(JAPANESE) && most(short, ROMAJI, 0.9);
}

function kindOf(name: string, cells: readonly string[], before: readonly string[][]): Kind {
  if (cells.length === 0) return 'empty';
  // Codes and ports rise as the numbers of rows do, and are what is learned.
  const isLearned = isCodeName(name) && most(cells, /^[1-9]\d+$/, 1);
  if (isLearned) return 'text';
  if (isCounter(cells)) return 'counter';
  const words = wordsOf(name);
  const isValue = most(cells, /^(-?[\d.:/ -]+|true|false|null)$/i);
  if (most(cells, MACHINE_MADE) || (isValue && words.some((word) => BOOKKEEPING.test(word))))
    return 'bookkeeping';
  // A flag that never changes says nothing of a card, and nor does the id of its group.
  const isFlag =
    cells.length > 3 && most(cells, /^(true|false|0|0\.0)$/, 1) && new Set(cells).size === 1;
  const isLink = words.length > 1 && words.at(-1) === 'id' && most(cells, /^\w+([-_]\w+)+$/, 1);
  if (before.length > 1 && (isFlag || isLink)) return 'bookkeeping';
  // A dictionary's ids are long numbers in no order.
  if (!name && before.length === 0 && most(cells, /^\d{6,}$/, 1)) return 'counter';
  const distinct = new Set(cells).size;
  const namesLanguage = (cell: string): boolean =>
    cell.length > 2 && (isLanguage(meaningOf(cell)) || /^detect(ed)? language$/i.test(cell));
  if (!name && share(cells, namesLanguage) >= 0.8 && before.length < 2) return 'language';
  // Beside a character, its radical is neither its meaning nor its reading.
  if (/^(radicals?|部首)$/i.test(name.trim()) && before.length > 0) return 'detail';
  if (words.some((word) => READING_NAME.test(word)) || isReading(cells, before)) return 'reading';
  if (most(cells, PART_OF_SPEECH) || most(cells, FILE_OR_LINK)) return 'detail';
  if (!name && before.length > 0 && most(cells, /^[(（][^()（）]*\p{L}{2} \p{L}[^()（）]*[)）]$/u))
    return 'detail';
  const isConstant = !name && cells.length > 9 && share(cells, (cell) => cell === cells[0]) > 0.9;
  if (most(cells, /^(true|false|yes|no|[a-e])$/i))
    return isConstant && before.length === 0 ? 'category' : 'text';
  const repeats = cells.length > 2 && distinct <= Math.max(1, cells.length * 0.4);
  return repeats ? 'category' : 'text';
}

/** Sentences that use the row's word, and do not open with it as a definition may. */
function areExamples(sample: readonly Row[], words: readonly string[], column: number): boolean {
  const isExample = (row: Row, at: number): boolean => {
    const [word = '', cell] = [words[at], cellAt(row, column)];
    const rest = cell.slice(word.length + 4, 300);
    // A dictionary numbers its senses, and uses the word in each.
    const isSentence = /[.!?。]$/.test(cell) && !/^1[.)]/.test(cell);
    return word.length < 30 && !word.includes('?') && isSentence && mentions(rest, word);
  };
  return (
    sample.length > 4 &&
    words.length === sample.length &&
    sample.filter(isExample).length > sample.length * 0.6
  );
}

/** Whether a formula made the column of two others, as people do to paste their cards elsewhere. */
function joinsOthers(sample: readonly Row[], column: number): boolean {
  const isJoined = (row: Row): boolean => {
    const own = cellAt(row, column);
    const parts = row.cells
      .slice(0, 12)
      .map((cell) => cell.trim())
      .filter((cell) => cell && cell.length < own.length && own.includes(cell))
      .sort((a, b) => b.length - a.length);
    const [first = '', second] = parts;
    const rest = own.replace(first, '');
    // Only signs or a label stand between them. Letters alone make a word of its parts.
    return (
      !!second &&
      rest.includes(second) &&
      /^[^\p{L}\d]+\p{L}?\W*$/u.test(rest.replace(second, '')) &&
      /["':;,|=]/.test(rest.replace(second, ''))
    );
  };
  const full = sample.slice(0, 20);
  return full.length > 3 && share(full, isJoined) > 0.8;
}

export function profilesOf(header: readonly string[], sample: readonly Row[]): Profile[] {
  const width = sample.reduce((max, row) => Math.max(max, row.cells.length), header.length);
  const before: string[][] = [];
  const profiles = Array.from(
    { length: Math.max(2, Math.min(width, MOST_COLUMNS)) },
    (_, column) => {
      const cells = sample.map((row) => cellAt(row, column)).filter((cell) => cell !== '');
      const name = header[column] ?? '';
      const isCopy = cells.length > 3 && before.some((other) => other.join() === cells.join());
      const isDerived = width > 2 && !meaningOf(name) && (isCopy || joinsOthers(sample, column));
      const isIndex = !name && width > WIDE && before.length === 0 && risesThroughout(cells);
      const own = isDerived ? 'bookkeeping' : isIndex ? 'counter' : kindOf(name, cells, before);
      const kind =
        own === 'text' &&
        before.length === 1 &&
        column < width - 1 &&
        !meaningOf(name) &&
        areExamples(sample, before[0] ?? [], column)
          ? 'detail'
          : own;
      if (kind === 'text' && before.length < 3) before.push(cells);
      return { column, kind, cells, filled: cells.length / Math.max(sample.length, 1) };
    },
  );
  // `Question 1,Answer 1` is how people try an app out.
  const isDummy = ({ kind, cells, column }: Profile): boolean =>
    kind === 'counter' &&
    /^\D/.test(cells[0] ?? '') &&
    most(profiles[column + 1]?.cells ?? [], /^\D{1,20}\d+$/);
  return profiles.map((profile) => (isDummy(profile) ? { ...profile, kind: 'text' } : profile));
}

export const MOST_COLUMNS = 256;
