import { assign, fromPromise, setup, type SnapshotFrom } from 'xstate';
import type { CheckResult, Grade, Rating, Review } from '../../collection/fact';
import type { CardFaces } from '../../content/card';
import { suggestion, type Check } from '../check/result';
import type { CardWithNote } from './card-queries';

/** A card as the study screen shows it. */
export interface CurrentCard extends CardWithNote {
  /** Absent if the card cannot be rendered. */
  faces?: CardFaces;
}

/** Checks what was typed. There is no check of an empty box, or of a card that asks for no text. */
export type Judge = (card: CurrentCard, typed: string) => Check | undefined;

export interface SavedReview {
  review: Review;
  cardId: string;
  /** Takes the review out of the round's order. */
  forget(): void;
}

/** A change to a card that was made while studying, such as burying it. */
export interface UndoableChange {
  cardId: string;
  said: string;
  revert(): Promise<unknown>;
}

export interface Graded {
  card: CurrentCard;
  grade: Grade;
  typed: string;
  check?: CheckResult;
  accepted?: string;
}

/** Which card to show next. With neither member, the round decides. */
export interface CardRequest {
  cardId?: string;
  /** Stay on the current card if the round still holds it. */
  stay?: boolean;
}

export interface CycleActors {
  /** Resolves to nothing when the round is finished. */
  pick(request: CardRequest): Promise<CurrentCard | undefined>;
  save(graded: Graded): Promise<SavedReview>;
  /** Takes a review back, and resolves to its card as that now is. */
  undo(saved: SavedReview): Promise<CurrentCard | undefined>;
}

export interface CycleContext {
  card?: CurrentCard;
  /** Goes up with each new question, also when the same card comes twice in a row. */
  turn: number;
  typed: string;
  /** The key is on the screen. It changes with `card` in one step, so no key shows early. */
  isRevealed: boolean;
  /** The check's code is loaded late, so this arrives after its card, and maybe after Submit. */
  judge?: Judge;
  check?: Check;
  /** The learner has asked for the suggested grade, which may have yet to arrive. */
  takesSuggestion: boolean;
  grade: Grade;
  /** What was asked for while a save was under way, or is being fetched now. */
  request?: CardRequest;
  /** The card on the screen has been graded, so even if it comes again it starts afresh. */
  isDone: boolean;
  past: { saved: SavedReview | UndoableChange; typed: string }[];
  /** What to tell the learner of the last change, until they go on. */
  said?: string;
  failure?: { during: 'saving' | 'undoing' | 'loading'; error: unknown };
}

export type CycleEvent =
  | { type: 'type'; text: string }
  | { type: 'submit' }
  | { type: 'judge'; turn: number; judge: Judge }
  | { type: 'grade'; rating: Rating }
  | { type: 'takeSuggestion' }
  | { type: 'skip' }
  | { type: 'changed'; change: UndoableChange }
  | { type: 'undo' }
  | { type: 'forgetPast' }
  | { type: 'show'; request: CardRequest };

const MOST_UNDOS = 50;

