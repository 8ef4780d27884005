import { Marked, type TokenizerAndRendererExtension, type Tokens } from 'marked';
import { escapeHtml, plainToHtml } from './escape';
import { ENVIRONMENT_START, withTightFormulas } from './verbatim';

/** As in Pandoc: `$` must hug its formula, and no digit may follow, so "$5 and $6" is text. */
const INLINE_FORMULA =
  /^\$(?![\s$])((?:\\.|[^\\$\n]){1,2000}?)(?<!\s)\$(?!\d)|^\\\((.{1,2000}?)\\\)/;
/** `\[` is also how a bracket is escaped, so it opens a formula only if signs of one follow. */
const BLOCK_FORMULA =
  /^\$\$([^]{1,10000}?)\$\$|^\\\[(?=(?:(?!\\\])[^]){0,300}?(?:\\[a-zA-Z]{2}|=|(?<!\[)\^|\b[a-zA-Z]_[\w{](?![a-z])|\b[a-zA-Z]\())([^]{1,10000}?)\\\]/;
const ENVIRONMENT = new RegExp(
  `^ {0,3}(${ENVIRONMENT_START.source}[^]{1,10000}?\\\\end\\{\\k<name>\\}) *(?:\\n|$)`,
);
const POWER = String.raw`(?:\d\*\*(?=[a-z(])|[A-Za-z\d)]\*\*(?=\d))`;
/** Python's `__init__` and the stars in `1.5*x` or `x**2 + y**2` are meant as they are typed, and are no emphasis. */
const LITERAL = new RegExp(
  String.raw`__(?:init|name|main|str|repr|len|call|new|del|eq|iter|next|dict|slots|proto|enter|exit)__|\d\*(?=[\p{L}\d(])|${POWER}(?=(?:[^*]|\*(?!\*)){0,200}${POWER})`,
  'u',
);
/** CommonMark has no bold between a sign and a letter, though Chinese and Korean have no space to put there. */
const TIGHT_BOLD =
  /^\*\*([\p{L}`][^*\n]{0,200}[:：。，、！？）」”](?=\*\*[\p{L}\d])|[\p{L}`][^*\n]{0,200}[)\]`"'?!.:%](?=\*\*[\p{sc=Hangul}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])|[“「《（][^*\n]{1,200}(?<!\s))\*\*/u;
/** Letters with their reading above them. */
const RUBY = /^<ruby>((?:[\p{L}\p{M}\d ]{1,40}<rt>[\p{L}\p{M}\d ]{1,80}<\/rt>){1,20})<\/ruby>/u;
/** A year counts nothing, and belongs to the key. So does the number of a text's only line, as in `3. Oktober`. */
const YEAR = /^ {0,3}\d{3,9}[.)]/;
const LONE_NUMBER = /^(\d+)([.)])(?=( .*)?\n?$)/;
/** Marked takes time that grows faster than the text when it is full of unclosed signs. */
const LONGEST_MARKDOWN = 50_000;

/** Parts the `}}` that close TeX groups, which would otherwise end a cloze deletion. */
function spaceBraces(tex: string): string {
  let depth = 0;
  return tex.replace(/\{\{c[\d,]+::|\\.|[{}]/g, (token, index: number) => {
    if (token === '{') depth++;
    if (token !== '}' || depth === 0) return token;
    depth--;
    return tex[index + 1] === '}' ? '} ' : '}';
  });
}

function extension(
  name: string,
  level: 'block' | 'inline',
  pattern: RegExp,
  render: (inside: string) => string,
): TokenizerAndRendererExtension {
  return {
    name,
    level,
    start: (source) => (level === 'inline' ? source.search(/\$/) : -1),
    tokenizer(source) {
      const match = pattern.exec(source);
      return match ? { type: name, raw: match[0], inside: match[1] ?? match[2] } : undefined;
    },
    renderer: (token) => render(token.inside),
  };
}

const blockFormula = (tex: string): string => `\\[${escapeHtml(spaceBraces(tex))}\\]`;
const inlineFormula = (tex: string): string => `\\(${escapeHtml(spaceBraces(tex))}\\)`;

/** Markdown counts on from a list's first number, but `7.` above `6.` is meant as it is typed. */
function ownNumbers({ ordered, items }: Tokens.List): number[] | undefined {
  const numbers = ordered ? items.map(({ raw }) => parseInt(raw, 10)) : [];
  const [first = 0] = numbers;
  const countsOn = numbers.every((number, at) => number === first + at);
  return countsOn || numbers.every((number) => number === first && first < 2) ? undefined : numbers;
}

const marked: Marked = new Marked({
  breaks: true,
  extensions: [
    extension(
      'formulaBlock',
      'block',
      /^\$\$\n([^$]{1,10000})\$\$ *(?:\n|$)|^\\\[\n([^]{1,10000}?)\\\] *(?:\n|$)/,
      blockFormula,
    ),
    {
      ...extension('environment', 'block', ENVIRONMENT, blockFormula),
      start: (source) => source.slice(0, 2000).search(/(?<=\n)\\begin\{/),
    },
    extension('blockFormula', 'inline', BLOCK_FORMULA, blockFormula),
    extension('inlineFormula', 'inline', INLINE_FORMULA, inlineFormula),
    extension('tightBold', 'inline', TIGHT_BOLD, (text) => {
      return `<strong>${marked.parseInline(text, { async: false })}</strong>`;
    }),
    {
      ...extension('literal', 'inline', new RegExp(`^(${LITERAL.source})`, 'u'), String),
      start: (source) => source.search(LITERAL),
    },
    {
      ...extension('ruby', 'inline', RUBY, (inner) => `<ruby>${inner}</ruby>`),
      start: (source) => source.indexOf('<ruby>'),
    },
    extension('sound', 'inline', /^\[sound:([^[\]\n]+)\]/, (name) => `[sound:${escapeHtml(name)}]`),
    extension('picture', 'inline', /^!\[\]\(([^()<>"\n]+)\)/, (name) => {
      return `<img src="${escapeHtml(name)}" alt="">`;
    }),
  ],
  tokenizer: {
    list: (source) => (YEAR.test(source) ? undefined : false),
    // A bare address would swallow the end of a deletion that it sits in.
    url: (source) => (/^\S*(\}\}|::)/.test(source.slice(0, 2000)) ? undefined : false),
  },
  renderer: {
    // `List<String>` is far more common on a card than HTML is, so few tags count as tags.
    html: ({ text }) =>
      /^<\/?(br|sub|sup|u|kbd|mark) ?\/?>$/.test(text) ? text : plainToHtml(text),
    list(token) {
      const numbers = ownNumbers(token);
      if (!numbers) return false;
      const items = token.items.map((item, at) =>
        this.listitem(item).replace('<li>', `<li value="${numbers[at]}">`),
      );
      // A browser's own margin cuts off the first digit of a year.
      const { length } = String(Math.max(...numbers));
      return `<ol style="padding-inline-start: ${length + 2}ch">\n${items.join('')}</ol>\n`;
    },
    codespan: ({ text }) => `<code>${escapeHtml(text)}</code>`,
    code: ({ text }) => `<pre><code>${escapeHtml(text)}</code></pre>`,
  },
});

/** In a table, Markdown cuts at a bar even within code, and drops the cells that are then too many. */
function withBarsEscaped(text: string): string {
  if (!text.includes('`') || !/^ *\|[ :]*-[-| :]*$/m.test(text)) return text;
  const escaped = (row: string): string =>
    row.replace(/`[^`]*`/g, (code) =>
      /^`\s.*\s`$/.test(code) ? code : code.replace(/(?<!\\)\|/g, '\\|'),
    );
  return text.replace(/```[^]*?```|^ *\|.*/gm, (found) =>
    found.startsWith('`') ? found : escaped(found),
  );
}

/** HTML as Anki would hold it: deletions, sounds and formulas are left for the renderer. */
export function markdownToHtml(text: string): string {
  if (text.length > LONGEST_MARKDOWN) return plainToHtml(text);
  try {
    const source = withBarsEscaped(withTightFormulas(text)).replace(LONE_NUMBER, '$1\\$2');
    const html = marked.parse(source, { async: false }).trim();
    const isOneParagraph = html.lastIndexOf('<p>') === 0 && html.endsWith('</p>');
    return isOneParagraph ? html.slice('<p>'.length, -'</p>'.length) : html;
  } catch {
    // Quotes or lists nested thousands deep overflow the stack.
    return plainToHtml(text);
  }
}
