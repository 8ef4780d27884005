/** Red, green and blue from 0 to 255, and opacity from 0 to 1. */
export type Colour = readonly [number, number, number, number];

export const WHITE: Colour = [255, 255, 255, 1];
export const DARK_PAGE: Colour = [31, 35, 39, 1];
const BLACK: Colour = [0, 0, 0, 1];
/** WCAG's least contrast for text is 4.5, and the page's own colour is only known roughly. */
const LEAST_CONTRAST = 5;

/** Reads a computed colour. One in a newer colour space gives nothing. */
export function parseColour(computed: string): Colour | undefined {
  const numbers = /^rgba?\((.*)\)$/.exec(computed)?.[1]?.split(',').map(Number);
  if (!numbers) return undefined;
  const [red = 0, green = 0, blue = 0, opacity = 1] = numbers;
  return [red, green, blue, opacity];
}

export const toCss = (colour: Colour): string => `rgba(${colour.join()})`;

/** `top` painted over `ground`, at `opacity`. */
export function over(top: Colour, ground: Colour, opacity = top[3]): Colour {
  const mix = (index: 0 | 1 | 2): number =>
    Math.round(top[index] * opacity + ground[index] * (1 - opacity));
  return [mix(0), mix(1), mix(2), 1];
}

export function luminance([red, green, blue]: Colour): number {
  const linear = (value: number): number =>
    value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

export function contrast(a: Colour, b: Colour): number {
  const [one, other] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(one / other, other / one);
}

/** The same hue with light and dark swapped: black becomes nearly white, and white nearly black. */
export function flipped([red, green, blue, opacity]: Colour): Colour {
  const shift = 255 - Math.max(red, green, blue) - Math.min(red, green, blue);
  const flip = (value: number): number => Math.round(36 + (value + shift) * 0.78);
  return [flip(red), flip(green), flip(blue), opacity];
}

/** `text`, changed only if and as far as it must be to be read on `ground`. */
export function legibleOn(text: Colour, ground: Colour): Colour {
  if (contrast(over(text, ground), ground) >= LEAST_CONTRAST) return text;
  const far = contrast(WHITE, ground) > contrast(BLACK, ground) ? WHITE : BLACK;
  const start = contrast(flipped(text), ground) > contrast(text, ground) ? flipped(text) : text;
  for (let share = 0; share < 1; share += 0.1) {
    const colour = over(far, start, share);
    if (contrast(colour, ground) >= LEAST_CONTRAST) return colour;
  }
  return far;
}
