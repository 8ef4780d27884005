<script lang="ts">
  import type { Overview } from '$lib/study/rounds/overview';
  import Dialog from '$lib/ui/Dialog.svelte';
  import Spread from './Spread.svelte';

  const { overview, onclose }: { overview: Overview; onclose: () => void } = $props();
</script>

<Dialog title="Back from a break" {onclose}>
  <Spread {overview}>
    <button type="button" class="primary" onclick={onclose}>Start studying</button>
  </Spread>
</Dialog>
