import { textOf } from '../../collection/fields';
import { aboutDeck } from '../../collection/target';
import type { BackupSummary } from '../../formats/backup';
import { countCards, whyEmpty } from '../../formats/check-reading';
import type { Passage, Reading } from '../../formats/reading';
import type { Database } from '../../storage/database';
import { getThing } from '../../storage/things';
import type { ImportChoices } from './import-deck';
import { findDeck, findSwappedDeck } from './import-plan';
import { listed, type ImportResult } from './import-result';
import type { Roles } from './last-columns';
import type { Recognition } from './plan/known-decks';
import { previewCards, type PreviewCard } from './preview-cards';
import { previewUpdate, type UpdatePreview } from './update-preview';

const LINES_SHOWN = 300;
const LINE_LENGTH = 500;

/** Small whatever the deck's size, since it is sent to the page. */
export interface DeckPreview
  extends
    Recognition,
    Omit<Reading, 'deck' | 'unused' | 'oddNotes'>,
    Pick<ImportResult, 'leftOut' | 'warnings'> {
  kind: 'deck';
  cards: number;
  reviews: number;
  media: number;
  sampleCards: PreviewCard[];
  /** Some of those that a warning names as unlike the rest. */
  oddCards: PreviewCard[];
  /** The text that is on no card. */
  unused: { count: number; first: Passage[] };
  /** Why there is nothing to import with these choices. */
  problem?: string;
  /** The deck that Import would write to. */
  deckId: string;
  /** Its notes have global ids, so they update their notes whichever deck is chosen. */
  isGlobal: boolean;
  /** The name of the deck that it would update with its sides swapped. */
  swappedOf?: string;
  /** It was read with the roles that its columns had last time, which now count as chosen. */
  lastRoles?: Roles;
  hasOwnSubjects: boolean;
  /** What the deck is called, and so the subject of cards that have none. */
  name: string;
  subject: string;
  update: UpdatePreview;
}

export type Preview = DeckPreview | ({ kind: 'backup'; update: UpdatePreview } & BackupSummary);

const shorten = (text: string): string =>
  text.length > LINE_LENGTH ? `${text.slice(0, LINE_LENGTH).toWellFormed()}…` : text;

export async function previewDeck(
  db: Database,
  { deck, unused, oddNotes = [], ...reading }: Reading,
  newName: string,
  choices: ImportChoices,
): Promise<DeckPreview> {
  const recognition = await findDeck(db, deck, choices.addressId);
  const { known, newId } = recognition;
  const deckId = choices.deckId ?? (known?.isLikely ? known.id : newId);
  const { fields } = await getThing(db, aboutDeck(deckId));
  const name = textOf(fields, 'name') ?? newName;
  const subject = choices.subject ?? textOf(fields, 'subject') ?? '';
  const mayBeSwapped = !known?.isLikely && fields.size === 0 && reading.used.columns;
  const swapped = mayBeSwapped ? await findSwappedDeck(db, deck, choices.addressId) : undefined;

  const cards = deck.notes.flatMap((note) => note.cards);
  const reviewsOf = ({ history = [] }: (typeof cards)[number]): number =>
    history.filter(({ kind }) => kind === 'review').length;
  return {
    kind: 'deck',
    ...reading,
    ...recognition,
    cards: countCards(deck),
    reviews: cards.reduce((sum, card) => sum + reviewsOf(card), 0),
    media: deck.media.length,
    sampleCards: await previewCards(deck, name, subject),
    oddCards: await previewCards({ ...deck, notes: oddNotes }, name, subject),
    unused: {
      count: unused.length,
      first: unused.slice(0, LINES_SHOWN).map(({ line, text }) => ({ line, text: shorten(text) })),
    },
    problem: cards.length === 0 ? whyEmpty(deck) : undefined,
    warnings: deck.warnings,
    leftOut: listed(deck.leftOut),
    deckId,
    isGlobal: !recognition.isByText && deck.notes.every((note) => note.guid !== undefined),
    swappedOf: swapped?.name,
    hasOwnSubjects: cards.some((card) => card.subject.length > 0),
    name,
    subject,
    update: await previewUpdate(db, deck, deckId),
  };
}
