import { strToU8, zipSync } from 'fflate';
import { TABLES } from '../../src/lib/formats/anki/schema';
import { openDatabase } from '../../src/lib/formats/anki/sqlite';

/** When the packages made here were created: 04:00 UTC on 1 January 2024. */
export const CREATED_SECONDS = Date.UTC(2024, 0, 1, 4) / 1000;

const NEW_CARD = { did: 1, ord: 0, type: 0, queue: 0, due: 0, ivl: 0, factor: 0, odue: 0, odid: 0 };

/**
 * A legacy Anki package with one note type. A note is `{ fields, guid?, tags?, cards? }`; a card
 * has any of Anki's columns, and a `log` of `{ id, ease, type, factor, ivl }`.
 */
export async function ankiPackage({
  notes,
  fields = ['Front', 'Back'],
  front = '{{Front}}',
  back = '{{FrontSide}}<hr id=answer>{{Back}}',
  css = '',
  isCloze = false,
  deck = 'Made',
  moreDecks = {},
  presets = {},
  config = { schedVer: 2, creationOffset: 0 },
  media = {},
  members = {},
}) {
  const db = await openDatabase({});
  db.run(`${TABLES} begin;`);
  const insert = (table, row) => db.run(`insert into ${table} values (${row.map(() => '?')})`, row);
  const model = {
    name: 'Made',
    type: Number(isCloze),
    css,
    flds: fields.map((name, ord) => ({ name, ord })),
    tmpls: [{ name: 'Card 1', ord: 0, qfmt: front, afmt: back }],
  };
  const decks = { 1: { name: deck }, 2: { name: 'Filtered', dyn: 1 }, ...moreDecks };
  const json = [config, { 7: model }, decks, presets, {}].map((value) => JSON.stringify(value));
  insert('col', [1, CREATED_SECONDS, 0, 0, 11, 0, 0, 0, ...json]);

  let id = 0;
  for (const [noteId, note] of notes.entries()) {
    const { guid = `${deck} ${noteId}`, tags = '', cards = [{}] } = note;
    insert('notes', [noteId, guid, 7, 1, 0, tags, note.fields.join('\x1f'), '', 0, 0, '']);
    for (const card of cards) {
      const { did, ord, type, queue, due, ivl, factor, odue, odid } = { ...NEW_CARD, ...card };
      const schedule = [type, queue, due, ivl, factor, 0, 0, 0, odue, odid];
      id = card.id ?? id + 1;
      insert('cards', [id, noteId, did, ord, 0, 0, ...schedule, 0, card.data ?? '']);
      for (const row of card.log ?? []) {
        insert('revlog', [
          row.id,
          id,
          0,
          row.ease,
          row.ivl ?? 1,
          1,
          row.factor ?? 2500,
          4000,
          row.type ?? 1,
        ]);
      }
    }
  }
  db.run('commit');
  const collection = db.export();
  db.close();

  const bytesOf = (content) => (typeof content === 'string' ? strToU8(content) : content);
  const all = {
    'collection.anki2': collection,
    media: JSON.stringify({ ...Object.keys(media) }),
    ...Object.values(media),
    ...members,
  };
  const entries = Object.entries(all).map(([name, content]) => [name, bytesOf(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}
