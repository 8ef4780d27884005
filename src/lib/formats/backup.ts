import * as v from 'valibot';
import type { Fact } from '../collection/fact';
import { isFact } from '../collection/validate';
import { DeckError } from './deck';
import { slicesOfList } from './json-list';
import { LIMITS } from './limits';
import { createZip, type Zip, type ZipEntry } from './zip';

const BACKUP_VERSION = 1;
export const BACKUP_MARK = 'offhand-backup.json';

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const summarySchema = v.object({
  createdMs: v.number(),
  cards: count,
  reviews: count,
  parts: count,
  media: count,
});

export type BackupSummary = v.InferOutput<typeof summarySchema>;

/** The facts of one note with its cards, or of one subject, note type, deck or the settings. */
export type FactGroup = Fact[];

export interface Backup {
  summary: BackupSummary;
  /** Rejects if a part is damaged. */
  parts(): AsyncGenerator<FactGroup[]>;
  /** By SHA-256. */
  media: Map<string, ZipEntry>;
}

/** A part is closed once it is this long. */
const PART_BYTES = 16 * 2 ** 20;
/** Format 1's first writer put 500 notes in a part, however long they were. */
const LARGEST_PART_BYTES = 2 ** 31 - 1;

const partName = (number: number): string => `facts/${number}.json`;
const MEDIA_NAME = /^media\/([\da-f]{64})$/;

const damaged = (what: string): DeckError =>
  new DeckError(`This backup is damaged: ${what}. Nothing was restored. Try another copy of it.`);

async function readJson(zip: Zip, name: string): Promise<unknown> {
  const bytes = await zip.get(name)?.read(LIMITS.textBytes);
  if (!bytes) throw damaged(`${name} is missing`);
  return parse(new TextDecoder().decode(bytes), name);
}

function parse(json: string, name: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw damaged(`${name} cannot be read`);
  }
}

const isGroup = (group: unknown): group is FactGroup => Array.isArray(group) && group.every(isFact);

export async function openBackup(zip: Zip): Promise<Backup> {
  const mark = await readJson(zip, BACKUP_MARK);
  if (!v.is(v.object({ version: v.number() }), mark)) throw damaged('it names no version');
  if (mark.version > BACKUP_VERSION) {
    throw new DeckError(
      `This backup is from a newer Offhand: it is version ${mark.version}, and this app reads version ${BACKUP_VERSION}. Update the app, then restore it.`,
    );
  }
  const { success, output: summary } = v.safeParse(summarySchema, mark);
  if (!success) throw damaged(`${BACKUP_MARK} cannot be read`);

  const media = new Map<string, ZipEntry>();
  for (const [name, entry] of zip) {
    const hash = MEDIA_NAME.exec(name)?.[1];
    if (hash) media.set(hash, entry);
  }
  return {
    summary,
    media,
    async *parts() {
      for (let number = 1; number <= summary.parts; number++) {
        const name = partName(number);
        const bytes = await zip.get(name)?.read(LARGEST_PART_BYTES);
        if (!bytes) throw damaged(`${name} is missing`);
        for (const slice of slicesOfList(bytes, PART_BYTES)) {
          const groups = parse(slice, name);
          if (!Array.isArray(groups) || !groups.every(isGroup))
            throw damaged(`${name} holds a broken record`);
          yield groups;
        }
      }
    },
  };
}

export interface BackupWriter {
  addPart(groups: readonly FactGroup[]): Promise<void>;
  addMedia(hash: string, bytes: Uint8Array): Promise<void>;
  finish(about: Pick<BackupSummary, 'createdMs' | 'cards' | 'reviews'>): Promise<Blob>;
}

export function createBackup(): BackupWriter {
  const zip = createZip();
  const counts = { parts: 0, media: 0 };
  return {
    async addPart(groups) {
      let [texts, length] = [[] as string[], 0];
      for (const [index, group] of groups.entries()) {
        const text = JSON.stringify(group);
        texts.push(text);
        length += text.length;
        if (length < PART_BYTES && index < groups.length - 1) continue;
        await zip.add(partName(++counts.parts), `[${texts.join()}]`);
        [texts, length] = [[], 0];
      }
    },
    addMedia(hash, bytes) {
      counts.media++;
      return zip.add(`media/${hash}`, bytes, { compress: false });
    },
    async finish(about) {
      await zip.add(BACKUP_MARK, JSON.stringify({ version: BACKUP_VERSION, ...about, ...counts }));
      return zip.finish();
    },
  };
}

export const NOT_A_DECK =
  'This is a backup, which cannot be followed. Download it and import the file.';
