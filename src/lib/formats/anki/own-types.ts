import { decodeHTML } from 'entities/decode';
import * as v from 'valibot';
import { hashId } from '../../collection/ids';
import type { Note } from '../../collection/note';
import type { NoteType } from '../../collection/note-type';
import { sameValue } from '../../collection/same-value';
import { BUILT_IN_TYPES, inHtml, withExtraField } from '../../content/built-in';
import { markdownToHtml } from '../../content/markdown';
import { fileMedia, withoutPrefixes } from './media-clashes';

/*
 * Anki holds only HTML. So a note of a built-in type goes there as HTML, with its plain text or
 * Markdown in one more field that no card shows, and comes back from that field unless its HTML
 * has been edited meanwhile.
 */

const SOURCE = { key: 'offhand-source', name: 'Offhand source', rtl: false };
const SOURCE_VERSION = 1;

const MORE_THAN_TEXT = /<(?!br>)|\\[([]|\[(?:sound:|latex|\$)/;

const Source = v.object({
  v: v.literal(SOURCE_VERSION),
  of: v.string(),
  format: v.picklist(['plain', 'markdown']),
  text: v.record(v.string(), v.string()),
});

const CSS = `.card { font-family: sans-serif; font-size: 20px; text-align: center; }
.cloze { font-weight: bold; color: #2855c8; }
.nightMode .cloze { color: #9db8ff; }
.extra { margin-top: 1em; }
pre, ul, ol { text-align: start; }
table { margin: auto; border-collapse: collapse; }
th, td { padding: 0.25em 0.5em; border: 1px solid #8888; }
`;

type Text = Pick<Note, 'typeId' | 'format' | 'text'>;
type Shape = Omit<NoteType, 'media'>;

const WITH_EXTRA = '+extra';

/** A built-in note with extra text goes out under a type that has a field for it. */
export const exportedTypeId = ({ typeId, text }: Note): string =>
  BUILT_IN_TYPES.has(typeId) && text.extra ? typeId + WITH_EXTRA : typeId;

/** A built-in type as it is exported. */
export function ownTypeForAnki(typeId: string): NoteType | undefined {
  const type = BUILT_IN_TYPES.get(typeId.replace(WITH_EXTRA, ''));
  if (!type) return undefined;
  const exported = { ...type, id: `offhand-${typeId}`, css: CSS, fields: [...type.fields, SOURCE] };
  return typeId.endsWith(WITH_EXTRA) ? withExtraField(exported) : exported;
}

/** The built-in type that `type` is an export of, unless it has been redesigned in Anki. */
export function builtInBehind(type: Shape): NoteType | undefined {
  const design = ({ kind, css, fields, templates }: Shape): unknown => [
    kind,
    css,
    fields.map(({ name }) => name),
    templates.map(({ front, back }) => [front, back]),
  ];
  return [...BUILT_IN_TYPES.values()].find(({ id }) => {
    return [id, id + WITH_EXTRA].some((one) =>
      sameValue(design(ownTypeForAnki(one) ?? type), design(type)),
    );
  });
}

/** Anki normalises the text that it imports. */
function fingerprint({ question = '', answer = '', extra }: Note['text']): string {
  return hashId(
    [question, answer, ...(extra ? [extra] : [])].map((html) =>
      withoutPrefixes(html).normalize('NFC'),
    ),
  );
}

/** Anki parts fields with one control character, and strips the others. */
const withoutControls = (html: string): string => html.replace(/[^\P{Cc}\r\n\t\x80-\x9f]/gu, '');

/** The note's fields as Anki will hold them, by key. Its media is added to `folder`. */
export function textForAnki(note: Note, folder: Map<string, string>): Note['text'] {
  const fields = Object.entries(inHtml(note, markdownToHtml).text);
  const html = Object.fromEntries(fields.map(([key, field]) => [key, withoutControls(field)]));
  const text = fileMedia(html, note.media, folder);
  if (note.format === 'html') return text;
  const source = { v: SOURCE_VERSION, of: fingerprint(html), format: note.format, text: note.text };
  // In Base64, Anki finds no deletions, media or search hits in it.
  const bytes = new TextEncoder().encode(JSON.stringify(source));
  const encoded = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return { ...text, [SOURCE.key]: encoded };
}

/** The note of a built-in type that was exported as `fields`. */
export function ownTextFromAnki(typeId: string, fields: string[]): Text {
  const [question = '', answer = '', encoded = '', extra = ''] = fields;
  const source = decodeSource(encoded);
  if (source?.of === fingerprint({ question, answer, extra })) {
    return { typeId, format: source.format, text: source.text };
  }
  if (source?.format === 'plain' && !MORE_THAN_TEXT.test(question + answer + extra)) {
    const plain = (html: string): string =>
      decodeHTML(html.replaceAll('<br>', '\n').replaceAll('&nbsp;', ' '));
    return {
      typeId,
      format: 'plain',
      text: { question: plain(question), answer: plain(answer), extra: plain(extra) },
    };
  }
  return { typeId, format: 'html', text: { question, answer, extra } };
}

function decodeSource(encoded: string): v.InferOutput<typeof Source> | undefined {
  try {
    const bytes = Uint8Array.from(atob(encoded), (sign) => sign.charCodeAt(0));
    return v.parse(Source, JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    return undefined;
  }
}
