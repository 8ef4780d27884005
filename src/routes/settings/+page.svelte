<script lang="ts">
  import { study } from '$lib/ui/study';
  import EraseSection from './EraseSection.svelte';
  import InstallSection from './InstallSection.svelte';
  import StorageSection from './StorageSection.svelte';
  import StudySettings from './StudySettings.svelte';
  import Conflicts from './sync/Conflicts.svelte';
  import SyncSection from './sync/SyncSection.svelte';
</script>

<div class="page">
  <h1>Settings</h1>
  <Conflicts />
  {#if study.scene}<StudySettings overview={study.scene.overview} />{/if}
  <SyncSection />
  <StorageSection />
  <InstallSection />
  <EraseSection />
</div>
