<!-- One bar, split into parts. Its legend says all that it shows. -->
<script lang="ts">
  import type { Part } from './chart';
  import Legend from './Legend.svelte';

  const { parts }: { parts: Part[] } = $props();
</script>

<div class="bar" aria-hidden="true">
  {#each parts.filter(({ count }) => count > 0) as { name, tone, count } (name)}
    <span data-tone={tone} style:flex-grow={count}></span>
  {/each}
</div>
<Legend {parts} />

<style>
  .bar {
    display: flex;
    gap: 2px;
    height: var(--space-5);
  }

  span {
    flex-basis: 4px;
    border-radius: var(--space-1);
  }
</style>
