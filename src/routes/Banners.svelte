<!-- The one banner. While a question is showing it goes beneath that, and elsewhere at the edge. -->
<script lang="ts">
  import { page } from '$app/state';
  import { explain } from '$lib/app/failure';
  import { notices, type Notice } from '$lib/app/notices.svelte';
  import { study } from '$lib/app/study';
  import { update } from '$lib/pwa/update.svelte';
  import Alert from '$lib/ui/Alert.svelte';
  import { bannerSlot } from '$lib/ui/banner-slot.svelte';
  import Banner from '$lib/ui/Banner.svelte';
  import ImportPointer from './study/ImportPointer.svelte';
  import TuningNews, { wasTuningTold } from './TuningNews.svelte';

  const { card, typed, isRevealed, failure } = $derived(study.snapshot.context);
  const isBetweenCards = $derived(typed === '' && !isRevealed);
  const isOnStudy = $derived(page.route.id === '/' && !page.url.searchParams.has('test'));
  let isUpdatePutOff = $state(false);
  let isTuningTold = $state(wasTuningTold());
  const settings = $derived(study.roundContext?.overview.settings);
  const isTuningNews = $derived(!isTuningTold && settings?.fit && settings.selfTuning?.isTuned);

  async function act({ action }: Notice): Promise<void> {
    notices.clear();
    try {
      await action?.run();
    } catch (error) {
      notices.show({ text: explain(error), isError: true, action });
    }
  }

  function moveToSlot(messages: HTMLElement): () => void {
    const home = messages.parentElement;
    bannerSlot.element?.append(messages);
    return () => home?.append(messages);
  }
</script>

<div
  class="home"
  class:beside-sidebar={page.route.id === '/' || page.route.id === '/edit'}
  class:below={page.route.id === '/'}
>
  {#if failure?.during === 'loading' && !study.roundContext}
    <div class="messages">
      <Alert>
        Your cards could not be opened. {explain(failure.error)}
        <button type="button" onclick={() => location.reload()}>Reload</button>
      </Alert>
    </div>
  {/if}
  <div class="messages" aria-live="polite" {@attach moveToSlot}>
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
    {:else if isTuningNews && (!isOnStudy || !card) && !page.url.searchParams.has('test')}
      <TuningNews ondismiss={() => (isTuningTold = true)} />
    {:else if isOnStudy && study.roundContext}
      <ImportPointer overview={study.roundContext.overview} />
    {/if}
  </div>
</div>

<style>
  .home {
    flex: none;
  }

  .messages {
    width: 100%;
    max-width: var(--column);
    max-height: 35vh;
    overflow-y: auto;
    margin-inline: auto;
    padding-inline: var(--space-4);
    container-type: inline-size;
  }

  .home:has(:global(.alert)) {
    order: -1;
  }

  /* At the foot of a phone, a message would move the buttons from under the thumb. */
  @media (width < 56rem) {
    .home:not(.below) {
      order: -1;
    }
  }

  @media (width >= 56rem) {
    .beside-sidebar {
      padding-left: var(--sidebar);
    }
  }

  .messages :global(:is(.alert, .banner)) {
    margin-block: var(--space-2);
  }
</style>
