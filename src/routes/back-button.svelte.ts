import { pushState, replaceState } from '$app/navigation';
import { page } from '$app/state';
import { openDialogs } from '$lib/ui/open-dialogs';
import { untrack } from 'svelte';

function splitEntry(): void {
  const { state } = page;
  if (state.dialog === 'over') return;
  replaceState('', { ...state, dialog: 'beneath' });
  pushState('', { ...state, dialog: 'over' });
}

function closeTopmost(): boolean {
  const close = [...openDialogs].at(-1);
  close?.();
  return close !== undefined;
}

function arriveBeneath(): void {
  replaceState('', { ...page.state, dialog: 'returned' });
  if (!closeTopmost()) history.back();
}

/**
 * Makes Back close the open dialog. One that is closed in another way leaves its entry in the
 * history, and Back later steps over it: going back at once would cancel the learner's next tap.
 */
export function closeDialogsOnBack(): void {
  $effect(() => {
    if (openDialogs.size > 0) untrack(splitEntry);
  });
  $effect(() => {
    if (page.state.dialog === 'beneath') untrack(arriveBeneath);
    // Forward can lead to the upper entry again, and a dialog can be opened there.
    else if (page.state.dialog === 'returned') untrack(closeTopmost);
  });
}
