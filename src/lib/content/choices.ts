import { BASIC, type Note } from '../collection/note';

/*
 * A multiple-choice note is a basic note, so that a CSV, Anki and an older Offhand all show it as a
 * question with its choices. Its question ends in the lines `A. Trout`, `B. Otter` and so on, and
 * its answer is the text of each right choice, on a line of its own. Its explanation is `extra`.
 */

export interface Choice {
  text: string;
  isRight: boolean;
}

export interface ChoiceQuestion {
  /** Without the choices. */
  question: string;
  options: Choice[];
}

export const MOST_CHOICES = 26;

export const choiceLetter = (index: number): string => String.fromCharCode(65 + index);

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The note's `question` and `answer`. Blank choices are dropped. */
export function writeChoices({ question, options }: ChoiceQuestion): {
  question: string;
  answer: string;
} {
  const filled = options
    .map((option) => ({ ...option, text: oneLine(option.text) }))
    .filter(({ text }) => text !== '');
  const lines = filled.map(({ text }, index) => `${choiceLetter(index)}. ${text}`);
  const right = filled.filter(({ isRight }) => isRight).map(({ text }) => text);
  return { question: [question.trim(), ...lines].join('\n'), answer: right.join('\n') };
}

/** Gives nothing unless the note has two or more choices, and its answer names only choices. */
export function parseChoices(
  note: Pick<Note, 'typeId' | 'format' | 'text'>,
): ChoiceQuestion | undefined {
  const { question = '', answer = '' } = note.text;
  const start = question.lastIndexOf('\nA. ');
  if (note.typeId !== BASIC || note.format === 'html' || start < 1) return undefined;
  const lines = question.slice(start).trim().split('\n');
  const isLettered = lines.every((line, index) => line.startsWith(`${choiceLetter(index)}. `));
  if (!isLettered || lines.length < 2 || lines.length > MOST_CHOICES) return undefined;
  const texts = lines.map((line) => oneLine(line.slice('A. '.length)));
  const right = answer.trim().split('\n').map(oneLine);
  if (!right.every((text) => text !== '' && texts.includes(text))) return undefined;
  return {
    question: question.slice(0, start).trim(),
    options: texts.map((text) => ({ text, isRight: right.includes(text) })),
  };
}

const NAMES_OTHERS = [
  /\b(above|below|previous|preceding|former|latter|foregoing)\b/i,
  /^(all|none|both|neither|either|any)\W*$/i,
  /\b(all|none|both|neither|either|any|each)\b.{0,12}\b(these|them|those|options?|answers?|choices?|listed|mentioned|correct|true|false)\b/i,
  /\b(anteriores|précédent|ci-dessus|oben|genannten|obigen|precedenti|bovenstaande|acima|powyższ)/i,
  /^(alle|keine|beides?|todas|todos|ninguna|nenhuma|ambas|ambos|toutes|aucune|tutte|nessuna)\b.{0,25}$/i,
  /以上|上記|上述|すべて|모두|перечисленн|вышеуказанн|tất cả|cả hai/i,
  /(?<![\p{L}\d])[A-H]\)? ?(,|&|\+|and|or|nor|und|oder|y|et|e|ou|và|и|和) ?\(?[A-H](?![\p{L}\d+#])/u,
  /\b(both|only|neither|either|options?|answers?|choices?) \(?[a-h]\)?( ?(,|&|and|or|nor) ?\(?[a-h]\)?)*\.?$/i,
  /^\(?[a-h]\)? ?(,|&|and|or) ?\(?[a-h]\)?(?!\w)/,
];

/** Whether a choice refers to the others, as "All of the above" and "A and B" do. */
export const refersToOthers = (options: readonly Choice[]): boolean =>
  options.some(({ text }) => NAMES_OTHERS.some((pattern) => pattern.test(text)));
