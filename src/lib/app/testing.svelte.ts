import { createActor, type Actor } from 'xstate';
import { TestController } from '../features/test/test-controller';
import type { TestAnswer, TestState } from '../features/test/test-state';
import type { Store } from '../storage/store';
import { answerCycle, type CycleEvent, type CycleSnapshot } from '../study/rounds/machine';
import type { Overview } from '../study/rounds/overview';
import { readLocal, writeLocal } from './local-state';
import { renderRich } from './rich-cards';

export const savedTest = (subjectId: string): TestState | undefined =>
  readLocal(`test:${subjectId}`);

/** `undefined` forgets the subject's test. Its reviews stay. */
export const saveTest = (subjectId: string, test: TestState | undefined): void =>
  void writeLocal(`test:${subjectId}`, test);

/** A test in progress, as state that a screen can render. */
export class Testing {
  test: TestState;
  snapshot: CycleSnapshot;

  #controller: TestController;
  #actor: Actor<ReturnType<typeof answerCycle>>;

  constructor(store: Store, overview: Overview, subjectId: string, test: TestState) {
    this.test = $state.raw(test);
    const onchange = (test: TestState): void => {
      this.test = test;
      saveTest(subjectId, test);
    };
    saveTest(subjectId, test);
    this.#controller = new TestController({ store, overview, renderRich, onchange }, test);
    this.#actor = createActor(answerCycle(this.#controller));
    this.snapshot = $state.raw(this.#actor.getSnapshot());
    this.#actor.subscribe((snapshot) => (this.snapshot = snapshot));
    this.#actor.start();
  }

  /** Until the score, an answer that the check is sure of needs no word from the learner. */
  send(event: CycleEvent): void {
    this.#actor.send(event);
    if (event.type === 'submit' && !this.test.isGoingOver)
      this.#actor.send({ type: 'takeSuggestion' });
  }

  stop(): void {
    this.#controller.stop();
    this.send({ type: 'show', request: {} });
  }

  goOver(): void {
    this.#controller.goOver();
    this.send({ type: 'show', request: {} });
  }

  async overrule(answer: TestAnswer): Promise<void> {
    await this.#controller.overrule(answer);
    this.send({ type: 'forgetPast' });
  }
}
