import { counted } from '../../collection/counted';
import type { MediaUse } from './media-use';

/** Counts of cards. */
export interface Flaws {
  scripted: number;
  emptyCloze: number;
  emptyFront: number;
  /** Their note, note type or template is not in the package. */
  orphaned: number;
}

function sentence(count: number, one: string, many: string, rest = ''): string[] {
  if (count === 0) return [];
  return [`${counted(count, one, many)}${rest}.`];
}

function examples(names: ReadonlySet<string>): string {
  const [first = ''] = names;
  return `${names.size === 1 ? ':' : ', such as'} "${first.slice(0, 80)}"`;
}

export function warningsOf(flaws: Flaws, use: MediaUse): string[] {
  return [
    ...sentence(
      flaws.scripted,
      'card has scripts',
      'cards have scripts',
      '. Offhand asks before it runs them',
    ),
    ...sentence(
      use.missing.size,
      'media file is missing from the package',
      'media files are missing from the package',
      examples(use.missing),
    ),
    ...sentence(
      use.onWeb.size,
      'picture or other file is on the web',
      'pictures or other files are on the web',
      '. Pictures load once you allow them for the subject, and need a connection',
    ),
    ...sentence(
      use.undrawn.size,
      'LaTeX formula came without its picture. It is drawn from its text',
      'LaTeX formulas came without their pictures. They are drawn from their text',
      ', and may look different',
    ),
    ...sentence(
      flaws.emptyCloze,
      'empty cloze card was left out: its deletion is no longer in the text',
      'empty cloze cards were left out: their deletions are no longer in the text',
    ),
    ...sentence(
      flaws.emptyFront,
      'card was left out because its front is empty',
      'cards were left out because their fronts are empty',
    ),
    ...sentence(
      flaws.orphaned,
      'card was left out because its note or template is not in the package',
      'cards were left out because their notes or templates are not in the package',
    ),
  ];
}
