import { checkReading } from '../check-reading';
import { checkSize, LIMITS } from '../limits';
import type { ReadChoices, Reading } from '../reading';
import { ankiHeaders, readAnkiText } from './anki-text';
import { dropBlockIds, moveAsides, moveScores } from './asides';
import { showPageLinks } from './blocks/page-links';
import { withoutChatPage } from './chat/page';
import { bestReading } from './competition';
import { withoutContents } from './contents';
import { decodeText } from './decode';
import { SEP_LINE } from './delimited';
import { placeFootnotes } from './footnotes';
import { addFormerApostrophes, addFormerSides } from './format-1/former-sides';
import { isFormerLayout, readAsFormerly } from './format-1/read';
import { warnOfComments } from './hidden-text';
import { markHighlights } from './highlights';
import { withPlainTables } from './html-tables';
import {
  hasBareKeys,
  looksLikeJson,
  readAssigned,
  readJson,
  withoutComments,
  withoutOuterString,
} from './data/json';
import { readFrontMatter } from './data/front-matter';
import { isKvtml, readKvtml } from './kvtml';
import { withMatchesPaired } from './matching';
import { addOtherLayouts } from './mixed-layouts';
import { rewriteOrg } from './org-markup';
import { refuseOtherTexts, refusePages } from './other-texts';
import { isOwnHeader } from './own-csv';
import { withPlainSpaces } from './plain-spaces';
import { withoutRulers } from './ruled-tables';
import { lengthOf } from './score';
import { withinFences } from './wrapping';

/** Formats that say what they are need no competition. */
function readDeclared(text: string, choices: ReadChoices): Reading | undefined {
  if (ankiHeaders(text).size > 0) return readAnkiText(text, choices);
  const json = withoutOuterString(withoutComments(text));
  const isTable = /^[^\n]*\S\t\S/.test(text.slice(0, 200));
  const isJson = looksLikeJson(json) || hasBareKeys(json);
  return isJson && !isTable ? readJson(json, choices) : undefined;
}

function readDecoded(typed: string, choices: ReadChoices): Reading {
  // The cards of our own export may hold fences, markup or a chatbot's words.
  if (isOwnHeader({ cells: typed.slice(0, 200).split('\n', 1).join().split(',') }))
    return bestReading([{ text: typed, wrapping: [] }], { ...choices, layout: 'table' });
  const whole = withPlainSpaces(typed);
  if (isKvtml(whole.slice(0, 2000))) return readKvtml(whole, choices);
  const assigned = readAssigned(whole, choices);
  if (assigned) return assigned;
  const matter = readFrontMatter(whole, choices);
  if (matter) return matter;
  refuseOtherTexts(whole);
  const plain = withoutContents(withMatchesPaired(withoutChatPage(whole)));
  const fenced = withinFences(plain);
  const isAllFenced = fenced && lengthOf(fenced.wrapping.filter(({ isAside }) => !isAside)) < 400;
  const inner = isAllFenced ? fenced : plain;
  const declared =
    readDeclared(plain.text, choices) ?? (isAllFenced && readDeclared(inner.text, choices));
  if (declared) return { ...declared, unused: [...inner.wrapping, ...declared.unused] };

  const [sepLine = '', stated] = SEP_LINE.exec(inner.text.slice(0, 200)) ?? [];
  const told = { ...choices, separator: choices.separator || stated };
  const text = sepLine.replace(/.+/g, '') + inner.text.slice(sepLine.length);
  let sources = stated ? [{ ...inner, text }] : [plain, ...(fenced ? [fenced] : [])];
  if (fenced?.wrapping.length === 0) sources = [{ ...inner, text }];
  const tables = withoutRulers(withPlainTables(plain.text));
  if (tables !== plain.text && !choices.separator) sources.push({ ...plain, text: tables });
  const reading = bestReading(sources, told);
  if (!told.separator) addOtherLayouts(reading, plain, told);
  // A table's cells stay as they were typed.
  if (/^(markdown|quizlet)$/.test(reading.deck.format)) {
    dropBlockIds(reading.deck.notes);
    moveAsides(reading.deck.notes);
  }
  if (reading.deck.format === 'obsidian') moveScores(reading.deck.notes);
  if (/^(markdown|obsidian)$/.test(reading.deck.format)) rewriteOrg(reading.deck.notes, whole);
  if (/^(markdown|hashcards|table)$/.test(reading.deck.format)) warnOfComments(reading, whole);
  if (/^(markdown|hashcards|table)$/.test(reading.deck.format)) showPageLinks(reading, plain.text);
  if (!/^(table|yaml|gift|org|logseq)$/.test(reading.used.layout ?? 'table'))
    placeFootnotes(reading, plain.text);
  if (reading.deck.format === 'markdown') markHighlights(reading.deck.notes);
  addFormerSides(reading, typed);
  return reading;
}

function readFollowed(text: string, choices: ReadChoices): Reading {
  if (!isFormerLayout(choices.layout)) return readDecoded(text, { ...choices, rules: 2 });
  // An address may answer with a page of its site in place of the deck.
  refusePages(text);
  return readAsFormerly(text, choices);
}

/**
 * Reads any text deck, told apart by its content. The deck may have no cards, since other choices
 * could still give some. It needs no `import()` and no DOM, so a service worker can call it.
 */
export function readTextDeck(bytes: Uint8Array, choices: ReadChoices = {}): Reading {
  checkSize(bytes.length, LIMITS.textBytes, 'This text file is');
  const { text, encoding, doubt } = decodeText(bytes, choices.encoding);
  const reading = choices.rules === 1 ? readFollowed(text, choices) : readDecoded(text, choices);
  if (encoding) reading.used.encoding = encoding;
  addFormerApostrophes(reading);
  checkReading(reading, choices, text.length);
  // Only now, as a doubt about the letters makes the layout no less believable.
  if (doubt) reading.doubts.push(doubt);
  return reading;
}
