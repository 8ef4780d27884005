import { FETCH_THE_REST } from './later-files';

/** How much of the app is on this device. */
class Offline {
  stage: 'nothing' | 'studying' | 'everything' = $state('nothing');

  /** Asks the service worker to fetch what it lacks, now and on each reconnection. */
  async watch(): Promise<void> {
    const registration = await navigator.serviceWorker?.ready;
    if (!registration) return;
    this.stage = 'studying';
    const ask = (): void => {
      if (this.stage === 'everything') return;
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data: isWhole }) => isWhole && (this.stage = 'everything');
      registration.active?.postMessage({ type: FETCH_THE_REST }, [port2]);
    };
    addEventListener('online', ask);
    document.addEventListener('visibilitychange', ask);
    ask();
  }
}

export const offline = new Offline();
