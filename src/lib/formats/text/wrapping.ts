import type { Passage } from '../reading';
import { isSideLabel, labelOf } from './blocks/labels';
import { frontMatterOf, isFence, markdownLines } from './markdown';
import { sectionTitles } from './section-titles';

/** A text with what is round its cards made blank, so that its lines keep their numbers. */
export interface Unwrapped {
  text: string;
  wrapping: Passage[];
}

const EDGE_LENGTH = 2000;
const OPENING =
  /^\W{0,3}(sure|certainly|of course|absolutely|okay|great|got it|claro|por supuesto|bien sûr|natürlich|gerne?|klar|certo|конечно|好的|当然)[,!，！].{12}|(^|[.!] )(here('s|’s| is| are| you go)|below (is|are)|i('ve|’ve| have) (made|created)|voici|hier (sind|ist)|aqu[ií] (tienes|están?|estão|hay)|ecco|вот|以下).*([:：]$|card|word|question|list|quiz|karte|fiche|tarjeta|cart)/i;
const CLOSING =
  /^\W{0,3}(let me know|would you like|do you want|(if you )?want me|if you('d|’d| would)? (like|want|need)|feel free|(i )?hope (this|these|that)|good luck( with| on|!)|happy (studying|learning)|need (more|any)|shall i|should i|i can (also|make|turn|add)|these (flash)?cards|these ([\w-]+ ){0,2}(questions|mcqs)\b.{0,30} (cover|should|will|provide|test|help)|you can (copy|paste|import|use these)|(sag|lass|gib) (mir|mich)|möchtest du|soll ich|viel erfolg|¿?(quieres|te gustaría)|si (quieres|necesitas|tu veux|vous (voulez|souhaitez))|espero que|avísame|n'hésite|veux-tu|souhaite[sz]-|se quiser|quer que|fammi sapere|если (хотите|нужно)|如果(你|您)?(需要|想))/i;

/** Signs that a line is a card, though its words are those of a chat. */
const isCardLike = (line: string): boolean =>
  /\t|::|[|"]| [-–=] |[^\s\d][,;][^\s\d]/.test(line) || isSideLabel(labelOf(line));

const lineAt = (text: string, index: number): number => {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) line++;
  return line;
};

/** Takes off the sentences with which a chatbot opens and closes its reply. */
export function withoutChat(whole: string): Unwrapped {
  const wrapping: Passage[] = [];
  let text = whole;
  const start = text.slice(0, EDGE_LENGTH);
  const [, before = '', first = '', more = '', gap] =
    /^(\s*)(.+)((?:\n.+){0,2})(\n\s*\n)?/.exec(start) ?? [];
  const isIntroduction = first.trimEnd().endsWith(':');
  const isApart =
    (gap && !more) || /^\W*(sure|certainly|of course)\b.*\b(here|below)\b/i.test(first);
  const isParagraph = gap && !isIntroduction && more.endsWith(':') && !isCardLike(more);
  if (
    OPENING.test(first.trim()) &&
    (isIntroduction || ((isApart || isParagraph) && !isCardLike(first)))
  ) {
    const opening = isParagraph ? first + more : first;
    wrapping.push({ line: lineAt(text, before.length), text: opening, isAside: true });
    text = before + opening.replace(/.+/g, '') + text.slice(before.length + opening.length);
  }
  const from = Math.max(0, text.length - EDGE_LENGTH);
  const paragraphs = text.slice(from).split(/(?<=\n\n)/);
  const at = paragraphs.findIndex((paragraph, at) => {
    const [line = ''] = paragraph.trim().split('\n');
    // Below a question or a heading, the same words are its answer.
    const isAnswer = /([?:]\**|^#.*)$/.test(paragraphs[at - 1]?.trim().split('\n').at(-1) ?? '?');
    const isLast = paragraphs.length - at <= (wrapping.length > 0 ? 3 : 1);
    const isAlone = wrapping.length > 0 || !paragraph.trim().includes('\n');
    return isLast && isAlone && CLOSING.test(line) && !isCardLike(line) && !isAnswer;
  });
  // After opening words, the closing ones may follow the last card with no gap.
  const lastLine = text.slice(Math.max(from, text.trimEnd().lastIndexOf('\n') + 1));
  const isFarewell =
    wrapping.length > 0 && CLOSING.test(lastLine) && /\b(more|cards?)\b.*[!?]\W*$/.test(lastLine);
  const closing = at < 0 ? (isFarewell ? lastLine : '') : paragraphs.slice(at).join('');
  if (closing && (at < 0 || !closing.split('\n').some(isCardLike))) {
    text = text.slice(0, -closing.length);
    wrapping.push({ line: lineAt(text, text.length), text: closing.trim(), isAside: true });
  }
  return { text, wrapping };
}

/** A fence that names a programming language holds a program. */
const HOLDS_CARDS = /^(|te?xt|plain\w*|[ct]sv|md|markdown|json\w?|ya?ml|anki|org|\w*cards?)$/i;

/** What the fences hold, if that is much of the text, as when cards are copied from a chat. */
export function withinFences({ text, wrapping }: Unwrapped): Unwrapped | undefined {
  const [fence, language = ''] = /^[ \t]*```(\w*)/m.exec(text.slice(0, 20_000)) ?? [];
  if (!fence || !HOLDS_CARDS.test(language)) return undefined;
  const outside = [...wrapping];
  let length = 0;
  const inner = markdownLines(text).reduce<string[]>((all, { number, text, isCode }) => {
    const isInside = isCode && !isFence(text);
    all[number - 1] = isInside ? text : '';
    if (isInside) length += text.length;
    if (!isCode && /[\p{L}\d]/u.test(text))
      outside.push({ line: number, text, isAside: /^#+ [^?]*$/.test(text) });
    return all;
  }, []);
  return length > text.length * 0.25 ? { text: inner.join('\n'), wrapping: outside } : undefined;
}

/** Without what a Markdown note has for programs alone, so that it can be read as a list. */
export function withoutMetadata(text: string): string {
  const matter = frontMatterOf(text);
  return (
    matter.replace(/.+/g, '') + text.slice(matter.length).replace(/ ?<!--(SR|ID):[^<>]*-->/g, '')
  );
}

/** A line of spaces parts cards as an empty one does, except within a cell's quotes. */
export const withEmptyGaps = (text: string): string =>
  text.includes('"') ? text : text.replace(/\n +(?=\n)/g, '\n');

/** A spreadsheet that held each line of a CSV in one cell saves it with quotes round every line. */
export function withoutLineQuotes(text: string): string {
  const lines = text.slice(0, 4000).split('\n').slice(0, -1).filter(Boolean);
  const isWrapped = (line: string): boolean => /^"([^"]|"")*"$/.test(line) && /\S[,;]\S/.test(line);
  if (lines.length < 3 || !lines.every(isWrapped)) return text;
  return text.replace(/^"(.*)"$/gm, (_, line: string) => line.replaceAll('""', '"'));
}

const LONGEST_TITLED = 1_000_000;

/** A list without the titles of its parts, which may have the sign that its cards have. */
export function withoutTitles({ text, wrapping }: Unwrapped): Unwrapped {
  if (text.length > LONGEST_TITLED) return { text, wrapping };
  const lines = text.split('\n');
  const titles = sectionTitles(lines);
  if (titles.size === 0) return { text, wrapping };
  return {
    text: lines.map((line, at) => (titles.has(at) ? '' : line)).join('\n'),
    wrapping: wrapping.concat(
      [...titles].map((at) => ({ line: at + 1, text: lines[at] ?? '', isAside: true })),
    ),
  };
}
