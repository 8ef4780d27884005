<script lang="ts">
  import { resolve } from '$app/paths';
  import { eraseEverything } from '$lib/app/erase';
  import { backingUp, backUp } from '$lib/app/exporting';
  import { explain } from '$lib/app/failure';
  import { store } from '$lib/app/store';
  import { syncControl } from '$lib/app/sync-control';
  import Alert from '$lib/ui/Alert.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import JobStatus from '$lib/ui/JobStatus.svelte';

  const sync = syncControl(store);
  let isAsking = $state(false);
  let isErasing = $state(false);
  let failure = $state('');

  async function erase({ detail: taps }: MouseEvent): Promise<void> {
    // This button can appear under the finger that opened the dialog.
    if (taps > 1) return;
    isErasing = true;
    try {
      // A sync under way would go on storing media. A broken database can still be erased.
      await sync.stop().catch(console.warn);
      await eraseEverything(store);
      location.replace(resolve('/'));
    } catch (error) {
      failure = `Your cards were not erased. ${explain(error)}`;
      isErasing = false;
    }
  }
</script>

<section class="panel" aria-labelledby="erase-heading">
  <h2 id="erase-heading">Start afresh</h2>
  <div>
    <button type="button" class="danger" onclick={() => (isAsking = true)}>
      Erase everything on this device
    </button>
  </div>
</section>

{#if isAsking}
  <Dialog title="Erase everything?" onclose={() => (isAsking = false)}>
    <p>
      All your cards, reviews, pictures, sounds, drafts and settings will be erased from this
      device.
      <strong>This cannot be undone.</strong>
    </p>
    {#if $sync.link}
      <p>
        This device also forgets the sync key. Your other devices and the server keep what has been
        synced, but you need the key to get it back.
        {#if $sync.waiting > 0}<strong>Some changes have not been synced yet.</strong>{/if}
      </p>
    {:else}
      <p>This device does not sync, so only a backup can bring them back.</p>
    {/if}
    <div class="row">
      <button type="button" class="primary" disabled={isErasing} onclick={backUp}>
        Back up first
      </button>
    </div>
    <JobStatus job={backingUp} label="Backup before erasing" />
    {#if failure}<Alert>{failure}</Alert>{/if}
    {#if isErasing}
      <p role="status">Erasing… If this takes long, close Offhand’s other tabs.</p>
    {:else}
      <div class="row">
        <button
          type="button"
          class="danger"
          disabled={backingUp.progress !== undefined}
          onclick={erase}
        >
          Erase everything
        </button>
        <button type="button" onclick={() => (isAsking = false)}>Cancel</button>
      </div>
    {/if}
  </Dialog>
{/if}
