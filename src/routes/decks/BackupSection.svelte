<script lang="ts">
  import { backingUp } from './exporting.svelte';
  import SavingStatus from './SavingStatus.svelte';
</script>

<section class="panel" aria-labelledby="backup">
  <h2 id="backup">Backup</h2>
  <p class="hint">
    One file with all your cards, reviews, settings, pictures and sounds. To restore it, import that
    file above.
  </p>
  <div><button type="button" onclick={() => backingUp.backUp()}>Back up everything</button></div>
  <SavingStatus saving={backingUp} label="Backup" />
</section>
