import { readHtml, tidy, type VisibleText } from './html-text';
import { lookOf, renderBack, type Card, type Front } from './sides';
import type { Tag } from './template';

/** Unicode keeps these out of all text. They enclose a field that the front showed too. */
const REPEAT_START = '\ufdd2';
const REPEAT_END = '\ufdd3';
const REPEAT_EDGE = /([\ufdd2\ufdd3])/;

/** What the back shows and the front did not, whether the front lacked it or hid it. */
export function addedByBack(card: Card, front: Front): VisibleText {
  const fields = new Set<string>();
  const html = renderBack(card, 'added', front.hidden ? front.html : '', (tag, html) => {
    if (isRepeat(front, tag, html)) return REPEAT_START + html + REPEAT_END;
    fields.add(html);
    return html;
  });
  const back = readHtml(html, lookOf(card));
  const text = withoutRepeats(back.text, card, front);
  if (text !== '' || back.media) return { ...back, text };
  // The answer is behind a hint, or a script would have uncovered it.
  const hidden = withoutRepeats(back.hidden, card, front);
  if (hidden !== '' || !html.includes('<script')) return { ...back, text: hidden };
  // A script would have drawn this side from its fields.
  return readHtml([...fields].join('<br>'));
}

/** Whether the front showed what this tag of the back gives. */
export function isRepeat(front: Front, tag: Tag, html: string): boolean {
  if (front.filled.get(tag.source) !== html || html === '') return false;
  const { text } = readHtml(html);
  return front.text.includes(text) && !front.hidden.split('\n').includes(text);
}

/** A line of another field stays even if the front has it, as when the front lists choices. */
function withoutRepeats(text: string, card: Card, front: Front): string {
  const { back } = card.template;
  const frontLines = front.text.split('\n');
  const known = new Set(frontLines);
  // `{{FrontSide}}` is only filled in when the front hides something.
  const unmet = new Set(front.hidden && back.includes('FrontSide') ? frontLines : []);
  let isInside = false;
  const lines = text.split('\n').map((line) => {
    const pieces = line.split(REPEAT_EDGE);
    let whole = '';
    let own = '';
    for (const piece of pieces) {
      if (REPEAT_EDGE.test(piece)) isInside = piece === REPEAT_START;
      else {
        whole += piece;
        if (!isInside) own += piece;
      }
    }
    if (unmet.delete(whole)) return '';
    if (pieces.length === 1) return known.has(whole) && back.includes(whole) ? '' : own;
    return known.has(tidy(whole)) ? '' : tidy(own).replace(/^[-–—:=,] /, '');
  });
  return lines.filter((line) => line !== '').join('\n');
}
