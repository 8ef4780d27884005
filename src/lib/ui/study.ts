import { store } from './app';
import { expectFirstCard, noteFirstCard } from './render-rich';
import { StudyState } from './study-state.svelte';

/** The page's round. `study.scene.overview` has the subjects, settings and totals, kept fresh. */
export const study = new StudyState(store);

queueMicrotask(expectFirstCard);
void study.currentCardId().then(() => noteFirstCard(study.snapshot.context.card?.faces));
