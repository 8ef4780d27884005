import type { Passage } from '../../reading';
import { isSideLabel, labelOf } from '../blocks/labels';
import type { Unwrapped } from '../wrapping';
import { ADVICE, CLOSING, OPENING } from './phrases';

const EDGE_LENGTH = 2000;

/** Signs that a line is a card, though its words are those of a chat. */
const isCardLike = (line: string): boolean =>
  /^#|\S\t|::|[|"]| [-–=] |[^\s\d][,;][^\s\d]/.test(line.replace(/^\s*•\t/, '')) ||
  isSideLabel(labelOf(line));

const LONGEST_ADVICE = 1200;

/** Whether a paragraph opens the advice or the offers that follow the cards, which may have lists of their own. */
function opensAdvice(paragraph: string, isChat: boolean): boolean {
  const [line = ''] = paragraph.trim().split('\n');
  const title = line.replace(/^[#*\s]+|[*\s]+$/g, '');
  if (CLOSING.test(title)) return /[:：]$/.test(title) && title.length < 80;
  const isAlone = /[:：]$/.test(title) || line.startsWith('#') || !paragraph.trim().includes('\n');
  const hasLamp = title.startsWith('💡');
  return (
    isAlone &&
    /^[^\d:：?？.,;\t=–—-]{2,32}[:：]?$/.test(title) &&
    (isChat ? ADVICE.test(title) || hasLamp : ADVICE.test(title) && hasLamp)
  );
}

/** Where the advice after the cards begins, if it is all that is left. */
function adviceIn(paragraphs: readonly string[], text: string, isChat: boolean): number {
  const isCard = (line: string): boolean =>
    /\t\S|^\||::/.test(line.trim().replace(/^•\t/, '')) ||
    (/[:：]/.test(line) && isSideLabel(labelOf(line)));
  return paragraphs.findIndex((paragraph, at) => {
    const rest = paragraphs.slice(at).join('');
    const [line = ''] = paragraph.trim().split('\n');
    // A title above one sentence is a card, as `Tips` is in a deck on dining.
    const body = rest.split('\n').filter((one) => one.trim() && one !== line && !CLOSING.test(one));
    const isList = body.length > 1 || /^\s*([-*•]|\d+[.)])\s|\p{L} ?[:：]/u.test(body[0] ?? '');
    return (
      at > 0 &&
      (isList || CLOSING.test(line)) &&
      rest.length < Math.min(LONGEST_ADVICE, text.length * 0.6) &&
      opensAdvice(paragraph, isChat) &&
      // What many cards have is part of each.
      text.indexOf(line.replace(/(?<=^\W*How to ).*/, '')) >= text.length - rest.length &&
      !/[?？:：]\W{0,2}$/.test(paragraphs[at - 1]?.trim() ?? '') &&
      !rest.split('\n').some(isCard)
    );
  });
}

const lineAt = (text: string, index: number): number => {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) line++;
  return line;
};

/** Takes off the sentences with which a chatbot opens and closes its reply. */
export function withoutChat(whole: string, isTurn = false): Unwrapped {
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
  const isChat = isTurn || wrapping.length > 0;
  const from = Math.max(0, text.length - EDGE_LENGTH);
  const paragraphs = text.slice(from).split(/(?<=\n\n)/);
  const at = paragraphs.findIndex((paragraph, at) => {
    const [line = ''] = paragraph.trim().split('\n');
    // Below a question or a heading, the same words are its answer.
    const isAnswer = /([?:]\**|^#.*)$/.test(paragraphs[at - 1]?.trim().split('\n').at(-1) ?? '?');
    const isLast = paragraphs.length - at <= (isChat ? 3 : 1);
    const isAlone = isChat || !paragraph.trim().includes('\n');
    return isLast && isAlone && CLOSING.test(line) && !isCardLike(line) && !isAnswer;
  });
  // After opening words, the closing ones may follow the last card with no gap.
  const lastLine = text.slice(Math.max(from, text.trimEnd().lastIndexOf('\n') + 1));
  const isFarewell =
    isChat && CLOSING.test(lastLine) && /\b(more|cards?)\b.*[!?]\W*$/.test(lastLine);
  const words = at < 0 ? (isFarewell ? lastLine : '') : paragraphs.slice(at).join('');
  const advice = adviceIn(paragraphs, text, isChat || at >= 0);
  const isWordsOnly = at < 0 || !words.split('\n').some(isCardLike);
  const closing =
    advice > 0 && (advice < at || at < 0 || !isWordsOnly)
      ? paragraphs.slice(advice).join('')
      : isWordsOnly && words;
  if (closing) {
    text = text.slice(0, -closing.length);
    wrapping.push({ line: lineAt(text, text.length), text: closing.trim(), isAside: true });
  }
  return { text, wrapping };
}
