import type { DeckNote } from '../deck';
import { formatOf } from './markup';
import { share, spread } from './share';
import { setFormerly } from './text-note';

/** A meaning, and on the same line its example: after a label, or in italics. */
const WITH_EXAMPLE = [
  /^(.*?[^\s—–|;,-])[\s—–|;,-]*\s(\(?[*_]{0,2}(?:Examples?|Ex|Beispiel|Bsp|Exemple|Ejemplo|Ej|Exemplo|Esempio|Пример|例句|例文|예문)\.?[*_]{0,2} ?[:：].+)$/iu,
  /^(.*?[^\s*_—–|;,:-])[\s—–|;,-]*\s(([*_])[^\s*_][^*_]* [^*_]* [^*_]*[.!?。]\3(?: [*_(].*)?\.?)$/,
];

/** Where many one-line answers end in an example, that goes below the answer and is no part of the key. */
export function moveExamples(notes: readonly DeckNote[]): void {
  const partsOf = ({ text: { answer = '' } }: DeckNote, pattern: RegExp): string[] | null =>
    answer.length < 1000 ? pattern.exec(answer) : null;
  const sample = spread(notes, 100);
  const pattern = WITH_EXAMPLE.find((one) => share(sample, (note) => partsOf(note, one)) >= 0.3);
  if (!pattern || notes.length < 3) return;
  for (const note of notes) {
    const [answer, key, example] = partsOf(note, pattern) ?? [];
    const { question = '', extra } = note.text;
    if (!answer || !key || question.includes('\nB. ')) continue;
    Object.assign(note.text, { answer: key, extra: [example, extra].filter(Boolean).join('\n') });
    note.format = note.format === 'plain' ? formatOf(example ?? '') : note.format;
    if (!note.formerly) setFormerly(note, { question, answer });
  }
}
