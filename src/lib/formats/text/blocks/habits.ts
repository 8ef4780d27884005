import { groupBy } from '../../../collection/group-by';
import { asks } from '../asking';
import { share } from '../share';
import { answerStart } from './answer-start';
import { paragraphsIn } from './edges';
import { isFilled, type Line } from './lines';

/** How most of a file's cards are laid out, which settles the few that could be read in two ways. */
export interface Habits {
  /** A blank line parts the sides. */
  isSpaced?: boolean;
  /** The answer is one line, which opens with this sign. */
  answerSign?: string;
  /** Few cards quote anything, so `> 38` is a comparison. */
  isUnquoted?: boolean;
  /** Few cards label their answer, so a label far down is within one. */
  isUnlabelled?: boolean;
  /** Most cards have no label or fold above their answer. */
  isMostlyBare?: boolean;
  /** A gap or a sign parts the sides, so a question may take several lines. */
  isApart?: boolean;
  /** Cards are two lines, a side on each. */
  isPaired?: boolean;
  /** Most cards ask on their first line. */
  isAsked?: boolean;
  /** A card sets a scene before it asks. */
  asksLater?: boolean;
  /** The names of the fields that most cards have. Below an answer, they are more of its back. */
  fields?: ReadonlySet<string>;
  /** Those with which card after card ends, as a worksheet's do that were never filled in. */
  blanks?: ReadonlySet<string>;
}

export const signOf = (line?: Line): string | undefined =>
  line?.isCode ? undefined : /^\s*([-*+•>→⇒]|[-=]>) /.exec(line?.text ?? '')?.[1];

/** Whether a paragraph ends above this line. */
export const isBreak = (line?: Line): boolean =>
  !!line && (line.kind !== 'text' || signOf(line) !== undefined);

export const fieldOf = ({ label, role }: Line): string =>
  !role && label && label.word.length > 1 && /[:：]/.test(label.sign) ? label.word : '';

export const blankFieldOf = (line?: Line): string =>
  line?.label?.sign === ':' && !line.label.rest ? line.label.word : '';

/** The place of the line that asks, in a block that opens with a scene and goes on to an answer. */
export function lateQuestionOf(block: readonly Line[]): number {
  const at = block.findIndex(({ bare, isCode }) => !isCode && /[?？]/.test(bare));
  const line = block[at];
  const isOwn = line?.kind === 'text' && asks(line.bare) && signOf(line) === undefined;
  return at > 0 && isOwn && block.slice(at + 1).some(isFilled) ? at : -1;
}

const isPair = (block: readonly Line[]): boolean =>
  block.filter(isFilled).length === 2 && paragraphsIn(block) === 0;

export function habitsOf(blocks: readonly Line[][]): Habits {
  const isSpaced =
    share(blocks, (block) => paragraphsIn(block) === 1 && block[1]?.kind === 'blank') > 0.5;
  const signs = blocks.map((block) => {
    const [, answer, more] = block.filter(({ bare }) => bare);
    return more ? undefined : signOf(answer);
  });
  const sign = signs.find(Boolean);
  const labelled = blocks.length > 5 ? share(blocks, (block) => answerStart(block) > 0) : 1;
  const names = blocks.flatMap((block) => [...new Set(block.slice(1).map(fieldOf))]);
  const usual = [...groupBy(names.filter(Boolean), (name) => name)].filter(
    ([, all]) => all.length > Math.max(3, blocks.length * 0.5),
  );
  const ends = blocks.map((block) => blankFieldOf(block.findLast(isFilled))).filter(Boolean);
  const blanks = [...groupBy(ends, (name) => name)].filter(([, all]) => all.length > 1);
  return {
    blanks: new Set(blanks.map(([name]) => name)),
    fields: new Set(usual.map(([name]) => name)),
    isSpaced,
    isPaired: blocks.length > 7 && share(blocks, isPair) > 0.9,
    isApart: blocks.length > 3 && share(blocks, ([, next]) => isBreak(next)) > 0.5,
    isAsked:
      blocks.length > 3 &&
      share(blocks, ([start]) => asks(start?.label?.rest || (start?.bare ?? ''))) > 0.6,
    asksLater: blocks.length > 3 && share(blocks, (block) => lateQuestionOf(block) > 0) > 0.7,
    isUnlabelled: labelled < 0.3,
    isMostlyBare: labelled < 0.4,
    isUnquoted:
      blocks.length > 3 &&
      share(blocks, (block) => block.some((line) => signOf(line) === '>')) < 0.3,
    answerSign: share(signs, (one) => one === sign) > 0.7 ? sign : undefined,
  };
}
