<script lang="ts">
  import xIcon from 'lucide-static/icons/x.svg?raw';
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';

  const { children, ondismiss }: { children: Snippet; ondismiss?: () => void } = $props();
</script>

<div class="banner">
  <div class="row">{@render children()}</div>
  {#if ondismiss}
    <button type="button" class="icon" aria-label="Dismiss" onclick={ondismiss}>
      <Icon svg={xIcon} size={20} />
    </button>
  {/if}
</div>

<style>
  .banner {
    display: flex;
    align-items: center;
    min-height: var(--target);
    padding-left: var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-soft);
    /* Very large text on a narrow screen would leave no room for the card. */
    font-size: min(var(--small), 6vw);
    line-height: 1.3;
  }

  .row {
    flex: 1;
    justify-content: space-between;
    gap: 0 var(--space-2);
    min-width: 0;
  }

  .row:last-child > :global(span:last-child) {
    padding-right: var(--space-3);
  }

  .row > :global(span) {
    flex: 1 1 7.5rem;
    min-width: 0;
    padding-block: var(--space-2);
    overflow-wrap: anywhere;
  }

  .row > :global(:is(button, .button)) {
    padding-inline: var(--space-2);
  }
</style>
