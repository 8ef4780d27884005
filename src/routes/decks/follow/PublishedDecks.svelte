<script lang="ts">
  import { resolve } from '$app/paths';
  import { followed } from '$lib/app/followed.svelte';
  import { PUBLISHED_PATH, type PublishedList } from '$lib/wire/published';
  import { onMount } from 'svelte';

  const { onfollow }: { onfollow: (address: string) => void } = $props();

  const folder = new URL(PUBLISHED_PATH, new URL(resolve('/'), location.href)).href;
  const addressOf = (file: string): string => folder + encodeURIComponent(file);

  let files: string[] = $state.raw([]);
  const offered = $derived(
    files.filter((file) => !followed.decks.some(({ address }) => address === addressOf(file))),
  );

  async function load(): Promise<void> {
    const list = (await (await fetch(folder)).json()) as PublishedList;
    if (list.version === 1) files = list.files;
  }

  onMount(() => {
    // A plain file host has no list, and then there is nothing to offer.
    if (navigator.onLine) load().catch(() => undefined);
  });
</script>

{#if offered.length > 0}
  <h3>On this server</h3>
  <ul class="plain-list row">
    {#each offered as file (file)}
      <li>
        <button type="button" onclick={() => onfollow(addressOf(file))}>Follow {file}</button>
      </li>
    {/each}
  </ul>
{/if}

<style>
  button {
    overflow-wrap: anywhere;
  }
</style>
