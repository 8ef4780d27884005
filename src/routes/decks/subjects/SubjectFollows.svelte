<!-- The followed decks that have cards in a subject. -->
<script lang="ts">
  import { asyncState } from '$lib/app/async-state.svelte';
  import { followed } from '$lib/app/followed.svelte';
  import Alert from '$lib/ui/Alert.svelte';
  import { runOnce } from '$lib/workers/calls';
  import { onMount } from 'svelte';
  import FollowedRow from '../follow/FollowedRow.svelte';

  const { subjectIds }: { subjectIds: string[] } = $props();
  const idsKey = $derived(subjectIds.join(' '));
  const followsAny = $derived(followed.decks.length > 0);
  const deckIds = asyncState<string[]>(async () =>
    followsAny ? runOnce('planning', 'decksIn', idsKey.split(' ')) : [],
  );
  const decks = $derived(followed.decks.filter(({ id }) => deckIds.value?.includes(id)));
  let heading: HTMLElement | undefined = $state();

  onMount(() => void followed.load());
</script>

{#if decks.length > 0}
  <section class="panel" aria-labelledby="follows-heading">
    <h2 id="follows-heading" tabindex="-1" bind:this={heading}>It follows</h2>
    <ul class="plain-list stack">
      {#each decks as deck (deck.id)}<FollowedRow {deck} onleave={() => heading?.focus()} />{/each}
    </ul>
    {#if followed.failure}<Alert>{followed.failure}</Alert>{/if}
    <div>
      <button
        type="button"
        aria-disabled={followed.isBusy}
        onclick={() => followed.isBusy || followed.checkNow()}
      >
        Check now
      </button>
    </div>
  </section>
{/if}
