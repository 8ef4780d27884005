import type { CardFaces, CardSource } from '../content/card';
import { readLocal, writeLocal } from './local-state';

const OPENED_RICH = 'opened-on-rich-card';

let loadComponent: (() => Promise<void>) | undefined;

/** `load` fetches the component that shows a rich card, so that both arrive before the card does. */
export function loadWithRichCards(load: () => Promise<void>): void {
  loadComponent = load;
}

async function loadRichCode(): Promise<typeof import('../content/faces')> {
  const [faces] = await Promise.all([import('../content/faces'), loadComponent?.()]);
  return faces;
}

/** Renders a card that is not plain text, first loading the code that does so. */
export async function renderRich(source: CardSource): Promise<CardFaces> {
  return (await loadRichCode()).richFaces(source);
}

/** If the last launch opened on a rich card, loads the code for one while the cards are read. */
export function expectFirstCard(): void {
  // A failure is met again by the card that needs the code.
  if (readLocal(OPENED_RICH)) loadRichCode().catch(() => undefined);
}

export function recordFirstCard(faces: CardFaces | undefined): void {
  writeLocal(OPENED_RICH, faces?.front.kind === 'html' || undefined);
}
