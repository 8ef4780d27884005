import { diffArrays } from 'diff';
import { evenOut, lettersOf, piecesOf, wordsOf } from './answer-form';
import type { Coverage, Difference, TextRun } from './result';
import { isKeyWord, plainWord, stemOf } from './vocabulary';

/** Texts that differ by more letters than this are not marked. */
const MOST_EDITS = 100;
const LONGEST_MARKED = 1000;

/** Gives nothing for texts that have little in common, where the marks would only be noise. */
export function markDifference(
  keyText: string,
  typedText: string,
  heedsCase = false,
): Difference | undefined {
  if (Math.max(keyText.length, typedText.length) > LONGEST_MARKED) return undefined;
  const [typed, key] = [typedText, keyText].map((text) =>
    lettersOf(text.normalize('NFC').trim()),
  ) as [string[], string[]];
  const comparable = (letter: string): string =>
    /\s/.test(letter) ? ' ' : heedsCase ? letter : evenOut(letter);
  const changes = diffArrays(typed.map(comparable), key.map(comparable), {
    maxEditLength: MOST_EDITS,
  });
  const kept = changes?.reduce(
    (sum, { count, added, removed }) => sum + (added || removed ? 0 : count),
    0,
  );
  if (!changes || (kept ?? 0) * 2 < Math.max(typed.length, key.length)) return undefined;

  const difference: Difference = { typed: [], key: [] };
  for (const { count, added, removed } of changes) {
    if (!added) difference.typed.push({ text: typed.splice(0, count).join(''), isMarked: removed });
    if (!removed) difference.key.push({ text: key.splice(0, count).join(''), isMarked: added });
  }
  return difference;
}

/** Marks the key's words that were used. One that the question gave away is no key word. */
export function markCoverage(keyText: string, typedText: string, question: string): Coverage {
  const stems = new Map<string, string | undefined>();
  function keyStem(word: string): string | undefined {
    if (!stems.has(word))
      stems.set(word, isKeyWord(plainWord(word)) ? stemOf(plainWord(word)) : undefined);
    return stems.get(word);
  }
  const typed = new Set(wordsOf(typedText).map(keyStem));
  const pieces = piecesOf(keyText.trim()).map(({ text, isWord }) => ({
    text,
    stem: isWord ? keyStem(text) : undefined,
  }));
  const all = new Set(pieces.flatMap(({ stem }) => stem ?? []));
  const given = new Set(wordsOf(question).map(keyStem));
  const fresh = [...all].filter((stem) => !given.has(stem));
  const wanted = fresh.length > 0 ? new Set(fresh) : all;

  const key: TextRun[] = [];
  for (const { text, stem } of pieces) {
    const isMarked = stem !== undefined && wanted.has(stem) && typed.has(stem);
    const last = key.at(-1);
    if (last?.isMarked === isMarked) last.text += text;
    else key.push({ text, isMarked });
  }
  return {
    key,
    covered: [...wanted].filter((stem) => typed.has(stem)).length,
    keyWords: wanted.size,
  };
}
