import { choiceLetter } from '../../../content/choices';
import {
  countedAnswersAsChoices,
  joinSteps,
  joinWraps,
  rowsAsChoices,
  withChoicesBelow,
  withChoicesInOrder,
  withChoiceSigns,
  withChoicesUnlisted,
  withFirstChoicesBelow,
  withKeysBelow,
  withKeysInPlace,
  withLettersSorted,
} from '../choices/choice-lines';
import { markedListsAsBoxes } from '../choices/marked-lists';
import { withPlainTests } from '../choices/plain-tests';
import { withFlagsAsBoxes, withKeysOfNumbers, withMarginsAsBoxes } from '../choices/question-pools';
import { withPlainResults } from '../choices/results-page';
import { withoutFootnotes } from '../footnotes';
import type { MarkdownLine } from '../markdown';
import { withPlainLinks } from '../wiki-links';
import { withoutInitials, withPlainAcrostics } from './initials';
import {
  titlesAsHeadings,
  underlinesAsHeadings,
  withOpeningComment,
  withoutChatSigns,
  withoutFrames,
  withoutMargin,
  withoutOwnSigns,
  withoutTicks,
  withPlainBullets,
  withPlainFormulas,
  withWholeBold,
  withWholeHeadings,
} from './copied-text';
import { withInnerRules, withPlainDividers } from './dividers';
import {
  fieldsAsLabels,
  withAnswersBelow,
  withFieldsApart,
  withHiddenAnswers,
  withPlainLabels,
  withTestsApart,
} from './fields';
import { admonitionsAsFolds, calloutsAsFolds, containersAsFolds } from './folds';
import { groupsAsHeadings, pairsAsHeadings } from './grouped-lists';
import {
  withEmojiLabels,
  withExplanationsNamed,
  withLabelSigns,
  withLoneLabels,
  withNumbersJoined,
  withNumberSigns,
  withSlipsMended,
} from './label-signs';
import { withFencedCode } from './html-code';
import { withLostNumbers } from './lost-numbers';
import { withLabelsSpelled } from './mistyped-labels';
import { starsAsHeadings, withoutDrawers } from './org-headings';
import { withoutBackLinks } from './page-links';
import {
  commentsAsLabels,
  itemsAsSections,
  withPlainHeadings,
  withoutButtons,
  withoutLabelTags,
  withoutLastSigns,
  withoutLoneCells,
  withoutPageTags,
  withoutSiteBoxes,
  withWholeDefinitions,
} from './page-markup';

const ITEM = /^\s*<li>(.*)<\/li>\s*$/;
const TERM_AND_MEANING = /^\s*<dt>(.{1,200}?)(?:<\/dt> ?)?<dd>(.+?)(?:<\/dd>)?\s?$/;
/** Markdown has no way to say that a paragraph runs from the right. */
const DIRECTED = /^ {0,4}(<(p|div) +dir=.\w{3,4}.>|<\/(p|div)>) *$/;
const IN_DIRECTION = /^ {0,4}<(p|div) +dir=[^<>]{0,40}>(.+)<\/\1> *$/;
const STYLED = /^(.{0,20})<div style=[^<>]*>(.*)<\/div>\s*$/;

const withoutBlockTags = (html: string): string =>
  html
    .replace(/<li>/g, '\n- ')
    .replace(/<p>/g, '\n\n')
    .replace(/<\/(li|p|[ou]l)>|<[ou]l>/g, '')
    .trim();

