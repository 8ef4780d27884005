import { REVERSE } from '../collection/note';
import { optionOf } from '../collection/subject-options';
import type { Subject } from '../collection/subjects';
import type { CurrentCard } from './rounds/machine';

export interface Languages {
  front: string | undefined;
  back: string | undefined;
}

/** A subject's languages are those of its cards as written, so a reversed card swaps them. */
export function languagesOf({ card, faces }: CurrentCard, subject: Subject | undefined): Languages {
  const question = optionOf(subject, 'questionLanguage');
  const answer = optionOf(subject, 'answerLanguage');
  // A cloze's answer is part of its question.
  if (faces?.isCloze) return { front: question ?? answer, back: question ?? answer };
  const isReversed = card.key === REVERSE || faces?.isReversed;
  return isReversed ? { front: answer, back: question } : { front: question, back: answer };
}
