<!-- Tunes the schedule when the history has grown, and never during a round. -->
<script lang="ts">
  import { page } from '$app/state';
  import { store } from '$lib/app/store';
  import { study } from '$lib/app/study';
  import { syncControl } from '$lib/app/sync-control';
  import { selfTuning, tuneIfDue } from '$lib/app/tuning';
  import { isReceiving } from '$lib/sync/status';

  /** An import or a sync writes many times in a row, and only its end matters. */
  const QUIET_MS = 2000;

  const { card, isRevealed, typed } = $derived(study.snapshot.context);
  const overview = $derived(study.roundContext?.overview);
  const isTesting = $derived(page.url.searchParams.has('test'));
  /** From its first answer to its end, also while another screen is visited. */
  const isInRound = $derived.by(() => {
    void overview;
    const hasBegun = isRevealed || typed !== '' || study.reviews.length > 0;
    return isTesting || (card !== undefined && hasBegun);
  });
  /** A fit that is under way may end while a question waits or cards are searched, but none starts then. */
  const isIdle = $derived(
    !isInRound && !(card && page.route.id === '/') && page.route.id !== '/edit',
  );
  const sync = syncControl(store);
  /** A fit to half of a history would be wrong, and would slow the arrival of the rest. */
  const isArriving = $derived(isReceiving($sync));

  $effect(() => {
    if (isInRound || isArriving || !overview?.settings.tunesItself) return selfTuning.cancel();
    if (!isIdle) return;
    const timer = setTimeout(tuneIfDue, QUIET_MS);
    return () => clearTimeout(timer);
  });
</script>