/** HTML's lists and styled boxes are only dress, unless the cards are about HTML. */
function htmlAsMarkdown(lines: readonly MarkdownLine[]): readonly MarkdownLine[] {
  if (lines.some(({ text }) => /\bHTML/.test(text))) return lines;
  const hasDirections = lines.some(({ text }) => text.includes(' dir=') && DIRECTED.test(text));
  let list: { isLettered: boolean; count: number } | undefined;
  return lines.flatMap((line, at) => {
    if (line.isCode || !line.text.includes('<')) return line;
    if (/^\s*<[ou]l\b[^<>]*>\s*$/.test(line.text) && ITEM.test(lines[at + 1]?.text ?? '')) {
      list = { isLettered: /type=.?a/i.test(line.text), count: 0 };
      return [];
    }
    if (list && /^\s*<\/[ou]l>\s*$/.test(line.text)) {
      list = undefined;
      return [];
    }
    if (/^\s*<hr ?\/?>\s*$/.test(line.text)) return { ...line, text: '***' };
    const [, term, meaning] = TERM_AND_MEANING.exec(line.text) ?? [];
    if (term && meaning) return [term, `: ${meaning}`, ''].map((text) => ({ ...line, text }));
    const [, tag, own] = /^\s*<(d[tdl])>(.*)<\/\1>\s*$/.exec(line.text) ?? [];
    if (tag || /^\s*<\/?dl>\s*$/.test(line.text))
      return {
        ...line,
        text:
          (tag && tag !== 'dt' && (own || /<dt>[^<]/.test(lines[at - 1]?.text ?? '')) ? ': ' : '') +
          (own ?? ''),
      };
    const [, level, title] =
      /^ ?<h([1-6])(?: +dir=.\w{3,4}.)?>(.*)<\/h\1>\s*$/.exec(line.text) ?? [];
    if (title) return { ...line, text: `${'#'.repeat(Number(level))} ${title.trim()}` };
    if (hasDirections && DIRECTED.test(line.text)) return { ...line, text: '' };
    const [, , directed] = IN_DIRECTION.exec(line.text) ?? [];
    if (directed) return { ...line, text: directed };
    const [, picture] = /^\s*<img [^<>]*?src="([^"\s()]+)"[^<>]*>\s*$/.exec(line.text) ?? [];
    if (picture) return { ...line, text: `![](${picture})` };
    const [, sound] =
      /^\s*<audio [^<>]*?src="(https?:[^"\s()]+)"[^<>]*><\/audio>\s*$/.exec(line.text) ?? [];
    if (sound) return { ...line, text: `[Sound](${sound})` };
    const [, item] = ITEM.exec(line.text) ?? [];
    if (list && item)
      return {
        ...line,
        text: `${list.isLettered ? `${choiceLetter(list.count++)})` : '-'} ${item}`,
      };
    const [, label, inner] = STYLED.exec(line.text) ?? [];
    if (!inner) return line;
    return (label + withoutBlockTags(inner)).split('\n').map((text) => ({ ...line, text }));
  });
}

/** Writes the folds, headings and lists of other apps as Markdown has them. */
export const asMarkdown = (lines: readonly MarkdownLine[]): readonly MarkdownLine[] =>
  [
    withFencedCode,
    withoutMargin,
    withOpeningComment,
    withoutFrames,
    withoutTicks,
    withoutOwnSigns,
    withoutSiteBoxes,
    withoutLabelTags,
    commentsAsLabels,
    itemsAsSections,
    withPlainHeadings,
    withoutLastSigns,
    withPlainBullets,
    withPlainResults,
    withKeysOfNumbers,
    withMarginsAsBoxes,
    withFlagsAsBoxes,
    withoutButtons,
    withPlainAcrostics,
    withoutInitials,
    withLostNumbers,
    withoutBackLinks,
    withoutFootnotes,
    withoutChatSigns,
    withPlainLinks,
    withPlainFormulas,
    withWholeBold,
    withWholeHeadings,
    underlinesAsHeadings,
    titlesAsHeadings,
    fieldsAsLabels,
    withTestsApart,
    withFieldsApart,
    withAnswersBelow,
    withHiddenAnswers,
    withPlainLabels,
    withLoneLabels,
    withPlainDividers,
    withInnerRules,
    withEmojiLabels,
    withExplanationsNamed,
    withLabelSigns,
    withSlipsMended,
    withLabelsSpelled,
    withNumberSigns,
    withNumbersJoined,
    withWholeDefinitions,
    withoutLoneCells,
    htmlAsMarkdown,
    withoutPageTags,
    rowsAsChoices,
    withKeysBelow,
    withChoicesUnlisted,
    withChoicesBelow,
    withFirstChoicesBelow,
    countedAnswersAsChoices,
    withChoicesInOrder,
    withLettersSorted,
    withChoiceSigns,
    joinSteps,
    joinWraps,
    withKeysInPlace,
    withPlainTests,
    withoutDrawers,
    starsAsHeadings,
    calloutsAsFolds,
    admonitionsAsFolds,
    containersAsFolds,
    markedListsAsBoxes,
    groupsAsHeadings,
    pairsAsHeadings,
  ].reduce((rewritten, rewrite) => rewrite(rewritten), lines);
