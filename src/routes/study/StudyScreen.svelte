<script lang="ts">
  import { explain } from '$lib/app/failure';
  import type { StudyState } from '$lib/app/study-state.svelte';
  import Alert from '$lib/ui/Alert.svelte';
  import { bannerSlot } from '$lib/ui/banner-slot.svelte';
  import Icon from '$lib/ui/Icon.svelte';
  import WithSubjects from '$lib/ui/subjects/WithSubjects.svelte';
  import undoIcon from 'lucide-static/icons/undo-2.svg?raw';
  import { onMount } from 'svelte';
  import Answering from './Answering.svelte';
  import { needsPointer } from './import-pointer';
  import { isUndoKey, wantsKeyList } from './keys';
  import ModeSwitch from './ModeSwitch.svelte';

  const { study }: { study: StudyState } = $props();
  const { card, past, failure, turn } = $derived(study.snapshot.context);
  const hasInForce = $derived.by(() => {
    const { subjectIds, overview } = study.roundContext ?? {};
    return Boolean(subjectIds ?? study.choice.cardIds ?? overview?.hasExams);
  });
  let isListingKeys = $state(false);

  function offerToBanner(element: HTMLElement): () => void {
    bannerSlot.element = element;
    return () => (bannerSlot.element = undefined);
  }

  // The card may have been edited or deleted on another screen.
  onMount(() => study.roundContext && study.reread());

  function onkeydown(event: KeyboardEvent): void {
    if (event.repeat || document.querySelector('dialog[open]')) return;
    if (wantsKeyList(event, card?.faces?.answerKey ?? '')) isListingKeys = true;
    else if (isUndoKey(event)) study.send({ type: 'undo' });
    else return;
    event.preventDefault();
  }
</script>

<svelte:window {onkeydown} />

<h1 class="visually-hidden">Study</h1>
<WithSubjects {study}>
  {#snippet tools()}
    <ModeSwitch
      mode={study.choice.cardIds ? undefined : study.choice.mode}
      onchange={(mode) => study.setMode(mode)}
    />
    <button
      type="button"
      class="icon undo"
      aria-label="Undo"
      title="Undo"
      aria-disabled={past.length === 0}
      onclick={() => study.send({ type: 'undo' })}
    >
      <Icon svg={undoIcon} />
    </button>
  {/snippet}

  {#if study.roundContext && hasInForce}
    <div class="in-force row">
      {#await import('./InForce.svelte') then { default: InForce }}
        <InForce {study} roundContext={study.roundContext} />
      {/await}
    </div>
  {/if}

  {#if card && study.roundContext}
    <div
      class="banner-slot"
      class:held={needsPointer(study.roundContext.overview)}
      {@attach offerToBanner}
    ></div>
    <Answering
      {study}
      shown={card}
      roundContext={study.roundContext}
      onlistkeys={() => (isListingKeys = true)}
    />
  {:else if failure && study.roundContext}
    <div class="page">
      <Alert>Your cards could not be read. {explain(failure.error)}</Alert>
      <div class="row">
        <button type="button" class="primary" onclick={() => study.reread()}>Try again</button>
      </div>
    </div>
  {:else if study.roundContext && turn > 0}
    {#await import('./Finished.svelte') then { default: Finished }}
      <Finished {study} roundContext={study.roundContext} />
    {:catch}
      <div class="page">
        <Alert>The round is over, and your reviews are saved. Reload to see what comes next.</Alert>
      </div>
    {/await}
  {/if}
</WithSubjects>

{#if isListingKeys}
  {#await import('./KeyList.svelte') then { default: KeyList }}
    <KeyList
      fourButtons={study.roundContext?.overview.settings.fourButtons ?? false}
      onclose={() => (isListingKeys = false)}
    />
  {/await}
{/if}

<style>
  .undo {
    margin-left: auto;
  }

  .in-force {
    flex: none;
    flex-wrap: nowrap;
    width: 100%;
    max-width: var(--column);
    min-height: var(--target);
    margin-inline: auto;
    padding-inline: var(--space-4);
  }

  :global([data-keyboard]) .in-force {
    display: none;
  }

  /* On a phone it takes its room from the card, and on a wide screen it follows the buttons. */
  .banner-slot {
    order: 1;
  }

  @media (width < 56rem) {
    /* Banners load late, and would push the box from under a finger that is on its way. */
    .held:empty {
      flex: none;
      height: calc(var(--target) + 2 * var(--space-2));
    }

    .banner-slot ~ :global(.foot) {
      order: 2;
    }
  }
</style>
