import '@testing-library/jest-dom/vitest';
import { configure } from '@testing-library/svelte';
import { afterEach, vi } from 'vitest';

configure({ asyncUtilTimeout: 20_000 });

// jsdom lacks these. Components are tested on a wide screen with a mouse.
window.matchMedia = (media) =>
  Object.assign(new EventTarget(), { media, matches: media.includes('min-width') });
window.ResizeObserver = class {
  observe() {}
  disconnect() {}
};
HTMLDialogElement.prototype.showModal = function () {
  this.open = true;
};

afterEach(async () => {
  await vi.dynamicImportSettled();
  localStorage.clear();
});
