/** Gives each row the id that it wants, or the next free one. Ids are times, and many rows share a time. */
export function idGiver(): (wanted: number) => number {
  const nextTry = new Map<number, number>();
  return (wanted) => {
    let id = nextTry.get(wanted) ?? wanted;
    while (nextTry.has(id)) id = nextTry.get(id) ?? id + 1;
    nextTry.set(id, id + 1).set(wanted, id + 1);
    return id;
  };
}
