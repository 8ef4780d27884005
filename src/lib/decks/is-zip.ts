export const isZip = (bytes: Uint8Array): boolean =>
  ['PK\x03\x04', 'PK\x05\x06'].includes(String.fromCharCode(...bytes.subarray(0, 4)));

export const isZipFile = async (file: Blob): Promise<boolean> =>
  isZip(new Uint8Array(await file.slice(0, 4).arrayBuffer()));
