<script lang="ts">
  import { page } from '$app/state';
  import { explain } from '$lib/app/failure';
  import { followed } from '$lib/app/followed.svelte';
  import { importing, type Source } from '$lib/app/importing.svelte';
  import { store } from '$lib/app/store';
  import { dataAddress, nameFromAddress } from '$lib/features/follow/address';
  import { download, realNetwork } from '$lib/features/follow/download';
  import type { FollowedDeck } from '$lib/features/follow/followed-decks';
  import { firstChoices, startFollowing } from '$lib/features/follow/start';
  import Alert from '$lib/ui/Alert.svelte';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';
  import { onMount } from 'svelte';
  import ImportSteps from '../ImportSteps.svelte';
  import FollowedRow from './FollowedRow.svelte';
  import PublishedDecks from './PublishedDecks.svelte';

  const shared = $derived(page.url.searchParams.get('follow') ?? '');
  let typed = $derived(shared);
  const isAsking = $derived(shared !== '' && typed === shared);
  let fetching: AbortController | undefined = $state.raw();
  let failure = $state('');
  let statusLine: HTMLElement | undefined = $state();
  let steps: ImportSteps | undefined = $state();

  function troubleOf({ name, state }: FollowedDeck): string | string[] {
    if (state.failure) return `${name}: ${state.failure.message}`;
    if (state.waiting?.for === 'learner')
      return `${name}: An update that would remove most of its cards is waiting for you.`;
    return state.waiting || !state.checkedMs ? `${name}: Waiting to be checked.` : [];
  }

  const troubles = $derived(followed.decks.flatMap(troubleOf).join(' '));
  const alert = $derived(failure || followed.failure);
  const progress = $derived((fetching && 'Fetching…') || (followed.isBusy && 'Checking…'));
  const status = $derived(
    progress || alert || troubles || (followed.decks.length > 0 ? 'Up to date' : ''),
  );

  async function fetchDeck(address: string, signal: AbortSignal): Promise<Source | undefined> {
    const fetched = await download(realNetwork, address, { signal });
    const choices = await firstChoices(store.db, address);
    if (!fetched || signal.aborted) return undefined;
    if (importing.stage === 'importing')
      throw new Error('Wait for the import to end, and try again.');
    const name = nameFromAddress(address);
    return {
      file: fetched.file,
      name,
      title: `Follow ${name}`,
      choices,
      async onimported(made, result) {
        await startFollowing(store, address, fetched, made, result);
        typed = '';
        await followed.checkDue();
      },
    };
  }

  /** Gives nothing if the fetch fails, is cancelled or is overtaken by another. */
  async function sourceAt(address: string): Promise<Source | undefined> {
    fetching?.abort();
    const controller = (fetching = new AbortController());
    failure = '';
    try {
      return await fetchDeck(dataAddress(address), controller.signal);
    } catch (error) {
      if (!controller.signal.aborted) failure = explain(error);
      return undefined;
    } finally {
      if (fetching === controller) fetching = undefined;
    }
  }

  async function followPublished(address: string): Promise<void> {
    const source = await sourceAt(address);
    if (source && (await importing.openAndImport(source))) steps?.focusStatus();
  }

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const source = await sourceAt(typed);
    if (source) importing.open(source);
  }

  function reveal(prompt: HTMLElement): void {
    prompt.focus({ preventScroll: true });
    prompt.closest('section')?.scrollIntoView({ block: 'start' });
  }

  function checkNow(): void {
    failure = '';
    if (importing.place === 'follow') importing.result = undefined;
    void followed.checkNow();
  }

  onMount(() => {
    // A deck may have come by sync since the last check.
    void followed.checkDue();
    return store.onChange(({ things }) => things && followed.load());
  });
</script>

<section class="panel" aria-labelledby="follow">
  <h2 id="follow">Follow a deck</h2>
  {#if isAsking && followed.decks.some(({ address }) => address === shared)}
    <p tabindex="-1" {@attach reveal}>
      <strong>You already follow the deck that this link shares.</strong>
    </p>
  {:else if isAsking}
    <p tabindex="-1" {@attach reveal}>
      <strong>This link shares a deck. Do you want to follow it?</strong>
      Nothing is fetched until you press Follow, and you see its cards before they are added.
    </p>
  {/if}
  <form onsubmit={submit}>
    <label class="field">
      Deck address
      <input
        bind:value={typed}
        inputmode="url"
        placeholder="https://"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        aria-describedby="follow-hint"
      />
    </label>
    <button class:primary={isAsking}>Follow</button>
  </form>
  <p class="hint" id="follow-hint">
    A link to a Google sheet, a file on GitHub or any deck on the web. Its author’s corrections
    arrive by themselves, and your progress and edits stay.
  </p>
  {#if alert}<Alert>{alert}</Alert>{/if}
  {#if fetching}<ProgressBar label="Fetching the deck" oncancel={() => fetching?.abort()} />{/if}
  {#if !isAsking}<PublishedDecks onfollow={followPublished} />{/if}
  {#if importing.place === 'follow'}<ImportSteps bind:this={steps} />{/if}

  {#if followed.decks.length > 0}
    <ul class="plain-list">
      {#each followed.decks as deck (deck.id)}
        <FollowedRow {deck} onleave={() => statusLine?.focus()} />
      {/each}
    </ul>
  {/if}
  <div class="row" class:visually-hidden={followed.decks.length === 0}>
    {#if followed.decks.length > 0}<button type="button" onclick={checkNow}>Check now</button>{/if}
    <!-- A cause is shown beside what it is about, so here it is only read out. -->
    <p
      role="status"
      aria-label="Followed decks"
      tabindex="-1"
      class:visually-hidden={!progress && (alert || troubles)}
      bind:this={statusLine}
    >
      {status}
    </p>
  </div>
</section>

<style>
  form {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: var(--space-2);
  }

  label {
    flex: 1 1 12rem;
    min-width: 0;
  }

  [role='status'] {
    font-weight: 600;
  }
</style>
