import type { NoteType } from '../../collection/note-type';

const FRONT = `{{#Header}}<div>{{Header}}</div>{{/Header}}
<div style="display: none">{{cloze:Occlusion}}</div>
<div id="image-occlusion-container">{{Image}}<canvas id="image-occlusion-canvas"></canvas></div>
<script>anki.imageOcclusion.setup();</script>
`;

/** It has the fields, element ids and call by which Anki draws masks. */
export const OCCLUSION_TYPE: NoteType = {
  id: 'image-occlusion',
  name: 'Image Occlusion',
  kind: 'cloze',
  css: '.card { font-family: sans-serif; font-size: 20px; text-align: center; }\n',
  fields: ['Occlusion', 'Image', 'Header', 'Back Extra', 'Comments'].map((name) => {
    return { key: name, name, rtl: false };
  }),
  templates: [
    {
      key: 'Image Occlusion',
      name: 'Image Occlusion',
      front: FRONT,
      back: `${FRONT}{{#Back Extra}}<div>{{Back Extra}}</div>{{/Back Extra}}\n`,
    },
  ],
  media: {},
};

export interface OcclusionFields {
  masksKey: string;
  pictureKey: string;
}

/** Anki translates the fields' names, so they are found by where the template puts them. */
export function occlusionFieldsOf(type: NoteType | undefined): OcclusionFields | undefined {
  const front = type?.kind === 'cloze' ? (type.templates[0]?.front ?? '') : '';
  const keyAt = (place: RegExp): string | undefined =>
    type?.fields.find(({ name }) => name === place.exec(front)?.[1]?.trim())?.key;
  const masksKey = keyAt(/\{\{cloze:([^{}]+)\}\}/);
  const pictureKey = keyAt(/image-occlusion-container[^{]*\{\{([^{}]+)\}\}/);
  return masksKey && pictureKey ? { masksKey, pictureKey } : undefined;
}
