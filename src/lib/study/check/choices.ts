import { compareText } from '../../collection/fact';
import { hashId } from '../../collection/ids';
import type { Choices } from '../../content/card';
import type { Card } from '../card';
import { matchForm } from './answer-form';
import type { Check } from './result';

export interface ShownChoice {
  /** What to type for it. */
  label: string;
  text: string;
  isRight: boolean;
}

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** The order changes with each review of the card, and not with a reload, an edit or Undo. */
export function shownChoices(
  { options, keepsOrder }: Choices,
  { id, counts }: Pick<Card, 'id' | 'counts'>,
): ShownChoice[] {
  const seen = counts.right + counts.wrong + counts.skipped;
  const placed = options.map((option, at) => ({ option, place: hashId(`${id} ${seen} ${at}`) }));
  if (!keepsOrder) placed.sort((a, b) => compareText(a.place, b.place));
  // Among vitamins A, B and C, a typed letter must be the vitamin.
  const isLettered =
    options.length <= LETTERS.length && !options.some(({ text }) => /^[a-z]$/i.test(text.trim()));
  return placed.map(({ option }, at) => ({
    ...option,
    label: isLettered ? LETTERS.charAt(at) : String(at + 1),
  }));
}

/** The choices that `typed` names by label or text; nothing if part of it names none. */
export function pickedChoices(choices: ShownChoice[], typed: string): ShownChoice[] | undefined {
  const byLabel = (text: string): ShownChoice | undefined =>
    choices.find(({ label }) => label === text.replace(/^\(|[.)]$/g, '').toUpperCase());
  const byText = (text: string): ShownChoice | undefined => {
    const form = matchForm(text);
    const spelled = (one: ShownChoice): string[] => [
      one.text,
      `${one.label}) ${one.text}`,
      `${one.label} ${one.text}`,
    ];
    return (
      choices.find((choice) => choice.text === text) ??
      choices.find((choice) => spelled(choice).map(matchForm).includes(form))
    );
  };
  const whole = typed.trim();
  const isShort = whole.length <= 2 * choices.length;
  const readings = [
    [whole],
    whole.split(/[\n;]/),
    whole.split(/[\n;,&]| and /),
    ...(isShort ? [whole.split(/\s/), [...whole]] : []),
  ];
  for (const reading of readings) {
    const parts = reading.flatMap((part) => part.trim() || []);
    if (parts.length > choices.length) continue;
    const picked = parts.map((part) => byLabel(part) ?? byText(part));
    if (picked.every((choice) => choice !== undefined)) return [...new Set(picked)];
  }
  return undefined;
}

/** Gives nothing for words that name no choice, which are then checked as any answer is. */
export function checkChoices(choices: ShownChoice[], typed: string): Check | undefined {
  const picked = pickedChoices(choices, typed);
  if (!picked?.length) return undefined;
  if (picked.some(({ isRight }) => !isRight)) return { result: 'differs' };
  const wanted = choices.filter(({ isRight }) => isRight).length;
  if (picked.length === wanted) return { result: 'matches' };
  return { result: 'almost', saw: `${picked.length} of ${wanted}` };
}
