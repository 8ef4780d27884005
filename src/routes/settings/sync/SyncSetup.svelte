<script lang="ts">
  import { store } from '$lib/app/store';
  import { syncControl } from '$lib/app/sync-control';
  import { mayBeServer, readServer, vaultInLink } from '$lib/sync/addresses';
  import { failureOf, type Failure } from '$lib/sync/failure';
  import { rememberInviteIn } from '$lib/sync/invite';
  import type { Vault } from '$lib/sync/sync';
  import type { Outcome } from '$lib/sync/tasks';
  import Alert from '$lib/ui/Alert.svelte';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';
  import { onMount, untrack } from 'svelte';
  import InviteForm from './InviteForm.svelte';

  interface Props {
    /** The vault that this device can no longer sync with. */
    last?: Vault;
    /** A whole link was pasted, and a link asks before it joins. */
    onoffer: (vault: Vault) => void;
    ondone: () => void;
  }

  const { last, onoffer, ondone }: Props = $props();
  const control = syncControl(store);
  let typedServer = $state(untrack(() => last?.server ?? location.origin));
  let server = $state('');
  let key = $state('');
  let isStaticHost = $state(false);
  let isServerShown = $state(false);
  let isBusy = $state(false);
  let failure: Failure | undefined = $state.raw();

  onMount(async () => {
    isStaticHost = navigator.onLine && !(await mayBeServer(fetch, typedServer));
    if (!isStaticHost) return;
    isServerShown = true;
    if (typedServer === location.origin) typedServer = '';
  });

  async function withServer(act: () => Outcome): Outcome {
    server = readServer(typedServer.trim() || location.origin);
    await rememberInviteIn(store.db, typedServer, server);
    return act();
  }

  async function attempt(act: () => Outcome): Promise<void> {
    if (isBusy) return;
    const finish = ondone;
    isBusy = true;
    failure = undefined;
    failure = await withServer(act).catch(failureOf);
    isBusy = false;
    isServerShown ||= ['bad-address', 'not-a-server', 'no-vault'].includes(failure?.code ?? '');
    if (!failure) finish();
  }

  const start = (): Promise<void> => attempt(() => control.relink('start', server));

  function join(event: SubmitEvent): void {
    event.preventDefault();
    void attempt(async () => {
      const offered = vaultInLink(key.trim());
      if (!offered) return control.relink('join', { server, key });
      onoffer(offered);
    });
  }
</script>

{#if isStaticHost}
  <p>
    Sync needs a server, and this site holds only the app. Everything else works here. To sync, run
    <code>offhand serve</code> somewhere and paste the link that it prints below.
  </p>
{:else if !last}
  <p>
    Keep the same cards and progress on your phone and your computer. There is no account, and the
    server cannot read your cards.
  </p>
{/if}
<div class="row">
  <button type="button" class="primary" aria-disabled={isBusy} onclick={start}>
    Start syncing
  </button>
</div>
<form class="field" onsubmit={join}>
  <label for="other-key">Key from your other device</label>
  <div class="beside">
    <input
      id="other-key"
      bind:value={key}
      autocomplete="off"
      autocapitalize="characters"
      spellcheck="false"
      aria-describedby="other-key-hint"
    />
    <button aria-disabled={isBusy}>Join</button>
  </div>
  <p class="hint" id="other-key-hint">Joining keeps the cards of both devices.</p>
</form>
{#if isBusy}<ProgressBar label="Reaching the server" />{/if}
{#if failure}<Alert>{failure.message}</Alert>{/if}
{#if failure?.code === 'invite-needed'}<InviteForm {server} onsaved={start} />{/if}
<details bind:open={isServerShown}>
  <summary>Use another server</summary>
  <label class="field">
    Sync server
    <input
      bind:value={typedServer}
      inputmode="url"
      autocapitalize="off"
      spellcheck="false"
      placeholder="https://offhand.example.org"
    />
  </label>
</details>
