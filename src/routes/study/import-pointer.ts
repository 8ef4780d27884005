import { readLocal } from '$lib/app/local-state';
import { hasOnlyStarters } from '$lib/collection/starter-subjects';
import type { Overview } from '$lib/study/rounds/overview';

export const POINTER_DISMISSED = 'import-pointer-dismissed';

/** A learner who has only the starter cards is shown where to get others. */
export const needsPointer = (overview: Overview): boolean =>
  overview.totals.size > 0 && hasOnlyStarters(overview) && !readLocal(POINTER_DISMISSED);
