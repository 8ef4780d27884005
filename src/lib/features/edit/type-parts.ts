import { BASIC, BOTH_WAYS, CLOZE, clozeKey, REVERSE, type Note } from '../../collection/note';
import { withRenamed, type NoteType, type Template } from '../../collection/note-type';
import { BUILT_IN_TYPES } from '../../content/built-in';
import { escapeHtml } from '../../content/escape';

export interface Part {
  key: string;
  name: string;
}

const NAMES: Record<string, string> = {
  [BASIC]: 'Basic',
  [BOTH_WAYS]: 'Both ways',
  [CLOZE]: 'Cloze',
};
const STARTING_CSS = '.card {\n  font-size: 20px;\n  text-align: center;\n}\n';

/** The built-in types under the names that lists give them, with their field for extra text. */
export const OWN_TYPES: readonly NoteType[] = [...BUILT_IN_TYPES.values()].map((type) => ({
  ...type,
  name: NAMES[type.id] ?? type.name,
  fields: [...type.fields, { key: 'extra', name: 'Extra', rtl: false }],
}));

/** A copy has the same keys, so a note can change to it with nothing to match. */
export function copyOf(type: NoteType, id: string): NoteType {
  const own = BUILT_IN_TYPES.get(type.id);
  const copy = structuredClone(own ? { ...own, css: STARTING_CSS } : type);
  return { ...copy, id, name: own ? '' : `${type.name} copy` };
}

export function unusedName(start: string, parts: readonly Part[]): string {
  let number = parts.length + 1;
  while (parts.some(({ name }) => name === `${start} ${number}`)) number++;
  return `${start} ${number}`;
}

function withSides(type: NoteType, change: (side: string) => string): Template[] {
  return type.templates.map((one) => ({
    ...one,
    front: change(one.front),
    back: change(one.back),
  }));
}

export function withFieldRenamed(type: NoteType, { key, name: old }: Part, name: string): NoteType {
  const fields = type.fields.map((field) => (field.key === key ? { ...field, name } : field));
  return {
    ...type,
    fields,
    templates: withSides(type, (side) => withRenamed(side, new Map([[old, name]]))),
  };
}

/** Its tags go too. A section on it stays, for the learner to decide about. */
export function withoutField(type: NoteType, { key, name }: Part): NoteType {
  const without = (side: string): string =>
    side.replace(/\{\{(?:[^{}#^/]*:)?([^{}:]*)\}\}/g, (tag, named: string) =>
      named.trim() === name ? '' : tag,
    );
  return {
    ...type,
    fields: type.fields.filter((field) => field.key !== key),
    templates: withSides(type, without),
  };
}

/** The cards that notes of a type can have. `held` is their keys now, or how many to make room for. */
export function cardParts(type: NoteType, held: readonly string[] | number): Part[] {
  if (type.kind === 'standard') {
    // A subject's direction can give a basic note its reverse.
    const isDirected = type.id === BASIC && typeof held !== 'number' && held.includes(REVERSE);
    return (isDirected && BUILT_IN_TYPES.get(BOTH_WAYS)?.templates) || type.templates;
  }
  const keys =
    typeof held === 'number' ? Array.from({ length: held }, (_, at) => clozeKey(at + 1)) : held;
  return keys.map((key) => ({ key, name: `Cloze ${key.slice(1)}` }));
}

/** A note to preview a type with: a real one if there is any, with its empty fields named. */
export function sampleNote({ id: typeId, fields, kind }: NoteType, real: Note | undefined): Note {
  const text = fields.map(({ key, name }, index) => {
    const hidden = kind === 'cloze' && index === 0 ? ' {{c1::hidden}}' : '';
    return [key, real?.text[key] || `(${escapeHtml(name)})${hidden}`];
  });
  return {
    id: '',
    typeId,
    format: 'html',
    tags: [],
    media: {},
    ...real,
    text: Object.fromEntries(text),
  };
}

/** The key of each wanted part, to that of the offered one with its name, its key, or its turn. */
export function matchParts(
  wanted: readonly Part[],
  offered: readonly Part[],
): Record<string, string> {
  const free = new Set(offered);
  const matches: Record<string, string> = {};
  const rules: ((a: Part, b: Part) => boolean)[] = [
    (a, b) => a.name.toLowerCase() === b.name.toLowerCase(),
    (a, b) => a.key === b.key,
    () => true,
  ];
  for (const fits of rules) {
    for (const part of wanted.filter(({ key }) => !Object.hasOwn(matches, key))) {
      const match = [...free].find((other) => fits(part, other));
      if (match && free.delete(match)) matches[part.key] = match.key;
    }
  }
  return matches;
}

/** Two decks can each bring a type called Basic, so the later ones are numbered. */
export function distinctName(type: NoteType, types: readonly NoteType[]): string {
  const place = types.filter(({ name }) => name === type.name).indexOf(type);
  return place > 0 ? `${type.name} (${place + 1})` : type.name;
}
