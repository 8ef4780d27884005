<script lang="ts">
  import { backingUp, backUp } from '$lib/app/exporting';
  import { store } from '$lib/app/store';
  import { syncControl } from '$lib/app/sync-control';
  import { getSafety, type Safety } from '$lib/features/export/safety';
  import Banner from '$lib/ui/Banner.svelte';
  import JobStatus from '$lib/ui/JobStatus.svelte';
  import { bytesText, agoText } from '$lib/ui/words';
  import { onMount } from 'svelte';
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
  {#if safety?.needsBackup}
    <Banner>
      <span>Your recent work is only on this device. A backup or sync would keep it safe.</span>
    </Banner>
  {/if}
  <div class="item">
    <p>
      {#if safety}
        {@const { lastBackupMs } = safety}
        Last backup:
        <strong>{lastBackupMs ? agoText(lastBackupMs, store.author.nowMs()) : 'never'}</strong>
      {/if}
    </p>
    <button type="button" onclick={backUp}>Back up everything</button>
  </div>
  <JobStatus job={backingUp} label="Backup" />
  {#if space}
    <div class="item">
      <p>
        {#if space.usage === undefined}
          This browser does not say how much space is used.
        {:else}
          Space used: <strong>{bytesText(space.usage)}</strong>
          {#if space.quota}of the {bytesText(space.quota)} that the browser allows{/if}
        {/if}
      </p>
      <FreeMedia onfreed={measure} />
    </div>
    <div class="item">
      <p aria-live="polite">
        {#if isKept}
          The browser has agreed to keep your cards, even when the device runs short of space.
        {:else}
          The browser may remove your cards if the device runs short of space.
          {#if wasRefused}It did not agree to keep them. It often does once Offhand is installed.{/if}
        {/if}
      </p>
      {#if !isKept && canAsk}
        <button type="button" onclick={askToKeep}>Ask it to keep them</button>
      {/if}
    </div>
  {/if}
  <CheckCollection />
</section>

<style>
  /* A fact, with the button that acts on it. */
  section :global(.item) {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2) var(--space-3);
    padding-top: var(--space-3);
    border-top: 1px solid var(--line);
  }

  section :global(.item > p) {
    flex: 1 1 16rem;
    min-width: 0;
  }
</style>
