import type { Editable } from './edits';
import { isKind, type Edit, type Fact } from './fact';
import {
  fieldsOf,
  isRecord,
  listOf,
  standingVersions,
  textOf,
  textsUnder,
  valueOf,
} from './fields';
import type { Fields } from './fields';
import { aboutCard, aboutNote, cardId, noteTarget } from './target';

export type TextFormat = 'plain' | 'markdown' | 'html';

/** The note types that need no definition. Their fields are `question` and `answer`. */
export const BASIC = 'basic';
export const BOTH_WAYS = 'both-ways';
/** `question` holds `{{c1::…}}` deletions, and `answer` any extra text for the back. */
export const CLOZE = 'cloze';
export const isBuiltIn = (typeId: string): boolean => [BASIC, BOTH_WAYS, CLOZE].includes(typeId);

/** Card keys of the built-in types. Cards of any cloze type are `c1`, `c2` and so on. */
export const FORWARD = 'f';
export const REVERSE = 'r';
export const clozeKey = (number: number): string => `c${number}`;

/*
 * A note's fields:
 *   text:KEY    the text of one of its type's fields
 *   type        its note type's id; `basic` if absent
 *   format      plain (if absent), markdown or html
 *   tags        the tags that its deck gave it
 *   tag:NAME    true or false: a tag that the learner added or took off
 *   media:NAME  the SHA-256, in hex, of the file that it calls NAME
 *   origin      { deck, position }: the deck that it came from, and its place there at first sight
 *   removed     true while its deck's author has it out of the deck
 *   deleted     see trash.ts
 *   apart:ID    true if one edition held it beside the look-alike note ID, so the two are never joined
 *   keys:TYPE   { fields, cards }: keys that it had under another edition of TYPE, and what they are now
 *   copy:ID     the key of the card that the joined note ID was a plain copy of
 * A card's fields are `subject` (a subject's id), `suspended`, `flag`, `buriedDay` and `deleted`.
 * A card exists once its note yields it and it has a subject.
 */
export const TEXT = 'text:';
export const TAG = 'tag:';
export const MEDIA = 'media:';
export const APART = 'apart:';
export const KEYS = 'keys:';
export const COPY_OF = 'copy:';

/** The hash of the file that a fact gives a note or a note type, if it does. */
export function mediaNamedBy(fact: Fact): string[] {
  const isMedia = isKind(fact, 'edit') && fact.field.startsWith(MEDIA);
  return isMedia && typeof fact.value === 'string' ? [fact.value] : [];
}

/** What a note says now. */
export interface Note {
  id: string;
  typeId: string;
  format: TextFormat;
  /** By field key. */
  text: Record<string, string>;
  tags: string[];
  /** File name to SHA-256. */
  media: Record<string, string>;
}

export interface CardFacts extends Editable {
  facts: readonly Fact[];
}

/** The facts of a note and of its cards, sorted by what they are about. */
export interface NoteFacts extends Editable {
  id: string;
  cards: ReadonlyMap<string, CardFacts>;
}

/** `facts` may name any of the note's aliases: they are all taken as being about `id`. */
export function openNote(id: string, facts: readonly Fact[] = []): NoteFacts {
  const own = facts.filter((fact) => !fact.about.startsWith('card:'));
  let fields = fieldsOf(own);
  const renames = valueOf(fields, KEYS + textOf(fields, 'type'));
  const renamed = (kind: 'fields' | 'cards', key: string): string => {
    const now = isRecord(renames) && isRecord(renames[kind]) && renames[kind][key];
    return typeof now === 'string' ? now : key;
  };
  if (renames) {
    const isText = (fact: Fact): fact is Edit =>
      isKind(fact, 'edit') && fact.field.startsWith(TEXT);
    fields = fieldsOf(
      own.map((fact) =>
        isText(fact)
          ? { ...fact, field: TEXT + renamed('fields', fact.field.slice(TEXT.length)) }
          : fact,
      ),
    );
  }
  const byKey = new Map<string, Fact[]>();
  for (const fact of facts) {
    const { noteId, key: written } = noteTarget(fact.about) ?? {};
    if (written === undefined) continue;
    const copied = noteId === id ? undefined : textOf(fields, COPY_OF + noteId);
    const key = renamed('cards', copied ?? written);
    if (!byKey.get(key)?.push(fact)) byKey.set(key, [fact]);
  }
  const cards = new Map([...byKey].map(([key, held]) => [key, cardFacts(id, key, held)]));
  return { id, about: aboutNote(id), fields, cards };
}

function cardFacts(noteId: string, key: string, facts: readonly Fact[]): CardFacts {
  return { about: aboutCard(cardId(noteId, key)), fields: fieldsOf(facts), facts };
}

export function openCard(note: NoteFacts, key: string): CardFacts {
  return note.cards.get(key) ?? cardFacts(note.id, key, []);
}

/**
 * One device can make a note a cloze while another rewords it. If the wording that is shown hides
 * nothing, the note stays a question and an answer until the learner settles the conflict.
 */
function typeIdOf({ fields, cards }: NoteFacts): string {
  const typeId = textOf(fields, 'type') ?? BASIC;
  const hidesNothing = typeId === CLOZE && !/\{\{c\d/.test(textOf(fields, `${TEXT}question`) ?? '');
  return hidesNothing && cards.size > 0 ? BASIC : typeId;
}

export function readNote(note: NoteFacts): Note {
  const { id, fields } = note;
  const format = textOf(fields, 'format');
  return {
    id,
    typeId: typeIdOf(note),
    format: format === 'markdown' || format === 'html' ? format : 'plain',
    text: textsUnder(fields, TEXT),
    tags: tagsOf(fields),
    media: textsUnder(fields, MEDIA),
  };
}

/** Tags as a person types them, with spaces or commas between. */
export const parseTags = (text: string): string[] => [
  ...new Set(text.split(/[\s,]+/).filter(Boolean)),
];

function tagsOf(fields: Fields): string[] {
  const tags = new Set(listOf(fields, 'tags').filter((tag) => typeof tag === 'string'));
  for (const field of fields.keys()) {
    if (!field.startsWith(TAG)) continue;
    if (valueOf(fields, field) === true) tags.add(field.slice(TAG.length));
    else tags.delete(field.slice(TAG.length));
  }
  return [...tags].sort();
}

export interface Origin {
  deck: string;
  position: number;
}

export function originOf({ fields }: NoteFacts): Origin | undefined {
  const origin = valueOf(fields, 'origin');
  if (!isRecord(origin) || typeof origin.deck !== 'string') return undefined;
  return { deck: origin.deck, position: typeof origin.position === 'number' ? origin.position : 0 };
}

export interface Conflict {
  /** The field's key in the note's type. */
  key: string;
  shown: Edit;
  others: Edit[];
}

export function conflictsOf({ fields }: NoteFacts): Conflict[] {
  return [...fields].flatMap(([field, versions]) => {
    const [shown, ...others] = field.startsWith(TEXT) ? standingVersions(versions) : [];
    return shown && others.length > 0 ? [{ key: field.slice(TEXT.length), shown, others }] : [];
  });
}
