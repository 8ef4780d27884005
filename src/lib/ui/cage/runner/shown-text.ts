import type { ShownSide } from '../../../content/shown-key';

const NOT_TEXT = 'script, style, rt, rp, select, textarea, .replay-button, a.hint';
/** The same as `FORMULA_EDGE`, whose module would bring an HTML parser into every frame. */
const EDGE = '\ufdd0';
const ICON_PX = 48;

/** What the learner can see on the card now. */
export function shownSide(): ShownSide {
  const shown = { text: '', pictures: 0 };

  function visit(element: Element): void {
    const style = getComputedStyle(element);
    const isFadingIn = style.animationName !== 'none' || style.transitionDuration !== '0s';
    const isClear = style.opacity === '0' && !isFadingIn && !element.matches('body, #qa');
    if (style.display === 'none' || isClear || element.matches(NOT_TEXT)) return;
    const isVisible = style.visibility === 'visible';
    if (element.matches('.offhand-tex')) {
      if (isVisible) shown.text += EDGE + element.getAttribute('data-source') + EDGE;
      return;
    }
    if (element.matches('img, svg, canvas, video') || style.backgroundImage.includes('url(')) {
      const isLoading = element instanceof HTMLImageElement && !element.complete;
      if (isVisible && (isLoading || element.getBoundingClientRect().width > ICON_PX))
        shown.pictures++;
    }
    const isInline = /^(?:inline|contents|ruby)/.test(style.display) && !element.matches('br');
    const gap = style.display === 'table-cell' ? ' ' : isInline ? '' : '\n';
    const isInk = style.color !== 'rgba(0, 0, 0, 0)' || style.backgroundClip === 'text';
    const isLegible = isVisible && isInk && style.fontSize !== '0px';
    const isFolded = element.matches('details:not([open])');
    shown.text += gap;
    for (const node of (element.shadowRoot ?? element).childNodes) {
      if (isFolded && node.nodeName !== 'SUMMARY') continue;
      if (node instanceof Element) visit(node);
      else if (node instanceof Text && isLegible)
        shown.text += style.whiteSpace.startsWith('pre')
          ? node.data
          : node.data.replace(/\n/g, ' ');
    }
    shown.text += gap;
  }

  visit(document.body);
  const lines = shown.text.split('\n').map((line) => line.replace(/\s+/g, ' ').trim());
  return { ...shown, text: lines.filter((line) => line !== '').join('\n') };
}

/** A question may be no more than a sound or a small sign. */
export function isBlank({ text, pictures }: ShownSide): boolean {
  const others = document.querySelectorAll('img, svg, canvas, audio, video, input, a.hint');
  return text === '' && pictures === 0 && ![...others].some((one) => one.getClientRects().length);
}
