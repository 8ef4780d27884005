<!-- Keeps followed decks fresh, and speaks up only when an update needs the learner's word. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { followed } from '$lib/app/followed.svelte';
  import { notices } from '$lib/app/notices.svelte';
  import { whenFreshnessIsDue } from '$lib/pwa/triggers';
  import { onMount, untrack } from 'svelte';

  const needsLearner = $derived(
    followed.decks.some(({ state }) => state.waiting?.for === 'learner'),
  );

  function speakUp(): void {
    if (page.route.id === '/decks' || notices.current) return;
    const action = { label: 'See why', run: () => goto(resolve('/decks')) };
    notices.show({ text: 'A deck’s update is waiting for you.', action });
  }

  onMount(() => whenFreshnessIsDue(() => void followed.checkDue()));
  $effect(() => {
    if (needsLearner) untrack(speakUp);
  });
</script>
