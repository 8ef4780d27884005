import type { Passage } from '../../reading';
import type { Unwrapped } from '../wrapping';
import { withoutChat } from './edges';

/* A chat's page that was selected and copied has its buttons and the learner's own turns in it. */

const LONGEST_PAGE = 500_000;
const OWN_TURN = /^(#+ |\*\*)?You said:\**\s*$/;
const REPLY = /^(#+ |\*\*)?(ChatGPT|Copilot|Gemini|Claude) said:?\**\s*$/;
const DEBRIS =
  /^(Export to Sheets|Terms in this set \(\d+\)|Skip to content|Chat history|Thought for \d+ ?s(econds?)?|(ChatGPT|Claude|Gemini) can make mistakes\b.{0,80}|This response is AI-generated.{0,40}|Answer from Perplexity: \S+)\s*$/;
const COPY_BUTTON =
  /^([a-z+#]{1,12})\n(?:Copy code|Copy ?Edit|Copy\n(?:Edit|Download))\n((?:.+(?:\n|$))+)(\n?)/gm;

/** An entry of the list that numbers such as `[2]` point at. */
const SOURCE = /^\[\^?\d{1,3}\]:? [^\n]{0,200}https?:/gm;
const SOURCE_NUMBERS = /(?<=[^\s\]]) ?(?:\[\^?\d{1,3}\]){1,9}(?=[.,;]?(?:\s|$))/g;

const withoutSourceNumbers = (text: string): string =>
  (text.match(SOURCE)?.length ?? 0) > 1 && !text.includes('`')
    ? text.replace(SOURCE_NUMBERS, '')
    : text;

/** The page shows a block of code as its language, a button, and its lines up to a gap. */
const withFences = (text: string): string =>
  text.replace(COPY_BUTTON, (found: string, language: string, code: string) => {
    const gaps = found.slice(0, found.indexOf(code, language.length + 5)).split('\n').length - 3;
    return `\`\`\`${language}\n${code.replace(/\n?$/, '\n')}\`\`\`\n${'\n'.repeat(gaps + (found.endsWith('\n\n') ? 1 : 0))}`;
  });

/** Takes off all that a chat has round its cards: each reply's opening and closing words, and the rest of its page. */
export function withoutChatPage(whole: string): Unwrapped {
  if (whole.length > LONGEST_PAGE) return withoutChat(whole);
  const lines = withFences(withoutSourceNumbers(whole)).split('\n');
  const hasTurns = lines.some((line) => REPLY.test(line));
  const wrapping: Passage[] = [];
  const turns: { from: number; lines: string[] }[] = [{ from: 0, lines: [] }];
  const lastReply = lines.findLastIndex((line) => REPLY.test(line));
  let isOwn = false;
  for (const [at, line] of lines.entries()) {
    if (at < lastReply && OWN_TURN.test(line)) {
      isOwn = true;
      if (at > 0) turns.push({ from: at, lines: [] });
    }
    // Quizlet's page names the order of its terms below their count.
    const isOrder =
      line === 'Original' &&
      lines.slice(Math.max(0, at - 2), at).some((above) => DEBRIS.test(above));
    const isAside = isOwn || isOrder || REPLY.test(line) || DEBRIS.test(line);
    if (isAside && line.trim()) wrapping.push({ line: at + 1, text: line, isAside });
    turns.at(-1)?.lines.push(isAside ? '' : line);
    isOwn &&= !REPLY.test(line);
  }
  const texts = turns.map(({ from, lines }, at) => {
    const reply = withoutChat(lines.join('\n'), hasTurns);
    for (const passage of reply.wrapping) wrapping.push({ ...passage, line: passage.line + from });
    const missing = at < turns.length - 1 ? lines.length - reply.text.split('\n').length : 0;
    return reply.text + '\n'.repeat(missing);
  });
  return { text: texts.join('\n'), wrapping };
}
