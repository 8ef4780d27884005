/** `refused`: the browser wants a tap first. `unable`: no tap would help. */
export type Outcome = 'ended' | 'refused' | 'unable';

export const NO_VOICE = 'This device has no voice for this language';

/** Some browsers never list a voice, and still speak with the system's. */
const VOICES_WAIT_MS = 1000;

let voicesListed: Promise<void> | undefined;
let latestSpeech = 0;

function untilVoicesListed(): Promise<void> {
  return (voicesListed ??= new Promise((resolve) => {
    speechSynthesis.addEventListener('voiceschanged', () => resolve(), { once: true });
    setTimeout(resolve, VOICES_WAIT_MS);
  }));
}

/** A voice that is not on the device would send the card's text to its maker. */
function voiceFor(lang: string, wanted: string): SpeechSynthesisVoice | undefined {
  const tagOf = (voice: SpeechSynthesisVoice): string => voice.lang.replace('_', '-');
  const voices = speechSynthesis
    .getVoices()
    .filter((voice) => voice.localService && tagOf(voice).split('-')[0] === lang.split('-')[0]);
  return (
    voices.find((voice) => wanted.includes(voice.name.replaceAll(' ', '_'))) ??
    voices.find((voice) => tagOf(voice) === lang) ??
    voices.find((voice) => voice.default) ??
    voices[0]
  );
}

/** `options` are those of Anki's `tts` tag, such as `voices=Apple_Anna speed=0.8`. */
export async function speak(text: string, lang: string, options = ''): Promise<Outcome> {
  if (!('speechSynthesis' in window)) return 'unable';
  const speech = ++latestSpeech;
  if (speechSynthesis.getVoices().length === 0) await untilVoicesListed();
  if (speech !== latestSpeech) return 'ended';
  const voice = voiceFor(lang, options);
  if (!voice && speechSynthesis.getVoices().length > 0) return 'unable';

  const utterance = Object.assign(new SpeechSynthesisUtterance(text), { lang });
  if (voice) utterance.voice = voice;
  utterance.rate = Number(/speed=([\d.]+)/.exec(options)?.[1]) || 1;
  return new Promise((resolve) => {
    utterance.onend = () => resolve('ended');
    utterance.onerror = ({ error }) => {
      if (error === 'not-allowed') resolve('refused');
      else resolve(error === 'canceled' || error === 'interrupted' ? 'ended' : 'unable');
    };
    speechSynthesis.speak(utterance);
  });
}

export function stopSpeaking(): void {
  latestSpeech++;
  window.speechSynthesis?.cancel();
}
