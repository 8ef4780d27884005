import { checkAnswer } from '../study/check/check';
import type { Judge } from '../study/rounds/machine';

export const judge: Judge = ({ faces }, typed) =>
  checkAnswer(faces?.answerKey ?? '', typed, faces?.answerFields, faces?.answerFormula);
