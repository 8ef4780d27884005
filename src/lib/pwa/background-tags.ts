/** Background Sync: there are changes to send. */
export const SYNC_TAG = 'offhand-sync';
/** Periodic Background Sync: fetch what is new. */
export const REFRESH_TAG = 'offhand-refresh';
