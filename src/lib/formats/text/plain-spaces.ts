const OPENING = /^[ \t\u00a0]*(?:(?:[-*+>]|#{1,6}|\d+[.)])[ \u00a0]+)?(?:"?\w+"?:[ \u00a0]+)?/;

/** Text copied from a web page has no-break spaces where it is indented. Those among words stay. */
export function withPlainSpaces(text: string): string {
  if (!text.includes('\u00a0')) return text;
  const plain = (spaces: string): string => spaces.replaceAll('\u00a0', ' ');
  return text.replace(/.+/g, (line) => {
    const end = line.trimEnd().length;
    return line.slice(0, end).replace(OPENING, plain) + plain(line.slice(end));
  });
}
