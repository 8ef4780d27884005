import { addedByBack } from './added';
import { plainToHtml } from './escape';
import { FORMULA_EDGE, frameOf, readHtml } from './html-text';
import { mediaAddresses } from './media-names';
import { lookOf, occlusionsOf, renderBack, type Card, type Front } from './sides';

const ANSWER_RULE = /<hr\b[^<>]*\bid\s*=\s*["']?answer\b[^<>]*>/i;
const LEADING_GAP = /^(?:\s|<(?:br|hr)\b[^<>]*>)+/i;

/** The back as it is shown beneath the front, and so without the front again. */
export function backHtml(card: Card, front: Front): string {
  const look = lookOf(card);
  const added = addedByBack(card, front).text;
  const shows = (html: string, text: string): boolean => {
    const shown = squeeze(readHtml(html, look).text);
    return text.split(/, |\n/).every((part) => shown.includes(squeeze(part)));
  };

  let html = withoutFront(renderBack(card, 'back', frameOf(front.html)), card, front);
  if (!shows(html, added) && (front.hidden || html.includes('<script'))) {
    const whole = renderBack(card, 'back', front.html);
    const uncovered = plainToHtml(added.replaceAll(FORMULA_EDGE, ''));
    if (shows(whole, added)) html = whole;
    else if (readHtml(html, look).text === '') html = `<div>${uncovered}</div>${html}`;
  }
  return shows(html, readHtml(front.asked).text) ? html : `<div>${front.asked}</div>${html}`;
}

/** Whether `html`, from `backHtml`, still shows the question, so that the front would be a repeat. */
export function holdsFront(html: string, card: Card, front: Front): boolean {
  if (card.type.kind === 'cloze')
    return html.includes('<span class="cloze"') || !!occlusionsOf(card);
  const { back } = card.template;
  if (front.hidden && html.includes(front.html)) return true;
  if (ANSWER_RULE.test(back) && !ANSWER_RULE.test(html)) return false;
  const shown = readHtml(html, lookOf(card));
  const fields = [...front.filled]
    .map(([tag, field]) => ({ tag, field, text: readHtml(field).text }))
    .filter(({ field, text }) => (text ? front.text.includes(text) : /<img\b/i.test(field)));
  const repeats = fields.filter(
    ({ tag, field, text }) =>
      back.includes(tag) && html.includes(field) && shown.text.includes(text),
  );
  // A picture that comes again, without all else that the front had, has lost its mask.
  return (
    repeats.some(({ text }) => text === '') ||
    (repeats.length > 0 && repeats.length === fields.length)
  );
}

const squeeze = (text: string): string => text.replace(/[\s\ufdd0]/g, '');

function withoutFront(html: string, card: Card, front: Front): string {
  const rule = ANSWER_RULE.exec(html);
  if (!rule) return html.replace(LEADING_GAP, '');
  const before = html.slice(0, rule.index);
  const after = html.slice(rule.index + rule[0].length);
  const frontText = squeeze(front.text);
  const frontMedia = mediaAddresses(front.html);
  const isRepeat =
    readHtml(before, lookOf(card))
      .text.split('\n')
      .every((line) => frontText.includes(squeeze(line))) &&
    mediaAddresses(before).every((address) => frontMedia.includes(address)) &&
    [/<rt\b/, /\[anki:tts/, /<details/].every(
      (more) => !more.test(before) || more.test(front.html),
    );
  return isRepeat ? frameOf(before) + after.replace(LEADING_GAP, '') : html;
}
