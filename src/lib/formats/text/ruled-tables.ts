/** Pandoc draws a run of dashes below each column's name. */
const RULER = /^ *-{3,}( +-{3,})+ *$/;
const EDGE = /^ *-{20,} *$/;

function cellsOf(lines: readonly string[], starts: readonly number[]): string {
  const cells = starts.map((start, at) =>
    lines
      .map((line) => line.slice(at === 0 ? 0 : start, starts[at + 1]).trim())
      .filter(Boolean)
      .join(' ')
      .replaceAll('|', '\\|'),
  );
  return `| ${cells.join(' | ')} |`;
}

/** Writes the tables whose columns are lined up below dashes as Markdown's, each row on the line where it began. */
export function withoutRulers(text: string): string {
  if (!/^ *-{3,} +-{3}/m.test(text.slice(0, 20_000))) return text;
  const lines = text.split('\n');
  for (let ruler = 1; ruler < lines.length; ruler++) {
    if (!RULER.test(lines[ruler] ?? '') || !lines[ruler - 1]?.trim()) continue;
    const starts = [...(lines[ruler] ?? '').matchAll(/-+/g)].map(({ index }) => index);
    // Between two edges, a row may take several lines, and a gap ends it.
    const top = [2, 3, 4].map((step) => ruler - step).find((at) => EDGE.test(lines[at] ?? ''));
    const isEnd = (line: string): boolean => EDGE.test(line) || (top === undefined && !line.trim());
    const from = top === undefined ? ruler - 1 : top + 1;
    const header = cellsOf(lines.slice(from, ruler), starts);
    lines
      .fill('', top ?? from, ruler)
      .splice(ruler - 1, 2, header, '|---'.repeat(starts.length) + '|');
    while (++ruler < lines.length && !isEnd(lines[ruler] ?? '')) {
      let end = ruler + 1;
      if (!lines[ruler]?.trim()) continue;
      while (top !== undefined && lines[end]?.trim() && !isEnd(lines[end] ?? '')) end++;
      const row = cellsOf(lines.slice(ruler, end), starts);
      lines.fill('', ruler, end)[ruler] = row;
    }
    if (top !== undefined && ruler < lines.length) lines[ruler] = '';
  }
  return lines.join('\n');
}
