import type { CardFaces, CardSource } from '../content/card';
import { loadRichFace } from './CardFace.svelte';
import { recall, remember } from './remembered';

const OPENED_RICH = 'opened-on-rich-card';

async function loadRichCode(): Promise<typeof import('../content/faces')> {
  const [faces] = await Promise.all([import('../content/faces'), loadRichFace()]);
  return faces;
}

/** Renders a card that is not plain text, first loading the code that does so. */
export async function renderRich(source: CardSource): Promise<CardFaces> {
  return (await loadRichCode()).richFaces(source);
}

/** If the last launch opened on a rich card, loads the code for one while the cards are read. */
export function expectFirstCard(): void {
  // A failure is met again by the card that needs the code.
  if (recall(OPENED_RICH)) loadRichCode().catch(() => undefined);
}

export function noteFirstCard(faces: CardFaces | undefined): void {
  remember(OPENED_RICH, faces?.front.kind === 'html' || undefined);
}
