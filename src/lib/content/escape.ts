/** Also hides the signs that begin a sound or a formula, so that the text shows as typed. */
export function escapeHtml(text: string): string {
  const named: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
  return text.replace(/[&<>"]|\\(?=[([])|\[(?=sound:|latex\]|\$|anki:)/gi, (sign) => {
    return named[sign] ?? `&#${sign.charCodeAt(0)};`;
  });
}

export function plainToHtml(text: string): string {
  return escapeHtml(text)
    .replace(/(?<=^| ) /gm, '&nbsp;')
    .replace(/\r\n?|\n/g, '<br>');
}

export const stripTags = (html: string): string => html.replace(/<\/?[a-z!][^<>]*>/gi, '');
