import { addedByBack, isRepeat } from './added';
import { backHtml, holdsFront } from './back';
import { BUILT_IN_TYPES, inHtml } from './built-in';
import type { CardFaces, CardSource, Face, FormulaKey } from './card';
import { escapeHtml } from './escape';
import { readingOf } from './filters';
import { FORMULA_EDGE, readHtml, type VisibleText } from './html-text';
import { CardError } from './limits';
import { markHtml } from './mark-html';
import { replaceMarks } from './media-tags';
import { occlusionKey, withMasks } from './occlusion';
import { withOwnParts } from './own-parts';
import { fieldsHtml, scriptedCard } from './scripted';
import { cardsOf, lookOf, occlusionsOf, renderBack, renderFront } from './sides';
import type { Card, Front } from './sides';

/** What is no running text: a block, a picture, or a formula too long for large type, as none wraps. */
const NOT_PROSE = /<(p|div|[uo]l|pre|table|blockquote|h\d|hr|img)\b|\\\[|\\\((?:(?!\\\)).){25}/;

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
  const answerFields =
    isWholeBack || (markdown && back.includes('<rt'))
      ? fieldsIn(answerKey, card, front)
      : undefined;
  const scripted = note.format === 'html' ? scriptedCard(card) : undefined;
  const isProse = markdown && builtIn?.kind === 'standard';
  const sideOf = async (side: 'front' | 'back', html: string): Promise<Face> => ({
    ...(await faceOf(card, side, html, classes)),
    ...(isProse && !NOT_PROSE.test(html) && { text: keyText(readHtml(html)) }),
  });
  return {
    front: await sideOf('front', front.html),
    back: await sideOf('back', back),
    backReplacesFront: holdsFront(back, card, front),
    isCloze: type.kind === 'cloze',
    isReversed: isReversed(card, front),
    questionText: keyText(front),
    answerKey,
    answerFields,
    answerFormula: await formulaKey(asked),
    isKeyUnsure:
      answerFields && isWholeBack && !occlusions && isAnswerInPicture(card, front, answerFields),
    scripted: scripted && { ...scripted, allFields: await fieldsFace(card) },
  };
}

/** It is silent, and has none of the styles that may be waiting for a script. */
function fieldsFace(card: Card): Promise<Face> {
  const html = fieldsHtml(card).replace(/\[sound:[^\]]*\]/g, escapeHtml);
  const unstyled = { ...card, type: { ...card.type, kind: 'standard' as const, css: '' } };
  return faceOf(unstyled, 'back', html, 'offhand-own');
}

const keyText = ({ text }: VisibleText): string => text.replaceAll(FORMULA_EDGE, '');

function isReversed({ type, template }: Card, front: Front): boolean {
  const [first] = type.templates;
  if (!first || first.key === template.key) return false;
  return ![...front.filled].some(([tag, html]) => html !== '' && first.front.includes(tag));
}

async function formulaKey({ text }: VisibleText): Promise<FormulaKey | undefined> {
  if (!text.includes(FORMULA_EDGE)) return undefined;
  return (await import('./formula-line')).formulaKeyOf(text);
}

/** The front has a mask over a picture that the back shows again, or the back adds only a picture. */
function isAnswerInPicture(card: Card, front: Front, fields: string[]): boolean {
  const pictures = (html: string): string[] => html.match(/<img\b[^<>]*>/gi) ?? [];
  const [before, after] = [pictures(front.html), pictures(renderBack(card, 'back', front.html))];
  const isUncovered =
    before.some((one) => after.includes(one)) && before.some((one) => !after.includes(one));
  return isUncovered || (fields.length === 0 && after.some((one) => !before.includes(one)));
}

/** The fields that make up a key. One that the front shows is no answer, though the key quotes it. */
function fieldsIn(key: string, card: Card, front: Front): string[] {
  const texts = new Set<string>();
  const readings: string[] = [];
  renderBack(card, 'added', '', (tag, html) => {
    const isField = card.type.fields.some(({ name }) => name === tag.field);
    if (!isField || isRepeat(front, tag, html)) return '';
    const text = keyText(readHtml(html));
    if (text === '' || !key.includes(text)) return '';
    texts.add(text);
    if (html.includes('<rt')) readings.push(keyText(readHtml(readingOf(html))));
    return '';
  });
  return [...texts, ...readings];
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
    const { latexHtml, withDrawnFormulas } = await import('./formula');
    html = withDrawnFormulas((draw) =>
      replaceMarks(source, (mark) => {
        const shown = markHtml(mark, media);
        if (shown !== undefined || !('tex' in mark)) return shown ?? '';
        const isPassage = mark.kind === 'latex' && mark.source === mark.tex;
        return isPassage ? latexHtml(mark.tex, draw) : draw(mark.tex, mark.isBlock);
      }),
    );
  }
  const occlusions = occlusionsOf(card);
  if (occlusions) html = withMasks(html, occlusions, card.number, side);
  return { kind: 'html', html, css: card.type.css, classes, media };
}
