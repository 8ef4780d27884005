<script lang="ts">
  import type { Progress } from '../collection/task-context';

  interface Props {
    label: string;
    /** Absent while the size of the work is not known. */
    progress?: Progress;
    oncancel?: () => void;
  }

  const { label, progress, oncancel }: Props = $props();
</script>

<div class="bar">
  {#if progress && progress.total > 0}
    <progress aria-label={label} value={progress.done} max={progress.total}></progress>
  {:else}
    <progress aria-label={label}></progress>
  {/if}
  {#if oncancel}
    <button type="button" onclick={oncancel}>Cancel</button>
  {/if}
</div>

<style>
  .bar {
    display: flex;
    align-items: center;
    gap: var(--space-3);
  }

  progress {
    flex: 1;
    min-width: 0;
  }
</style>
