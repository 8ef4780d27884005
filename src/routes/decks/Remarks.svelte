<script lang="ts">
  import Icon from '$lib/ui/Icon.svelte';
  import triangleAlertIcon from 'lucide-static/icons/triangle-alert.svg?raw';

  const { remarks }: { remarks: readonly string[] } = $props();
</script>

{#if remarks.length > 0}
  <ul class="plain-list">
    {#each remarks as remark, index (index)}
      <li><Icon svg={triangleAlertIcon} size={16} /><span>{remark}</span></li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: var(--space-2);
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--caution-soft);
    color: var(--caution);
    font-size: var(--small);
  }

  li {
    display: flex;
    gap: var(--space-2);
    overflow-wrap: anywhere;
  }

  li :global(svg) {
    margin-top: 0.15em;
  }
</style>
