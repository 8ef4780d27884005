import { CLOZE, clozeKey, isBuiltIn, type Note } from '../collection/note';
import type { NoteType } from '../collection/note-type';
import { addedByBack } from './added';
import { BUILT_IN_TYPES, inHtml, partOf } from './built-in';
import type { CardText, CardTexts } from './card';
import { blankFor, clozeAnswers, clozeNumbers, mapCloze } from './cloze';
import { formulaLine, withFormulas, type ShowFormula } from './formula-line';
import { FORMULA_EDGE, readHtml, type VisibleText } from './html-text';
import { CardError } from './limits';
import { markdownToHtml } from './markdown';
import { occlusionKey } from './occlusion';
import { hasPlainSides, plainTexts } from './plain';
import { cardsOf, occlusionsOf, renderFront, type Card } from './sides';

const asTex: ShowFormula = (tex, edge) => edge + tex + edge;

export const cardTexts: CardTexts = (note, importedType) => {
  const cards = sideTexts(note, importedType);
  const written = isBuiltIn(note.typeId) && note.text.extra?.trim();
  if (!written) return cards;
  const extra = sideTexts(partOf(note, written), undefined)[0]?.question;
  return cards.map((card) => ({ ...card, extra }));
};

const sideTexts: CardTexts = (note, importedType) => {
  if (hasPlainSides(note)) return plainTexts(note);
  if (note.typeId === CLOZE && note.format === 'plain') return plainClozeTexts(note);
  const type: NoteType | undefined = BUILT_IN_TYPES.get(note.typeId) ?? importedType;
  if (!type) return [];
  return cardsOf(inHtml(note, markdownToHtml), type, '').flatMap((card) => {
    try {
      return textOfCard(card);
    } catch (error) {
      if (!(error instanceof CardError)) throw error;
      return [{ key: card.key, question: '[This card cannot be shown]', answer: '' }];
    }
  });
};

function plainClozeTexts({ text: { question = '', answer = '' } }: Note): CardText[] {
  return clozeNumbers(question).map((number) => ({
    key: clozeKey(number),
    question: mapCloze(question, (deletion, content) => {
      return deletion.numbers.includes(number) ? blankFor(deletion) : content;
    }),
    answer: `${clozeAnswers(question, number).join(', ')}\n${answer}`.trim(),
  }));
}

function textOfCard(card: Card): CardText[] {
  const front = renderFront(card);
  const isOnlyTemplate = card.type.templates.length === 1;
  if (!front.hasField && !(isOnlyTemplate && (front.text || front.media))) return [];
  const added = addedByBack(card, front);
  const asked = readHtml(front.asked).text;
  const isShown = asked.split(/, |\n/).every((part) => added.text.includes(part));
  if (!isShown) added.text = `${asked}\n${added.text}`.trim();

  function question(show: ShowFormula): string {
    const words = occlusionsOf(card)
      ? `${front.text}\n[Picture, part ${card.number}]`.trim()
      : inWords(front, show);
    return words || '[No text]';
  }
  const answer = occlusionKey(occlusionsOf(card) ?? '', card.number) || inWords(added, asTex);
  const text = { key: card.key, question: question(asTex), answer };
  return [front.text.includes(FORMULA_EDGE) ? { ...text, listed: question(formulaLine) } : text];
}

/** A file's name is never used, since it often is the answer. */
function inWords({ text, media }: VisibleText, show: ShowFormula): string {
  return text === '' && media ? `[${media}]` : withFormulas(text, show);
}
