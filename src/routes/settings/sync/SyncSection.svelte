<script lang="ts">
  import { replaceState } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { store } from '$lib/app/store';
  import { syncControl } from '$lib/app/sync-control';
  import { vaultInLink } from '$lib/sync/addresses';
  import { failureOf } from '$lib/sync/failure';
  import type { Vault } from '$lib/sync/sync';
  import { watchSync } from '$lib/sync/wiring';
  import Alert from '$lib/ui/Alert.svelte';
  import { onMount, tick } from 'svelte';
  import JoinDialog from './JoinDialog.svelte';
  import SyncChoices from './SyncChoices.svelte';
  import SyncKey from './SyncKey.svelte';
  import SyncSetup from './SyncSetup.svelte';
  import SyncState from './SyncState.svelte';

  const control = syncControl(store);
  const { link, isKnown, failure } = $derived($control);
  const isKeyDead = $derived(failure?.code === 'vault-deleted' || failure?.code === 'wrong-token');
  let offered: Vault | undefined = $state.raw();
  let problem = $state('');
  let heading: HTMLElement | undefined = $state();

  function readAddress(): void {
    try {
      offered = vaultInLink(location.href);
    } catch (error) {
      problem = `This link is damaged. ${failureOf(error).message}`;
    }
  }

  function closeOffer(): void {
    offered = undefined;
    // Takes the key out of the address bar.
    replaceState(resolve('/settings'), {});
    void tick().then(keepFocus);
  }

  // The control that was used has gone with the change.
  const keepFocus = (): void => heading?.focus();

  onMount(readAddress);
  onMount(watchSync);
</script>

<svelte:window onhashchange={readAddress} />

<section class="panel" aria-labelledby="sync-heading">
  <h2 id="sync-heading" tabindex="-1" bind:this={heading}>Sync with your other devices</h2>
  {#if problem}<Alert>{problem}</Alert>{/if}
  {#if !isSecureContext}
    <p>Sync needs an https:// address: the browser will not encrypt your cards without one.</p>
  {:else if isKnown}
    {#if link}<SyncState {link} />{/if}
    {#if link && !isKeyDead}
      <SyncKey vault={link} />
    {:else if !offered}
      <SyncSetup last={link} onoffer={(vault) => (offered = vault)} ondone={keepFocus} />
    {/if}
    {#if link}<SyncChoices {isKeyDead} ondone={keepFocus} />{/if}
    {#if offered}<JoinDialog vault={offered} current={link} onclose={closeOffer} />{/if}
  {:else if failure}
    <Alert>This device’s sync settings could not be read. Reload the page.</Alert>
  {/if}
</section>

<style>
  /* A field with its button. */
  section :global(.beside) {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }

  section :global(.beside input) {
    flex: 1 1 10rem;
  }
</style>
