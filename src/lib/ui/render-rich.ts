import type { CardFaces, CardSource } from '../content/card';
import { loadRichFace } from './CardFace.svelte';

/** Renders a card that is not plain text, first loading the code that does so. */
export async function renderRich(source: CardSource): Promise<CardFaces> {
  const [{ richFaces }] = await Promise.all([import('../content/faces'), loadRichFace()]);
  return richFaces(source);
}
