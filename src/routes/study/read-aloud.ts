import { notices } from '$lib/app/notices.svelte';
import type { CardFaces, Face } from '$lib/content/card';
import { FORMULA_EDGE, readHtml } from '$lib/content/html-text';
import { withPauses } from '$lib/content/spoken';
import type { Languages } from '$lib/study/languages';
import { replay, stopPlaying } from '$lib/ui/rich/playback';
import { NO_VOICE, speak, stopSpeaking } from '$lib/ui/rich/speech';

export { replay, stopSpeaking };

const textOf = (face: Face): string =>
  face.kind === 'text' ? face.text : readHtml(face.html, face).text;

/** Reads the question, or once it is revealed the answer. A cloze is read as a whole sentence. */
export async function readAloud(
  faces: CardFaces,
  languages: Languages,
  side: keyof Languages,
): Promise<void> {
  const key = side === 'back' && !faces.isCloze ? faces.answerKey : '';
  const face = side === 'front' ? (faces.choices?.question ?? faces.front) : faces.back;
  const text = withPauses((key || textOf(face)).replaceAll(FORMULA_EDGE, ''));
  if (text === '') return notices.show({ text: 'This side has no text to read.' });
  stopPlaying();
  stopSpeaking();
  const outcome = await speak(text, languages[side] ?? navigator.language);
  if (outcome === 'unable') notices.show({ text: `${NO_VOICE}. Its settings may offer one.` });
}
