import { share, spread } from './share';

/** Signs with which an author may set off every question, or every answer. The text is group 2. */
const MARKS = [
  /^(\p{Extended_Pictographic}\ufe0f?|[→⇒➜➔►▶»↳]|[-=]{1,2}>)\s*([^]+)$/u,
  /^(>!|[:^=~!?#@%&|–—-]{1,3}|#{4,6}|#[QA]|\/\/) +(?!(?<=^[>=~] +)[\d.])([^]+?)(?: ?!<)?$/,
  /^([#+]|\/\/)(\p{Lu}\p{L}* \S+ [^]+)$/u,
  /^(<!--|\|\||%%|==)\s*([^]+?)\s*(?:-->|\|\||%%|==)$/,
  // Words may end in a semicolon by habit. Code does by rule, and Greek asks with one.
  /^(?=.*(;)$)((?:(?!\p{sc=Greek})[\p{Ll}\p{M} ,'-])+);$/u,
  // `E. coli` is a name.
  /^[A-E]([.)]) +(?!(?<=\. )[a-z]+$)([^\n]+)$/,
  /^(1[.)]) +([^\n]+)$/,
  /^(-)((?:\p{Lu}\p{Ll}|\p{L}+ \p{L})[^\n]*)$/u,
  /^(\[\[|<[bu]>)([^[\]<>]+)(?:\]\]|<\/[bu]>)$/,
  /^(?=[^]*(<br ?\/?>|\\|,)$)([^]*?[\p{L}.)]) ?\1$/u,
  /^(\[)([\p{L}{][\p{L}\p{M} ',(){}|-]*)\]$/u,
  /^(\*\*?|_)(?=\p{L})([^*_]+)\1$/u,
];

/** A word that opens every answer is a label, in whatever language, and never what is learned. */
const LABEL =
  /^(?!(?:true|false|yes|no)\b)(\p{L}[\p{L} /-]{3,20}[:：]|\p{Lu}\p{L}{3,12}[.)])\s+(\S[^]*)$/iu;

/** A word that counts the cards. Any other before a number may be what is asked, as in `Apollo 7:`. */
const COUNTED =
  /^(Puzzle|Problem|Exercise|Task|Riddle|Quiz|Aufgabe|Ejercicio|Exercício|Exercice|Esercizio|Zadanie|Задание) ?\d{1,4}[.):]?\s+([^]+)$/u;

/** An appendix's numbers, as in `A.2 Term`. */
const LETTERED = /^[A-Z](\.)\d{1,3} +(\p{L}[^]*)$/u;

const TERM = /^(?=.*(:)$)((?:\S+ ){0,2}\S+):$/;

/** Other ways to count questions: `4.` after a label, `1.2`, `[3]`, `IV.`, `五、`. */
const COUNTER =
  /^(?:\d{1,2}(?:\.\d{1,3}){1,2}\.? |\d{1,3}[.)]\s|\[\d{1,4}\] |[IVX]{1,6}\. |[一二三四五六七八九十]{1,3}、|[①-⑳])\s*(?=\p{L})/u;

const PART = /^\(([a-zñ])\) +(?=\S)/u;

/** Whether letters count the parts of exercises. `(n)` and `(v)` are parts of speech, and count nothing. */
function areParts(texts: readonly string[]): boolean {
  const codes = texts.slice(0, 100).map((text) => PART.exec(text)?.[1]?.charCodeAt(0) ?? NaN);
  const goOn = codes.filter((code, at) => code - (codes[at - 1] ?? NaN) === 1);
  return codes.length > 3 && goOn.length > codes.length * 0.6;
}

/** With no sign after it, a number is a count if it is padded and goes on from `0001`. A library's classes have three digits. */
const PADDED = /^(0\d{3,4}) +(?=\p{L})/u;

/**
 * Finds the mark that nearly all of one side's texts have, whatever it is. Gives the function that
 * takes it off.
 */
export function sharedMarkRemover(
  texts: readonly string[],
  side: 'question' | 'answer',
): (text: string) => string {
  const sample = spread(texts.filter(Boolean), 100).map((text) => text.slice(0, 2000));
  if (
    side === 'question' &&
    sample.length > 3 &&
    share(sample, (text) => COUNTER.test(text) && /[?？]/.test(text)) > 0.6
  )
    return (text) => text.replace(COUNTER, '');
  if (side === 'question' && areParts(texts)) return (text) => text.replace(PART, '');
  const counts = texts.slice(0, 100).map((text) => Number(PADDED.exec(text)?.[1]));
  const steps = counts.slice(1).map((count, at) => count - (counts[at] ?? 0));
  if (side === 'question' && counts[0] === 1 && steps.length > 2)
    if (share(steps, (step) => step === 1) > 0.8) return (text) => text.replace(PADDED, '');
  for (const pattern of sample.length < 3
    ? []
    : [...MARKS, ...(side === 'answer' ? [LABEL] : [COUNTED, LETTERED, TERM])]) {
    const found = sample.map((text) => pattern.exec(text));
    const mark = found.find(Boolean)?.[1];
    if (!mark || share(found, (one) => one?.[1] === mark) < 0.8) continue;
    // In `display: none`, a small letter shows that the word is code.
    if (pattern === LABEL && (sample.length < 5 || /^[a-z-]+:$/.test(mark))) continue;
    return (text) => {
      const [, own, rest = ''] = (text.length < 20_000 && pattern.exec(text)) || [];
      // On several lines, it is a list's bullet.
      return own === mark && !rest.includes(`\n${mark}`) ? rest : text;
    };
  }
  return (text) => text;
}

/** Before a number, a single letter or a function, it may be a minus. */
const DASH = /^[-–—] +(?!(sin|cos|tan|cot|sec|csc|log|ln)\b)(?=\p{L}{2}.*$|\p{Lu} \p{Ll}.*$)/u;

/** The same for a dash that follows the label of nearly every answer. */
export function dashRemover(answers: readonly string[]): (text: string) => string {
  const sample = spread(answers, 100);
  const isUsual = sample.length > 2 && share(sample, (text) => /^[-–—] /.test(text)) >= 0.8;
  return (text) => (isUsual ? text.replace(DASH, '') : text);
}

const BOLD_LABEL = /^\*\*(\p{Lu}[\p{L} ]{3,20})(?: ?:\*\*|\*\*\s?:) +(\S.*)$/u;

/** The same for the name in bold that opens nearly every answer of one line, as `**Pattern:**` may. */
export function fieldNameRemover(answers: readonly string[]): (text: string) => string {
  const names = spread(answers, 100).map((text) => BOLD_LABEL.exec(text)?.[1]);
  const name = names.find(Boolean) ?? '';
  const isUsual = names.length > 4 && share(names, (one) => one === name) >= 0.8;
  if (!isUsual || /^(true|false|yes|no)$/i.test(name)) return (text) => text;
  return (text) => {
    const [, own, rest = ''] = BOLD_LABEL.exec(text) ?? [];
    return own === name ? rest : text;
  };
}
