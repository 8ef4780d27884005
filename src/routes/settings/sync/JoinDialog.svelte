<script lang="ts">
  import { store } from '$lib/app/store';
  import { syncControl } from '$lib/app/sync-control';
  import type { Vault } from '$lib/sync/sync';
  import Alert from '$lib/ui/Alert.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';

  const { vault, current, onclose }: { vault: Vault; current?: Vault; onclose: () => void } =
    $props();
  let isBusy = $state(false);
  let problem = $state('');
  const isJoined = $derived(current?.key === vault.key && current.server === vault.server);

  async function join(): Promise<void> {
    if (isBusy) return;
    isBusy = true;
    problem = (await syncControl(store).relink('join', vault))?.message ?? '';
    isBusy = false;
    if (!problem) onclose();
  }
</script>

<Dialog title="Sync with your other device?" {onclose}>
  {#if isJoined && !isBusy}
    <p>This device already syncs with that key.</p>
  {:else}
    <p>
      This merges the cards here with those kept at <strong class="as-typed">
        {vault.server}
      </strong>. Whoever made this link will be able to see and change them, so go on only if it is
      your own.
    </p>
    {#if current}<p>This device will stop syncing with the key that it has now.</p>{/if}
    {#if problem}<Alert>{problem}</Alert>{/if}
    <div class="row">
      <button type="button" class="primary" aria-disabled={isBusy} onclick={join}>Join</button>
      <button type="button" onclick={onclose}>Cancel</button>
    </div>
    <p class="hint">
      On an iPhone, the app on the home screen keeps its own cards. Paste the key there instead.
    </p>
  {/if}
</Dialog>
