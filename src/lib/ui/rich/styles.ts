import baseCss from './card.css?raw';
import type { Fonts } from './fonts';
import { unpin } from './layers';
import masksCss from './masks.css?raw';

/** Anki's card is a whole page. Here two elements stand in for its `html` and its `body`. */
const PAGE_SELECTOR = /(?<![\w.#:="'-])(?:html|body)(?![\w-])|:root/gi;

let baseSheet: CSSStyleSheet | undefined;
/** Cards in a row mostly share their styles, which are then parsed and matched once. */
let last: { css: string; sheets: CSSStyleSheet[] } | undefined;

/** What is pinned to the screen in Anki would lie over the card's own text in a box this small. */
export function adaptStyle(style: CSSStyleDeclaration, fonts: Fonts): void {
  if (style.position === 'fixed') unpin(style);
  fonts.rename(style);
}

function adaptRules(rules: CSSRuleList, fonts: Fonts): void {
  for (const rule of rules) {
    if (rule instanceof CSSStyleRule) {
      const selector = rule.selectorText.replace(PAGE_SELECTOR, (name) => {
        return `:where(.offhand-${name.toLowerCase() === 'body' ? 'body' : 'html'})`;
      });
      if (selector !== rule.selectorText) rule.selectorText = selector;
      adaptStyle(rule.style, fonts);
    }
    if ('cssRules' in rule) adaptRules(rule.cssRules as CSSRuleList, fonts);
  }
}

/** Each of `sheets` must have had its addresses replaced. */
export function styleSheetsFor(sheets: string[], fonts: Fonts): CSSStyleSheet[] {
  const css = JSON.stringify(sheets);
  if (last?.css === css && !fonts.hasAny) return last.sheets;
  const parse = (css: string): CSSStyleSheet => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    return sheet;
  };
  const own = sheets.map(parse);
  for (const sheet of own) adaptRules(sheet.cssRules, fonts);
  baseSheet ??= parse(baseCss + masksCss);
  const all = [baseSheet, ...own];
  last = fonts.hasAny ? undefined : { css, sheets: all };
  return all;
}
