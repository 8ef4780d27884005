import { isOnWeb } from '../../content/media-names';
import { replaceCssAddresses } from './css-addresses';

const LOADING = ['src', 'poster', 'background', 'href', 'xlink:href'];

type Resolve = (address: string) => string | undefined;

/** Calls `visit` for each attribute through which an element could load something. */
function eachLoader(card: ParentNode, visit: (attribute: Attr, isCss: boolean) => void): void {
  for (const element of card.querySelectorAll('*')) {
    for (const attribute of [...element.attributes]) {
      const { name, value } = attribute;
      if (name === 'href' && element.matches('a, area')) continue;
      if (LOADING.includes(name)) visit(attribute, false);
      // SVG's attributes, such as `fill`, are CSS too.
      else if (name === 'style' || (element.closest('svg') && value.includes('('))) {
        visit(attribute, true);
      }
    }
  }
}

export function addressesIn(card: ParentNode, css: string): string[] {
  const addresses: string[] = [];
  const note: Resolve = (address) => void addresses.push(address);
  replaceCssAddresses(css, note);
  eachLoader(card, ({ value }, isCss) => (isCss ? replaceCssAddresses(value, note) : note(value)));
  return addresses;
}

/** Points everything at what `resolve` allows, and says on the card what cannot be shown. */
export function replaceAddresses(card: ParentNode, resolve: Resolve): void {
  const onWeb = new Set<Element>();
  eachLoader(card, (attribute, isCss) => {
    const { ownerElement: element, name, value } = attribute;
    if (!element) return;
    if (isCss) return element.setAttribute(name, replaceCssAddresses(value, resolve));
    if (name.endsWith('href') && value.startsWith('#')) return;
    if (/\.jpe?g$/i.test(value)) element.setAttribute('data-unbacked', '');
    if (isOnWeb(value)) onWeb.add(element);
    // Only pictures may ever come from the web.
    const isPlayed = name === 'src' && element.matches('audio, video, source, track');
    const url = isPlayed && isOnWeb(value) ? undefined : resolve(value);
    if (url) attribute.value = url;
    else element.removeAttribute(name);
  });

  for (const element of card.querySelectorAll('img, audio, video')) {
    const what = { img: 'Picture', audio: 'Sound' }[element.localName] ?? 'Video';
    if (!element.matches('[src]') && !element.querySelector('source[src]')) {
      replaceWithNotice(element, onWeb.has(element) ? `${what} on the web` : `${what} is missing`);
    } else if (what === 'Picture') {
      if (!element.hasAttribute('alt')) element.setAttribute('alt', what);
      element.setAttribute('referrerpolicy', 'no-referrer');
      element.addEventListener('error', () => replaceWithNotice(element, 'Picture did not load'));
    }
  }
}

export function replaceWithNotice(element: Element, text: string): void {
  const notice = element.ownerDocument.createElement('span');
  notice.className = 'offhand-notice';
  notice.textContent = text;
  element.replaceWith(notice);
}
