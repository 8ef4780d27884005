<script lang="ts">
  import { resolve } from '$app/paths';
  import { explain } from '$lib/app/failure';
  import { readLocal, writeLocal } from '$lib/app/local-state';
  import { store } from '$lib/app/store';
  import { getReminder, reminderCalendar, setReminder } from '$lib/features/planning/reminder';
  import { REFRESH_TAG } from '$lib/pwa/background-tags';
  import Alert from '$lib/ui/Alert.svelte';
  import { onMount } from 'svelte';

  /** Only Chromium has this, and it takes tags only from an installed app. */
  interface Registration extends ServiceWorkerRegistration {
    periodicSync?: { getTags(): Promise<string[]> };
  }

  let time = $state(readLocal<string>('reminder-time') ?? '18:00');
  let canBeWoken = $state(false);
  let isNotifying = $state(false);
  let problem = $state('');
  let fileUrl = $state('');

  $effect(() => {
    const address = new URL(resolve('/'), location.href).href;
    const text = reminderCalendar(time, address, store.author.nowMs());
    const url = (fileUrl = URL.createObjectURL(new Blob([text], { type: 'text/calendar' })));
    return () => URL.revokeObjectURL(url);
  });

  async function load(): Promise<void> {
    if (!('Notification' in window)) return;
    const reminder = await getReminder(store.db);
    isNotifying = reminder !== undefined && Notification.permission === 'granted';
    const registration: Registration | undefined = await navigator.serviceWorker?.ready;
    canBeWoken = (await registration?.periodicSync?.getTags())?.includes(REFRESH_TAG) ?? false;
  }
  // Without an answer, only the calendar is offered.
  onMount(() => void load().catch(console.warn));

  async function notify(isWanted: boolean): Promise<void> {
    problem = '';
    isNotifying = isWanted;
    try {
      if (isWanted && (await Notification.requestPermission()) !== 'granted') {
        problem = 'Notifications are blocked for Offhand. Allow them in your browser’s settings.';
        isNotifying = false;
      }
      await setReminder(store.db, isNotifying ? time : undefined, store.author.nowMs());
    } catch (error) {
      problem = `Not saved. ${explain(error)}`;
    }
  }

  function changeTime(typed: string): void {
    if (!typed) return;
    writeLocal('reminder-time', (time = typed));
    if (isNotifying) void notify(true);
  }
</script>

<section class="panel" aria-labelledby="reminder-heading">
  <h2 id="reminder-heading">Daily reminder</h2>
  <div class="row when">
    <label class="field">
      Remind me at
      <input
        type="time"
        required
        value={time}
        onchange={(event) => changeTime(event.currentTarget.value)}
      />
    </label>
    <!-- eslint-disable-next-line svelte/no-navigation-without-resolve -- a file made here, not a screen -->
    <a class="button" href={fileUrl} download="offhand-reminder.ics">Add to my calendar</a>
  </div>
  <p class="hint">
    Open the file in your calendar app, and check that its alert is on. It rings on time every day,
    with a link to Offhand, but cannot know whether you have studied. To stop it, delete the event.
  </p>
  {#if canBeWoken || isNotifying}
    <label class="choice">
      <input type="checkbox" bind:checked={() => isNotifying, notify} />
      Notify me when cards are left
    </label>
    <p class="hint">
      It keeps quiet once the day’s cards are done. Your browser decides when to wake Offhand, so it
      can be hours late or miss a day.
    </p>
  {:else}
    <p class="hint">
      Installed from Chrome or Edge, Offhand can also notify you when cards are left. Other browsers
      never wake it while it is closed.
    </p>
  {/if}
  {#if problem}<Alert>{problem}</Alert>{/if}
</section>

<style>
  .when {
    align-items: end;
  }
</style>
