import type { Note } from '../../collection/note';
import type { NoteType } from '../../collection/note-type';
import { spellings } from '../../content/file-name';
import { isOnWeb, latexPictures, mediaAddresses } from '../../content/media-names';
import { cardsOf, renderBack, renderFront } from '../../content/sides';
import type { DeckMedia } from '../deck';

/** Which of a package's files its notes and note types use, and what they name in vain. */
export interface MediaUse {
  ofNote(note: Note, type: NoteType): string[];
  ofType(type: NoteType): string[];
  missing: ReadonlySet<string>;
  onWeb: ReadonlySet<string>;
  /** Pieces of LaTeX that come without their picture. */
  undrawn: ReadonlySet<string>;
}

const HAS_LATEX = /\[(?:latex|\$\$?)\]/i;

const sidesOf = (type: NoteType): string[] =>
  type.templates.flatMap(({ front, back }) => [front, back]);

export function trackMediaUse(media: DeckMedia[]): MediaUse {
  const exact = new Set(media.map(({ name }) => name));
  const folded = new Map(media.map(({ name }) => [name.toLowerCase(), name]));
  const [missing, onWeb, undrawn] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const buildsNames = new Map<NoteType, boolean>();

  function find(address: string): string[] {
    const names = spellings(address);
    const name =
      names.find((name) => exact.has(name)) ??
      names.map((name) => folded.get(name.toLowerCase())).find(Boolean);
    if (name === undefined) (isOnWeb(address) ? onWeb : missing).add(address);
    return name === undefined ? [] : [name];
  }

  /** An address with a field or a deletion in it is only known once the card is rendered. */
  const isFixed = (address: string): boolean => !address.includes('{{');
  const filesIn = (html: string): string[] => mediaAddresses(html).filter(isFixed).flatMap(find);

  function picturesIn(html: string): string[] {
    return latexPictures(html).flatMap((names) => {
      const held = names.filter((name) => exact.has(name));
      if (held.length === 0) undrawn.add(names.join());
      return held;
    });
  }

  function needsRendering(type: NoteType): boolean {
    const builds = (side: string): boolean =>
      HAS_LATEX.test(side) || !mediaAddresses(side).every(isFixed);
    if (!buildsNames.has(type)) buildsNames.set(type, sidesOf(type).some(builds));
    return buildsNames.get(type) === true;
  }

  return {
    ofNote(note, type) {
      const fields = Object.values(note.text);
      const names = fields.flatMap(filesIn);
      if (needsRendering(type) || fields.some((field) => HAS_LATEX.test(field))) {
        const sides = cardsOf(note, type, '').flatMap((card) => {
          return [renderFront(card).html, renderBack(card, 'back', '')];
        });
        names.push(...sides.flatMap(filesIn), ...sides.flatMap(picturesIn));
      }
      return [...new Set(names)];
    },
    ofType(type) {
      const names = [type.css, ...sidesOf(type)].flatMap(filesIn);
      return [...new Set(names)];
    },
    missing,
    onWeb,
    undrawn,
  };
}
