<!-- Keeps sync running, and speaks up only when it cannot go on without the learner. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { notices } from '$lib/app/notices.svelte';
  import { store } from '$lib/app/store';
  import { syncControl } from '$lib/app/sync-control';
  import { warnOfClock } from '$lib/app/clock-warning';
  import { forgetErasedNotes } from '$lib/app/erase';
  import { followed } from '$lib/app/followed.svelte';
  import { DAY_MS } from '$lib/collection/study-day';
  import { startTriggers } from '$lib/pwa/triggers';
  import { isPassing } from '$lib/sync/failure';
  import { onMount, untrack } from 'svelte';

  /** A failure that should pass by itself is pointed out once it has lasted this long. */
  const LONG_FAILURE_MS = 3 * DAY_MS;

  const control = syncControl(store);
  const needsLearner = $derived.by(() => {
    const { link, failure } = $control;
    if (!link) return false;
    const failingMs = store.author.nowMs() - (link.syncedAtMs ?? link.linkedAtMs ?? 0);
    const isLong = navigator.onLine && failingMs > LONG_FAILURE_MS;
    return link.damaged > 0 || (failure !== undefined && (isLong || !isPassing(failure)));
  });

  function speakUp(): void {
    if (page.route.id === '/settings' || notices.current) return;
    const action = { label: 'See why', run: () => goto(resolve('/settings')) };
    notices.show({ text: 'Sync needs your attention.', action });
  }

  onMount(() => {
    void startTriggers(store, control);
    warnOfClock(store).catch(console.warn);
  });
  $effect(() => {
    if (!$control.isSyncing) forgetErasedNotes(store).catch(console.warn);
  });
  const syncedAtMs = $derived($control.link?.syncedAtMs);
  $effect(() => {
    if (syncedAtMs) untrack(() => void followed.checkMixed());
  });
  $effect(() => {
    if (needsLearner) untrack(speakUp);
  });
</script>
