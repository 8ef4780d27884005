import { decodeHTML } from 'entities/decode';
import scriptUrl from 'mathjax/es5/tex-svg-full.js?url';
import { escapeHtml } from '../../content/escape';

interface MathJax {
  startup: { promise: Promise<void> };
  tex2svg(tex: string, options: { display: boolean }): HTMLElement;
  texReset(): void;
}

const LEFT_FOR_MATHJAX = /<code data-tex="(block|inline)">([^<]*)<\/code>/g;

const CONFIG = {
  startup: { typeset: false },
  options: { enableMenu: false, enableAssistiveMml: false },
  // As in Anki, `%` and `_` are plain signs inside `\text`.
  tex: { packages: { '[-]': ['textmacros', 'noerrors'] } },
  // The sanitiser allows no `use` element, which a cache of glyphs would need.
  svg: { fontCache: 'none' },
};

let loading: Promise<MathJax> | undefined;

async function load(): Promise<MathJax> {
  const page = Object.assign(window, { MathJax: CONFIG as unknown as MathJax });
  await new Promise((onload, onerror) => {
    const script = document.createElement('script');
    document.head.append(Object.assign(script, { src: scriptUrl, onload, onerror }));
  });
  await page.MathJax.startup.promise;
  return page.MathJax;
}

function draw(mathJax: MathJax, tex: string, isBlock: boolean): string | undefined {
  // A label would otherwise count as defined twice when the card is shown again.
  mathJax.texReset();
  const svg = mathJax.tex2svg(tex, { display: isBlock }).querySelector('svg');
  if (!svg || svg.querySelector('[data-mjx-error]')) return undefined;
  svg.insertAdjacentHTML('afterbegin', `<title>${escapeHtml(tex)}</title>`);
  // A numbered equation is as wide as its line.
  const isWide = isBlock || svg.getAttribute('width') === '100%';
  const style = isWide ? 'display: block; margin-block: 0.5em; text-align: center' : '';
  svg.style.overflow = 'visible';
  for (const inner of svg.querySelectorAll('svg')) inner.style.overflow = 'visible';
  return `<span class="offhand-formula" style="${style}">${svg.outerHTML}</span>`;
}

/** Draws the formulas that Temml left. One that MathJax cannot read either stays as source. */
export async function withMathJax(html: string): Promise<string> {
  const mathJax = await (loading ??= load()).catch(() => (loading = undefined));
  if (!mathJax) return html;
  return html.replace(LEFT_FOR_MATHJAX, (source, kind: string, tex: string) => {
    try {
      return draw(mathJax, decodeHTML(tex), kind === 'block') ?? source;
    } catch {
      return source;
    }
  });
}
