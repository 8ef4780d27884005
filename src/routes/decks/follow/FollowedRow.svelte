<script lang="ts">
  import { followed } from '$lib/app/followed.svelte';
  import { store } from '$lib/app/store';
  import { MINUTE_MS } from '$lib/collection/study-day';
  import type { FollowedDeck } from '$lib/features/follow/followed-decks';
  import Alert from '$lib/ui/Alert.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { agoText, counted, formatNumber } from '$lib/ui/words';
  import { onMount } from 'svelte';
  import Remarks from '../Remarks.svelte';
  import LastChange from './LastChange.svelte';
  import ShareDialog from './ShareDialog.svelte';

  interface Props {
    deck: FollowedDeck;
    /** The control that has the focus has gone away. */
    onleave: () => void;
  }

  const { deck, onleave }: Props = $props();

  const { checkedMs, failure, waiting } = $derived(deck.state);
  let dialog: 'share' | 'unfollow' | undefined = $state();
  let nowMs = $state(store.author.nowMs());

  function decide(removal: 'remove' | 'keep'): void {
    void followed.decideRemoval(deck.id, removal).then(onleave);
  }

  function unfollow(cards: 'keep' | 'delete'): void {
    dialog = undefined;
    void followed.unfollow(deck, cards).then(onleave);
  }

  onMount(() => {
    const timer = setInterval(() => (nowMs = store.author.nowMs()), MINUTE_MS);
    return () => clearInterval(timer);
  });
</script>

<li>
  <div>
    <h3 dir="auto">{deck.name}</h3>
    <p class="hint">{deck.address}</p>
    <p class="hint">
      {checkedMs ? `Last checked ${agoText(checkedMs, nowMs)}` : 'Not checked on this device yet'}
    </p>
  </div>
  {#if failure?.isUnreached}
    <Remarks remarks={[failure.message]} />
  {:else if failure}
    <Alert>{failure.message}</Alert>
  {/if}
  {#if waiting?.for === 'learner' && !failure}
    <Remarks
      remarks={[
        `This update would remove ${formatNumber(waiting.missing)} of the deck’s ${counted(waiting.held, 'card')}, so nothing has changed yet. Removed cards keep their history.`,
      ]}
    />
    <div class="row">
      <button type="button" onclick={() => decide('remove')}>Update and remove them</button>
      <button type="button" onclick={() => decide('keep')}>Update but keep them</button>
    </div>
  {/if}
  {#if deck.isUndone}
    <p>You took back its last update. Its author’s next one will bring those changes again.</p>
    <div>
      <button type="button" onclick={() => followed.applyAgain(deck).then(onleave)}>
        Update after all
      </button>
    </div>
  {:else if deck.lastChange}
    <LastChange change={deck.lastChange} {nowMs} />
  {/if}
  <div class="row">
    <button type="button" aria-label="Share, {deck.name}" onclick={() => (dialog = 'share')}>
      Share
    </button>
    <button type="button" aria-label="Unfollow, {deck.name}" onclick={() => (dialog = 'unfollow')}>
      Unfollow
    </button>
  </div>

  {#if dialog === 'share'}
    <ShareDialog {deck} onclose={() => (dialog = undefined)} />
  {:else if dialog === 'unfollow'}
    <Dialog title="Unfollow {deck.name}?" onclose={() => (dialog = undefined)}>
      <p>
        You will get no more updates. Deleted cards go to the trash with their history. If you
        follow the deck again, you can bring them back.
      </p>
      <div class="row">
        <button type="button" class="primary" onclick={() => unfollow('keep')}>
          Keep its cards
        </button>
        <button type="button" onclick={() => unfollow('delete')}>Delete its cards</button>
      </div>
    </Dialog>
  {/if}
</li>

<style>
  li {
    display: grid;
    gap: var(--space-2);
    padding-block: var(--space-3);
    border-top: 1px solid var(--line);
    overflow-wrap: anywhere;
  }

  li:last-child {
    border-bottom: 1px solid var(--line);
  }
</style>