function checkOf({ card, typed, judge }: CycleContext): Check | undefined {
  return card && judge?.(card, typed);
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- XState infers it
export function answerCycle(actors: CycleActors) {
  const unanswered = {
    typed: '',
    isRevealed: false,
    isDone: false,
    judge: undefined,
    check: undefined,
    takesSuggestion: false,
  };

  return setup({
    types: { context: {} as CycleContext, events: {} as CycleEvent },
    actors: {
      pick: fromPromise<CurrentCard | undefined, CardRequest>(({ input }) => actors.pick(input)),
      save: fromPromise<SavedReview, Graded>(({ input }) => actors.save(input)),
      undo: fromPromise<CurrentCard | undefined, SavedReview | UndoableChange>(
        async ({ input }) => {
          if (!('revert' in input)) return actors.undo(input);
          await input.revert();
          return actors.pick({ cardId: input.cardId });
        },
      ),
    },
    actions: {
      keepRequest: assign(({ event }) => (event.type === 'show' ? { request: event.request } : {})),
      noteTyping: assign(({ event }) => (event.type === 'type' ? { typed: event.text } : {})),
      reveal: assign(({ context }) => ({ isRevealed: true, check: checkOf(context) })),
      forgetMessages: assign({ failure: undefined, said: undefined }),
    },
  }).createMachine({
    id: 'cycle',
    context: { ...unanswered, turn: 0, grade: 'skip', past: [] },
    initial: 'next',
    on: {
      show: { target: '.next', actions: 'keepRequest' },
      undo: { guard: ({ context }) => context.past.length > 0, target: '.undoing' },
      forgetPast: { actions: assign({ past: [] }) },
      changed: {
        actions: assign(({ context: { past, typed }, event: { change } }) => ({
          past: [...past.slice(1 - MOST_UNDOS), { saved: change, typed }],
          said: change.said,
        })),
      },
      judge: {
        guard: ({ context, event }) => event.turn === context.turn,
        actions: assign(({ context, event: { judge } }) => ({
          judge,
          check: context.isRevealed ? checkOf({ ...context, judge }) : undefined,
        })),
      },
    },
    states: {
      question: {
        on: {
          type: { actions: 'noteTyping' },
          submit: { target: 'submitted', actions: 'reveal' },
          skip: { target: 'graded', actions: assign({ grade: 'skip' }) },
        },
      },
      submitted: {
        exit: assign({ takesSuggestion: false }),
        always: {
          guard: ({ context }) => context.takesSuggestion && !!suggestion(context.check),
          target: 'graded',
          actions: assign({ grade: ({ context }) => suggestion(context.check) as Rating }),
        },
        on: {
          takeSuggestion: { actions: assign({ takesSuggestion: true }) },
          grade: { target: 'graded', actions: assign({ grade: ({ event }) => event.rating }) },
        },
      },
      graded: {
        entry: 'forgetMessages',
        // Nothing may interrupt a save.
        on: { show: { actions: 'keepRequest' }, undo: {} },
        invoke: {
          src: 'save',
          input: ({ context: { card, grade, typed, check } }) => ({
            card: card as CurrentCard,
            grade,
            typed,
            check: check?.result,
            accepted: grade === 3 || grade === 4 ? check?.learnable : undefined,
          }),
          onDone: {
            target: 'next',
            actions: assign(({ context: { past, typed }, event }) => ({
              past: [...past.slice(1 - MOST_UNDOS), { saved: event.output, typed }],
              isDone: true,
            })),
          },
          onError: {
            target: 'resuming',
            actions: assign({ failure: ({ event }) => ({ during: 'saving', error: event.error }) }),
          },
        },
      },
      next: {
        on: {
          show: { target: 'next', reenter: true, actions: 'keepRequest' },
          type: { guard: ({ context }) => !context.isRevealed, actions: 'noteTyping' },
          // The card on the screen is being read again, and a press must not be lost meanwhile.
          submit: { guard: ({ context }) => !!context.card && !context.isDone, actions: 'reveal' },
          undo: {},
        },
        invoke: {
          src: 'pick',
          input: ({ context: { request, isDone } }) => ({
            ...request,
            stay: request?.stay && !isDone,
          }),
          onDone: {
            target: 'resuming',
            actions: assign(({ context, event: { output: card } }) => {
              const isSame = card && card.card.id === context.card?.card.id;
              const failure = context.failure?.during === 'saving' ? context.failure : undefined;
              if (isSame && !context.isDone) {
                // The key may have been edited since it was checked.
                const check = context.isRevealed ? checkOf({ ...context, card }) : undefined;
                return { card, check, request: undefined, failure };
              }
              const turn = context.turn + 1;
              return { ...unanswered, card, turn, request: undefined, failure: undefined };
            }),
          },
          onError: {
            target: 'resuming',
            actions: assign(({ context, event }) => ({
              ...(context.isDone && { ...unanswered, card: undefined }),
              request: undefined,
              failure: { during: 'loading', error: event.error },
            })),
          },
        },
      },
      undoing: {
        entry: 'forgetMessages',
        on: { show: { actions: 'keepRequest' }, undo: {} },
        invoke: {
          src: 'undo',
          input: ({ context }) => context.past.at(-1)?.saved as SavedReview,
          onDone: {
            target: 'resuming',
            actions: assign(({ context: { past, request, turn }, event: { output: card } }) => ({
              ...unanswered,
              card,
              turn: turn + 1,
              typed: past.at(-1)?.typed ?? '',
              past: past.slice(0, -1),
              request: card ? request : {},
            })),
          },
          onError: {
            target: 'resuming',
            actions: assign({
              failure: ({ event }) => ({ during: 'undoing', error: event.error }),
            }),
          },
        },
      },
      resuming: {
        always: [
          { guard: ({ context }) => context.request !== undefined, target: 'next' },
          { guard: ({ context }) => context.card === undefined, target: 'finished' },
          { guard: ({ context }) => context.isRevealed, target: 'submitted' },
          { target: 'question' },
        ],
      },
      finished: {},
    },
  });
}

export type CycleSnapshot = SnapshotFrom<ReturnType<typeof answerCycle>>;
