import { decodeHTML } from 'entities/decode';
import { readingOf, type Reading } from '../../reading';
import { addNote } from '../text-note';
import { testSides, type Sides } from './choice-text';

export const GIFT_SIGNS = /\{\s*([=~][^{}]*|T|F|TRUE|FALSE)\}/;

const QUESTION = /^(?:::.*?::)?\s*(?:\[\w+\])?(.*?)(?<!\\)\{(.*?)(?<!\\)\}(.*)$/s;
const CHOICE = /(?<!\\)([=~])(?:%(-?[\d.]+)%)?((?:\\.|[^=~#\\])*)(?:#((?:\\.|[^=~\\])*))?/gs;
const LONGEST = 10_000;

const unescaped = (text = ''): string =>
  text
    .replace(/\\([~=#{}:])/g, '$1')
    .replaceAll('\\n', '\n')
    .trim();

/** Moodle's editor wraps every text in a paragraph. Other tags are seldom more than emphasis. */
const withoutTags = (html: string): string =>
  html
    .replace(/<br ?\/?>|<\/p>\s*(?=<p)/g, '\\n')
    .replace(/<\/?(p|span|div|b|i|u|em|strong)\b[^<>]{0,300}>/g, '');

function sidesOf(written: string): Sides | undefined {
  const isHtml = written.length < LONGEST && written.includes('[html]');
  const paragraph = isHtml ? withoutTags(written) : written;
  const [, before, within = '', after = ''] =
    (paragraph.length < LONGEST && QUESTION.exec(paragraph)) || [];
  if (before === undefined) return undefined;
  const textOf = (text?: string): string =>
    isHtml ? decodeHTML(unescaped(text)) : unescaped(text);
  const question = textOf(after.trim() ? `${before}_____${after}` : before);
  const [, verdict] = /^\s*([TF])(?:RUE|ALSE)?\s*(?:#|$)/.exec(within) ?? [];
  if (verdict) return { question, answer: verdict === 'T' ? 'True' : 'False', extra: '' };
  const given = [...within.matchAll(CHOICE)].map(([, sign, weight, text, remark]) => ({
    text: textOf(text).replace(/\s+/g, ' '),
    isRight: sign === '=' || Number(weight) > 0,
    remark: textOf(remark?.replace(/^#+/, '')),
  }));
  const right = given.filter(({ isRight }) => isRight);
  const extra = right
    .map(({ remark }) => remark)
    .filter(Boolean)
    .join('\n');
  if (right.length < given.length)
    return testSides({ question, options: given, after: '' }, '', extra);
  // With no wrong ones, each is an answer that would do, or a pair to be matched.
  const answer = right.map(({ text }) => text).join(within.includes('->') ? '\n' : ' / ');
  return answer ? { question, answer, extra } : undefined;
}

/** Moodle's GIFT: a question a paragraph, with its answers in braces. */
export function readGift(text: string): Reading {
  const reading = readingOf({ format: 'gift' });
  let line = 1;
  for (const paragraph of text.split(/(?<=\n\n)/)) {
    const own = paragraph.replace(/^[ \t]*(\/\/|\$CATEGORY:).*/gm, '').trim();
    const sides = sidesOf(own);
    const card = sides && { ...sides, format: 'plain' as const, subject: [], tags: [], line };
    if (paragraph.trim() && !(card && addNote(reading.deck, `Line ${line}`, card)))
      reading.unused.push({ line, text: paragraph.trim(), isAside: own === '' });
    line += paragraph.split('\n').length - 1;
  }
  return { ...reading, trust: 1.3 };
}
