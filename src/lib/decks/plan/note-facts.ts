import { importedEdits, type Editable, type Edition } from '../../collection/edits';
import type { Edit, Fact, Json } from '../../collection/fact';
import { isImported, unreplaced, valueOf } from '../../collection/fields';
import { hashId, sameValue } from '../../collection/ids';
import { BASIC, isBuiltIn, MEDIA, openCard, originOf, readNote, TEXT } from '../../collection/note';
import type { NoteFacts, Origin } from '../../collection/note';
import { isInTrash } from '../../collection/trash';
import type { DeckNote } from '../deck';
import { textVersion } from '../text/own-csv';
import { historyFacts } from './card-history';
import { isOutdated } from './edition';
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
  /** The deck changed a field in which the learner's own text stays shown. */
  keepsOwnText: boolean;
}

const DEFAULTS: Record<string, Json> = {
  type: BASIC,
  format: 'plain',
  tags: [],
  removed: false,
  suspended: false,
};

/** A default is written only to take back what an earlier edition said. */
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
  held: NoteFacts,
  note: DeckNote,
  values: Record<string, Json>,
): Edit[] {
  const shown = readNote(held);
  const isNews = ([field, value]: [string, Json]): boolean =>
    !sameValue(field === 'tags' ? shown.tags : valueOf(held.fields, field), value) &&
    !held.fields.get(field)?.some((edit) => sameValue(edit.value, value));
  const edits = importedEdits(
    edition,
    held,
    Object.fromEntries(Object.entries(values).filter(isNews)),
  );
  if (note.exportedVersion !== textVersion(shown.text)) return edits;
  return edits.map((edit) => {
    const replaces = unreplaced(held.fields.get(edit.field))
      .map(({ id }) => id)
      .sort();
    return { ...edit, replaces, id: hashId(edit.about, edit.field, edit.value, replaces) };
  });
}

/** The facts that bring `held`, which may be blank, up to date with the deck's note. */
export function planNote(
  note: DeckNote,
  held: NoteFacts,
  origin: Origin,
  context: NoteContext,
): NotePlan {
  const { atMs, isCurrent } = context;
  const edition = { atMs, sourceMs: note.modifiedMs ?? 0, isCurrent };
  const isHeld = [...held.fields.keys()].some((field) => field.startsWith(TEXT));
  // An author may publish an export from Offhand, which to a follower is a deck like any other.
  const isFollowed = isCurrent && originOf(held)?.deck === origin.deck;
  const isOwn = isHeld && ((context.isOwnExport && !isFollowed) || originOf(held) === undefined);
  // A text export of an Anki note has lost its templates, and an own note sent to Anki may have gained some.
  const heldTypeId = isHeld ? readNote(held).typeId : note.typeId;
  const isOtherForm =
    isBuiltIn(heldTypeId) !== isBuiltIn(note.typeId) && (isBuiltIn(note.typeId) || isOwn);
  const keepsText = isOtherForm || isOutdated(edition, held);

  const values = keepsText ? {} : withoutDefaults(held, valuesOf(note, context));
  const edits = isOwn
    ? editsFromOwnExport(edition, held, note, values)
    : importedEdits(edition, held, values);
  if (!isHeld) edits.push(...importedEdits(edition, held, { origin: { ...origin } }));
  else if (!isOwn)
    edits.push(
      ...importedEdits(
        { ...edition, sourceMs: 0 },
        held,
        withoutDefaults(held, { removed: false }),
      ),
    );

  const hidesEdit = (edit: Edit): boolean =>
    edit.field.startsWith(TEXT) &&
    unreplaced(held.fields.get(edit.field)).some(
      (own) =>
        !isImported(own) &&
        !own.followsSource &&
        !edit.replaces.includes(own.id) &&
        own.value !== edit.value,
    );
  const isBack = edits.some(({ field }) => field === 'removed');
  const plan: NotePlan = {
    facts: [...edits],
    added: [],
    updated: [],
    unchanged: [],
    inTrash: [],
    keepsOwnText: isHeld && edits.some(hidesEdit),
  };

  for (const card of [...note.cards, ...(note.emptyCards ?? [])]) {
    const key = context.typeOf(note)?.cardKeys.get(card.key) ?? card.key;
    const heldCard = openCard(held, key);
    const isFiled = heldCard.fields.has('subject');
    if (keepsText && !isFiled) {
      if (isOtherForm) plan.unchanged.push(key);
      continue;
    }
    const facts: Fact[] = context.withHistory ? historyFacts(card, heldCard, context.atMs) : [];
    if (!isFiled || !(keepsText || isOwn || isOutdated(edition, heldCard))) {
      const filing = {
        subject: context.subjectFor(card.subject),
        suspended: card.suspended ?? false,
      };
      facts.push(...importedEdits(edition, heldCard, withoutDefaults(heldCard, filing)));
    }
    for (const fact of facts) plan.facts.push(fact);
    if (note.emptyCards?.includes(card)) continue;
    if (isHeld && isInTrash(held, key)) plan.inTrash.push(key);
    else if (!isFiled || isBack) plan.added.push(key);
    else plan[edits.length + facts.length > 0 ? 'updated' : 'unchanged'].push(key);
  }
  return plan;
}

/** Takes a note out of the rounds until an edition has it again. */
export function removalOf(held: NoteFacts, atMs: number): Edit[] {
  return importedEdits({ atMs, sourceMs: 0 }, held, { removed: true });
}
