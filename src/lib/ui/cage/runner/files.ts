import { findFile } from '../../../content/file-name';
import { ask } from './port';

const CSS_ADDRESS = /(url\(\s*|@import\s*(?=["']))(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"'()]+))/gi;
const STATIC_IMPORT = /(\b(?:from|import)\s*)(?:"([^"\n]+\.m?js)"|'([^'\n]+\.m?js)')/g;
/** Not a method that is called `import`, nor its definition. */
const DYNAMIC_IMPORT = /(?<![\w$.])import\((?![\w\s,]*\)\s*\{)/g;

let media: Record<string, string> = {};
const urls = new Map<string, Promise<string | undefined>>();

export const setMedia = (files: Record<string, string>): void => void (media = files);

/** The card's file that `address` means. In Anki, all of them lie beside the page. */
export function nameOf(address: string): string | undefined {
  if (address === '' || /^(?:blob:|data:|#)/.test(address)) return undefined;
  const folder = document.baseURI.replace(/[^/]*$/, '');
  const path = folder && address.startsWith(folder) ? address.slice(folder.length) : address;
  return findFile(media, path.replace(/^\/(?!\/)/, ''));
}

export const fileNamed = (name: string): Promise<Blob | undefined> => ask({ type: 'file', name });

/** `within` are the files that led here, so that two that import each other do not wait for ever. */
export async function urlOf(address: string, within: string[] = []): Promise<string | undefined> {
  const name = nameOf(address);
  if (!name || within.includes(name)) return undefined;
  if (!urls.has(name)) urls.set(name, makeUrl(name, [...within, name]));
  return urls.get(name);
}

async function makeUrl(name: string, within: string[]): Promise<string | undefined> {
  const file = await fileNamed(name);
  if (!file) return undefined;
  const isCss = /\.css$/i.test(name);
  if (!isCss && !/\.m?js$/i.test(name)) {
    const type = /\.svg$/i.test(name) ? 'image/svg+xml' : file.type;
    return URL.createObjectURL(file.slice(0, file.size, type));
  }
  const text = await (isCss ? linkCss : linkCode)(await file.text(), within);
  const type = `text/${isCss ? 'css' : 'javascript'};charset=utf-8`;
  return URL.createObjectURL(new Blob([text], { type }));
}

async function link(text: string, pattern: RegExp, within: string[]): Promise<string> {
  const matches = [...text.matchAll(pattern)];
  const found = await Promise.all(
    matches.map(([, , double, single, bare]) => urlOf(double ?? single ?? bare ?? '', within)),
  );
  return text.replace(pattern, (whole, opener: string) => {
    const url = found.shift();
    return url ? `${opener}"${url}"` : whole;
  });
}

/** `css` with the card's files at addresses that this frame can load. */
export const linkCss = (css: string, within: string[] = []): Promise<string> =>
  link(css, CSS_ADDRESS, within);

export const linkCode = (code: string, within: string[] = []): Promise<string> =>
  link(code.replace(DYNAMIC_IMPORT, 'importCardFile('), STATIC_IMPORT, within);
