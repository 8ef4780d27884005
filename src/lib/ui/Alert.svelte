<script lang="ts">
  import circleAlertIcon from 'lucide-static/icons/circle-alert.svg?raw';
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div class="alert" role="alert">
  <Icon svg={circleAlertIcon} size={20} />
  <div>{@render children()}</div>
</div>

<style>
  .alert {
    display: flex;
    gap: var(--space-2);
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--wrong-soft);
    overflow-wrap: anywhere;
  }

  .alert > div {
    min-width: 0;
  }

  .alert :global(button) {
    display: flex;
    margin-top: var(--space-2);
  }

  .alert > :global(svg) {
    margin-top: 2px;
    color: var(--wrong);
  }
</style>
