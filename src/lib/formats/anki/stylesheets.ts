import { spellings } from '../../content/file-name';
import { mediaAddresses } from '../../content/media-names';
import type { DeckMedia } from '../deck';
import type { AnkiNoteType } from './setup';

const LINK = /<link\b[^<>]*>/gi;
const IMPORT = /@import\b[^;\n]{0,1000};?/gi;
const LARGEST_BYTES = 1024 * 1024;
const MOST_SHEETS = 20;

/**
 * Moves the package's stylesheets into the CSS of the types that name them, where the rules that
 * hide text can be seen without reading media.
 */
export async function inlineStylesheets(
  types: Iterable<AnkiNoteType>,
  media: DeckMedia[],
): Promise<void> {
  const sheets = media.filter(({ name }) => /\.css$/i.test(name));
  if (sheets.length === 0) return;
  for (const type of types) {
    const taken = new Map<DeckMedia, string | undefined>();

    async function without(source: string, pattern: RegExp): Promise<string> {
      let rest = source;
      for (const mention of source.match(pattern) ?? []) {
        const names = mediaAddresses(mention).flatMap(spellings);
        const sheet = sheets.find(({ name }) => names.includes(name));
        if (!sheet) continue;
        if (!taken.has(sheet) && taken.size < MOST_SHEETS) taken.set(sheet, await textOf(sheet));
        if (taken.get(sheet) !== undefined) rest = rest.replace(mention, '');
      }
      return rest;
    }

    const css = await without(type.css, IMPORT);
    const imported = taken.size;
    for (const template of type.templates) {
      template.front = await without(await without(template.front, LINK), IMPORT);
      template.back = await without(await without(template.back, LINK), IMPORT);
    }
    const parts = [...taken.values()].toSpliced(imported, 0, css);
    type.css = parts.filter((part) => part !== undefined).join('\n');
  }
}

async function textOf(sheet: DeckMedia): Promise<string | undefined> {
  const bytes = await sheet.read().catch(() => undefined);
  return bytes && bytes.length <= LARGEST_BYTES ? new TextDecoder().decode(bytes) : undefined;
}
