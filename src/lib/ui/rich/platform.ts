/** A phone or tablet, or a window as narrow as one. */
export const MOBILE = '(pointer: coarse), (max-width: 600px)';

const SYSTEMS: [RegExp, string][] = [
  [/Android/, 'android'],
  [/iPhone/, 'iphone ios'],
  [/iPad/, 'ipad ios'],
  [/Windows/, 'win'],
  [/Mac/, 'mac'],
  [/Linux/, 'linux'],
];

/** The classes by which a note type's CSS tells Anki's apps apart. */
export function platformClasses(isMobile: boolean): string {
  const system = SYSTEMS.find(([pattern]) => pattern.test(navigator.userAgent))?.[1] ?? '';
  if (!isMobile) return system;
  // Rules for a desktop system must not apply together with those for a phone.
  return /android|ios/.test(system) ? `mobile ${system}` : 'mobile';
}
