import type { Columns } from '../reading';
import { asks, isQuestionLike } from './asking';
import { NONE_MARKED } from './choices/choice-columns';
import { fitness, isForeign, meanLength, type Candidate } from './column-fitness';
import type { Profile } from './column-kinds';
import { isExampleName, isLanguage } from './column-names';
import { share } from './share';

/* Each says why a table's sides might be other columns. */

const sampleOf = ({ cells }: Candidate): string => `“${cells[0]?.slice(0, 30).toWellFormed()}”`;

export function doubtOf(
  question: Candidate,
  answer: Candidate,
  rest: Candidate[],
): string | undefined {
  const isAsked = share(question.cells, isQuestionLike) > 0.5;
  const areNumbers = ({ cells }: Profile): boolean =>
    cells.length > 0 && cells.every((cell) => /^\d+$/.test(cell));
  if (areNumbers(question) && rest.some((one) => one.column < answer.column && areNumbers(one)))
    return `Every question is only a number, such as ${sampleOf(question)}. If those only count the rows, choose another column.`;
  const rival = rest.find(
    (one) =>
      fitness(one) >= fitness(answer) &&
      one.filled > 0.9 &&
      one.cells[0] !== answer.cells[0] &&
      meanLength(one) < 60 &&
      one.cells.some((cell) => /\p{L}/u.test(cell) && !/^(true|false)$/i.test(cell)),
  );
  if (
    !answer.meaning &&
    rest.filter(({ filled, kind }) => filled > 0.9 && kind === 'text').length > 2
  )
    return isAsked
      ? `${NONE_MARKED} The first, such as ${sampleOf(answer)}, was taken, and the others go below it.`
      : 'Many columns go below the answer. If the file has lists side by side, put them one below another.';
  if (rival && !isAsked && meanLength(rival) < meanLength(answer) * 3)
    return `Nothing says which column is the answer. The one with ${sampleOf(answer)} was taken, and the one with ${sampleOf(rival)} goes below it.`;
  return undefined;
}

/** A few letters or numbers, again and again, name choices that were not found. */
export function doubtOfKeys(answer: Candidate, rest: Candidate[]): string | undefined {
  const areKeys = answer.cells.length > 4 && answer.cells.every((cell) => /^[a-e0-5]$/i.test(cell));
  return areKeys && rest.some(({ kind, filled }) => kind === 'text' && filled > 0.9)
    ? 'Every answer is only a letter or a number. If it names a choice, the choices were not found.'
    : undefined;
}

/** Words before the first known language may be in one that is not known by its name. */
export function doubtOfFirst(question: Candidate, rest: Candidate[]): string | undefined {
  const first = rest.find(
    ({ column, kind, meaning, filled, cells }) =>
      column < question.column &&
      kind === 'text' &&
      !meaning &&
      filled > 0.9 &&
      !/\d/.test(cells[0] ?? ''),
  );
  return first && isLanguage(question.meaning)
    ? `Nothing says which column is the question. The one with ${sampleOf(question)} was taken, and the one with ${sampleOf(first)} goes below the answer.`
    : undefined;
}

/** Riddles may be the definitions of their terms. In another alphabet, a question may lack its mark. */
export function doubtOfRiddles(question: Candidate, answer: Candidate): string | undefined {
  const areRiddles =
    share(answer.cells, isQuestionLike) > 0.6 && !question.cells.some(asks) && !isForeign(question);
  return areRiddles && question.cells.length > 3
    ? 'The answers ask something, and the questions do not. The sides may need swapping.'
    : undefined;
}

/** After a word and its example, a `Translation` that is a sentence is the example's. */
export function doubtOfExample(
  header: readonly string[],
  profiles: readonly Profile[],
  { question, answer }: Columns,
): string | undefined {
  const cellsOf = (at: number | null): string[] =>
    profiles.find(({ column }) => column === at)?.cells ?? [];
  const isSentence = (cell: string): boolean => /[.!?。！？]$/.test(cell);
  const example = (answer ?? 0) - 1;
  const isOfExample =
    example !== question &&
    isExampleName(header[example] ?? '') &&
    /^(translation|übersetzung|traduction|traducción|tradução|traduzione|перевод|翻[译訳譯]|번역)$/i.test(
      header[answer ?? -1]?.trim() ?? '',
    ) &&
    share(cellsOf(answer), isSentence) > 0.8 &&
    share(cellsOf(question), isSentence) < 0.2;
  return isOfExample
    ? `The answers seem to translate “${header[example]?.trim()}”, which may do better as the question.`
    : undefined;
}
