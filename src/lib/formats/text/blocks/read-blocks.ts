import { counted } from '../../../collection/counted';
import { parsePath } from '../../../collection/subjects';
import { readingOf, type Reading } from '../../reading';
import { asks, isQuestionLike } from '../asking';
import { bracketsAsDeletions, withBracesNumbered } from '../brackets';
import { frontMatterOf } from '../markdown';
import { formatOf, joinLines, withSignsKept, withSignsShown } from '../markup';
import { isOtherAlphabet } from '../rows';
import { share } from '../share';
import { dashRemover, fieldNameRemover, sharedMarkRemover } from '../shared-marks';
import { excerpt } from '../side-text';
import { addNote, placeOf } from '../text-note';
import { splitKeys } from './answer-key';
import { questions } from './asked-starts';
import { cutBlocks, passagesOf } from './blocks';
import {
  paragraphsIn,
  takeClosing,
  takeLoneTitles,
  takeTitles,
  takeTitlesAboveNumbers,
  uncountedEdges,
} from './edges';
import { habitsOf } from './habits';
import { withTagsApart } from './hashtags';
import { countedLevel, headings } from './heading-starts';
import { withHeadPairs } from './head-pairs';
import { isTitledItem, linesOf, type Line } from './lines';
import { withInlineAnswers } from './inline-answers';
import { likeStarts } from './like-starts';
import { listedAnswers, unusedKeys } from './listed-answers';
import { withMissedStarts } from './missed-starts';
import { keepOrdinals } from './ordinals';
import { withoutPlaceholders } from './placeholders';
import { cardOf, withoutEcho, type BlockCard } from './sides';
import {
  alternating,
  boldLines,
  isCloze,
  labelled,
  paragraphs,
  terms,
  type StartFinder,
} from './starts';

const isFilledText = ({ kind }: Line): boolean => kind !== 'rule' && kind !== 'blank';

function clozeOf([start, ...rest]: readonly Line[]): BlockCard {
  const own = rest.slice(0, rest.findLastIndex(isFilledText) + 1);
  const text = joinLines([start?.label?.rest ?? '', ...own.map((line) => line.text)]);
  return { question: bracketsAsDeletions(text), answer: '', extra: '', tags: [], isMarked: true };
}

/** A sentence that is labelled as a front, and has no back, hides what it has in double braces. */
function withBracesHidden(card: BlockCard, [start]: readonly Line[]): BlockCard {
  const hides =
    start?.role === 'question' && !card.answer && !asks(card.question) && !isCloze(card.question);
  return hides ? { ...card, question: withBracesNumbered(card.question) } : card;
}

function withoutSharedMarks(cards: readonly BlockCard[]): BlockCard[] {
  const front = sharedMarkRemover(
    cards.map(({ question }) => question),
    'question',
  );
  const back = sharedMarkRemover(
    cards.map(({ answer, isMarked }) => (isMarked ? '' : answer)),
    'answer',
  );
  const key = fieldNameRemover(cards.map(({ answer }) => answer));
  const dashed = dashRemover(cards.map(({ answer }) => answer));
  return cards.map((card) => ({
    ...card,
    question: front(card.question),
    answer: key(card.isMarked ? dashed(card.answer) : back(card.answer)),
  }));
}

/** In a layout whose blocks ask nothing, and in one where most of them do. */
export type Trust = [least: number, most: number];

const HASHCARDS_LABEL = /^\s*(Q|C|Question) ?:/;
const LONG_ANSWER = 400;
/** Headings that any document may have, and that no answer belongs to. */
const CHAPTER =
  /^\W*((chapter|part|section|unit|lesson|lecture|week|day|module) \d+\b.*|intro(duction)?|overview|summary|conclusions?|(table of )?contents|references|resources|notes|features|installation|usage|setup|examples?|key (points|takeaways|concepts)|next steps|to-?do|context|about( me| the author)?|author|contact|contributing|licen[cs]e|disclaimer|how to use( (th(is|ese|e)|it|them)\b.{0,20})?|further reading)\W*$/i;

const FRONT_OR_BACK_MATTER =
  /^\W*((table of )?contents|references|sources|see also|licen[cs]e|contributing|further reading|how to use( (th(is|ese|e)|it|them)\b.{0,20})?|sommaire|índice|inhaltsverzeichnis|referências|referencias|quellen|目录|索引|参考资料)\W*$/i;

/**
 * Reads a text in which each card is a block of lines. Layouts differ only in how a card begins.
 */
