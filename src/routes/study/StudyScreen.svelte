<script lang="ts">
  import { explain } from '$lib/app/failure';
  import type { StudyState } from '$lib/app/study-state.svelte';
  import Alert from '$lib/ui/Alert.svelte';
  import Icon from '$lib/ui/Icon.svelte';
  import WithSubjects from '$lib/ui/subjects/WithSubjects.svelte';
  import undoIcon from 'lucide-static/icons/undo-2.svg?raw';
  import { onMount } from 'svelte';
  import Answering from './Answering.svelte';
  import { isUndoKey, wantsKeyList } from './keys';
  import ModeSwitch from './ModeSwitch.svelte';

  const { study }: { study: StudyState } = $props();
  const { card, past, failure, turn } = $derived(study.snapshot.context);
  let isListingKeys = $state(false);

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
    <ModeSwitch mode={study.choice.mode} onchange={(mode) => study.setMode(mode)} />
    <button
      type="button"
      class="icon undo"
      aria-label="Undo"
      title="Undo the last review"
      aria-disabled={past.length === 0}
      onclick={() => study.send({ type: 'undo' })}
    >
      <Icon svg={undoIcon} />
    </button>
  {/snippet}

  {#if card && study.roundContext}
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
</style>
