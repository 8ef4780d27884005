import type { MarkdownLine } from '../markdown';

/** What people count choices with. */
const ALPHABETS = [
  ...['ABCDEFGH', 'abcdefgh', '12345678', '①②③④⑤⑥⑦⑧', 'ＡＢＣＤＥＦ', '가나다라마', 'アイウエオ'],
  ...['АБВГДЕ', 'абвгде', 'αβγδε', 'أبجده', 'กขคงจ', 'কখগঘ'],
]
  .map((letters) => [...letters])
  .concat([['i', 'ii', 'iii', 'iv', 'v', 'vi']]);

const ITEM =
  /^\s*(?<before>[^\p{L}\p{N}(（]{0,6}?)(?:(?<circled>[①-⑧])|[(（]?(?<token>[iv]{2,3}|[\p{L}\d])(?<sign>[.)）、．]|(?<=[A-H]):(?= )| ?-(?![->])|(?= |$)))\s*(?<text>.*)$/u;

export interface RunItem {
  /** The places of its lines. */
  places: number[];
  /** The signs before its letter. */
  before: string;
  text: string;
}

/** Lines that count on from the start of an alphabet. */
export interface Run {
  alphabet: string[];
  items: RunItem[];
  /** The places of the filled lines round it. */
  above: number;
  below: number;
}

export function runsIn(lines: readonly MarkdownLine[]): Run[] {
  const filled = lines.flatMap(({ text }, at) => (text.trim() === '' ? [] : at));
  const partsAt = (index: number): Record<string, string | undefined> => {
    const line = lines[filled[index] ?? -1];
    return (line && !line.isCode && line.text.length < 1000 && ITEM.exec(line.text)?.groups) || {};
  };
  const runs: Run[] = [];
  for (let from = 1; from < filled.length; from++) {
    const first = partsAt(from);
    const alphabet = ALPHABETS.find(([letter]) => letter === (first.circled ?? first.token));
    if (!alphabet) continue;
    const items: RunItem[] = [];
    let next = from;
    for (const letter of alphabet) {
      const { before = '', circled, token, sign, text = '' } = partsAt(next);
      if (
        (circled ?? token) !== letter ||
        sign?.trim() !== first.sign?.trim() ||
        !text !== !first.text
      )
        break;
      // A letter may have a line of its own, above its text.
      const places = filled.slice(next, (next += text ? 1 : 2));
      items.push({ places, before, text: (text || (lines[places[1] ?? -1]?.text ?? '')).trim() });
    }
    if (items.length < 2) continue;
    const [above = -1, below = -1] = [filled[from - 1], filled[next]];
    runs.push({ alphabet, items, above, below });
    from = next - 1;
  }
  return runs;
}
