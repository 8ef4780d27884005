import { groupBy } from '../../../collection/group-by';
import { spread } from '../share';

export const WRONG_MARK =
  /^(?:[❌✗✘✖⬜☐▢○◯]\ufe0f?|\( ?\)|~(?!~)|\**(?:Wrong|Incorrect)(?::\**|\**:) )\s*|\s*[❌✗✘✖]\ufe0f?$|(?: [-–—] | ?\()(?:[Ii]ncorrect[ao]?|[Ww]rong|[Ff]alsch)\)?$/u;

/** People also stress one of three reasons in this way. */
export const BOLD = /^\*\*(?=[^*]+\*\*$)|(?<=^\*\*[^*]+)\*\*$/g;

/** What may set a right choice off, and whether it has any other use in a list. */
export const RIGHT_MARKS: [mark: RegExp, isSure: boolean][] = [
  [/^(?:[✓✔✅☑●◉]\ufe0f?|\([xX*•]\))\s*|\s*[✓✔✅☑]\ufe0f?$/u, true],
  [
    /\s*(?:\**[([](?:correct|right|richtig|correct?a|corretta|poprawna)(?: answer)?[)\]]\**|<-+ ?(?:correct)?|[-–—] (?:correct[ao]?|richtig))$/i,
    true,
  ],
  [
    /^(?:<(?:mark|u|ins|font|span)\b[^<>]{0,80}>|==)(?=.*(?:>|==)$)|(?<=^(?:<|==).*)(?:<\/\w+>|==)$/g,
    false,
  ],
  [/^\**(?:correct|right)(?: answer)?(?::\**|\**:) /i, false],
  [/ ?[([][xX*+][)\]]$/, false],
  [BOLD, false],
  [/^__(?=(?![a-z]+__$).+__$)|(?<=^__(?![a-z]+__$).+)__$/g, false],
  [/^\*(?!\*) ?(?=[^*]+$)|(?<=^[^*]+) ?\*$/, false],
  [/^\+ ?|(?<!\+|\b[A-Z][a-z]?\d*) ?\+$/, false],
  [/^[=!#>@$]{1,3} ?(?![=!#>])| [#=!<@$~^]{1,3}$/, false],
];

const LONGEST_MARK = 45;

/** The ends of a text that begin at a space or a sign, and are not those of a sentence or of emphasis. */
const endsOf = (text: string): string[] =>
  [...text.matchAll(/ (?=\S)|(?<=[\p{L}\d])(?=[^\p{L}\p{M}\d\s])/gu)]
    .map(({ index }) => text.slice(index))
    .filter(
      (end) => end.length < LONGEST_MARK && !/[.,;:!?。，；：！？]\W{0,3}$|^[*_+-]+$/.test(end),
    );

/** A mark may be any words or signs: what one choice of nearly every list ends in, and no other does. */
export function learnedMark(lists: readonly (readonly string[])[]): RegExp | undefined {
  const sample = spread(lists, 60);
  const texts = new Map<string, string[]>();
  for (const items of sample) {
    const ends = items.flatMap((text) => endsOf(text).map((end) => ({ end, text })));
    for (const [end, [only, other]] of groupBy(ends, ({ end }) => end))
      if (only && !other) texts.set(end, [...(texts.get(end) ?? []), only.text]);
  }
  // `None of the above` comes again and again too, but whole.
  const [mark] = [...texts]
    .filter(([, all]) => new Set(all).size >= Math.max(4, sample.length * 0.7))
    .map(([end]) => end)
    .sort((a, b) => b.length - a.length);
  return mark ? new RegExp(`${mark.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`) : undefined;
}
