<script lang="ts">
  import { study } from '$lib/app/study';
  import EraseSection from './EraseSection.svelte';
  import InstallSection from './InstallSection.svelte';
  import ReminderSection from './ReminderSection.svelte';
  import StorageSection from './StorageSection.svelte';
  import StudySettings from './StudySettings.svelte';
  import Conflicts from './sync/Conflicts.svelte';
  import SyncSection from './sync/SyncSection.svelte';
</script>

<div class="page">
  <h1>Settings</h1>
  {#if study.hasLaunched}
    <Conflicts />
    {#if study.roundContext}<StudySettings overview={study.roundContext.overview} />{/if}
    <ReminderSection />
    <SyncSection />
    <StorageSection />
    <InstallSection />
    <EraseSection />
  {:else}
    <p class="opening">Opening…</p>
  {/if}
</div>
