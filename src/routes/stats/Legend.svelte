<script lang="ts">
  import { formatNumber } from '$lib/ui/words';
  import type { Part } from './chart';

  const { parts }: { parts: Part[] } = $props();
</script>

<ul class="plain-list row hint">
  {#each parts as { name, tone, count } (name)}
    <li><span data-tone={tone}></span>{name} <strong>{formatNumber(count)}</strong></li>
  {/each}
</ul>

<style>
  ul {
    gap: var(--space-1) var(--space-4);
  }

  span {
    display: inline-block;
    width: 0.85em;
    height: 0.85em;
    margin-right: 0.4em;
    border-radius: 3px;
    vertical-align: -0.05em;
  }

  strong {
    color: var(--text);
  }
</style>
