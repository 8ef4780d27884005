import type { FieldText, ScriptedCard } from './card';
import { escapeHtml } from './escape';
import { readingOf, withRuby } from './filters';
import { readHtml } from './html-text';
import { markHtml, VIDEO } from './mark-html';
import { replaceMarks, type Mark } from './media-tags';
import { withMasks } from './occlusion';
import { hasScripts, scriptsHash } from './scripts';
import { occlusionsOf, renderBack, renderFront, type Card } from './sides';

/**
 * Templates style and press these by Anki's class names. It has no quotation marks, since some
 * put a field with a sound into a script's string.
 */
const playButton = (side: 'front' | 'back', index: number): string =>
  (
    '<a class="replay-button soundLink" href="#" role="button" aria-label="Play sound" ' +
    `onclick="pycmd('play:${side === 'front' ? 'q' : 'a'}:${index}'); return false">` +
    '<svg class="playImage" viewBox="0 0 40 40" ><circle cx="20" cy="20" r="18" />' +
    '<path d="M15 11v18l15-9z" /></svg></a>'
  ).replace(/"([^"]*)"/g, (_, value: string) =>
    value.replace(/[ ']/g, (sign) => `&#${sign.charCodeAt(0)};`),
  );

/** It must name a file, so that a script's own pattern for sounds is left alone. */
const SOUND_IN_SCRIPT = /\[sound:([^\]\\"`\n]{1,300}\.\w{2,4})\]/g;

/** Scripts look for Anki's box. The learner types in the app's. */
const TYPING_BOX = '<input id="typeans" style="display: none !important">';
/** Unicode keeps this out of all text. It holds the front's place while the back's marks are read. */
const FRONT_SIDE = '\ufdd4';

function sideOf(card: Card, side: 'front' | 'back', source: string): ScriptedCard['front'] {
  const media = { ...card.type.media, ...card.note.media };
  const sounds: string[] = [];
  function show(mark: Mark): string {
    const shown = markHtml(mark, media);
    if (mark.kind === 'sound' && VIDEO.test(mark.name))
      return `<video src="${escapeHtml(mark.name)}" controls playsinline></video>`;
    if (mark.kind === 'sound' || mark.kind === 'speech')
      return playButton(side, sounds.push(shown ?? '') - 1);
    // As in Anki, formulas are drawn after the scripts have seen their source.
    const tex = escapeHtml(mark.tex);
    return shown ?? (mark.isBlock ? `\\[${tex}\\]` : `\\(${tex}\\)`);
  }
  const html = replaceMarks(source, show).replace(SOUND_IN_SCRIPT, (_, name: string) =>
    show({ kind: 'sound', name }),
  );
  return { html, sounds };
}

function fieldTexts({ note, type }: Card): FieldText[] {
  return type.fields.flatMap(({ key }) => {
    const html = note.text[key] ?? '';
    const [text, ruby] = [readHtml(html).text, withRuby(html)];
    if (text === '') return [];
    if (!ruby.includes('<rt')) return [{ text }];
    const read = { text: readHtml(ruby).text, reading: readHtml(readingOf(ruby)).text };
    return read.text === text ? [read] : [{ text }, read];
  });
}

/** Every field under its name, for when the scripts do not draw the card. */
export function fieldsHtml({ note, type }: Card): string {
  const filled = type.fields.filter(({ key }) => note.text[key]?.trim());
  return filled
    .map(({ key, name }) => `<h4>${escapeHtml(name)}</h4><div>${note.text[key]}</div>`)
    .join('');
}

/** The card's two sides as Anki would give them to its web view. Nothing if it has no script. */
export function scriptedCard(plain: Card): Omit<ScriptedCard, 'allFields'> | undefined {
  const { note, type, template } = plain;
  const hasFieldScripts = Object.values(note.text).some(hasScripts);
  if (!hasFieldScripts && ![template.front, template.back, type.css].some(hasScripts)) return;

  const card = { ...plain, hasAnkiMarkup: true };
  const { source, asked } = renderFront(card);
  const backSource = renderBack(card, 'back', FRONT_SIDE, ({ filters }, html) =>
    filters.includes('type') ? `<code id="typeans">${html}</code>` : html,
  );
  // A script may stand in a condition that this note does not meet.
  if (![source, backSource, type.css].some(hasScripts)) return;
  const [front, back] = [sideOf(card, 'front', source), sideOf(card, 'back', backSource)];
  back.html = back.html.replaceAll(FRONT_SIDE, () => front.html);
  if (template.front.includes('{{type:')) front.html += TYPING_BOX;
  const occlusions = occlusionsOf(card);
  if (occlusions) {
    front.html = withMasks(front.html, occlusions, card.number, 'front');
    back.html = withMasks(back.html, occlusions, card.number, 'back');
  }
  return {
    front,
    back,
    typeId: type.id,
    scriptsHash: scriptsHash(type),
    hasFieldScripts,
    namesKey: asked !== '' || occlusions !== undefined,
    fields: fieldTexts(card),
  };
}
