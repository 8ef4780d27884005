import { AS_IN_ANKI } from '../../collection/fields';
import { clozeKey, type Note } from '../../collection/note';
import type { NoteType } from '../../collection/note-type';
import { cardTexts } from '../../content/card-texts';
import { CardError } from '../../content/limits';
import { hasScripts } from '../../content/scripts';
import { parseTemplate } from '../../content/template';
import type { DeckCard, DeckNote, DeckNoteType } from '../deck';
import { LimitError } from '../limits';
import { withoutPrefixes } from './media-clashes';
import type { MediaUse } from './media-use';
import { builtInBehind, ownTextFromAnki } from './own-types';
import type { AnkiCard } from './progress';
import type { AnkiNoteType } from './setup';
import { looksOf } from './write-model';
import type { Flaws } from './warnings';

export interface AnkiNote {
  guid: string;
  modifiedMs: number;
  tags: string[];
  fields: string[];
  cards: AnkiCard[];
}

/** Reads the notes of one of the package's types. */
export interface NoteReader {
  /** Absent for a built-in type. */
  type: DeckNoteType | undefined;
  /** Gives nothing if none of the note's cards can be shown or has reviews. */
  read(note: AnkiNote): DeckNote | undefined;
}

function withinLimits<Result>(type: NoteType, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof CardError)) throw cause;
    const wayOut = `Simplify the note type "${type.name}" in Anki, and export it again.`;
    throw new LimitError(`${cause.message} ${wayOut}`, { cause });
  }
}

export function noteReader(ankiType: AnkiNoteType, use: MediaUse, flaws: Flaws): NoteReader {
  const builtIn = builtInBehind(ankiType);
  const type = builtIn ?? { ...ankiType, media: {} };
  const { model, ...withoutModel } = ankiType;
  // Inlining a stylesheet always changes the CSS.
  const asItCame = { model, ...(model.css !== ankiType.css && { inlined: looksOf(ankiType) }) };
  const scripted = type.templates.map(({ front, back }) => {
    withinLimits(type, () => [front, back].forEach(parseTemplate));
    return [front, back].some(hasScripts);
  });

  function byKey(fields: string[]): Note['text'] {
    return Object.fromEntries(type.fields.map(({ key }, index) => [key, fields[index] ?? '']));
  }

  function textOf(fields: string[]): Pick<Note, 'typeId' | 'format' | 'text'> {
    if (builtIn) return ownTextFromAnki(builtIn.id, fields);
    return { typeId: type.id, format: 'html', text: byKey(fields) };
  }

  function cardsOf(note: Note, ankiCards: AnkiCard[]): Pick<DeckNote, 'cards' | 'emptyCards'> {
    const isCloze = type.kind === 'cloze';
    const yielded = new Set(cardTexts(note, type).map((card) => card.key));
    const hasScript = note.format === 'html' && Object.values(note.text).some(hasScripts);
    const cards: DeckCard[] = [];
    const emptyCards: DeckCard[] = [];
    for (const { ord, ...card } of ankiCards) {
      const key = isCloze ? clozeKey(ord + 1) : type.templates[ord]?.key;
      if (key === undefined) flaws.orphaned++;
      else if (yielded.delete(key)) {
        cards.push({ key, ...card });
        if (hasScript || scripted[isCloze ? 0 : ord]) flaws.scripted++;
      } else {
        if (card.history) emptyCards.push({ key, ...card });
        flaws[isCloze ? 'emptyCloze' : 'emptyFront']++;
      }
    }
    return emptyCards.length > 0 ? { cards, emptyCards } : { cards };
  }

  return {
    type: builtIn
      ? undefined
      : { ...withoutModel, mediaNames: use.ofType(type), values: { [AS_IN_ANKI]: asItCame } },
    read({ guid, modifiedMs, tags, fields, cards: ankiCards }) {
      const text = textOf(fields.map(withoutPrefixes));
      const note = { id: guid, ...text, tags, media: {} };
      const held = cardsOf(note, ankiCards);
      if (held.cards.length === 0 && !held.emptyCards) return undefined;
      // Media is found under the names that the fields have for it in the package.
      const packaged = { ...note, text: byKey(fields) };
      const mediaNames = withinLimits(type, () => use.ofNote(packaged, type));
      const renamed = mediaNames.filter((name) => withoutPrefixes(name) !== name);
      const mediaAliases = Object.fromEntries(renamed.map((name) => [name, withoutPrefixes(name)]));
      const media = renamed.length > 0 ? { mediaNames, mediaAliases } : { mediaNames };
      return { ...(guid && { guid }), modifiedMs, ...text, tags, ...media, ...held };
    },
  };
}
