import { readLocal, writeLocal } from '../../app/local-state';

/*
 * Where a frame shares the app's thread, a script that never ends stops the app too. So a card is
 * noted before it runs, and one whose note was never taken back is not run again unasked.
 */
const KEY = 'hung-cards';
const MOST_NOTED = 50;

const noted = (): string[] => readLocal<string[]>(KEY) ?? [];

export const hasHung = (cardId: string): boolean => noted().includes(cardId);

export function noteRunning(cardId: string): void {
  if (!hasHung(cardId)) writeLocal(KEY, [cardId, ...noted()].slice(0, MOST_NOTED));
}

export function forgetRunning(cardId: string): void {
  if (!hasHung(cardId)) return;
  const rest = noted().filter((id) => id !== cardId);
  writeLocal(KEY, rest.length > 0 ? rest : undefined);
}
