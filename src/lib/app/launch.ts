import { tick } from 'svelte';
import type { StudyState } from './study-state.svelte';

/** The study screen as it last looked, which `src/launch.ts` paints before the app has loaded. */
export interface LaunchCopy {
  /** Its classes fit only the styles of this build, and its links only this address. */
  build: string;
  address: string;
  /** The study day that its question and counts belong to. */
  fromMs: number;
  untilMs: number;
  cardId: string;
  /** How many facts the card's note had, which tells whether it has been reviewed or changed since. */
  facts: number;
  html: string;
  shadows: { html: string; sheets: string[] }[];
  /** The card with its answer, if that is plain text. */
  answered?: string;
}

export interface LaunchPicture extends Pick<LaunchCopy, 'cardId' | 'facts'> {
  /** Takes the picture away. What was typed or pressed on it is passed on if the card is the same. */
  handOver(isSameCard: boolean): Promise<void>;
}

/** Keeps the pictured card on the screen, unless it has changed, and then replaces the picture. */
export async function takeOver(
  { cardId, facts, handOver }: LaunchPicture,
  study: StudyState,
): Promise<void> {
  if ((await study.currentCardId()) !== cardId) {
    study.send({ type: 'show', request: { cardId } });
    await study.currentCardId();
    const { card } = study.snapshot.context;
    if (card?.note.facts.length !== facts) study.send({ type: 'show', request: {} });
  }
  const shownId = await study.currentCardId();
  await tick();
  await handOver(shownId === cardId);
}
