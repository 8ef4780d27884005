import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasShared, sharedPath } from '../../../../tests/support/shared';
import { cardTexts } from '../../content/card-texts';
import { richFaces } from '../../content/faces';
import { openZip } from '../zip';
import { readAnkiPackage } from './read';

const files = hasShared ? JSON.parse(readFileSync(sharedPath('decks/manifest.json'))).files : [];
const packages = files.filter((file) => file.kind === 'anki-package');

async function read(name) {
  const zip = await openZip(new Blob([readFileSync(sharedPath('decks', name))]));
  const deck = await readAnkiPackage(zip);
  const cards = deck.notes.flatMap((deckNote) => {
    const media = Object.fromEntries(deckNote.mediaNames.map((name) => [name, 'hash']));
    const note = { ...deckNote, id: deckNote.guid, media };
    const type = { ...deck.noteTypes.find((type) => type.id === note.typeId), media: {} };
    const texts = cardTexts(note, type);
    return note.cards.map((card) => ({
      ...card,
      ...texts.find((text) => text.key === card.key),
      faces: () => richFaces({ note, type, key: card.key, subject: '' }),
    }));
  });
  return { deck, cards };
}

const squeeze = (text) => text.replace(/\s+/g, ' ');

describe.skipIf(!hasShared)('real Anki packages', () => {
  test.each(packages)('$name gives what the manifest says', async ({ name, truth }) => {
    const { deck, cards } = await read(name);
    const subjects = [...new Set(cards.map((card) => card.subject.join('::')))].sort();
    const empty = deck.notes.flatMap((note) => note.emptyCards ?? []);
    const events = [...cards, ...empty].flatMap((card) => card.history ?? []);
    expect({
      cards: cards.length,
      reviews: events.filter((event) => event.kind === 'review').length,
      media: deck.media.length,
      subjects: { count: subjects.length, first_five: subjects.slice(0, 5) },
    }).toEqual({
      cards: truth.cards - (truth.oddities.cloze_cards_without_their_deletion ?? 0),
      reviews: truth.revlog_real_reviews,
      media: truth.media_files,
      subjects: truth.decks_with_cards,
    });
    for (const sample of truth.samples) {
      const found = cards.filter(
        (card) =>
          card.subject.join('::') === sample.deck &&
          squeeze(card.question).includes(sample.question_contains ?? '') &&
          squeeze(card.answer).includes(sample.answer_contains ?? '') &&
          !(sample.answer_contains && card.question.includes(sample.answer_contains)),
      );
      expect(found.length, JSON.stringify(sample)).toBeGreaterThan(0);
    }
    for (const file of deck.media) expect((await file.read()).length).toBeGreaterThan(0);
    for (const card of cards) expect((await card.faces()).front.html).not.toBe('');
  });

  test('every piece of LaTeX finds its picture', async () => {
    const { deck, cards } = await read('category-theory-latex.apkg');
    expect(deck.warnings).toEqual([]);
    for (const card of cards) expect((await card.faces()).front.html).toContain('class="latex"');
  });

  test.each([
    ['zhongwen-scripted.apkg', /^6 cards have scripts/],
    ['system-design.apkg', /^25 pictures or other files are on the web/],
    ['spoken-languages.apkg', /^7 empty cloze cards were left out/],
    ['ankidroid-templates.apkg', /^\d+ media files are missing/],
  ])('%s says what will not work', async (name, warning) => {
    expect((await read(name)).deck.warnings).toContainEqual(expect.stringMatching(warning));
  });
});
