import { pathText } from '../../src/lib/collection/subjects';
import { cardTexts } from '../../src/lib/content/card-texts';
import { notesToExport } from '../../src/lib/features/export/export-cards';
import { applyImport } from '../../src/lib/features/import/import-deck';
import { planImport } from '../../src/lib/features/import/import-plan';
import { previewDeck } from '../../src/lib/features/import/import-preview';
import { restore } from '../../src/lib/features/import/restore';
import { readFile } from '../../src/lib/formats/read-file';
import { readingOf } from '../../src/lib/formats/reading';

/** Imports a `Deck` as the Decks screen does, with the preview's defaults and any `choices`. */
export async function importDeck(store, deck, choices = {}, context = {}) {
  const { name = 'Deck' } = choices;
  const reading = readingOf(deck);
  const { deckId } = await previewDeck(store.db, reading, name, choices);
  const plan = await planImport(store, reading.deck, deckId);
  const result = await applyImport(store, plan, { ...choices, name }, context);
  if (store.clock) store.clock.nowMs++;
  return result;
}

/** Imports text, bytes or a blob, or restores it if it is a backup. */
export async function importFile(store, content, choices = {}, context = {}) {
  const contents = await readFile(new Blob([content]), choices);
  if ('backup' in contents) return restore(store, contents.backup, context);
  return importDeck(store, contents.reading.deck, choices, context);
}

/** The live cards, in the order in which they were added. */
export async function liveCards(store) {
  const notes = [];
  for await (const batch of notesToExport(store.db, undefined)) notes.push(...batch);
  notes.sort((a, b) => (a.row.order < b.row.order ? -1 : 1));
  return notes.flatMap(({ note, type, cards }) =>
    cards.map((card) => ({
      ...card,
      ...cardTexts(note, type).find(({ key }) => key === card.key),
      subject: pathText(card.subject),
      tags: note.tags,
    })),
  );
}
