/** Remembers what `read` gave for each text, and forgets it all once it has `most` of them. */
export function cached<Result>(
  most: number,
  read: (text: string) => Result,
): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    const result = results.get(text) ?? read(text);
    if (results.size >= most) results.clear();
    results.set(text, result);
    return result;
  };
}
