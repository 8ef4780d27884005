import { findFile } from '../../content/file-name';
import { replaceCssAddresses } from './css-addresses';
import type { LoadMedia } from './files';

const FONT_FACE = /@font-face\s*\{([^{}]*)\}/gi;

/** Fonts are large and shared by many cards, so each is added to the page once. */
const added = new Set<string>();

const plainName = (family: string): string => family.replace(/["']/g, '').trim().toLowerCase();

export interface Fonts {
  /** The CSS without its `@font-face` rules. */
  css: string;
  hasAny: boolean;
  /** Makes `style` ask for the card's fonts by the names that the page knows them by. */
  rename(style: CSSStyleDeclaration): void;
}

/**
 * A shadow root cannot have fonts of its own, so they are added to the page, under names that
 * the app's text never asks for.
 */
export function takeFonts(css: string, media: Record<string, string>, load: LoadMedia): Fonts {
  const aliases = new Map<string, string>();
  const rest = css.replace(FONT_FACE, (_, block: string) => {
    const value = (name: string): string | undefined =>
      new RegExp(`${name}\\s*:([^;]*)`, 'i').exec(block)?.[1]?.trim();
    const family = plainName(value('font-family') ?? '');
    const names: string[] = [];
    replaceCssAddresses(block, (address) => void names.push(findFile(media, address) ?? ''));
    const hash = media[names.find((name) => name !== '' && !name.endsWith('.eot')) ?? ''];
    if (!hash || !family) return '';
    const alias = aliases.get(family) ?? `card-font-${hash.replace(/\W/g, '')}`;
    aliases.set(family, alias);
    const [weight, style, unicodeRange] = ['font-weight', 'font-style', 'unicode-range'].map(value);
    void addFont(alias, { weight, style, unicodeRange }, hash, load);
    return '';
  });

  return {
    css: rest,
    hasAny: aliases.size > 0,
    rename(style) {
      if (aliases.size === 0) return;
      // A custom property may hold the list of fonts for a `var()`.
      for (const name of [...style].filter((name) => /^(font-family$|--)/.test(name))) {
        const families = style.getPropertyValue(name).split(',');
        const renamed = families.map((family) => aliases.get(plainName(family)) ?? family);
        style.setProperty(name, renamed.join(','), style.getPropertyPriority(name));
      }
    },
  };
}

async function addFont(
  alias: string,
  descriptors: FontFaceDescriptors,
  hash: string,
  load: LoadMedia,
): Promise<void> {
  const key = JSON.stringify([alias, descriptors, hash]);
  if (added.has(key)) return;
  added.add(key);
  try {
    const bytes = await load(hash);
    if (bytes) document.fonts.add(await new FontFace(alias, bytes, descriptors).load());
    else added.delete(key);
  } catch {
    // With a damaged font, the text is shown in the next font on its list.
  }
}
