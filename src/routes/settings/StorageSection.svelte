<script lang="ts">
  import { getSafety, type Safety } from '$lib/storage/manage/safety';
  import { syncControl } from '$lib/sync/control';
  import { store } from '$lib/ui/app';
  import Banner from '$lib/ui/Banner.svelte';
  import { bytesText } from '$lib/ui/bytes-text';
  import { agoText } from '$lib/ui/words';
  import { onMount } from 'svelte';
  import { backingUp } from '../decks/exporting.svelte';
  import SavingStatus from '../decks/SavingStatus.svelte';
  import FreeMedia from '../edit/browse/FreeMedia.svelte';
  import CheckCollection from './CheckCollection.svelte';

  const sync = syncControl(store);
  const linkId = $derived($sync.link?.id);
  const canAsk = typeof navigator.storage?.persist === 'function';
  let space: { usage?: number; quota?: number } | undefined = $state.raw();
  let isKept = $state(false);
  let wasRefused = $state(false);
  let safety: Safety | undefined = $state.raw();

  /** A browser may lack either call or refuse it, and the screen then says that it is not known. */
  async function measure(): Promise<void> {
    isKept = (await navigator.storage?.persisted?.().catch(() => false)) ?? false;
    space = (await navigator.storage?.estimate?.().catch(() => undefined)) ?? {};
  }

  async function askToKeep(): Promise<void> {
    isKept = await navigator.storage.persist().catch(() => false);
    wasRefused = !isKept;
  }

  onMount(measure);
  $effect(() => {
    void [linkId, backingUp.status];
    // A database that cannot be read is reported once, for all screens.
    getSafety(store.db, store.author.nowMs()).then((read) => (safety = read), console.warn);
  });
</script>

<section class="panel" aria-labelledby="storage-heading">
  <h2 id="storage-heading">Storage and backup</h2>
  {#if space}
    <p>
      {#if space.usage === undefined}
        This browser does not say how much space is used.
      {:else}
        Space used: <strong>{bytesText(space.usage)}</strong>
        {#if space.quota}of the {bytesText(space.quota)} that the browser allows{/if}
      {/if}
    </p>
    <p aria-live="polite">
      {#if isKept}
        The browser has agreed to keep your cards, even when the device runs short of space.
      {:else}
        The browser may remove your cards if the device runs short of space.
        {#if wasRefused}It did not agree to keep them. It often does once Offhand is installed.{/if}
      {/if}
    </p>
  {/if}
  {#if safety}
    {@const { lastBackupMs, needsBackup } = safety}
    <p>
      Last backup:
      <strong>{lastBackupMs ? agoText(lastBackupMs, store.author.nowMs()) : 'never'}</strong>
    </p>
    {#if needsBackup}
      <Banner>
        <span>Your recent work is only on this device. A backup or sync would keep it safe.</span>
      </Banner>
    {/if}
  {/if}
  <div class="row">
    <button type="button" onclick={() => backingUp.backUp()}>Back up everything</button>
    <FreeMedia onfreed={measure} />
    {#if space && !isKept && canAsk}
      <button type="button" onclick={askToKeep}>Ask the browser to keep my cards</button>
    {/if}
  </div>
  <SavingStatus saving={backingUp} label="Backup" />
  <CheckCollection />
</section>
