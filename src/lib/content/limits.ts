/** Each is far above real use. `docs/anki.md` lists them. */
export const TEMPLATE_NESTING = 100;
export const CLOZE_NESTING = 30;
export const CLOZE_CARDS = 1000;
export const HTML_NESTING = 2000;
const SIDE_CHARACTERS = 20_000_000;

/** A card that cannot be rendered. */
export class CardError extends Error {
  override name = 'CardError';
}

export function checkLength(html: string): string {
  if (html.length <= SIDE_CHARACTERS) return html;
  const limit = SIDE_CHARACTERS.toLocaleString('en');
  throw new CardError(`One side of this card is longer than the limit of ${limit} characters.`);
}
