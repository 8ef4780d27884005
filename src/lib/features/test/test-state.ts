import type { Review, StudyDay } from '../../collection/fact';

export type TestKind = 'typed' | 'choices';

/** An answer of the subject, to offer among the choices of another card. */
export interface Offer {
  question: string;
  answer: string;
  isReversed: boolean;
}

export interface TestAnswer {
  cardId: string;
  question: string;
  key: string;
  /** What was typed or picked. */
  given: string;
  isRight: boolean;
  /** Present if the check alone ruled it wrong, so that the learner can overrule that. */
  ruledBy?: Pick<Review, 'id' | 'about'>;
}

/** All of a test, as plain data that a reload can find again. */
export interface TestState {
  kind: TestKind;
  /** The day on which it was drawn. */
  day: StudyDay;
  /** The cards still to ask, in order. */
  queue: string[];
  /** The first answer to each card. Going over the misses changes none. */
  answers: TestAnswer[];
  offers: Offer[];
  isGoingOver: boolean;
}

export const missesOf = ({ answers }: TestState): TestAnswer[] =>
  answers.filter(({ isRight }) => !isRight);

/** Whether the score is known, and no miss is left to go over. */
export const isComplete = (test: TestState): boolean =>
  test.queue.length === 0 && (test.isGoingOver || missesOf(test).length === 0);

/** A test left unfinished at night can go on in the morning. After that, Test me starts afresh. */
export const canResume = (test: TestState, today: StudyDay): boolean => today - test.day <= 1;

export const withoutCard = (test: TestState, cardId: string): TestState => ({
  ...test,
  queue: test.queue.filter((id) => id !== cardId),
});

export function afterAnswer(test: TestState, answer: TestAnswer): TestState {
  const rest = withoutCard(test, answer.cardId);
  if (!test.isGoingOver) return { ...rest, answers: [...test.answers, answer] };
  return answer.isRight ? rest : { ...rest, queue: [...rest.queue, answer.cardId] };
}

export const goingOver = (test: TestState): TestState => ({
  ...test,
  isGoingOver: true,
  queue: missesOf(test).map(({ cardId }) => cardId),
});

export const overruled = (test: TestState, cardId: string): TestState => ({
  ...test,
  answers: test.answers.map((answer) =>
    answer.cardId === cardId ? { ...answer, isRight: true, ruledBy: undefined } : answer,
  ),
});
