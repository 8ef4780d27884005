import * as v from 'valibot';
import { counted } from '../../../collection/counted';
import { parsePath } from '../../../collection/subjects';
import { cardTexts } from '../../../content/card-texts';
import { DeckError, type DeckNote, type DeckNoteType } from '../../deck';
import { readingOf, type Reading } from '../../reading';
import { isObject } from './values';

const Model = v.object({
  crowdanki_uuid: v.string(),
  name: v.string(),
  type: v.optional(v.unknown()),
  css: v.optional(v.string(), ''),
  flds: v.array(v.object({ name: v.string(), rtl: v.optional(v.boolean(), false) })),
  tmpls: v.array(v.object({ name: v.string(), qfmt: v.string(), afmt: v.string() })),
});

const CrowdDeck = v.object({
  name: v.string(),
  children: v.optional(v.array(v.unknown()), []),
  media_files: v.optional(v.array(v.unknown()), []),
  note_models: v.optional(v.array(Model), []),
  notes: v.optional(
    v.array(
      v.object({
        guid: v.optional(v.string()),
        note_model_uuid: v.string(),
        fields: v.array(v.string()),
        tags: v.optional(v.array(v.string()), []),
      }),
    ),
    [],
  ),
});

export const isCrowdAnki = (value: unknown): boolean =>
  isObject(value) && value.__type__ === 'Deck';

function typeOf(model: v.InferOutput<typeof Model>): DeckNoteType {
  return {
    id: model.crowdanki_uuid,
    name: model.name,
    kind: String(model.type) === '1' ? 'cloze' : 'standard',
    css: model.css,
    fields: model.flds.map(({ name, rtl }) => ({ key: name, name, rtl })),
    templates: model.tmpls.map(({ name, qfmt, afmt }) => ({
      key: name,
      name,
      front: qfmt,
      back: afmt,
    })),
    mediaNames: [],
  };
}

/** CrowdAnki's `deck.json`: Anki's notes and note types, with a deck within a deck for each subject. */
export function readCrowdAnki(value: unknown): Reading {
  const reading = readingOf({ format: 'crowdanki' });
  const { deck } = reading;
  let media = 0;
  const waiting = [{ value, above: [] as string[] }];
  for (const { value, above } of waiting) {
    const parsed = v.safeParse(CrowdDeck, value);
    if (!parsed.success) throw new DeckError('This CrowdAnki file is damaged. Export it again.');
    const { name, children, note_models, notes, media_files } = parsed.output;
    const subject = name.includes('::') ? parsePath(name) : [...above, ...parsePath(name)];
    media += media_files.length;
    for (const type of note_models.map(typeOf))
      if (!deck.noteTypes.some(({ id }) => id === type.id)) deck.noteTypes.push(type);
    for (const { guid, note_model_uuid: typeId, fields, tags } of notes) {
      const type = deck.noteTypes.find(({ id }) => id === typeId);
      const text = Object.fromEntries(
        type?.fields.map(({ key }, at) => [key, fields[at] ?? '']) ?? [],
      );
      const note = {
        guid,
        typeId,
        format: 'html',
        text,
        tags,
        mediaNames: [],
      } satisfies Partial<DeckNote>;
      const cards = cardTexts({ ...note, id: '', media: {} }, type && { ...type, media: {} });
      const why = type ? 'Its note type makes no card of it.' : 'Its note type is not in the file.';
      if (cards.length === 0) deck.leftOut.push({ where: `Note ${guid ?? ''}`, why });
      else deck.notes.push({ ...note, cards: cards.map(({ key }) => ({ key, subject })) });
    }
    for (const child of children) waiting.push({ value: child, above: subject });
  }
  if (media > 0) {
    deck.warnings.push(
      `${counted(media, 'media file is', 'media files are')} not in deck.json. An Anki package (.apkg) brings them.`,
    );
  }
  return reading;
}
