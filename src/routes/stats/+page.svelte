<script lang="ts">
  import { study } from '$lib/ui/study';
  import StatsScreen from './StatsScreen.svelte';

  const overview = $derived(study.scene?.overview);
</script>

<div class="page">
  <h1>Stats</h1>
  {#if overview}<StatsScreen {overview} />{/if}
</div>
