import type { Reading } from '../reading';

/** Adds a sheet or a table to the reading of its file. The first one's columns stand for all. */
export function addPart(whole: Reading, part: Reading): void {
  const { deck } = whole;
  if (deck.notes.length === 0 && part.columns.length > 0)
    Object.assign(whole, { used: part.used, columns: part.columns });
  for (const doubt of part.doubts) {
    if (whole.doubts.length < 5 && !whole.doubts.includes(doubt)) whole.doubts.push(doubt);
  }
  deck.isOwnExport ||= part.deck.isOwnExport;
  for (const note of part.deck.notes) deck.notes.push(note);
  for (const row of part.deck.leftOut) deck.leftOut.push(row);
  for (const passage of part.unused) whole.unused.push(passage);
  deck.warnings.push(...part.deck.warnings);
}
