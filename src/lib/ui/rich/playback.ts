import { replaceWithNotice } from './addresses';

interface Clip {
  element: Element;
  /** Resolves when it has ended or failed. */
  play(): Promise<void>;
  stop(): void;
}

export interface Playback {
  /** Plays the face's sounds one after another, as Anki does when it shows a side. */
  playAll(): void;
  stop(): void;
}

/** The front and the back are on screen together, and only one of them is heard. */
let playing: { clips: Clip[] } | undefined;

function stopPlaying(): void {
  playing?.clips.forEach((clip) => clip.stop());
  playing = undefined;
}

async function play(clips: Clip[]): Promise<void> {
  stopPlaying();
  const turn = { clips };
  playing = turn;
  for (const clip of clips) if (playing === turn) await clip.play();
}

function playButton(label: string, onclick: () => void): HTMLButtonElement {
  const button = document.createElement('button');
  button.className = 'offhand-play';
  button.setAttribute('aria-label', label);
  button.innerHTML = '<svg viewBox="0 0 24 24" aria-hidden="true"><path d="M7 4v16l14-8z"/></svg>';
  button.addEventListener('click', onclick);
  return button;
}

function mediaClip(media: HTMLMediaElement): Clip {
  const hasButton = media.localName === 'audio' && 'autoplay' in media.dataset;
  const element = hasButton ? playButton('Play sound', () => void play([clip])) : media;
  if (hasButton) media.before(element);
  else media.controls = true;
  media.setAttribute('playsinline', '');
  media.addEventListener('error', () => {
    replaceWithNotice(element, 'This browser cannot play this file');
  });
  const clip: Clip = {
    element,
    play: () =>
      new Promise((resolve) => {
        media.onended = () => resolve();
        media.currentTime = 0;
        // Browsers refuse to play before the learner has touched the page.
        media.play().catch(() => resolve());
      }),
    stop: () => media.pause(),
  };
  return clip;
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
    voices[0]
  );
}

function speechClip(place: HTMLElement): Clip {
  const { speech = '', voice: options = '' } = place.dataset;
  const lang = (/([a-z]{2,3}(?:[_-]\w+)*)(?: |$)/i.exec(options)?.[1] ?? '').replace('_', '-');
  const element = playButton('Read aloud', () => void play([clip]));
  if (speech.trim() !== '') place.append(element);
  const clip: Clip = {
    element,
    play: () =>
      new Promise((resolve) => {
        const canSpeak = 'speechSynthesis' in window;
        const voice = canSpeak ? voiceFor(lang, options) : undefined;
        // Some browsers list no voices, and still speak with the system's.
        if (!canSpeak || (!voice && speechSynthesis.getVoices().length > 0)) {
          replaceWithNotice(element, 'This device has no voice for this language');
          return resolve();
        }
        const utterance = Object.assign(new SpeechSynthesisUtterance(speech), { lang });
        if (voice) utterance.voice = voice;
        utterance.rate = Number(/speed=([\d.]+)/.exec(options)?.[1]) || 1;
        utterance.onend = utterance.onerror = () => resolve();
        speechSynthesis.speak(utterance);
      }),
    stop: () => window.speechSynthesis?.cancel(),
  };
  return clip;
}

/** Gives each sound, video and spoken text on the card its control. */
export function addPlayback(card: ParentNode): Playback {
  const places = [...card.querySelectorAll<HTMLElement>('audio, video, span[data-speech]')];
  const clips = places.map((place) => {
    return place instanceof HTMLMediaElement ? mediaClip(place) : speechClip(place);
  });
  const automatic = clips.filter((_, index) => places[index]?.matches('[data-autoplay], span'));
  return {
    playAll() {
      if (automatic.length > 0) void play(automatic);
    },
    stop() {
      if (playing?.clips.some((clip) => clips.includes(clip))) stopPlaying();
    },
  };
}
