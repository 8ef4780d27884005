<script lang="ts">
  import { install } from '$lib/pwa/install.svelte';
  import { offline } from '$lib/pwa/offline.svelte';
  import BadgePermission from './BadgePermission.svelte';

  const STAGES = {
    nothing: 'Getting ready to work offline…',
    studying: 'You can study offline. The rest of the app is still being fetched.',
    everything: 'Everything is on this device, and works offline.',
  };

  let isExplaining = $state(install.isIos);
</script>

<section class="panel" aria-labelledby="install-heading">
  <h2 id="install-heading">Home screen</h2>
  {#if install.isInstalled}
    <p>Offhand is installed.</p>
    <BadgePermission />
  {:else if !isSecureContext}
    <p>
      This address is not HTTPS, so the browser will not install Offhand, keep it for offline use or
      let it sync. Open it from an https:// address.
    </p>
  {:else}
    <p>Install Offhand to open it like any other app, with or without a network.</p>
    <div class="row">
      <button
        type="button"
        onclick={() => (install.canPrompt ? install.prompt() : (isExplaining = true))}
      >
        Install
      </button>
    </div>
    <div aria-live="polite" class:visually-hidden={!isExplaining}>
      {#if isExplaining && install.isIos}
        <p>
          Tap <strong>Share</strong>, then <strong>Add to Home Screen</strong>. Do it before you add
          cards: the installed app keeps its own, and Safari erases a site’s data after 7 days
          without a visit.
        </p>
      {:else if isExplaining}
        <p>
          Open the browser’s menu, and choose <strong>Install</strong> or
          <strong>Add to Home Screen</strong>. If it has neither, Offhand still works offline in
          this tab.
        </p>
      {/if}
    </div>
  {/if}
  {#if 'serviceWorker' in navigator}
    <p class="hint" role="status" aria-label="Offline use">{STAGES[offline.stage]}</p>
  {/if}
</section>
