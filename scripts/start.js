import { buildIfStale, installIfMissing } from './set-up.js';

installIfMissing();
buildIfStale();
// The command reads this process's arguments, so `npm start -- --port 8080` works.
await import('../dist/offhand.js');
