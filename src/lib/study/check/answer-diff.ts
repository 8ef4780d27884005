import { diffArrays } from 'diff';
import { stripAccents } from '../../collection/fold';
import { evenOut, lettersOf, piecesOf, wordsOf } from './answer-form';
import type { Coverage, Difference, TextRun } from './result';

/** Texts that differ by more letters than this are marked whole. */
const MOST_EDITS = 400;

export function markDifference(keyText: string, typedText: string): Difference {
  const [typed, key] = [typedText, keyText].map((text) =>
    lettersOf(text.normalize('NFC').trim()),
  ) as [string[], string[]];
  const comparable = (letter: string): string => (/\s/.test(letter) ? ' ' : evenOut(letter));
  const changes = diffArrays(typed.map(comparable), key.map(comparable), {
    maxEditLength: MOST_EDITS,
  }) ?? [
    { count: typed.length, removed: true, added: false },
    { count: key.length, removed: false, added: true },
  ];

  const difference: Difference = { typed: [], key: [] };
  for (const { count, added, removed } of changes) {
    if (!added) difference.typed.push({ text: typed.splice(0, count).join(''), isMarked: removed });
    if (!removed) difference.key.push({ text: key.splice(0, count).join(''), isMarked: added });
  }
  return difference;
}

/** Words too common to show that something was remembered. Short words are left out anyway. */
const COMMON_WORDS = new Set(
  `and are but can did does each for from had has have her his how into its off one such than that
  the their them then there these they this those was were what when where which while who will
  with would you your das dem den der die ein eine ist mit und von con del las los por que una
  des dans est les pour qui une`.split(/\s+/),
);

const plainWord = (word: string): string => stripAccents(evenOut(word));

function isKeyWord(word: string): boolean {
  if (/^[a-zа-я']*$/.test(word) && word.length < 3) return false;
  return !COMMON_WORDS.has(word) && !/^\p{sc=Hiragana}{1,2}$/u.test(word);
}

/** Lets `node` cover `nodes`, and `pointing` cover `pointer`. Numbers must be exact. */
function stemOf(word: string): string {
  if (/\d/.test(word)) return word;
  return word.replace(/(?<=.{3})(ing|ers?|ed|es|e|s)$/, '').slice(0, 7);
}

export function markCoverage(keyText: string, typedText: string): Coverage {
  const typed = new Set(wordsOf(typedText).map(plainWord).map(stemOf));
  const stems = new Set<string>();
  const key: TextRun[] = [];
  for (const { text, isWord } of piecesOf(keyText.trim())) {
    const word = isWord ? plainWord(text) : '';
    const stem = isKeyWord(word) ? stemOf(word) : undefined;
    if (stem) stems.add(stem);
    const isMarked = stem !== undefined && typed.has(stem);
    const last = key.at(-1);
    if (last?.isMarked === isMarked) last.text += text;
    else key.push({ text, isMarked });
  }
  const covered = [...stems].filter((stem) => typed.has(stem)).length;
  return { key, covered, keyWords: stems.size };
}
