<script lang="ts">
  import BackupSection from './BackupSection.svelte';
  import ExportSection from './ExportSection.svelte';
  import FollowSection from './follow/FollowSection.svelte';
  import ImportSection from './ImportSection.svelte';
</script>

<div class="page">
  <h1>Decks</h1>
  <ImportSection />
  <FollowSection />
  <ExportSection />
  <BackupSection />
</div>
