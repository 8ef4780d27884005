<!-- All that runs beside the screens. It is loaded once the first question is showing. -->
<script lang="ts">
  import { dev } from '$app/environment';
  import { preloadCode } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { remindToBackUp } from '$lib/app/backup-reminder';
  import { reloadWhenErased } from '$lib/app/erase';
  import { explain } from '$lib/app/failure';
  import { notices, type Notice } from '$lib/app/notices.svelte';
  import { startRederiving } from '$lib/app/rederiving';
  import { store } from '$lib/app/store';
  import { study } from '$lib/app/study';
  import { showBadge } from '$lib/pwa/badge';
  import { keepStorage } from '$lib/pwa/persist';
  import { update } from '$lib/pwa/update.svelte';
  import Alert from '$lib/ui/Alert.svelte';
  import Banner from '$lib/ui/Banner.svelte';
  import { onMount } from 'svelte';
  import BackgroundFollow from './BackgroundFollow.svelte';
  import BackgroundSync from './BackgroundSync.svelte';
  import BacklogOffer from './BacklogOffer.svelte';
  import FileDrop from './decks/FileDrop.svelte';

  /** The badge waits, so that it adds nothing between an answer and the next question. */
  const BADGE_AFTER_MS = 300;
  const PRELOAD_AFTER_MS = 1000;

  const { typed, isRevealed, failure } = $derived(study.snapshot.context);
  const isBetweenCards = $derived(typed === '' && !isRevealed);
  let isUpdatePutOff = $state(false);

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

  $effect(() => {
    const { roundContext } = study;
    if (!roundContext) return;
    const timer = setTimeout(
      () => showBadge(roundContext.overview, roundContext.nowMs),
      BADGE_AFTER_MS,
    );
    return () => clearTimeout(timer);
  });

  async function act({ action }: Notice): Promise<void> {
    notices.clear();
    try {
      await action?.run();
    } catch (error) {
      notices.show({ text: explain(error), isError: true, action });
    }
  }
</script>

<BackgroundSync />
<BackgroundFollow />
<!-- Decks has its own, which does not wait for this to load. -->
{#if page.route.id !== '/decks'}<FileDrop />{/if}

<div class="messages" class:beside-sidebar={page.route.id === '/' || page.route.id === '/edit'}>
  {#if failure?.during === 'loading' && !study.roundContext}
    <Alert>
      Your cards could not be opened. {explain(failure.error)}
      <button type="button" onclick={() => location.reload()}>Reload</button>
    </Alert>
  {/if}
  <div aria-live="polite">
    {#if notices.current}
      {@const notice = notices.current}
      <Banner ondismiss={() => notices.clear()}>
        <span role={notice.isError ? 'alert' : undefined}>{notice.text}</span>
        {#if notice.action}
          <button type="button" class="quiet" onclick={() => act(notice)}>
            {notice.action.label}
          </button>
        {/if}
      </Banner>
    {:else if update.isReady && isBetweenCards && !isUpdatePutOff}
      <Banner ondismiss={() => (isUpdatePutOff = true)}>
        <span>A new version of Offhand is ready.</span>
        <button type="button" class="quiet" onclick={() => update.apply()}>Update</button>
      </Banner>
    {/if}
  </div>
  <BacklogOffer />
</div>

<style>
  .messages {
    width: 100%;
    max-width: var(--column);
    max-height: 40%;
    flex: none;
    overflow-y: auto;
    margin-inline: auto;
    padding-inline: var(--space-4);
    container-type: inline-size;
  }

  .messages:has(:global(.alert)) {
    order: -1;
  }

  /* At the foot of a phone, a message would move the buttons from under the thumb. */
  @media (width < 56rem) {
    .messages {
      order: -1;
    }
  }

  @media (width >= 56rem) {
    .beside-sidebar {
      margin-left: calc(var(--sidebar) + max(0px, (100% - var(--sidebar) - var(--column)) / 2));
      width: calc(100% - var(--sidebar));
    }
  }

  .messages :global(:is(.alert, .banner)) {
    margin-block: var(--space-2);
  }
</style>
