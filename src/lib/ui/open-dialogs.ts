import { SvelteSet } from 'svelte/reactivity';

/** What closes each dialog that is open, with the topmost last. */
export const openDialogs = new SvelteSet<() => void>();
