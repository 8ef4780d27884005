import type { Layout, ReadChoices, Reading } from '../reading';
import { questions } from './blocks/asked-starts';
import { headings } from './blocks/heading-starts';
import { aboveReadings, setApart } from './blocks/like-starts';
import { readBlocks, type Trust } from './blocks/read-blocks';
import * as starts from './blocks/starts';
import { DICTIONARY_SIGNS, readDictionary } from './dictionary';
import { readGlossary } from './glossary';
import { readMarkdownTables } from './markdown-tables';
import { readObsidian } from './obsidian';
import { readOneLiners } from './one-line';
import { ORG_SIGNS, readOrg } from './org-drill';
import { LOGSEQ_TAG, readLogseq } from './outlines';
import { readRecords } from './records';
import { GIFT_SIGNS, readGift } from './choices/gift';
import { readStackedTests } from './choices/stacked-tests';
import { readYaml, YAML_SIGNS } from './data/yaml';

interface Reader {
  /** What a text must have for the reader to be worth asking. */
  sign: RegExp;
  read(text: string, choices: ReadChoices): Reading;
}

const blocks = (sign: RegExp, findStarts: starts.StartFinder, ...trust: Trust): Reader => ({
  sign,
  read: (text) => readBlocks(text, findStarts, trust),
});

/** The readers that compete with those of tables. Between equals, the earlier wins. */
export const READERS: Record<Exclude<Layout, 'table'>, Reader> = {
  hashcards: blocks(/[:：.)#*\]】\n]/, starts.labelled, 1.2, 1.2),
  logseq: { sign: LOGSEQ_TAG, read: readLogseq },
  org: { sign: ORG_SIGNS, read: readOrg },
  obsidian: { sign: /::|==|>>|↔|\{\{|^>? *\?\?? *$/m, read: readObsidian },
  yaml: { sign: YAML_SIGNS, read: readYaml },
  tables: { sign: /-:? ?\||\| ?:?-/, read: readMarkdownTables },
  details: blocks(/<summary|^\?{3}\+? \w|^::: ?\w|\[!\w+\][-+]/im, starts.summaries, 1.15, 1.15),
  headings: blocks(/^#+[ #]|^\*\*+ |^[-=]{4}|^==+ |^<h\d>/m, headings, 0.78, 1.02),
  bold: blocks(/\*\*|__|\?\*/, starts.boldLines, 0.85, 1),
  numbered: blocks(/^\W{0,8}(\d+[.)、．: -]|Answer)/m, starts.numbered, 0.75, 1),
  glossary: { sign: /\*\*|__|`|^[-*+•] [^:\n]{1,40}: /m, read: readGlossary },
  dictionary: { sign: DICTIONARY_SIGNS, read: readDictionary },
  terms: blocks(/^ {0,2}:\s+\S|<dd>/m, starts.terms, 1.05, 1.1),
  readings: blocks(/^[ \t]*[/[].*[/\]] *$/m, aboveReadings, 0.95, 0.95),
  stacked: { sign: /\n.+\n.+\n.+\n./, read: readStackedTests },
  gift: { sign: GIFT_SIGNS, read: readGift },
  records: { sign: /[:：]/, read: readRecords },
  bullets: blocks(/^ {0,8}[-*+•] .*\n(?: *\n){0,3}[ \t]+\S/m, starts.bullets, 0.75, 0.97),
  apart: blocks(/^[ \t]*[-*•>→]|\n[ \t]+\S/m, setApart, 0.72, 0.8),
  sections: blocks(/^(---|===|\*\*\*|___|⸻)/m, starts.afterRules, 0.65, 0.95),
  questions: blocks(/[?？؟:]|^\W{0,4}[Aa][.)] /m, questions, 0.6, 0.88),
  paragraphs: blocks(/\n\s?\n/, starts.paragraphs, 0.48, 0.93),
  lines: { sign: /[?？:→⇒>*(|`_…【]|\.{4}/, read: readOneLiners },
  alternating: blocks(/\S\n.+\n.+\n./, starts.alternating, 0.3, 0.9),
};
