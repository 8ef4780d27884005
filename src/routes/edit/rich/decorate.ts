import type { Note } from '$lib/collection/note';
import { isOnWeb } from '$lib/content/media-names';
import type { Database } from '$lib/storage/database';
import { getMedia } from '$lib/storage/media';
import { openFiles, type Files } from '$lib/ui/rich/files';

/** Gives each picture that has none its address. Pictures on the web are not fetched. */
export async function showPictures(
  root: Element,
  db: Database,
  media: Note['media'],
): Promise<Files> {
  const pictures = [...root.querySelectorAll<HTMLImageElement>('img[data-file]:not([src])')];
  const addresses = pictures.map(({ dataset }) => dataset.file ?? '');
  const files = await openFiles(addresses, media, (hash) => getMedia(db, hash), false);
  for (const picture of pictures) {
    const address = picture.dataset.file ?? '';
    const url = files.urlOf(address);
    const lack = isOnWeb(address) ? '‹picture on the web›' : '‹picture is missing›';
    if (url) Object.assign(picture, { src: url, alt: 'Picture' });
    else if (address && picture.alt !== lack) picture.alt = lack;
  }
  return files;
}

/** Draws a formula in a shadow root, where the editor does not see it. */
export async function drawFormula(host: Element, tex: string, isBlock: boolean): Promise<void> {
  const [{ formulaHtml }, { sanitise }] = await Promise.all([
    import('$lib/content/formula'),
    import('$lib/ui/rich/sanitise'),
  ]);
  const shadow = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  shadow.replaceChildren(sanitise(formulaHtml(tex, isBlock)));
}

export function formulaIn({ textContent: source }: Element): { tex: string; isBlock: boolean } {
  return { tex: source.slice(2, -2), isBlock: source[1] === '[' };
}

export function drawFormulas(root: Element): void {
  for (const host of root.querySelectorAll('.formula')) {
    const { tex, isBlock } = formulaIn(host);
    // A formula that cannot be drawn goes on showing its source.
    if (!host.shadowRoot) drawFormula(host, tex, isBlock).catch(console.warn);
  }
}

/** Tints the cloze deletions of every rich field, with no change to their markup. */
export function tintClozes(): void {
  if (!('Highlight' in globalThis)) return;
  const highlight = new Highlight();
  for (const root of document.querySelectorAll('[contenteditable=true]')) {
    const open: Range[] = [];
    const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    for (let text = texts.nextNode(); text instanceof Text; text = texts.nextNode()) {
      for (const { 0: edge, index } of text.data.matchAll(/\{\{c[\d,]+::|\}\}/g)) {
        const range = edge === '}}' ? open.pop() : new Range();
        if (range && edge === '}}') {
          range.setEnd(text, index + edge.length);
          highlight.add(range);
        } else if (range) {
          range.setStart(text, index);
          open.push(range);
        }
      }
    }
  }
  CSS.highlights.set('cloze', highlight);
}
