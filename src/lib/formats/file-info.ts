/** What a deck is called until its file or the learner says otherwise. */
export function nameFromFile(fileName: string): string {
  return (
    fileName
      .replace(/(\.[a-z][a-z\d]{1,7}){1,2}$/i, '')
      .replace(/ \(\d+\)$/, '')
      .trim() || 'Imported'
  );
}

export const isZip = (bytes: Uint8Array): boolean =>
  ['PK\x03\x04', 'PK\x05\x06'].includes(String.fromCharCode(...bytes.subarray(0, 4)));

export const isZipFile = async (file: Blob): Promise<boolean> =>
  isZip(new Uint8Array(await file.slice(0, 4).arrayBuffer()));
