<!-- Keeps sync running, and speaks up only when it cannot go on without the learner. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { notices } from '$lib/app/notices.svelte';
  import { store } from '$lib/app/store';
  import { syncControl } from '$lib/app/sync-control';
  import { startTriggers } from '$lib/pwa/triggers';
  import { isPassing } from '$lib/sync/failure';
  import { onMount, untrack } from 'svelte';

  const control = syncControl(store);
  const needsLearner = $derived.by(() => {
    const { link, failure } = $control;
    return (
      link !== undefined && (link.damaged > 0 || (failure !== undefined && !isPassing(failure)))
    );
  });

  function speakUp(): void {
    if (page.route.id === '/settings' || notices.current) return;
    const action = { label: 'See why', run: () => goto(resolve('/settings')) };
    notices.show({ text: 'Sync needs your attention.', action });
  }

  onMount(() => void startTriggers(store, control));
  $effect(() => {
    if (needsLearner) untrack(speakUp);
  });
</script>
