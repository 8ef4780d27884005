import type { TextFormat } from '../../collection/note';
import { parsePath } from '../../collection/subjects';
import { DeckError } from '../deck';
import { readingOf, type ReadChoices, type Reading } from '../reading';
import { findChoiceColumns, isChoiceName, NONE_MARKED } from './choices/choice-columns';
import {
  withChoicesInOneRow,
  withChoicesNamed,
  withKeysInLine,
  withPlainKeys,
  withVerdictsAsKey,
} from './choices/choice-rows';
import { choiceSides, realigned } from './choices/choice-sides';
import { withChoices } from './choices/choice-text';
import { withStarsAsKey } from './choices/starred-rows';
import { profilesOf } from './column-kinds';
import { foldName, meaningOf } from './column-names';
import { planColumns } from './columns';
import { withRealBreaks } from './escaped-breaks';
import { columnsByPlace, findHeader, firstFullRow } from './header';
import { mendQuestions, mendRows, widthOfTyped } from './loose-commas';
import { formatOf, hasOnlyPlainMarks } from './markup';
import { cellAt, filledCells, SAMPLE_ROWS } from './rows';
import { withoutColumnNames, withoutRowNames } from './row-names';
import { commonestWidth } from './separators';
import { isRuled, splitHeader, type Rows } from './split-header';
import { withFirstMeanings, withMergedMeanings } from './spread-meanings';
import { stackLists, stackPairs } from './side-by-side';
import {
  describeColumns,
  extraWriter,
  listRows,
  warnOfOddRows,
  withSpellings,
} from './table-cells';
import { asHtml, findHtml, hasParagraphs, withLinesKept, withPlainParagraphs } from './table-html';
import { addNote, placeOf, splitTags } from './text-note';
import { withBareMeanings } from './tidy-rows';
import { canBeTurned, cardsInColumns, turn } from './turned-table';

export interface Table extends Rows {
  /** The names of the rows' `written` cells, where they differ. */
  formerHeader?: string[];
  /** For rows that name none. */
  subject?: string[];
  /** Its separator, if that is a sign which text has too. */
  punctuation?: string;
  /** Its cells may be Markdown. */
  isMarkdown?: boolean;
  /** Otherwise they may still have code in backticks, or words in bold. */
  mayHaveCode?: boolean;
}

/** The part of the rows that fill a column only by mistake. */
const RARELY = 0.02;

/** Each gives a table of another shape one card a row, and each field a column. */
const RESHAPINGS = [
  withoutRowNames,
  withoutColumnNames,
  withRealBreaks,
  withBareMeanings,
  withFirstMeanings,
  withMergedMeanings,
  stackLists,
  stackPairs,
  withChoicesNamed,
  withChoicesInOneRow,
  withKeysInLine,
  withVerdictsAsKey,
  withStarsAsKey,
  withPlainKeys,
];

export function readTable(table: Table, choices: ReadChoices): Reading {
  const mayTurn = choices.rules !== 1 && !table.header && table.format !== 'quizlet';
  const titles = table.rows.slice(0, firstFullRow(table.rows));
  const rows = table.rows.slice(titles.length);
  if (!mayTurn || !canBeTurned(rows)) return readRows(table, choices);
  const found = cardsInColumns(rows);
  const isTurned = choices.isTurned ?? found !== undefined;
  const rowName = table.rowName.replace(/Line$/, 'Column').replace(/row$/, 'column');
  const reading = readRows(isTurned ? { ...table, rows: turn(rows), rowName } : table, choices);
  reading.used.isTurned = isTurned;
  if (!isTurned) return reading;
  for (const row of titles) {
    const where = placeOf(`${table.rowName} ${row.line}`, filledCells(row).join(' '));
    reading.deck.leftOut.push({ where, why: 'It stands above the table.' });
  }
  if (found === 'likely' && choices.isTurned === undefined)
    reading.doubts.push('It has two long rows, so each column was taken for a card.');
  return reading;
}

