import { readLocal, writeLocal } from '../../app/local-state';

/*
 * Where a frame shares the app's thread, a script that never ends stops the app too. So a card is
 * noted before it runs, and one whose note was never taken back is not run again unasked.
 */
const KEY = 'hung-cards';
const MOST_NOTED = 50;

const noted = (): string[] => readLocal<string[]>(KEY) ?? [];

/** These are noted by this very page, which is evidently still alive. */
const runningHere = new Set<string>();

export const hasHung = (cardId: string): boolean =>
  !runningHere.has(cardId) && noted().includes(cardId);

export function noteHung(cardId: string): void {
  if (!noted().includes(cardId)) writeLocal(KEY, [cardId, ...noted()].slice(0, MOST_NOTED));
}

export function noteRunning(cardId: string): void {
  runningHere.add(cardId);
  noteHung(cardId);
}

export function forgetRunning(cardId: string): void {
  runningHere.delete(cardId);
  const rest = noted().filter((id) => id !== cardId);
  writeLocal(KEY, rest.length > 0 ? rest : undefined);
}
