import { fileNamed, linkCss, nameOf, urlOf } from './files';

const ADDRESSES = ['src', 'href', 'xlink:href', 'poster'];
const LOADERS = '[src], [poster], link, image, style, [style*="url("]';

const { setAttribute } = Element.prototype;
/** For each element, the file that it is waiting for. */
const pending = new WeakMap<Element, Promise<void>>();

const loads = (element: Element, attribute: string): boolean =>
  ADDRESSES.includes(attribute) && !element.matches('a, area');

/** Returns whether `address` is one of the card's files, which then arrives a moment later. */
function pointAt(element: Element, attribute: string, address: string): boolean {
  if (!loads(element, attribute)) return false;
  pending.delete(element);
  if (!nameOf(address)) return false;
  // Otherwise the bare name would be tried first, and the card's handler of errors would run.
  element.removeAttribute(attribute);
  const arrival = urlOf(address).then((url) => {
    if (attribute !== 'poster' && pending.get(element) !== arrival) return;
    setAttribute.call(element, attribute.replace('xlink:', ''), url ?? address);
    pending.delete(element);
    const player = element.localName === 'source' && element.parentElement;
    if (player instanceof HTMLMediaElement) player.load();
  });
  pending.set(element, arrival);
  return true;
}

async function linkElement(element: Element): Promise<void> {
  for (const attribute of ADDRESSES.toReversed()) {
    const address = element.getAttribute(attribute);
    if (address && nameOf(address)) pointAt(element, attribute, address);
  }
  const isSheet = element.localName === 'style';
  const read = (): string => (isSheet ? element.textContent : element.getAttribute('style')) ?? '';
  const css = read();
  const linked = /url\(|@import/i.test(css) ? await linkCss(css) : css;
  if (linked !== css && read() === css) {
    if (isSheet) element.textContent = linked;
    else setAttribute.call(element, 'style', linked);
  }
  await pending.get(element);
}

/** Points all that is in `root` at the card's files. */
export async function linkMedia(root: Element | DocumentFragment): Promise<void> {
  const elements = [...(root instanceof Element ? [root] : []), ...root.querySelectorAll(LOADERS)];
  await Promise.all(elements.map(linkElement));
}

function catchAddresses(): void {
  const kinds = [HTMLImageElement, HTMLScriptElement, HTMLMediaElement, HTMLSourceElement];
  for (const { prototype } of [...kinds, HTMLLinkElement]) {
    const name = prototype === HTMLLinkElement.prototype ? 'href' : 'src';
    const native = Object.getOwnPropertyDescriptor(prototype, name);
    Object.defineProperty(prototype, name, {
      ...native,
      set(this: Element, address: unknown) {
        if (!pointAt(this, name, String(address))) native?.set?.call(this, address);
      },
    });
  }
  Element.prototype.setAttribute = function (name, value) {
    if (!pointAt(this, name, String(value))) setAttribute.call(this, name, value);
  };
  new MutationObserver((changes) => {
    for (const { type, target, addedNodes } of changes) {
      if (type === 'attributes' || target.nodeName === 'STYLE') void linkElement(target as Element);
      for (const node of addedNodes) if (node instanceof Element) void linkMedia(node);
    }
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['style'] });
}

function catchPlayers(): void {
  const { play } = HTMLMediaElement.prototype;
  HTMLMediaElement.prototype.play = function () {
    return pending.get(this)?.then(() => play.call(this)) ?? play.call(this);
  };
  window.Audio = new Proxy(Audio, {
    construct: (Native, [src]) => Object.assign(new Native(), src === undefined ? {} : { src }),
  });
}

function catchRequests(): void {
  const nativeFetch = fetch;
  window.fetch = async (request, options) => {
    const address = request instanceof Request ? request.url : String(request);
    if (/^(?:[a-z]+:|\/\/)/i.test(address) && !nameOf(address))
      return nativeFetch(request, options);
    const name = nameOf(address);
    const file = name && (await fileNamed(name));
    return file ? new Response(file) : new Response(null, { status: 404 });
  };

  const { open, send } = XMLHttpRequest.prototype;
  const wanted = new WeakMap<XMLHttpRequest, string>();
  XMLHttpRequest.prototype.open = function (method: string, address: string | URL, isAsync = true) {
    wanted.set(this, isAsync ? String(address) : '');
    open.call(this, method, address, Boolean(isAsync));
  };
  XMLHttpRequest.prototype.send = function (body?: XMLHttpRequestBodyInit | null) {
    const address = wanted.get(this) ?? '';
    if (!nameOf(address)) return send.call(this, body);
    void urlOf(address).then((url) => {
      open.call(this, 'GET', url ?? address, true);
      send.call(this);
    });
  };

  // Made from text, so that the bundler leaves this `import` as it is.
  const load = new Function('url', 'return import(url)') as (url: string) => Promise<unknown>;
  const importCardFile = async (address: unknown): Promise<unknown> =>
    load((await urlOf(String(address))) ?? String(address));
  Object.assign(window, { importCardFile });
}

/** Lets scripts use the card's files by name, in every usual way. */
export function serveMediaByName(): void {
  catchAddresses();
  catchPlayers();
  catchRequests();
}
