import { escapeHtml } from './escape';
import { findFile } from './file-name';
import { latexNames, type Mark } from './media-tags';

export const VIDEO = /\.(?:3gp|avi|flv|m4v|mkv|mov|mp4|mpe?g|ogv|webm|wmv)$/i;

/** A sound, a spoken text or LaTeX's picture. Gives nothing for a formula that is yet to be drawn. */
export function markHtml(mark: Mark, media: Record<string, string>): string | undefined {
  if (mark.kind === 'sound') {
    const tag = VIDEO.test(mark.name) ? 'video' : 'audio';
    return `<${tag} src="${escapeHtml(mark.name)}" data-autoplay></${tag}>`;
  }
  if (mark.kind === 'speech') {
    const [text, options] = [escapeHtml(mark.text), escapeHtml(mark.options)];
    return `<span data-speech="${text}" data-voice="${options}"></span>`;
  }
  if (mark.kind === 'formula') return undefined;
  const name = latexNames(mark.source).find((name) => findFile(media, name));
  return name && `<img class="latex" src="${name}" alt="${escapeHtml(mark.tex)}">`;
}
