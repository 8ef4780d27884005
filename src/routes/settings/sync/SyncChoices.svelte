<script lang="ts">
  import { store } from '$lib/app/store';
  import { syncControl } from '$lib/app/sync-control';
  import { failureOf } from '$lib/sync/failure';
  import type { Outcome } from '$lib/sync/tasks';
  import Alert from '$lib/ui/Alert.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';

  interface Choice {
    name: string;
    consequence: string;
    act(): Outcome;
  }

  const { isKeyDead, ondone }: { isKeyDead: boolean; ondone: () => void } = $props();
  const control = syncControl(store);

  const stop: Choice = {
    name: 'Stop syncing',
    consequence:
      'This device keeps its cards and forgets the key. Your other devices go on syncing. To join again, you will need the key.',
    act: () => control.stop().then(() => undefined, failureOf),
  };
  const others: Choice[] = [
    {
      name: 'Move to a new key',
      consequence:
        'Do this after losing a device. The old key stops working, and your other devices will need the new one. A lost device keeps the cards that it already has.',
      act: () => control.relink('moveToNewKey', null),
    },
    {
      name: 'Send everything again',
      consequence:
        'This compares all your cards with the server’s copy, and sends what is missing or damaged there. Nothing is removed.',
      act: () => control.relink('startOver', null),
    },
    {
      name: 'Delete the vault',
      consequence:
        'The vault is the encrypted copy of your cards on the server. Deleting it ends sync on all your devices, and the key stops working. Each device keeps its cards.',
      act: () => control.relink('deleteVault', null),
    },
  ];

  let chosen: Choice | undefined = $state.raw();
  let isBusy = $state(false);
  let problem = $state('');

  function choose(choice?: Choice): void {
    chosen = choice;
    problem = '';
  }

  async function confirm({ act }: Choice): Promise<void> {
    if (isBusy) return;
    const finish = ondone;
    isBusy = true;
    problem = (await act())?.message ?? '';
    isBusy = false;
    if (problem) return;
    choose();
    finish();
  }
</script>

<div class="row">
  <button type="button" onclick={() => choose(stop)}>{stop.name}</button>
</div>
{#if !isKeyDead}
  <details>
    <summary>Lost a device, or want to delete the server’s copy?</summary>
    <div class="row">
      {#each others as choice (choice.name)}
        <button type="button" onclick={() => choose(choice)}>{choice.name}</button>
      {/each}
    </div>
  </details>
{/if}

{#if chosen}
  {@const choice = chosen}
  <Dialog title="{choice.name}?" onclose={() => choose()}>
    <p>{choice.consequence}</p>
    {#if isBusy}<ProgressBar label="Working" />{/if}
    {#if problem}<Alert>{problem}</Alert>{/if}
    <div class="row">
      <button type="button" class="primary" aria-disabled={isBusy} onclick={() => confirm(choice)}>
        {choice.name}
      </button>
      <button type="button" onclick={() => choose()}>{isBusy ? 'Close' : 'Cancel'}</button>
    </div>
  </Dialog>
{/if}
