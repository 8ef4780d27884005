import { openAsBlob } from 'node:fs';
import { readFile as readBytes, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { counted } from '../lib/collection/counted';
import { inspect, type Inspection } from '../lib/formats/inspection';
import { readFile } from '../lib/formats/read-file';

const CARDS_SHOWN = 5;
const WARNINGS_SHOWN = 20;
const SIDE_LENGTH = 70;

async function open(path: string): Promise<Blob> {
  const info = await stat(path).catch(() => {
    throw new Error(`${path} was not found. Check its name and folder.`);
  });
  if (info.isDirectory()) throw new Error(`${path} is a folder. Name a deck's file.`);
  return info.isFile() ? openAsBlob(path) : new Blob([await readBytes(path)]);
}

/** A deck's text must not be able to send commands to the terminal. */
const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ');

function shorten(text: string): string {
  const letters = [...oneLine(text)];
  return letters.length > SIDE_LENGTH
    ? `${letters.slice(0, SIDE_LENGTH).join('')}…`
    : letters.join('');
}

function inWords({ format, notes, media, cards, warnings }: Inspection): string {
  const subjects = new Set(cards.map((card) => card.subject)).size;
  const reviews = cards.reduce((sum, card) => sum + card.reviews, 0);
  const more = (count: number): string[] =>
    count > 0 ? [`  and ${counted(count, 'more', 'more')}`] : [];
  return [
    `${format}: ${counted(cards.length, 'card')} from ${counted(notes, 'note')} in ${counted(subjects, 'subject')}, with ${counted(reviews, 'review')} and ${counted(media, 'media file')}`,
    ...cards
      .slice(0, CARDS_SHOWN)
      .map(
        (card) =>
          `  [${shorten(card.subject)}] ${shorten(card.question)} → ${shorten(card.answer)}`,
      ),
    ...more(cards.length - CARDS_SHOWN),
    ...warnings.slice(0, WARNINGS_SHOWN).map((warning) => `Warning: ${oneLine(warning)}`),
    ...more(warnings.length - WARNINGS_SHOWN),
  ].join('\n');
}

export async function inspectFile(path: string, { json }: { json?: boolean }): Promise<string> {
  const inspection = await inspect(await readFile(await open(path)), basename(path));
  return json ? JSON.stringify(inspection, null, 2) : inWords(inspection);
}
