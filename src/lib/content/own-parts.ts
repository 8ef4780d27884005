import { FORWARD, isBuiltIn, type Note } from '../collection/note';
import { partOf } from './built-in';
import type { CardFaces, CardSource, Face } from './card';
import { parseChoices, refersToOthers } from './choices';
import { hasPlainSides, plainFaces } from './plain';

/** A choice is a button's label, so its Markdown and formulas become a line of text. */
async function labelsOf(note: Note, texts: string[]): Promise<string[]> {
  if (note.format === 'plain') return texts;
  const { cardTexts } = await import('./card-texts');
  return texts.map((text) => {
    // After a letter, `1. x` and `> 5` are text, as they are on the card's front.
    const [card] = cardTexts(partOf(note, `A. ${text}`), undefined);
    return (card?.listed ?? card?.question)?.slice('A. '.length) || text;
  });
}

/** Adds what only a built-in note has, its extra text and its choices, to the sides from `render`. */
export async function withOwnParts(
  source: CardSource,
  render: (source: CardSource) => Promise<CardFaces>,
): Promise<CardFaces> {
  const { note, key } = source;
  const faces = hasPlainSides(note) ? plainFaces(note, key) : await render(source);
  if (!isBuiltIn(note.typeId)) return faces;
  const faceOf = async (text: string): Promise<Face> =>
    note.format === 'plain'
      ? { kind: 'text', text }
      : (await render({ ...source, note: partOf(note, text), key: FORWARD })).front;

  if (note.text.extra?.trim()) faces.extra = await faceOf(note.text.extra);
  const parsed = parseChoices(note);
  if (!parsed) return faces;
  const labels = await labelsOf(
    note,
    parsed.options.map(({ text }) => text),
  );
  const options = parsed.options.map((option, at) => ({ ...option, text: labels[at] ?? '' }));
  const question = await faceOf(parsed.question);
  return { ...faces, choices: { question, options, keepsOrder: refersToOthers(options) } };
}
