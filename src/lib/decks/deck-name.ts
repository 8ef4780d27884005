/** What a deck is called until its file or the learner says otherwise. */
export function nameFromFile(fileName: string): string {
  return (
    fileName
      .replace(/(\.[a-z][a-z\d]{1,7}){1,2}$/i, '')
      .replace(/ \(\d+\)$/, '')
      .trim() || 'Imported'
  );
}
