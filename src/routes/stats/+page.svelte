<script lang="ts">
  import { study } from '$lib/app/study';
  import StatsScreen from './StatsScreen.svelte';

  const overview = $derived(study.roundContext?.overview);
</script>

<div class="page">
  <h1>Stats</h1>
  {#if overview}<StatsScreen {overview} />{/if}
</div>
