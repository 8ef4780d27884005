<script lang="ts">
  import { study } from '$lib/ui/study';
  import StatsScreen from './StatsScreen.svelte';

  const overview = $derived(study.scene?.overview);
</script>

<svelte:head><title>Stats · Offhand</title></svelte:head>

<div class="page">
  <h1>Stats</h1>
  {#if overview}<StatsScreen {overview} />{/if}
</div>
