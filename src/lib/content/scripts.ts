import { hashId } from '../collection/ids';
import type { NoteType } from '../collection/note-type';

const SCRIPT_OR_COMMENT = /<!--[^]*?(?:-->|$)|<script\b[^]*?(?:<\/script|$)/gi;
const TAG = /<[a-z](?:"[^"]{0,2000}"|[^<>"]){0,2000}/gi;
const HANDLER = /\s(?:on[a-z]+\s*=|href\s*=\s*(?=["']?javascript:))\s*(?:"[^"]*"|'[^']*'|\S*)/gi;
/** The app draws the masks that this short script of Anki's own note type asks for. */
const OCCLUSION_SETUP = /^[^]{0,200}anki\.(?:imageOcclusion|setupImageCloze)[^]{0,400}$/;
/** A click that only shows or hides a part of the card works with no script. */
const UNFOLDING =
  /^\sonclick\s*=\s*["'](?:\s*(?:this|document\.getElementById\([^()]*\))\.style\.display\s*=\s*['"][\w-]*['"]\s*;?|\s*return false;?)+\s*["']$/i;
const CODE_FILE = /\.(?:m?js|wasm)$/i;

/** The scripts and event handlers in `html` without which it may not work. */
export function scriptsIn(html: string): string[] {
  if (!/<script|\son[a-z]+\s*=|javascript:/i.test(html)) return [];
  const scripts: string[] = [];
  const rest = html.replace(SCRIPT_OR_COMMENT, (found) => {
    if (!found.startsWith('<!') && !OCCLUSION_SETUP.test(found)) scripts.push(found);
    return '';
  });
  const handlers = (rest.match(TAG) ?? []).flatMap((tag) => tag.match(HANDLER) ?? []);
  return [...scripts, ...handlers.filter((handler) => !UNFOLDING.test(handler))];
}

export const hasScripts = (html: string): boolean => scriptsIn(html).length > 0;

/** Changes when the code of a note type does, and not with its wording or styles. */
export function scriptsHash({ templates, css, media }: NoteType): string | undefined {
  const scripts = [css, ...templates.flatMap(({ front, back }) => [front, back])].flatMap(
    scriptsIn,
  );
  const files = Object.entries(media).filter(([name]) => CODE_FILE.test(name));
  if (scripts.length === 0) return undefined;
  return hashId('scripts', ...scripts, ...files.map(([, hash]) => hash).sort());
}
