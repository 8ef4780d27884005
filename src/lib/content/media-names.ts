import { decodeHTMLAttribute } from 'entities/decode';
import { latexNames, replaceMarks } from './media-tags';

const MEDIA_TAG = /<(?:img|audio|video|source|track|object|embed|image|link)\b[^<>]*>/gi;
const ADDRESS = /\s(?:src|data|poster|(?:xlink:)?href)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;
const CSS_ADDRESS = /(?:url\(|@import)\s*(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"'()]{1,500})\s*\))/gi;

export const isOnWeb = (address: string): boolean => /^\s*(?:https?:)?\/\//i.test(address);

function addressesIn(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), ([, double, single, bare]) => {
    return decodeHTMLAttribute(double ?? single ?? bare ?? '').replace(/^"|"$/g, '');
  });
}

/** The files and web addresses that a piece of HTML or CSS shows or plays, as it spells them. */
export function mediaAddresses(html: string): string[] {
  const addresses = [
    ...(html.match(MEDIA_TAG) ?? []).flatMap((tag) => addressesIn(tag, ADDRESS)),
    ...addressesIn(html, CSS_ADDRESS),
  ];
  replaceMarks(html, (mark) => {
    if (mark.kind === 'sound') addresses.push(mark.name);
    return '';
  });
  return addresses.filter((address) => address !== '' && !/^(?:data:|#)/i.test(address));
}

/** For each piece of LaTeX in `html`, the names that its picture may have. */
export function latexPictures(html: string): string[][] {
  const pictures: string[][] = [];
  replaceMarks(html, (mark) => {
    if (mark.kind === 'latex') pictures.push(latexNames(mark.source));
    return '';
  });
  return pictures;
}
