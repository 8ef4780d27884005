import { DeckError } from '../deck';

const AS_CSV = 'Export it as CSV or text from the app that made it.';

type Kinds = [start: RegExp, message: string][];

const PAGES: Kinds = [
  [
    /^version https:\/\/git-lfs\.\S+\s+oid /,
    'This is a Git LFS pointer, which only stands for the deck. Download the file itself, with “Download raw file” or git lfs pull.',
  ],
  [
    /^\s*(<!--[^>]*>\s*)?(<\?xml[^>]*>\s*)?<(!doctype html[^>]*|html[^>]*)>\s*</i,
    'This is a web page, not a deck. Download the deck’s own file, or save the table as CSV.',
  ],
  [
    /^\s*<\?xml[^]*<(office:document|Workbook)\b/,
    'This is a spreadsheet saved as XML. Save it as .xlsx, .ods or CSV.',
  ],
  [
    /^\s*(<\?xml[^>]*>\s*<|<(?!(div|p|h\d|a|span|center|details|table|img|br|b|i|ul|ol|style)\b)[\w:]+[^<>]*>\s*<\w+[^<>]*>\s*<)/,
    `This is XML of a kind that Offhand does not read. ${AS_CSV}`,
  ],
];

const OTHER_TEXTS: Kinds = [
  [
    /^\s*<table\b[^<>]*>\s*<(tr|thead|tbody)\b/i,
    'This is a web page’s table. Open it in a spreadsheet, and save it as CSV.',
  ],
  [
    /^(%.*\n|\s)*\\documentclass/,
    'This is a LaTeX document. Copy its cards into a table, and save that as CSV.',
  ],
  [
    /^\{\s*"cells":\s*\[\s*\{[^]*"cell_type"/,
    'This is a Jupyter notebook. Save it as Markdown, and import that.',
  ],
  [
    /^#!\/|^<\?php|^(\/\/.*\n|\s)*((export )?(const|let|var) \w+(: \S+)? = [[{]|export default [[{]|module\.exports =)|^(#.*\n|\s)*\w+ ?= ?(\[\s*[{([]|\{\s*["'])/,
    'This is a program’s source. Copy its list of cards into a JSON or CSV file.',
  ],
];

function refuse(text: string, kinds: Kinds): void {
  const start = text.slice(0, 2000);
  const other = kinds.find(([pattern]) => pattern.test(start));
  if (other) throw new DeckError(other[1]);
}

/** Refuses what an address may give in place of its deck. */
export function refusePages(text: string): void {
  if (!/\S/.test(text)) throw new DeckError('The file is empty. Save or download it again.');
  refuse(text, PAGES);
}

/** Refuses a text that is plainly something else, as what it is. */
export function refuseOtherTexts(text: string): void {
  refusePages(text);
  refuse(text, OTHER_TEXTS);
  const script = text.search(/^<script[ >]/m);
  if (
    script >= 0 &&
    !text.includes('```') &&
    text.indexOf('</script>', script) - script > text.length * 0.7
  )
    throw new DeckError(
      'This is a web page whose cards are within its program. Copy that list of cards into a JSON file.',
    );
}
