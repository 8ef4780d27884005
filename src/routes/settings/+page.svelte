<script lang="ts">
  import { study } from '$lib/ui/study';
  import InstallSection from './InstallSection.svelte';
  import StudySettings from './StudySettings.svelte';
</script>

<div class="page">
  <h1>Settings</h1>
  {#if study.scene}<StudySettings overview={study.scene.overview} />{/if}
  <InstallSection />
</div>
