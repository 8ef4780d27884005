<script lang="ts">
  import type { Job } from '../app/job.svelte';
  import Alert from './Alert.svelte';
  import ProgressBar from './ProgressBar.svelte';

  const { job, label, progressLabel }: { job: Job; label: string; progressLabel?: string } =
    $props();
</script>

<p role="status" aria-label={label} class:visually-hidden={!job.status}>{job.status}</p>
{#if job.progress}
  <ProgressBar
    label={progressLabel ?? label}
    progress={job.progress}
    oncancel={() => job.cancel()}
  />
{/if}
{#if job.failure}<Alert>{job.failure}</Alert>{/if}
