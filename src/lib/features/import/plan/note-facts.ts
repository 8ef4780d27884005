import type { Editable } from '../../../collection/edits';
import type { Edit, Fact, Json } from '../../../collection/fact';
import { importedVersion, isImported, unreplaced, valueOf } from '../../../collection/fields';
import { hashId } from '../../../collection/ids';
import { SECOND_HAND_MS, isOutdated } from '../../../collection/imported-edits';
import { importedEdits } from '../../../collection/imported-edits';
import type { Edition } from '../../../collection/imported-edits';
import {
  BASIC,
  BOTH_WAYS,
  isBuiltIn,
  MEDIA,
  openCard,
  originOf,
  readNote,
  REVERSE,
  TEXT,
} from '../../../collection/note';
import type { NoteFacts, Origin } from '../../../collection/note';
import { sameValue } from '../../../collection/same-value';
import { isInTrash } from '../../../collection/trash';
import type { DeckNote } from '../../../formats/deck';
import { textVersion } from '../../../formats/text/own-csv';
import { historyFacts } from './card-history';
import type { MatchedType } from './note-types';

export interface NoteContext {
  atMs: number;
  isCurrent?: boolean;
  isOwnExport: boolean;
  withHistory: boolean;
  /** Gives nothing for a note of a built-in type. */
  typeOf(note: DeckNote): MatchedType | undefined;
  /** File name to SHA-256, for the media that could be read. */
  media: ReadonlyMap<string, string>;
  subjectFor(pathInFile: readonly string[]): string;
}

export interface NotePlan {
  facts: Fact[];
  /** The keys of its cards, by what the import does to them. */
  added: string[];
  updated: string[];
  unchanged: string[];
  inTrash: string[];
  /** Its added cards are ones that an earlier edition had removed. */
  isBack: boolean;
  /** The deck changed a field in which the learner's own text stays shown. */
  keepsOwnText: boolean;
}

const DEFAULTS: Record<string, Json> = {
  type: BASIC,
  format: 'plain',
  tags: [],
  removed: false,
  suspended: false,
  flag: 0,
};

/** Leaves out default values, unless an earlier edition set another value that must be undone. */
function withoutDefaults(thing: Editable, values: Record<string, Json>): Record<string, Json> {
  const isNeeded = ([field, value]: [string, Json]): boolean =>
    !sameValue(DEFAULTS[field] ?? '', value) ||
    (thing.fields.get(field)?.some(isImported) ?? false);
  return Object.fromEntries(Object.entries(values).filter(isNeeded));
}

function valuesOf(note: DeckNote, context: NoteContext): Record<string, Json> {
  const type = context.typeOf(note);
  const values: Record<string, Json> = {
    type: type?.id ?? note.typeId,
    format: note.format,
    tags: [...note.tags].sort(),
  };
  for (const [key, text] of Object.entries(note.text))
    values[TEXT + (type?.fieldKeys.get(key) ?? key)] = text;
  for (const name of note.mediaNames) {
    const hash = context.media.get(name);
    if (hash) values[MEDIA + (note.mediaAliases?.[name] ?? name)] = hash;
  }
  return values;
}

/**
 * Our own export mostly repeats what the note says or once said. What is new in it was changed
 * in a spreadsheet, and replaces the learner's text unless that has changed too.
 */
function editsFromOwnExport(
  edition: Edition,
  stored: NoteFacts,
  note: DeckNote,
  values: Record<string, Json>,
): Edit[] {
  const shown = readNote(stored);
  const isNews = ([field, value]: [string, Json]): boolean =>
    !sameValue(field === 'tags' ? shown.tags : valueOf(stored.fields, field), value) &&
    !stored.fields.get(field)?.some((edit) => sameValue(edit.value, value));
  const edits = importedEdits(
    edition,
    stored,
    Object.fromEntries(Object.entries(values).filter(isNews)),
  );
  if (note.exportedVersion !== textVersion(shown.text)) return edits;
  return edits.map((edit) => {
    const replaces = unreplaced(stored.fields.get(edit.field))
      .map(({ id }) => id)
      .sort();
    return { ...edit, replaces, id: hashId(edit.about, edit.field, edit.value, replaces) };
  });
}

