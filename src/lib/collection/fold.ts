/** Lower case in which `ß` and `ss`, or `ς` and `σ`, are the same. */
export function foldCase(text: string): string {
  return text.normalize('NFC').toUpperCase().toLowerCase();
}

const STROKED: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ħ: 'h' };

/**
 * Drops the accents of Latin, Greek and Cyrillic letters. Marks that other scripts spell with,
 * such as Japanese voicing marks and Indic vowels, lie outside this range and stay.
 */
export function stripAccents(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[øłđħ]/g, (letter) => STROKED[letter] ?? letter)
    .normalize('NFC');
}

/** Text as search and alphabetical lists compare it. */
export function searchForm(text: string): string {
  const isAscii = !/[\u0080-\uffff]/.test(text);
  const folded = isAscii ? text.toLowerCase() : stripAccents(foldCase(text.normalize('NFKC')));
  return folded.replace(/\s+/g, ' ').trim();
}
