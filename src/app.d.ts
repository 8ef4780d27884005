import type { LaunchPicture } from '$lib/app/launch';

declare global {
  interface Window {
    /** Present if `launch.ts` has painted a copy of the study screen. */
    launchPicture?: LaunchPicture;
    /** Kit starts once this resolves. */
    modulesRequested: Promise<void>;
  }

  namespace App {
    /** What an entry in the browser's history says beyond its address. */
    interface PageState {
      /** On Edit: the search's results, a card opened from them, or the form in their place. */
      editView?: 'results' | 'card' | 'closed';
      /** Opening a dialog splits an entry in two, so that Back has somewhere to go. */
      dialog?: 'beneath' | 'over' | 'returned';
    }
  }
}
