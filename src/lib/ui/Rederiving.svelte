<!-- Shows while cards are brought in step with a changed option, and if that was cut short. -->
<script lang="ts">
  import { rederiving } from '../app/rederiving';
  import Alert from './Alert.svelte';
  import ProgressBar from './ProgressBar.svelte';
</script>

{#if rederiving.progress}
  <p class="hint">Updating your cards. You can go on studying.</p>
  <ProgressBar
    label="Updating cards"
    progress={rederiving.progress}
    oncancel={() => rederiving.cancel()}
  />
{:else if rederiving.failure || rederiving.status}
  <Alert>Some cards are not up to date yet. {rederiving.failure || rederiving.status}</Alert>
{/if}
