import { explain } from './failure';

export interface AsyncState<T> {
  /** The last answer, which stays while the next is on its way. */
  readonly value: T | undefined;
  readonly failure: string;
}

/** Asks again whenever state that `ask` read before its first `await` changes. */
export function asyncState<T>(ask: () => Promise<T>): AsyncState<T> {
  let value: T | undefined = $state.raw();
  let failure = $state('');
  $effect(() => {
    let isCurrent = true;
    ask().then(
      (answer) => isCurrent && ([value, failure] = [answer, '']),
      (error) => isCurrent && (failure = explain(error)),
    );
    return () => (isCurrent = false);
  });
  return {
    get value() {
      return value;
    },
    get failure() {
      return failure;
    },
  };
}
