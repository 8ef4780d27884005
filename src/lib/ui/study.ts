import { store } from './app';
import { StudyState } from './study-state.svelte';

/** The page's round. `study.scene.overview` has the subjects, settings and totals, kept fresh. */
export const study = new StudyState(store);
