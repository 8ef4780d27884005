import { replaceWithNotice } from './addresses';
import { NO_VOICE, speak, stopSpeaking, type Outcome } from './speech';

interface Clip {
  element: Element;
  play(): Promise<Outcome>;
  stop(): void;
}

export interface Playback {
  /** Plays the face's sounds one after another, as Anki does when it shows a side. */
  playAll(): void;
  /** Call when the face leaves the screen. */
  stop(): void;
}

/** The front and the back are on screen together, and only one of them is heard. */
let playing: { clips: Clip[] } | undefined;
/** The sounds of each face on the screen, in the order in which the faces appeared. */
const onScreen = new Set<Clip[]>();

/**
 * Safari on iOS lets an element play unasked only after that very element was started in a tap.
 * A card's own elements are always new, so this one plays what they may not.
 */
const unlocked = new Audio();
addEventListener('click', () => unlocked.paused && unlocked.load(), { capture: true, once: true });

export function stopPlaying(): void {
  playing?.clips.forEach((clip) => clip.stop());
  playing = undefined;
}

async function play(clips: Clip[]): Promise<void> {
  stopPlaying();
  const turn = { clips };
  playing = turn;
  for (const clip of clips) {
    if (playing !== turn) return;
    clip.element.removeAttribute('data-refused');
    if ((await clip.play()) !== 'refused') continue;
    clip.element.setAttribute('data-refused', 'Tap to play');
    return;
  }
}

/** Plays the sounds of all that is on the screen again. Returns whether there are any. */
export function replay(): boolean {
  const clips = [...onScreen].flat();
  if (clips.length > 0) void play(clips);
  return clips.length > 0;
}

function playButton(label: string, onclick: () => void): HTMLButtonElement {
  const button = document.createElement('button');
  button.className = 'offhand-play';
  button.setAttribute('aria-label', label);
  button.innerHTML = '<svg viewBox="0 0 24 24" aria-hidden="true"><path d="M7 4v16l14-8z"/></svg>';
  button.addEventListener('click', onclick);
  return button;
}

function playToEnd(media: HTMLMediaElement): Promise<Outcome> {
  return new Promise((resolve) => {
    media.onended = () => resolve('ended');
    media.onerror = () => resolve('unable');
    media.currentTime = 0;
    media
      .play()
      .catch(({ name }: Error) => resolve(name === 'NotAllowedError' ? 'refused' : 'unable'));
  });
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
    async play() {
      const outcome = await playToEnd(media);
      if (outcome !== 'refused' || !hasButton || !playing?.clips.includes(clip)) return outcome;
      unlocked.src = media.src;
      return playToEnd(unlocked);
    },
    stop() {
      media.pause();
      unlocked.pause();
    },
  };
  return clip;
}

function speechClip(place: HTMLElement): Clip {
  const { speech = '', voice: options = '' } = place.dataset;
  const lang = (/([a-z]{2,3}(?:[_-]\w+)*)(?: |$)/i.exec(options)?.[1] ?? '').replace('_', '-');
  const element = playButton('Read aloud', () => void play([clip]));
  if (speech.trim() !== '') place.append(element);
  const clip: Clip = {
    element,
    async play() {
      const outcome = await speak(speech, lang, options);
      if (outcome === 'unable') replaceWithNotice(element, NO_VOICE);
      return outcome;
    },
    stop: stopSpeaking,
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
  onScreen.add(automatic.length > 0 ? automatic : clips);
  return {
    playAll() {
      if (automatic.length > 0) void play(automatic);
    },
    stop() {
      for (const held of [automatic, clips]) onScreen.delete(held);
      if (playing?.clips.some((clip) => clips.includes(clip))) stopPlaying();
    },
  };
}
