<script lang="ts">
  import { store } from '$lib/app/store';
  import { syncControl } from '$lib/app/sync-control';
  import type { Link } from '$lib/storage/sync-link';
  import Alert from '$lib/ui/Alert.svelte';
  import Icon from '$lib/ui/Icon.svelte';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';
  import { agoText, counted } from '$lib/ui/words';
  import cloudAlertIcon from 'lucide-static/icons/cloud-alert.svg?raw';
  import cloudCheckIcon from 'lucide-static/icons/cloud-check.svg?raw';
  import cloudOffIcon from 'lucide-static/icons/cloud-off.svg?raw';
  import refreshCwIcon from 'lucide-static/icons/refresh-cw.svg?raw';
  import InviteForm from './InviteForm.svelte';

  const { link }: { link: Link } = $props();
  const control = syncControl(store);
  const { isSyncing, waiting, progress, failure } = $derived($control);

  const { text, icon } = $derived.by(() => {
    if (isSyncing || (waiting > 0 && !failure)) return { text: 'Syncing', icon: refreshCwIcon };
    if (failure?.code === 'offline') return { text: 'Offline', icon: cloudOffIcon };
    if (failure) return { text: failure.message, icon: cloudAlertIcon };
    if (link.damaged > 0) return { text: 'Some changes could not be read', icon: cloudAlertIcon };
    return { text: 'Synced', icon: cloudCheckIcon };
  });

  const details = $derived.by(() => {
    const { syncedAtMs } = link;
    return [
      failure?.code === 'offline' && 'The server cannot be reached; sync goes on when it can.',
      waiting > 0 && `${counted(waiting, 'change')} waiting.`,
      syncedAtMs ? `Last sync: ${agoText(syncedAtMs, store.author.nowMs())}.` : 'No sync yet.',
    ].filter((sentence) => sentence !== false);
  });
  const isLong = $derived(progress && (progress.total > 1 || !link.syncedAtMs));

  /** What could not be read is fetched again, in case it was damaged only on the way. */
  function syncNow(): void {
    control.now();
    if (link.damaged > 0) void control.relink('fetchAgain', null);
  }
</script>

<div class="row state">
  <div class="words">
    <p role="status" aria-label="Sync" class:troubled={icon === cloudAlertIcon}>
      <Icon svg={icon} size={20} />{text}
    </p>
    <p class="hint">{details.join(' ')}</p>
  </div>
  <button type="button" onclick={syncNow}>Sync now</button>
</div>
{#if progress && isLong}
  <p class="hint">{progress.stage}. You can go on studying.</p>
  <ProgressBar label={progress.stage ?? ''} {progress} />
{/if}
{#if failure?.code === 'invite-needed'}<InviteForm
    server={link.server}
    onsaved={control.now}
  />{/if}
{#if link.cannotPack}
  <Alert>
    The server still holds cards that you erased, encrypted, because it is too old to rewrite its
    copy. Ask whoever runs it to update it, or choose Move to a new key.
  </Alert>
{/if}
{#if link.damaged > 0}
  <Alert>
    {counted(link.damaged, 'part')} of the server’s copy had been damaged or tampered with, and
    {link.damaged === 1 ? 'was' : 'were'} not applied. Choose Sync now to fetch it again. If that does
    not help, choose Send everything again on each of your other devices.
    <button type="button" onclick={control.dismissDamage}>Dismiss</button>
  </Alert>
{/if}

<style>
  .state {
    justify-content: space-between;
  }

  .words {
    flex: 1 1 10rem;
    min-width: 0;
  }

  [role='status'] {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .troubled {
    color: var(--caution);
  }
</style>
