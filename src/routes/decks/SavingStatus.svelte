<script lang="ts">
  import Alert from '$lib/ui/Alert.svelte';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';
  import type { Saving } from './exporting.svelte';

  const { saving, label }: { saving: Saving; label: string } = $props();
</script>

<p role="status" aria-label={label} class:visually-hidden={!saving.status}>{saving.status}</p>
{#if saving.progress}
  <ProgressBar {label} progress={saving.progress} oncancel={() => saving.cancel()} />
{/if}
{#if saving.failure}<Alert>{saving.failure}</Alert>{/if}
