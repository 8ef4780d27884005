import { parsePath } from '../../../collection/subjects';
import { readingOf, type Reading } from '../../reading';
import { bracketsAsDeletions } from '../brackets';
import { addNote, placeOf } from '../text-note';
import type { MarkdownLine } from '../markdown';
import { setAside, splitMarkdown } from './markdown';

interface Draft {
  line: number;
  isCloze: boolean;
  question: string[];
  answer?: string[];
  lines: MarkdownLine[];
}

const MARK = /^[ \t]*(Q|A|C|Question|Answer)[ \u00a0]?:[ \t]*/;

export function looksLikeHashcards(text: string): boolean {
  const hasPair = /^[ \t]*Q(uestion)? ?:/m.test(text) && /^[ \t]*A(nswer)? ?:/m.test(text);
  return hasPair || /^[ \t]*C:[ \n](?:[^[\n]*\n){0,20}[^[\n]*\[/m.test(text);
}

export function readHashcards(text: string): Reading {
  const { frontMatter, lines } = splitMarkdown(text);
  const subject = parsePath(/^name *[=:] *["']?([^"'\n]*)/m.exec(frontMatter)?.[1] ?? '');
  const reading = readingOf({ format: 'hashcards' });
  const drafts: Draft[] = [];
  let draft: Draft | undefined;
  for (const [at, line] of lines.entries()) {
    const [mark = '', name] = (!line.isCode && MARK.exec(line.text)) || [];
    const rest = line.text.slice(mark.length);
    const opensNext = (): boolean =>
      lines
        .slice(at + 1, at + 4)
        .find((next) => next.text.trim())
        ?.text.match(/^[QC]:/) != null;
    const isBreak = /^\s*---+\s*$/.test(rest) || (/^#+ /.test(line.text) && opensNext());
    if (name?.startsWith('Q') || name === 'C') {
      draft = { line: line.number, isCloze: name === 'C', question: [rest], lines: [] };
      drafts.push(draft);
    } else if (name && !draft?.answer) {
      if (!draft)
        drafts.push((draft = { line: line.number, isCloze: false, question: [], lines: [] }));
      draft.answer = [rest];
    } else if (isBreak && !line.isCode) {
      draft = undefined;
    } else {
      (draft?.answer ?? draft?.question)?.push(line.text);
    }
    if (draft) draft.lines.push(line);
    else setAside(reading, [line]);
  }

  for (const { line, isCloze, question, answer = [], lines: own } of drafts) {
    const written = question.join('\n').trim();
    const front = isCloze ? bracketsAsDeletions(written) : written;
    if (isCloze && !front.includes('{{c')) {
      const where = placeOf(`Line ${line}`, written);
      reading.deck.leftOut.push({ where, why: 'It has nothing in [brackets] to hide.' });
      setAside(reading, own);
      continue;
    }
    const sides = { question: front, answer: answer.join('\n').trim() };
    const note = addNote(reading.deck, `Line ${line}`, {
      ...sides,
      format: 'markdown',
      subject,
      tags: [],
      line,
    });
    if (!note) setAside(reading, own);
  }
  return reading;
}
