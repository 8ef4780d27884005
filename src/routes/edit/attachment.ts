import type { Attachment } from '$lib/features/edit/insert';
import type { Database } from '$lib/storage/database';
import { putMedia } from '$lib/storage/media';

const LONGEST_SIDE_PX = 1600;
const SMALL_PICTURE_BYTES = 300_000;
const LARGEST_FILE_MB = 50;
const QUALITY = 0.85;

const PICTURE_ENDINGS: Record<string, string> = {
  'image/png': 'png',
  'image/jpeg': 'jpg',
  'image/webp': 'webp',
  'image/gif': 'gif',
  'image/svg+xml': 'svg',
};
const AUDIO_ENDING = /\.(aac|flac|m4a|mp3|oga|ogg|opus|wav|weba)$/i;

async function scaledDown(file: File): Promise<Blob> {
  // Drawing these would lose their animation or their sharpness.
  if (file.type === 'image/gif' || file.type === 'image/svg+xml') return file;
  const picture = await createImageBitmap(file).catch(() => {
    throw new Error('This browser cannot read it as a picture. Save it as JPEG or PNG first.');
  });
  const scale = Math.min(1, LONGEST_SIDE_PX / Math.max(picture.width, picture.height));
  if (scale === 1 && file.size <= SMALL_PICTURE_BYTES && PICTURE_ENDINGS[file.type]) return file;

  const side = (pixels: number): number => Math.max(1, Math.round(pixels * scale));
  const canvas = new OffscreenCanvas(side(picture.width), side(picture.height));
  const context = canvas.getContext('2d');
  if (context) context.imageSmoothingQuality = 'high';
  context?.drawImage(picture, 0, 0, canvas.width, canvas.height);
  picture.close();
  // WebP keeps transparency. Safari cannot write it, and gives PNG instead.
  const type = /png|webp/.test(file.type) ? 'image/webp' : 'image/jpeg';
  return canvas.convertToBlob({ type, quality: QUALITY });
}

/** Stores a picture, scaled down, or a sound, under a name made from its content. */
export async function storeAttachment(db: Database, file: File): Promise<Attachment> {
  const audioEnding = AUDIO_ENDING.exec(file.name)?.[1]?.toLowerCase();
  const kind = file.type.startsWith('image/') ? 'picture' : 'audio';
  if (kind === 'audio' && !audioEnding) {
    throw new Error('Choose a picture, or audio as MP3, M4A, AAC, Ogg, Opus, WAV or FLAC.');
  }
  if (file.size > LARGEST_FILE_MB * 1e6) {
    throw new Error(`It is over the limit of ${LARGEST_FILE_MB} MB. Choose a smaller file.`);
  }
  const blob = kind === 'picture' ? await scaledDown(file) : file;
  const hash = await putMedia(db, new Uint8Array(await blob.arrayBuffer()));
  const ending = kind === 'picture' ? PICTURE_ENDINGS[blob.type] : audioEnding;
  return { kind, hash, name: `${kind}-${hash.slice(0, 10)}.${ending}` };
}
