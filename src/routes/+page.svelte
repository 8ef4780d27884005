<script lang="ts">
  import { page } from '$app/state';
  import { study } from '$lib/app/study';
  import Alert from '$lib/ui/Alert.svelte';
  import StudyScreen from './study/StudyScreen.svelte';

  const tested = $derived(page.url.searchParams.get('test'));
</script>

{#if tested}
  {#await import('./study/test/TestScreen.svelte') then { default: TestScreen }}
    {#key tested}<TestScreen {study} subjectId={tested} />{/key}
  {:catch}
    <div class="page"><Alert>The test could not be loaded. Reload to try again.</Alert></div>
  {/await}
{:else}
  <StudyScreen {study} />
{/if}
