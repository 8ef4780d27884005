<!-- iOS shows a count on an installed app's icon only if the app may send notifications. -->
<script lang="ts">
  import { study } from '$lib/app/study';
  import { showBadge } from '$lib/pwa/badge';
  import { install } from '$lib/pwa/install.svelte';

  const isNeeded = install.isIos && 'setAppBadge' in navigator && 'Notification' in window;
  let permission = $state(isNeeded ? Notification.permission : undefined);

  async function ask(): Promise<void> {
    permission = await Notification.requestPermission();
    if (study.roundContext) await showBadge(study.roundContext.overview);
  }
</script>

{#if permission}
  <p class="hint" aria-live="polite">
    {#if permission === 'granted'}
      Its icon shows how many cards are due.
    {:else if permission === 'denied'}
      To see the cards due on its icon, allow notifications for Offhand in your device’s Settings.
    {:else}
      Its icon can show how many cards are due. Your device asks to allow notifications for that,
      though Offhand sends none unless you ask for a reminder.
    {/if}
  </p>
  {#if permission === 'default'}
    <div><button type="button" onclick={ask}>Show the count on the icon</button></div>
  {/if}
{/if}
