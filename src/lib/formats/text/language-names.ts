/** Languages that people learn, and in which they name their columns. */
const CODES = `
  en es fr de it pt nl ru ja zh ko pl tr ro sv la ar el he hi th vi cs hu uk no da fi id
  sk sl hr sr bg lt lv et ca fa ms`
  .trim()
  .split(/\s+/);

let names: Map<string, string> | undefined;

/**
 * The English name of the language that is called `name` in any of these, such as `englanti`.
 * `fold` gives a name's form for comparing.
 */
export function englishNameOf(name: string, fold: (name: string) => string): string | undefined {
  if (!names) {
    const english = new Intl.DisplayNames('en', { type: 'language' });
    const inEnglish = CODES.map((code) => fold(english.of(code) ?? code));
    names = new Map();
    for (const locale of CODES) {
      const own = new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' });
      for (const [at, code] of CODES.entries()) {
        const folded = fold(own.of(code) ?? '');
        // Short ones are often other words too, as `dan` and `tai` are.
        if (!/^[a-z]{0,4}$/.test(folded)) names.set(folded, inEnglish[at] ?? code);
      }
    }
  }
  return names.get(name);
}
