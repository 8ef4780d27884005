<!-- All that runs beside the screens. It is loaded once the first question is showing. -->
<script lang="ts">
  import { dev } from '$app/environment';
  import { preloadCode } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { remindToBackUp } from '$lib/app/backup-reminder';
  import { reloadWhenErased } from '$lib/app/erase';
  import { startRederiving } from '$lib/app/rederiving';
  import { store } from '$lib/app/store';
  import { study } from '$lib/app/study';
  import { syncControl } from '$lib/app/sync-control';
  import { setStartersAside } from '$lib/features/round/starter-cards';
  import { showBadge } from '$lib/pwa/badge';
  import { keepStorage } from '$lib/pwa/persist';
  import { update } from '$lib/pwa/update.svelte';
  import { isReceiving } from '$lib/sync/status';
  import { onMount, untrack } from 'svelte';
  import BackgroundFollow from './BackgroundFollow.svelte';
  import BackgroundSync from './BackgroundSync.svelte';
  import BackgroundTuning from './BackgroundTuning.svelte';
  import Banners from './Banners.svelte';
  import FileDrop from './decks/FileDrop.svelte';
  import MergeNotice from './decks/MergeNotice.svelte';

  /** The badge waits, so that it adds nothing between an answer and the next question. */
  const BADGE_AFTER_MS = 300;
  const PRELOAD_AFTER_MS = 1000;

  onMount(() => {
    // Without a service worker the app still runs, though only online.
    if (!dev) update.register(new URL(resolve('/'), location.href).href).catch(console.warn);
    startRederiving();
    reloadWhenErased();
    remindToBackUp(store).catch(console.warn);
    keepStorage(store);
    // Stats has the most to draw, so its code is made ready. A failure shows if it is opened.
    setTimeout(() => preloadCode(resolve('/stats')).catch(() => undefined), PRELOAD_AFTER_MS);
  });

  const overview = $derived(study.roundContext?.overview);
  $effect(() => {
    if (!overview) return;
    const timer = setTimeout(showBadge, BADGE_AFTER_MS, overview);
    return () => clearTimeout(timer);
  });

  const sync = syncControl(store);
  /** A first sync takes any write for the learner's, and then goes on in slow, short writes. */
  const isArriving = $derived(isReceiving($sync));

  // A sync may show that a starter card which was set aside here has been studied elsewhere.
  $effect(() => {
    void study.revision;
    if (isArriving) return;
    untrack(() => overview && setStartersAside(store).catch(console.warn));
  });
</script>

<BackgroundSync />
<BackgroundFollow />
<MergeNotice />
<BackgroundTuning />
<!-- Decks has its own, which does not wait for this to load. -->
{#if page.route.id !== '/decks'}<FileDrop />{/if}

<Banners />
