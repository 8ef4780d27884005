import { addedByBack, isRepeat } from './added';
import { backHtml, holdsFront } from './back';
import { BUILT_IN_TYPES, inHtml } from './built-in';
import type { CardFaces, CardSource, Face, FormulaKey } from './card';
import { escapeHtml } from './escape';
import { findFile } from './file-name';
import { FORMULA_EDGE, readHtml, type VisibleText } from './html-text';
import { CardError } from './limits';
import { latexNames, replaceMarks, type Mark } from './media-tags';
import { occlusionKey, withMasks } from './occlusion';
import { withOwnParts } from './own-parts';
import { cardsOf, lookOf, occlusionsOf, renderBack, renderFront } from './sides';
import type { Card, Front } from './sides';

const VIDEO = /\.(?:3gp|avi|flv|m4v|mkv|mov|mp4|mpe?g|ogv|webm|wmv)$/i;

type Formulas = typeof import('./formula');

/** Rejects with a `CardError` if the card cannot be rendered. */
export const richFaces = (source: CardSource): Promise<CardFaces> => withOwnParts(source, sidesOf);

async function sidesOf(source: CardSource): Promise<CardFaces> {
  const { note, key, subject } = source;
  const builtIn = BUILT_IN_TYPES.get(note.typeId);
  const type = builtIn ?? source.type;
  if (!type) throw new CardError("This card's note type has not arrived yet.");
  const markdown = note.format === 'markdown' ? await import('./markdown') : undefined;
  const htmlNote = inHtml(note, markdown?.markdownToHtml ?? escapeHtml);
  const card = cardsOf(htmlNote, type, subject).find((card) => card.key === key);
  if (!card) throw new CardError('Its note no longer makes this card.');

  const front = renderFront(card);
  const asked = front.asked ? readHtml(front.asked) : addedByBack(card, front);
  const occlusions = occlusionsOf(card);
  const answerKey = occlusions ? occlusionKey(occlusions, card.number) : keyText(asked);
  const isWholeBack = !front.asked && note.format === 'html';
  const classes = lookOf(card).classes + (builtIn ? ' offhand-own' : '');
  const back = backHtml(card, front);
  return {
    front: await faceOf(card, 'front', front.html, classes),
    back: await faceOf(card, 'back', back, classes),
    backReplacesFront: holdsFront(back, card, front),
    isCloze: type.kind === 'cloze',
    isReversed: isReversed(card, front),
    questionText: keyText(front),
    answerKey,
    answerFields: isWholeBack ? fieldsIn(answerKey, card, front) : undefined,
    answerFormula: await formulaKeyOf(asked),
  };
}

const keyText = ({ text }: VisibleText): string => text.replaceAll(FORMULA_EDGE, '');

function isReversed({ type, template }: Card, front: Front): boolean {
  const [first] = type.templates;
  if (!first || first.key === template.key) return false;
  return ![...front.filled].some(([tag, html]) => html !== '' && first.front.includes(tag));
}

async function formulaKeyOf({ text }: VisibleText): Promise<FormulaKey | undefined> {
  if (!text.includes(FORMULA_EDGE)) return undefined;
  const { withFormulas } = await import('./formula-line');
  const isAlone = /^#\.?$/.test(withFormulas(text, () => '#'));
  return { line: withFormulas(text), isAlone };
}

/** The fields that make up a key. One that the front shows is no answer, though the key quotes it. */
function fieldsIn(key: string, card: Card, front: Front): string[] {
  const texts = new Set<string>();
  renderBack(card, 'added', '', (tag, html) => {
    const isField = card.type.fields.some(({ name }) => name === tag.field);
    if (isField && !isRepeat(front, tag, html)) texts.add(keyText(readHtml(html)));
    return '';
  });
  return [...texts].filter((text) => text !== '' && key.includes(text));
}

async function faceOf(
  card: Card,
  side: 'front' | 'back',
  source: string,
  classes: string,
): Promise<Face> {
  const media = { ...card.type.media, ...card.note.media };
  let hasFormula = false;
  let html = replaceMarks(source, (mark) => {
    const shown = markHtml(mark, media);
    hasFormula ||= shown === undefined;
    return shown ?? '';
  });
  if (hasFormula) {
    const formulas = await import('./formula');
    html = replaceMarks(source, (mark) => markHtml(mark, media, formulas) ?? '');
  }
  const occlusions = occlusionsOf(card);
  if (occlusions) html = withMasks(html, occlusions, card.number, side);
  return { kind: 'html', html, css: card.type.css, classes, media };
}

/** Gives nothing for a formula until `formulas` has been loaded. */
function markHtml(
  mark: Mark,
  media: Record<string, string>,
  formulas?: Formulas,
): string | undefined {
  if (mark.kind === 'sound') {
    const tag = VIDEO.test(mark.name) ? 'video' : 'audio';
    return `<${tag} src="${escapeHtml(mark.name)}" data-autoplay></${tag}>`;
  }
  if (mark.kind === 'speech') {
    const [text, options] = [escapeHtml(mark.text), escapeHtml(mark.options)];
    return `<span data-speech="${text}" data-voice="${options}"></span>`;
  }
  if (mark.kind === 'latex') {
    const name = latexNames(mark.source).find((name) => findFile(media, name));
    if (name) return `<img class="latex" src="${name}" alt="${escapeHtml(mark.tex)}">`;
    if (mark.source === mark.tex) return formulas?.latexHtml(mark.tex);
  }
  return formulas?.formulaHtml(mark.tex, mark.isBlock);
}