/** The facts that bring `stored`, which may be blank, up to date with the deck's note. */
export function planNote(
  note: DeckNote,
  stored: NoteFacts,
  origin: Origin,
  context: NoteContext,
  /** The keys of the stored note's cards that are in use. */
  storedKeys: readonly string[] = [],
): NotePlan {
  const { atMs, isCurrent } = context;
  const edition = { atMs, sourceMs: note.modifiedMs ?? 0, isCurrent };
  const isStored = [...stored.fields.keys()].some((field) => field.startsWith(TEXT));
  // An author may publish an export from Offhand, which to a follower is a deck like any other.
  const isFollowed = isCurrent && originOf(stored)?.deck === origin.deck;
  const isOwn =
    isStored && ((context.isOwnExport && !isFollowed) || originOf(stored) === undefined);
  // A text export of an Anki note has lost its templates, and an own note sent to Anki may have gained some.
  const storedTypeId = isStored ? readNote(stored).typeId : note.typeId;
  const isOtherForm =
    isBuiltIn(storedTypeId) !== isBuiltIn(note.typeId) && (isBuiltIn(note.typeId) || isOwn);
  const keepsText = isOtherForm || isOutdated(edition, stored);

  const values = keepsText ? {} : withoutDefaults(stored, valuesOf(note, context));
  // An export spells out the reverse card that a subject's direction makes here.
  const hasMadeReverse = isOwn && storedTypeId === BASIC && storedKeys.includes(REVERSE);
  if (hasMadeReverse && values.type === BOTH_WAYS) delete values.type;
  const claim =
    context.isOwnExport && !isCurrent ? { ...edition, sourceMs: SECOND_HAND_MS } : edition;
  // A note of an Anki type keeps its date, which Anki compares when it goes back.
  const dated = isBuiltIn(note.typeId) ? claim : edition;
  const edits = isOwn
    ? editsFromOwnExport(dated, stored, note, values)
    : importedEdits(dated, stored, values);
  const isWeak = importedVersion(stored.fields.get('origin'))?.sourceMs === SECOND_HAND_MS;
  if (!isStored || (isWeak && !context.isOwnExport)) {
    edits.push(...importedEdits(claim, stored, { origin: { ...origin } }));
  }
  if (isStored && !isOwn)
    edits.push(
      ...importedEdits(
        { ...edition, sourceMs: 0 },
        stored,
        withoutDefaults(stored, { removed: false }),
      ),
    );

  // What is kept for the way back changes nothing that the learner sees.
  const keeping = keepsText || isOwn ? [] : importedEdits(dated, stored, note.values ?? {});
  const hidesEdit = (edit: Edit): boolean =>
    edit.field.startsWith(TEXT) &&
    unreplaced(stored.fields.get(edit.field)).some(
      (own) =>
        !isImported(own) &&
        !own.followsSource &&
        !edit.replaces.includes(own.id) &&
        own.value !== edit.value,
    );
  const isBack = edits.some(({ field }) => field === 'removed');
  const plan: NotePlan = {
    facts: [...edits, ...keeping],
    added: [],
    updated: [],
    unchanged: [],
    inTrash: [],
    isBack,
    keepsOwnText: isStored && edits.some(hidesEdit),
  };

  for (const card of [...note.cards, ...(note.emptyCards ?? [])]) {
    const key = context.typeOf(note)?.cardKeys.get(card.key) ?? card.key;
    const storedCard = openCard(stored, key);
    const isFiled = storedCard.fields.has('subject') || (hasMadeReverse && key === REVERSE);
    if (keepsText && !isFiled) {
      if (isOtherForm) plan.unchanged.push(key);
      continue;
    }
    const facts: Fact[] = context.withHistory ? historyFacts(card, storedCard, context.atMs) : [];
    const { flag = 0, ...kept } = card.values ?? {};
    if (!isFiled || !(keepsText || isOwn || isOutdated(edition, storedCard))) {
      const filing = {
        subject: context.subjectFor(card.subject),
        suspended: card.suspended ?? false,
        flag,
      };
      facts.push(...importedEdits(edition, storedCard, withoutDefaults(storedCard, filing)));
      if (context.withHistory) plan.facts.push(...importedEdits(edition, storedCard, kept));
    }
    for (const fact of facts) plan.facts.push(fact);
    if (note.emptyCards?.includes(card)) continue;
    if (isStored && isInTrash(stored, key)) plan.inTrash.push(key);
    else if (!isFiled || isBack) plan.added.push(key);
    else plan[edits.length + facts.length > 0 ? 'updated' : 'unchanged'].push(key);
  }
  return plan;
}

/** Takes a note out of the rounds until an edition has it again. */
export function removalOf(stored: NoteFacts, atMs: number): Edit[] {
  return importedEdits({ atMs, sourceMs: 0 }, stored, { removed: true });
}
