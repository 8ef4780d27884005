import { button, expect } from './browser';

export const syncStatus = (page) => page.getByRole('status', { name: 'Sync', exact: true });
export const keyBox = (page) => page.getByRole('textbox', { name: 'Sync key' });
export const otherKeyBox = (page) =>
  page.getByRole('textbox', { name: 'Key from your other device' });

/** On the Settings screen, starts a vault and resolves to its key. */
export async function startSyncing(page) {
  await button(page, 'Start syncing').click();
  await expect(syncStatus(page)).toHaveText('Synced');
  return keyBox(page).inputValue();
}

export async function joinWith(page, key) {
  await otherKeyBox(page).fill(key);
  await button(page, 'Join').click();
  await expect(syncStatus(page)).toHaveText('Synced');
}

export async function syncNow(page, status: string | RegExp = 'Synced') {
  await button(page, 'Sync now').click();
  await expect(syncStatus(page)).toHaveText(status);
}

/** Closes every tab of the app. Resolves to the browser's side of its service worker. */
export async function closeApp(context, origin) {
  const blank = await context.newPage();
  const cdp = await context.newCDPSession(blank);
  const registered = new Promise((resolve) =>
    cdp.on('ServiceWorker.workerRegistrationUpdated', ({ registrations }) => {
      if (registrations.length > 0) resolve(registrations[0].registrationId);
    }),
  );
  await cdp.send('ServiceWorker.enable');
  const worker = { origin, registrationId: await registered };
  for (const page of context.pages()) if (page !== blank) await page.close();
  return {
    firePeriodicSync: () =>
      cdp.send('ServiceWorker.dispatchPeriodicSyncEvent', { ...worker, tag: 'offhand-refresh' }),
  };
}
