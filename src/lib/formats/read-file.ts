import type { AnkiOptions } from './anki/options';
import type { Backup } from './backup';
import { DeckError } from './deck';
import { isZipFile } from './file-info';
import { checkSize, LIMITS } from './limits';
import { readingOf, type ReadChoices, type Reading } from './reading';
import { readTextDeck } from './text/read-text';

export type Contents = { reading: Reading } | { backup: Backup };

async function readZip(file: Blob, choices: ReadChoices, anki: AnkiOptions): Promise<Contents> {
  const [{ openZip }, { BACKUP_MARK, openBackup }] = await Promise.all([
    import('./zip'),
    import('./backup'),
  ]);
  const zip = await openZip(file);
  if (zip.has(BACKUP_MARK)) return { backup: await openBackup(zip) };
  if (zip.has('xl/workbook.xml') || zip.has('content.xml')) {
    const { readWorkbook } = await import('./workbook');
    return { reading: await readWorkbook(zip, choices) };
  }
  if ([...zip.keys()].some((name) => name.startsWith('collection.anki'))) {
    const { readAnkiPackage } = await import('./anki/read');
    return { reading: readingOf(await readAnkiPackage(zip, anki)) };
  }
  if (['Index/Document.iwa', 'xl/workbook.bin'].some((name) => zip.has(name))) {
    throw new DeckError('Offhand cannot read this kind of document. Save it as .xlsx or CSV.');
  }
  if (zip.has('word/document.xml'))
    throw new DeckError('This is a Word document. Copy its cards and paste them instead.');
  throw new DeckError(
    'This zip is not an Anki package, a workbook or a backup. Unpack it, and import the deck inside.',
  );
}

/** Reads anything that Offhand imports, told apart by its content. */
export async function readFile(
  file: Blob,
  choices: ReadChoices = {},
  anki: AnkiOptions = {},
): Promise<Contents> {
  if (await isZipFile(file)) return readZip(file, choices, anki);
  checkSize(file.size, LIMITS.textBytes, 'This text file is');
  return { reading: readTextDeck(new Uint8Array(await file.arrayBuffer()), choices) };
}
