import { groupBy } from '../../../collection/group-by';
import { share } from '../share';
import { answerStart } from './answer-start';
import { paragraphsIn } from './edges';
import type { Line } from './lines';

/** How most of a file's cards are laid out, which settles the few that could be read in two ways. */
export interface Habits {
  /** A blank line parts the sides. */
  isSpaced?: boolean;
  /** The answer is one line, which opens with this sign. */
  answerSign?: string;
  /** Few cards label their answer, so a label far down is within one. */
  isUnlabelled?: boolean;
  /** The names of the fields that nearly every card has. Below an answer, they are more of its back. */
  fields?: ReadonlySet<string>;
}

export const signOf = (line?: Line): string | undefined =>
  line?.isCode ? undefined : /^\s*([-*+•>→⇒]|[-=]>) /.exec(line?.text ?? '')?.[1];

export const fieldOf = ({ label, role }: Line): string =>
  !role && label && label.word.length > 1 && /[:：]/.test(label.sign) ? label.word : '';

export function habitsOf(blocks: readonly Line[][]): Habits {
  const isSpaced =
    share(blocks, (block) => paragraphsIn(block) === 1 && block[1]?.kind === 'blank') > 0.5;
  const signs = blocks.map((block) => {
    const [, answer, more] = block.filter(({ bare }) => bare);
    return more ? undefined : signOf(answer);
  });
  const sign = signs.find(Boolean);
  const isUnlabelled = blocks.length > 5 && share(blocks, (block) => answerStart(block) > 0) < 0.3;
  const names = blocks.flatMap((block) => [...new Set(block.slice(1).map(fieldOf))]);
  const usual = [...groupBy(names.filter(Boolean), (name) => name)].filter(
    ([, all]) => all.length > Math.max(3, blocks.length * 0.7),
  );
  return {
    fields: new Set(usual.map(([name]) => name)),
    isSpaced,
    isUnlabelled,
    answerSign: share(signs, (one) => one === sign) > 0.7 ? sign : undefined,
  };
}