export function readBlocks(text: string, findStarts: StartFinder, [least, most]: Trust): Reading {
  const { body, keys } = splitKeys(linesOf(text));
  const starts = findStarts(body);
  const all = withMissedStarts(body, starts);
  if (findStarts !== labelled) for (const line of likeStarts(body, all)) all.add(line);
  const { blocks, outside } = cutBlocks(body, all);
  const isHashcards =
    findStarts === labelled && share(starts, (line) => HASHCARDS_LABEL.test(line.text)) > 0.9;
  const reading = readingOf({ format: isHashcards ? 'hashcards' : 'markdown' });
  const subject = parsePath(/^name *[=:] *["']?([^"'\n]*)/m.exec(frontMatterOf(text))?.[1] ?? '');
  const closing = takeClosing(blocks, outside);
  const titles = [
    ...takeTitlesAboveNumbers(blocks),
    ...takeTitles(blocks),
    ...takeLoneTitles(blocks, outside),
  ];
  const listed = listedAnswers(blocks, keys);
  const unused = passagesOf([...outside, ...titles, ...closing]);
  const cards: BlockCard[] = [];

  keepOrdinals(blocks);
  const habits = habitsOf(blocks);
  // A colon with no definition after it is no answer.
  if (findStarts === terms)
    for (const block of blocks) if (block[1]?.bare === ':') block.splice(1, 1);
  const plain = blocks.map((block) =>
    block[0]?.role === 'cloze'
      ? clozeOf(block)
      : withBracesHidden(cardOf(block, listed.get(block)?.text, habits), block),
  );
  const made = withInlineAnswers(
    withHeadPairs(
      withoutSharedMarks(withTagsApart(withoutPlaceholders(plain).map(withoutEcho))),
      findStarts === headings || findStarts === boldLines,
    ),
  );
  // However long a preface is, the cards begin where the marked answers do.
  const fromMarked = made.slice(made.findIndex((card) => card.isMarked));
  const isMarked = (card: BlockCard): boolean => card.isMarked;
  const areMarked =
    findStarts !== labelled &&
    (share(made, isMarked) >= 0.7 ||
      (fromMarked.length > Math.max(4, made.length / 2) && fromMarked.every(isMarked)));

  const areAsked = share(made, (card) => asks(card.question)) >= 0.6;
  const areCounted = share(blocks, ([start]) => start?.count !== undefined) >= 0.8;
  const edges = uncountedEdges(blocks);
  const unnumbered: string[] = [];

  for (const [at, block] of blocks.entries()) {
    const [start, card] = [block[0] as Line, made[at] as BlockCard];
    // Among cards that mark their answers, a block that does not is a preface or advice.
    // So is a section such as `Contents` among questions, or one with no number among numbered ones.
    const isPreface = edges.has(block) && cards.length === 0;
    const isUncounted =
      (areCounted || isPreface) && start.count === undefined && !asks(card.question);
    const isEdge = blocks.length > 4 && (at === 0 || at > blocks.length - 3);
    const isMatter = (areAsked ? CHAPTER : isEdge && FRONT_OR_BACK_MATTER) || undefined;
    const isChapter =
      findStarts !== labelled && ((areAsked && isUncounted) || isMatter?.test(card.question));
    if (
      (areMarked || isChapter) &&
      !card.isMarked &&
      !isQuestionLike(card.question) &&
      !isCloze(card.question)
    ) {
      if (edges.has(block) && !isPreface && card.answer && !CHAPTER.test(card.question)) {
        const where = placeOf(`Line ${start.number}`, card.question);
        reading.deck.leftOut.push({ where, why: 'It has no number, unlike the cards above.' });
      }
      for (const passage of passagesOf(block))
        unused.push(
          isChapter && CHAPTER.test(card.question) ? { ...passage, isAside: true } : passage,
        );
      continue;
    }
    // An author's model of a card, such as `Q: <question>`, or its labels with nothing after them yet.
    const isModel = (side: string): boolean =>
      /^<\p{L}{4}[\p{L}, ]*>$/u.test(side) || (card.isMarked && side === '');
    if ([card.question, card.answer].every(isModel)) {
      for (const passage of passagesOf(block)) unused.push({ ...passage, isAside: true });
      continue;
    }
    const where = `Line ${start.number}`;
    const isAlone = !block.some((line, at) => at > 0 && line.bare !== '');
    const isTitle =
      start.kind !== 'text' || /\*\*\W{0,3}$/.test(start.text) || card.question === '';
    if (
      isAlone &&
      isTitle &&
      !card.answer &&
      !/[?？؟]/.test(card.question) &&
      !isCloze(card.question)
    ) {
      if (card.question) unused.push({ line: start.number, text: start.text, isAside: true });
      continue;
    }
    const found = formatOf(card.question, card.answer, card.extra);
    const hasSigns = /[*_\\]|^\W|^\d+[.)]/m.test(`${card.question}\n${card.answer}`);
    const format = isHashcards && !hasSigns ? 'markdown' : found;
    if (start.role === 'cloze' && !card.question.includes('{{c')) {
      const why = 'It has nothing in [brackets] to hide.';
      reading.deck.leftOut.push({ where: placeOf(where, card.question), why });
    } else {
      const answer = format === 'markdown' ? withSignsKept(card.answer) : card.answer;
      const question = format === 'markdown' ? withSignsShown(card.question) : card.question;
      const place = { format, subject, line: start.number };
      if (addNote(reading.deck, where, { ...card, question, answer, ...place })) {
        cards.push(card);
        if (edges.has(block) && !card.isMarked) unnumbered.push(excerpt(card.question));
        continue;
      }
    }
    for (const passage of passagesOf(block)) unused.push({ ...passage, isAside: false });
  }

  if (unnumbered.length > 0)
    reading.deck.warnings.push(
      `${counted(unnumbered.length, 'card has', 'cards have')} no number, unlike the rest, and may be the page’s own words: ${unnumbered.join(', ')}.`,
    );
  const marked = share(cards, (card) => card.isMarked);
  const translates = ({ question, answer }: BlockCard): boolean =>
    findStarts === alternating &&
    question.length < 40 &&
    !answer.includes('\n') &&
    isOtherAlphabet(question, answer);
  const asking = share(
    cards,
    (card) => card.isMarked || card.isGlossed || asks(card.question) || translates(card),
  );
  const isLong = ({ answer }: BlockCard): boolean =>
    answer.length > LONG_ANSWER || answer.split(/\n+/, 4).length > 3;
  const chapters = share(cards, (card) => CHAPTER.test(card.question));
  const isNotes = asking < 0.3 && (share(cards, isLong) > 0.3 || chapters > 0.2);
  reading.trust = least + (most - least) * Math.min(1, asking * 1.5) + marked * 0.15;
  // Paragraph after paragraph of two lines is no chance.
  if (findStarts === paragraphs && habits.isPaired) reading.trust = Math.max(reading.trust, 0.72);
  // Where only every second line ever asks, those that do not are riddles or tasks.
  const asked = cards.filter(({ question }) => isQuestionLike(question)).length;
  const areRiddles = asked > 9 && asked < cards.length * 0.8;
  if (
    findStarts === alternating &&
    areRiddles &&
    share(cards, ({ answer }) => isQuestionLike(answer)) < 0.03
  )
    reading.trust = Math.max(reading.trust, most);
  // Of two layouts, the one whose own rule finds the cards is likelier to begin them right.
  reading.trust *= 0.6 + (0.4 * starts.length) / Math.max(1, blocks.length);
  // A line that stops in mid-sentence was wrapped, and is no question.
  const isWrapped = ({ question, answer, isMarked }: BlockCard): boolean =>
    !isMarked && question.length > 50 && /[\p{L},]$/u.test(question) && /^\p{Ll}/u.test(answer);
  if (least < 0.7) reading.trust *= 1 - share(cards, isWrapped);
  if (isNotes && least < 1) {
    reading.trust *= 0.8;
    reading.doubts.push(
      'This looks like notes rather than cards: its questions read like headings, and ask nothing.',
    );
  }
  // Headings that count on and on are the parts that their author meant, whatever lists they hold.
  if (findStarts === headings && areCounted && blocks.length > 7)
    reading.trust = Math.max(reading.trust, most);
  // Rules and question marks within such parts begin no cards.
  if (least < 0.7 && countedLevel(body.filter(({ level }) => level > 0))) reading.trust *= 0.7;
  // Nor do gaps or headings within the items of a list that each open with a heading.
  const isInner = least < 0.7 || findStarts === headings;
  const titled = isInner ? body.filter(isTitledItem) : [];
  if (titled.length > Math.max(4, blocks.length / 3)) reading.trust *= 0.5;
  // Gaps within cards and none between them suggest that the cards begin elsewhere.
  const runsOn = (block: Line[]): boolean =>
    paragraphsIn(block) > 1 && block.at(-1)?.kind === 'text';
  if (least < 0.7 && !areMarked && blocks.length > 2 && share(blocks, runsOn) > 0.6)
    reading.doubts.push('The lines right above each question were added to the answer before it.');
  // A task need not end in a question mark, and then nothing shows that it begins a card.
  const loose = cards.filter((card) => !card.isMarked && card.answer.includes('\n\n'));
  if (findStarts === questions && reading.doubts.length === 0 && loose.length > cards.length * 0.2)
    reading.doubts.push(
      `Only question marks show where its cards begin, so a long answer may hold another card, as in ${excerpt(loose[0]?.question)}.`,
    );
  reading.unused = unused.concat(unusedKeys(keys, new Set(listed.values())));
  return reading;
}
