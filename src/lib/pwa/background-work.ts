import scriptUrl from './background.worker?worker&url';

declare const self: ServiceWorkerGlobalScope & { runJobs?(tag: string): Promise<void> };

/**
 * Syncing and following are a script of their own, because every launch waits for the service
 * worker to start. It can be loaded later only if it was loaded once while installing.
 */
export function loadBackgroundWork(): void {
  if (!self.runJobs) self.importScripts(scriptUrl);
}

/** The service worker's listener for `sync` and `periodicsync`. */
export function onBackgroundEvent(event: Event): void {
  const tagged = event as ExtendableEvent & { tag: string };
  loadBackgroundWork();
  tagged.waitUntil(Promise.resolve(self.runJobs?.(tagged.tag)));
}
