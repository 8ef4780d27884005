import jquery from 'jquery/dist/jquery.min.js?raw';
import type { ScriptedCard } from '../../content/card';
import type { ShownSide } from '../../content/shown-key';
import type { LoadMedia } from '../rich/files';
import type { HtmlFace } from '../rich/show-face';
import type { Cage, Frame } from './cage';
import { cardFile } from './card-files';
import { forgetRunning, noteHung, noteRunning } from './hangs';
import type { FromCard, SideName, ToCard } from './messages';
import { keepStorage, storageOf } from './script-storage';
import { playSounds, type Sounds } from './sounds';

export type Failure = 'failed' | 'blank' | 'hung' | 'unloaded';

export interface CardToRun {
  id: string;
  scripted: ScriptedCard;
  look: Pick<HtmlFace, 'css' | 'classes' | 'media'>;
  loadMedia: LoadMedia;
  onshown(side: SideName, shown: ShownSide, hasThrown: boolean): void;
  onfailure(failure: Failure): void;
  onreveal(): void;
  /** The learner tapped a part of the card that does nothing. */
  ontap(): void;
  /** The learner has finished with a control of the card, and the keys are the app's again. */
  onleave(): void;
  onlink(url: URL): void;
}

export interface RunningCard {
  show(side: SideName): void;
  send(message: ToCard): void;
  stop(): void;
}

const BEAT_MS = 500;
/** Beats are counted, not time, so that a device that slept does not take a card for hung. */
const MOST_MISSED_BEATS = 8;
const MOST_STARTING_BEATS = 40;
const BEATS_UNTIL_TRUSTED = 6;
const LONGEST_TEXT = 20_000;

/** Runs one card in a frame of its own, and answers what it may ask. */
export function runCard(cage: Cage, card: CardToRun): RunningCard {
  const { scripted, look, loadMedia } = card;
  const stopped = new AbortController();
  const sounds: Partial<Record<SideName, Promise<Sounds | undefined>>> = {};
  const waiting: ToCard[] = [];
  let frame: Frame | undefined;
  let [missedBeats, goodBeats] = [0, 0];
  let side: SideName = 'front';

  const send = (message: ToCard): void =>
    frame ? frame.send(message) : void waiting.push(message);

  function stop(): void {
    if (stopped.signal.aborted) return;
    stopped.abort();
    clearInterval(heart);
    frame?.close();
    // A card that is left while it does not answer may be holding up the waiting frame.
    if (missedBeats > 1) cage.clear();
    forgetRunning(card.id);
  }

  function fail(failure: Failure): void {
    if (stopped.signal.aborted) return;
    stop();
    if (failure === 'hung') noteHung(card.id);
    card.onfailure(failure);
  }

  const heart = setInterval(() => {
    if (++missedBeats > (frame ? MOST_MISSED_BEATS : MOST_STARTING_BEATS))
      fail(frame ? 'hung' : 'unloaded');
    else frame?.send({ type: 'ping' });
  }, BEAT_MS);

  async function reply(id: number, answer: Promise<unknown>): Promise<void> {
    send({ type: 'reply', id, value: await answer.catch(() => undefined) });
  }

  function receive(message: FromCard): void {
    switch (message.type) {
      case 'pong':
        missedBeats = 0;
        if (++goodBeats === BEATS_UNTIL_TRUSTED) forgetRunning(card.id);
        return;
      case 'shown': {
        const { outcome, text, pictures } = message;
        if (outcome === 'failed' || outcome === 'blank') return fail(outcome);
        const name = message.side === 'back' ? side : 'front';
        const shown = { text: String(text).slice(0, LONGEST_TEXT), pictures: Number(pictures) };
        card.onshown(name, shown, outcome === 'threw');
        sounds[name] ??= playSounds(scripted[name].sounds, look.media, loadMedia, stopped.signal);
        return cage.prepare();
      }
      case 'file':
        return void reply(message.id, cardFile(look.media, message.name, loadMedia));
      case 'formulas': {
        const drawing = import('./draw-formulas').then((one) => one.drawFormulas(message.formulas));
        return void reply(message.id, drawing);
      }
      case 'play':
        return void sounds[message.side]?.then((all) => all?.play(Number(message.index)));
      case 'store':
        return keepStorage(scripted.typeId, message.area, message.items);
      case 'link':
        return /^https?:\/\//.test(message.url) ? card.onlink(new URL(message.url)) : undefined;
      case 'tap':
        return card.ontap();
      case 'reveal':
        return card.onreveal();
      case 'leave':
        return card.onleave();
    }
  }

  const { css, classes, media } = look;
  send({ type: 'setUp', card: { css, classes, media, jquery, ...storageOf(scripted.typeId) } });
  addEventListener('pagehide', () => forgetRunning(card.id), { signal: stopped.signal });
  cage.take().then(
    (taken) => {
      if (stopped.signal.aborted) return taken.close();
      [frame, missedBeats] = [taken, 0];
      taken.listen((message) => {
        try {
          receive(message);
        } catch {
          // Only a forged message is malformed, and it gets no answer.
        }
      });
      waiting.forEach(taken.send);
    },
    () => fail('unloaded'),
  );

  return {
    show(name) {
      if (stopped.signal.aborted) return;
      [side, goodBeats] = [name, 0];
      noteRunning(card.id);
      send({ type: 'show', side, html: scripted[side].html });
    },
    send,
    stop,
  };
}
