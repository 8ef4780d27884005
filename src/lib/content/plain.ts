import { BASIC, BOTH_WAYS, FORWARD, REVERSE, type Note } from '../collection/note';
import type { CardFaces, CardText } from './card';

export function hasPlainSides(note: Note): boolean {
  return note.format === 'plain' && (note.typeId === BASIC || note.typeId === BOTH_WAYS);
}

/** Plain notes need none of the code for templates, clozes, Markdown or choices, which loads late. */
export function isPlain(note: Note): boolean {
  return hasPlainSides(note) && !note.text.question?.includes('\nA. ');
}

export function plainTexts(note: Note): CardText[] {
  const { question = '', answer = '' } = note.text;
  const cards: CardText[] = [{ key: FORWARD, question, answer }];
  if (note.typeId === BOTH_WAYS) cards.push({ key: REVERSE, question: answer, answer: question });
  return cards.filter((card) => card.question.trim() !== '');
}

export function plainFaces(note: Note, key: string): CardFaces {
  const { question = '', answer = '', extra } = note.text;
  const [front, back] = key === REVERSE ? [answer, question] : [question, answer];
  return {
    front: { kind: 'text', text: front },
    back: { kind: 'text', text: back },
    answerKey: back,
    extra: extra ? { kind: 'text', text: extra } : undefined,
  };
}
