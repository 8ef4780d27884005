import { expectFirstCard, recordFirstCard } from './rich-cards';
import { store } from './store';
import { StudyState } from './study-state.svelte';

/** The page's round. `study.roundContext.overview` has the subjects, settings and totals, kept fresh. */
export const study = new StudyState(store);

queueMicrotask(expectFirstCard);
void study.currentCardId().then(() => recordFirstCard(study.snapshot.context.card?.faces));