function readRows(table: Table, choices: ReadChoices): Reading {
  const { rowName, punctuation } = table;
  const reading = readingOf({ format: table.format });
  const { deck, doubts } = reading;
  const split = splitHeader(table, choices, reading);
  const isFormer = choices.rules === 1;
  const { header, cut } = (isFormer ? [] : RESHAPINGS).reduce(
    (shaped, reshape) => reshape(shaped.header, shaped.cut),
    split,
  );
  if (header?.some((name) => foldName(name) === 'reviewrating')) {
    throw new DeckError('This is a log of reviews, and holds no cards. Import the deck itself.');
  }
  const rows = punctuation && !isFormer ? mendQuestions(cut, punctuation, header?.length) : cut;
  const sample = rows.slice(0, SAMPLE_ROWS);
  // A sheet's last columns may have no names.
  const named =
    header && Math.max(header.length, punctuation || isFormer ? 0 : commonestWidth(sample));
  const width = Math.max(
    2,
    named ?? (punctuation ? widthOfTyped(rows, isFormer) : commonestWidth(rows)),
  );
  // A title has one cell, and says nothing about its column.
  const full = sample.filter((row) => filledCells(row).length > 1);
  const profiles = profilesOf(header ?? [], full.length > 2 ? full : sample);
  const hadHeader = table.header ?? findHeader(table.rows) ?? choices.hasHeader ?? isRuled(table);
  const asWritten = sample.map((row) => ({ ...row, cells: row.written ?? row.cells }));
  const former = columnsByPlace(
    hadHeader ? (table.formerHeader ?? header) : undefined,
    asWritten,
    choices.columns ?? {},
  );

  const isData = table.header !== undefined;
  const found = isFormer ? undefined : findChoiceColumns(header, profiles, sample, isData);
  const test = found?.answer === (choices.columns?.answer ?? found?.answer) ? found : undefined;
  const given = isFormer ? former : { ...(test && { answer: test.answer }), ...choices.columns };
  const regular = profiles.slice(0, choices.columns || isFormer ? undefined : width);
  const taken = test && [...test.options, test.plain ?? -1, ...(test.copies ?? [])];
  const plan = planColumns(header ?? [], regular, { ...choices, columns: given }, taken);
  const { columns, skipped } = plan;
  const even = test && header ? rows.map((row) => realigned(row, test, width)) : rows;
  const body = punctuation ? mendRows(even, punctuation, width, columns) : even;
  const isStyled = !!test && hasParagraphs(body, [columns.question ?? -1]);
  const { html, hasHtml, areSidesPlain }: ReturnType<typeof findHtml> = isStyled
    ? { html: false, hasHtml: false }
    : findHtml({ ...table, rows: body, header }, plan, choices, !!test);
  if (hasHtml && choices.html === undefined) {
    doubts.push(
      `Some cards seem to hold HTML, which is shown ${html ? 'as formatting' : 'as typed'}.`,
    );
  }

  const lineBreak = html ? '<br>' : '\n';
  const extraOf = extraWriter(header, plan.extras, lineBreak);
  const isAsBefore = former.question === columns.question && former.answer === columns.answer;
  const hasStyledExtras = !!test && !html && hasParagraphs(body, plan.extras);
  let unresolved = 0;
  for (const row of isFormer ? body : withSpellings(body, plan)) {
    const isLonger = row.cells.length > regular.length || row.below !== undefined;
    const beyond = isLonger && [...row.cells.slice(regular.length), row.below ?? ''];
    const cells = {
      question: cellAt(row, columns.question),
      answer: cellAt(row, columns.answer),
      extra: beyond
        ? [extraOf(row), ...beyond.map((cell) => cell.trim())].filter(Boolean).join(lineBreak)
        : extraOf(row),
    };
    if (isStyled) cells.question = withPlainParagraphs(cells.question);
    // A template has its rows numbered before they are filled in.
    if (header && !cells.question && !cells.answer && !/\p{L}/u.test(row.cells.join())) continue;
    const sides = test
      ? choiceSides(row, test, cells)
      : html || isFormer
        ? cells
        : withChoices(cells);
    if (test && sides.answer && sides.question.startsWith(`${cells.question}\n• `)) unresolved++;
    const isMarked =
      table.isMarkdown || (table.mayHaveCode && hasOnlyPlainMarks(Object.values(sides)));
    const plain: TextFormat = isMarked ? formatOf(...Object.values(sides)) : 'plain';
    const subject = parsePath(cellAt(row, columns.subject));
    const written = row.written ? { ...row, cells: row.written } : row;
    const shown = (side: string): string => {
      const own = areSidesPlain ? asHtml(side) : side;
      return html && isData && !isFormer && sides === cells ? withLinesKept(own) : own;
    };
    const note = addNote(deck, `${rowName} ${row.line}`, {
      question: shown(sides.question),
      answer: shown(sides.answer),
      extra: hasStyledExtras ? withPlainParagraphs(sides.extra) : sides.extra,
      format: html && sides === cells ? 'html' : plain,
      subject: subject.length > 0 ? subject : (row.subject ?? table.subject ?? []),
      tags: splitTags(cellAt(row, columns.tags)),
      line: row.line,
      formerly:
        isAsBefore && written === row && sides === cells && !areSidesPlain
          ? undefined
          : { question: cellAt(written, former.question), answer: cellAt(written, former.answer) },
    });
    const rowId = cellAt(row, columns.id);
    if (note && rowId) note.rowId = rowId;
    if (!note) reading.unused.push({ line: row.line, text: filledCells(row).join(' ') });
  }

  const mended = body.filter((row, at) => row !== even[at] || rows[at] !== cut[at]);
  if (mended.length > 0) {
    deck.warnings.push(
      `${listRows(rowName, mended)}: an extra “${punctuation}” was kept as part of the card’s text.`,
    );
  }
  const lastUsed = Math.max(...Object.values(columns).map((column) => column ?? 0));
  // A separator may end every line, and so hide that one has a cell too many.
  const usual = header ? width : regular.findLastIndex(({ filled }) => filled > RARELY) + 1;
  deck.warnings.push(
    ...warnOfOddRows(rowName, body, Math.max(Math.min(width, usual), lastUsed + 1)),
  );
  if (unresolved > 0)
    doubts.push(`In ${unresolved} of the questions, the answer names none of the choices.`);
  const answerName = header?.[columns.answer ?? -1] ?? '';
  if (!choices.columns && /^(subject|tags|id)$/.test(meaningOf(answerName) ?? '')) {
    doubts.push(`No column is named as the answer, so “${answerName.trim()}” was used.`);
  }
  const questionName = header?.[columns.question ?? -1]?.trim() ?? '';
  if (!choices.columns && /^(synonyms?|antonyms?|tags|notes?)$/i.test(questionName) && width > 2)
    doubts.push(`No column is named as the question, so “${questionName}” was used.`);
  if (!test && !choices.columns && isChoiceName(answerName)) doubts.push(NONE_MARKED);
  doubts.push(...[plan.doubt, test?.doubt].filter((doubt) => doubt !== undefined));
  reading.columns = describeColumns(header, profiles, taken);
  Object.assign(reading.used, { columns, skipped }, (hasHtml || html) && { html });
  // Names find their columns again if the author moves them. Contents might tip another way.
  if (!header && width > 2) reading.kept = { columns, skipped };
  return reading;
}
