import { choiceLetter } from '../../../content/choices';
import { latinOf, optionOf } from './options';

export const fold = (text: string): string =>
  text
    .replace(/\*\*|`/g, '')
    .trim()
    .replace(/\.$/, '')
    .replace(/\s+/g, ' ')
    .toLowerCase();

const LEAD_IN =
  /^(?:[\s>✓✔✅]|\ufe0f)*(?:(?:the )?(?:correct |right )?(?:answers?|options?|choice)(?: is| are)?[:\s_]*|【?(?:正[确確])?答案[】:：]\s*)?/iu;

/** Without words such as `The correct answer is`. */
export const withoutLeadIn = (line: string): string => line.replace(LEAD_IN, '');

const LETTERS =
  /^[([]?([A-Z](?:[)\]]?(?:\s?[,;&/+|]\s?(?:and )?| and | und | y | et | e | )?\(?[A-Z])*|[a-z](?:\)?(?:\s?[,;&/+|]\s?| and )\(?[a-z])*)(?:[.):\]]+(?=\s|$)|$|[。．、，）（]| (?=\p{So})|\s?[-–—(|](?=.)| ; |(?= is correct| because|\s+PTS:))/u;

interface Verdict {
  right: number[];
  /** What the answer says besides. */
  rest: string;
}

function byLetters(line: string, texts: readonly string[]): Verdict | undefined {
  const typed = line
    .replaceAll('**', '')
    .replace(/`([A-H](?:, ?[A-H])*)`/g, '$1')
    .replace(/^\(`([a-h])`\)/, '($1)')
    .replace(/^`([A-H][.)] [^`]*)`/, '$1')
    .replace(LEAD_IN, '')
    .slice(0, 2000)
    .replace(/^[А-Еа-е](?=\)|$| [-–—] )/, latinOf);
  const signed = typed.replace(/^([A-H]) (.+)/, (found, letter: string, text: string) =>
    fold(text) === fold(texts[letter.charCodeAt(0) - 65] ?? '') ? letter : found,
  );
  const bare = /^a?b?c?d?e?f?$/.test(signed) ? signed.toUpperCase() : signed;
  // In `C) K-fold`, only the first letter names a choice.
  const lone = optionOf(bare);
  const named = fold(texts[lone?.index ?? -1] ?? '');
  const quoted = fold(lone?.text ?? '');
  const isQuoted = named.length > 1 ? quoted.startsWith(named) : named !== '' && quoted === named;
  const [found = '', letters = ''] =
    (isQuoted && /^\(?([A-Z])[.):]/i.exec(bare)) || LETTERS.exec(bare) || [];
  const right = [
    ...letters
      .replace(/ (and|und|y|et|e) /g, '')
      .toUpperCase()
      .matchAll(/[A-Z]/g),
  ].map(([letter]) => letter.charCodeAt(0) - 65);
  const isSound = new Set(right).size === right.length && right.every((at) => at < texts.length);
  if (right.length === 0 || !isSound) return undefined;
  let rest = bare
    .slice(found.length - Number(/[(（]$/.test(found)))
    .trim()
    .replace(/^is correct\b/, '');
  const own = texts[right[0] ?? 0]?.replaceAll('**', '').replace(/\.$/, '') ?? '';
  if (fold(rest.replace(/^\((.*)\)$/, '$1')) === fold(own)) rest = '';
  else if (rest.startsWith(own) && /^\W/.test(rest.slice(own.length)))
    rest = rest.slice(own.length);
  const [, next] = /^\.?(?:[,;]|,? (?:and|&)) (\(?[A-Za-z][.)] .*)/.exec(rest) ?? [];
  const more = next && byLetters(next, texts);
  if (more && more.right.every((at) => at > (right.at(-1) ?? 0)))
    return { right: [...right, ...more.right], rest: more.rest };
  return { right, rest: rest.replace(/^[\s.,:–—✓✔✅★|-]+(Explanation: *)?|^Explanation: */u, '') };
}

const NAMING =
  /(?:[Cc]orrect (?:answer|choice|option)|[Aa]nswer is|[Rr]ichtige Antwort|[Bb]onne réponse|[Rr]éponse correcte|(?:[Rr]espuesta|[Rr]esposta|[Aa]lternativa|[Rr]isposta|[Oo]pción) corre[ct]{1,2}a|[Пп]равильный ответ|正确答案|正解|정답)[^.\n,]{0,14}?(?<![A-Za-z\d])([A-H]|(?<=\()[a-h](?=\)))(?![\p{sc=Latin}\d'’]| \p{Ll}{4}|,? (?:and|y|e|et|und) [A-H]|, [A-H])/u;

/** An explanation may name the right choice anywhere: `… so the correct answer is C.` */
function bySentence(answer: string, texts: readonly string[]): Verdict | undefined {
  const [, letter] = NAMING.exec(answer.slice(0, 3000)) ?? [];
  const right = letter ? letter.toUpperCase().charCodeAt(0) - 65 : Infinity;
  return right < texts.length ? { right: [right], rest: answer } : undefined;
}

const PART = /(?:^|[\n,;] ?| (?=[B-H]\) ))\s{0,8}\(?([A-Ha-h])[.)] /g;

/** `a) H2O, b) 100 °C` answers each of a question's parts in turn, and picks none. */
function answersParts(answer: string, texts: readonly string[]): boolean {
  const parts = [...answer.slice(0, 3000).matchAll(PART)];
  const letters = parts.map(([, letter]) => letter).join('');
  return (
    parts[0]?.index === 0 &&
    letters.toUpperCase() === texts.map((_, at) => choiceLetter(at)).join('') &&
    !fold(answer.slice(parts[0][0].length)).startsWith(fold(texts[0] ?? ''))
  );
}

/** Which of the choices an answer names: by their text, or by letters, as in `B) Otter` or `A, C`. */
export function findRight(answer: string, texts: readonly string[]): Verdict | undefined {
  const [, fenced] = /^```\w*\n([A-H, ]{1,20})\n```$/.exec(answer) ?? [];
  if (fenced) return findRight(fenced, texts);
  const folded = texts.map(fold);
  const indexOf = (text: string): number =>
    texts.includes(text.trim()) ? texts.indexOf(text.trim()) : folded.indexOf(fold(text));
  const lines = answer.split('\n');
  const items = lines.map((line) => line.replace(/^[-*•] /, ''));
  for (const parts of [[answer], lines, items, answer.split(/[;|]/), answer.split(', ')]) {
    const right = parts.map(indexOf);
    if (!right.includes(-1)) return { right, rest: '' };
  }
  if (answersParts(answer, texts)) return bySentence(answer, texts);
  const [first = '', ...others] = answer.trim().split(/\n|<br ?\/?>/);
  const [, number, quoted = ''] = /^(\d)[.)] (.+)/.exec(first) ?? [];
  const isCounted = number && fold(quoted) === folded[Number(number) - 1];
  const named = isCounted ? Number(number) - 1 : indexOf(withoutLeadIn(first));
  const verdict =
    named < 0
      ? byLetters(first.replace(/^[-*] /, '').trimEnd(), texts)
      : { right: [named], rest: '' };
  if (!verdict) return bySentence(answer, texts);
  // Several right choices may each be repeated on a line.
  for (let next = optionOf(others[0] ?? ''); next; next = optionOf(others[0] ?? '')) {
    if (indexOf(next.text) !== next.index) break;
    verdict.right.push(next.index);
    others.shift();
  }
  return { ...verdict, rest: [verdict.rest, ...others].join('\n').trim() };
}
