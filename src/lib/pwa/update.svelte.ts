import type { Workbox } from 'workbox-window';
import { offline } from './offline.svelte';

const CHECK_EVERY_MS = 60 * 60_000;

/** Registers the service worker, and holds a new version until the learner takes it. */
class Update {
  isReady = $state(false);
  #workbox: Workbox | undefined;

  /** `root` is the address of the app's folder. */
  async register(root: string): Promise<void> {
    if (!('serviceWorker' in navigator)) return;
    const { Workbox } = await import('workbox-window');
    const workbox = (this.#workbox = new Workbox(`${root}sw.js`, { scope: root }));
    workbox.addEventListener('waiting', () => (this.isReady = true));

    // When another tab takes the new version, this one keeps its text and goes on offering it.
    let wasControlled = navigator.serviceWorker.controller !== null;
    navigator.serviceWorker.addEventListener('controllerchange', () => {
      this.isReady ||= wasControlled;
      wasControlled = true;
    });
    await workbox.register({ immediate: true });
    void offline.watch();

    // An installed app can stay open for weeks. Offline, the check fails and is tried again.
    const check = (): void => void (document.hidden || workbox.update().catch(() => undefined));
    document.addEventListener('visibilitychange', check);
    setInterval(check, CHECK_EVERY_MS);
  }

  async apply(): Promise<void> {
    const registration = await navigator.serviceWorker.getRegistration();
    if (!registration?.waiting) return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    this.#workbox?.messageSkipWaiting();
  }
}

export const update = new Update();
