import type { Json } from '../../collection/fact';
import { isRecord } from '../../collection/fields';
import type { NoteType } from '../../collection/note-type';
import { sameValue } from '../../collection/same-value';
import type { Config } from './config-json';
import { DEFAULT_DECK_ID } from './schema';

/** A note type as it came, and as it was stored, with any stylesheets moved into its CSS. */
export interface KeptModel {
  model: Config;
  /** Present where a stylesheet was moved: the CSS, then each template's sides. */
  inlined?: string[];
}

const OCCLUSION_KIND = 6;
const record = (value: Json | undefined): Config => (isRecord(value) ? value : {});

export const looksOf = ({ css, templates }: Pick<NoteType, 'css' | 'templates'>): string[] => [
  css,
  ...templates.flatMap(({ front, back }) => [front, back]),
];

/** The type in schema 11's JSON, with every setting that it came with. */
export function modelJson(
  id: number,
  type: NoteType,
  modifiedSeconds: number,
  asInAnki?: Json,
): Config {
  const { model: came, inlined } = record(asInAnki);
  const model = record(came);
  const isRestyled = !inlined || !sameValue(inlined, looksOf(type));
  const partOf = (list: Json | undefined, key: string): Config =>
    record((Array.isArray(list) ? list : []).find((part) => record(part).offhandKey === key));
  const named = ({ key, name }: { key: string; name: string }, ord: number): Config => ({
    name,
    ord,
    offhandKey: key,
  });
  const withoutKey = ({ offhandKey, ...part }: Config): Config =>
    offhandKey === part.name ? part : { ...part, offhandKey: offhandKey ?? null };
  // Anki opens its mask editor only for a type that says what each field is.
  const isNewOcclusion =
    !came && type.templates.some(({ front }) => front.includes('image-occlusion-canvas'));
  return {
    sortf: 0,
    latexPre:
      '\\documentclass[12pt]{article}\n\\usepackage{amssymb,amsmath}\n\\pagestyle{empty}\n\\begin{document}\n',
    latexPost: '\\end{document}',
    tags: [],
    vers: [],
    ...(isNewOcclusion && { originalStockKind: OCCLUSION_KIND }),
    ...model,
    ...(Number(model.sortf) >= type.fields.length && { sortf: 0 }),
    id,
    name: type.name,
    type: type.kind === 'cloze' ? 1 : 0,
    mod: modifiedSeconds,
    usn: -1,
    did: DEFAULT_DECK_ID,
    ...(isRestyled && { css: type.css }),
    flds: type.fields.map((field, ord) =>
      withoutKey({
        ...{ sticky: false, font: 'Arial', size: 20, media: [] },
        ...(isNewOcclusion && { tag: ord, preventDeletion: true }),
        ...partOf(model.flds, field.key),
        ...named(field, ord),
        rtl: field.rtl,
      }),
    ),
    tmpls: type.templates.map((template, ord) =>
      withoutKey({
        ...{ did: null, bqfmt: '', bafmt: '' },
        ...partOf(model.tmpls, template.key),
        ...named(template, ord),
        ...(isRestyled && { qfmt: template.front, afmt: template.back }),
      }),
    ),
    req: type.templates.map((_, ord) => [ord, 'any', type.fields.map((_, index) => index)]),
  };
}
