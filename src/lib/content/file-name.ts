function withoutPercents(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

/** The file names that an address on a card may mean, likeliest first. */
export function spellings(address: string): string[] {
  const path = address
    .trim()
    .replace(/^\.\//, '')
    .replace(/[?#][^]*/, '');
  const names = [address, withoutPercents(address), withoutPercents(path)];
  return [...new Set(names.flatMap((name) => [name, name.normalize('NFC')]))];
}

/** The one of the names in `media` that `address` means. Letter case counts only as a tie-break. */
export function findFile(media: Record<string, string>, address: string): string | undefined {
  const names = spellings(address);
  const exact = names.find((name) => Object.hasOwn(media, name));
  const folded = names.map((name) => name.toLowerCase());
  return exact ?? Object.keys(media).find((name) => folded.includes(name.toLowerCase()));
}
