import type { DeckMedia, DeckNote, DeckNoteType } from '../deck';
import { looksOf } from './write-model';

const CODE = /\.(m?js|css|html?)$/i;
const LARGEST_CODE_BYTES = 8 * 2 ** 20;
/** Beyond this, a package's unnamed files are taken for leftovers, and not for a script's data. */
const MOST_UNNAMED = 5000;

/**
 * Gives each note type the files that only its scripts and styles name. A script can build a name
 * as it runs, so a type with scripts also gets every file that nothing else uses.
 */
export async function addScriptFiles(
  types: readonly DeckNoteType[],
  notes: readonly DeckNote[],
  media: readonly DeckMedia[],
  sourcesOf: (type: DeckNoteType) => string[],
): Promise<void> {
  const ofNotes = new Set(notes.flatMap(({ mediaNames }) => mediaNames));
  const others = media.filter(
    ({ name }) => name.startsWith('_') || CODE.test(name) || !ofNotes.has(name),
  );
  const codeOf = async (file: DeckMedia): Promise<string> => {
    const bytes = CODE.test(file.name) ? await file.read().catch(() => undefined) : undefined;
    return bytes && bytes.length <= LARGEST_CODE_BYTES ? new TextDecoder().decode(bytes) : '';
  };
  const candidates =
    others.length > MOST_UNNAMED
      ? others.filter(({ name }) => name.startsWith('_') || CODE.test(name))
      : others;
  for (const type of types) {
    const names = new Set(type.mediaNames);
    const texts = [sourcesOf(type).join('\n')];
    for (const text of texts) {
      for (const file of candidates.filter(
        ({ name }) => text.includes(name) && name.includes('.'),
      )) {
        const isNew = !names.has(file.name) || text === texts[0];
        names.add(file.name);
        if (isNew && CODE.test(file.name)) texts.push(await codeOf(file));
      }
    }
    if (looksOf(type).some((text) => /<script\b/i.test(text)))
      for (const { name } of candidates) names.add(name);
    type.mediaNames = [...names];
  }
}
