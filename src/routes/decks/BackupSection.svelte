<script lang="ts">
  import { backingUp, backUp } from '$lib/app/exporting';
  import JobStatus from '$lib/ui/JobStatus.svelte';
</script>

<section class="panel" aria-labelledby="backup">
  <h2 id="backup">Backup</h2>
  <p class="hint">
    One file with all your cards, reviews, settings, pictures and sounds. To restore it, import that
    file above.
  </p>
  <div><button type="button" onclick={backUp}>Back up everything</button></div>
  <JobStatus job={backingUp} label="Backup" />
</section>
